(* Proposition 6. On one period from its jump, V_n is a polynomial whose derivative is V_(n-1), and only V_0 differs at
   the two ends. So each integration by parts divides the coefficient by ik. *)

From mathcomp Require Import all_ssreflect.
From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Eckhoff Require Import Statements.
Import Analysis.
Local Open Scope R_scope.

Notation integral := (is_RInt (V := C_R_NormedModule)).

Lemma minusE (x y : C) : @minus C_R_CompleteNormedModule x y = (x - y)%C.
Proof. by []. Qed.

Lemma cis_add s t : cis (s + t) = (cis s * cis t)%C.
Proof. by rewrite /cis cos_plus sin_plus /Cmult /=; congr pair; ring. Qed.

Lemma cis_turns t n : cis (t + IZR n * (2 * PI)) = cis t.
Proof.
have sin0 : sin (IZR n * PI) = 0 by apply: sin_eq_0_1; exists n.
have -> : IZR n * (2 * PI) = 2 * (IZR n * PI) by ring.
by rewrite cis_add {2}/cis cos_2a_sin sin_2a sin0 /Cmult /cis /=; congr pair; ring.
Qed.

Lemma wave_periodic k t n : cis (- IZR k * (t + IZR n * (2 * PI))) = cis (- IZR k * t).
Proof. by rewrite -[RHS](cis_turns _ (- k * n)) mult_IZR opp_IZR; congr cis; ring. Qed.

Lemma integral_ext {f g : R -> C} {a b} {I J : C} :
  (forall t, f t = g t) -> I = J -> integral f a b I -> integral g a b J.
Proof. by move=> fg <-; apply: is_RInt_ext. Qed.

Lemma coefficient_ext {f g k I J} : (forall t, f t = g t) -> I = J -> has_coefficient f k I -> has_coefficient g k J.
Proof. by move=> fg <-; apply: integral_ext => // t; rewrite fg. Qed.

Lemma coefficient_zero k : has_coefficient (fun=> RtoC 0) k (RtoC 0).
Proof. by apply: integral_ext (is_RInt_const _ _ (RtoC 0 : C_R_NormedModule)) => [t|]; rewrite ?scal_R_Cmult; ring. Qed.

Lemma coefficient_plus {f g k I J} :
  has_coefficient f k I -> has_coefficient g k J -> has_coefficient (fun t => f t + g t)%C k (I + J)%C.
Proof.
by move=> fI gJ; apply: integral_ext (is_RInt_plus _ _ _ _ _ _ fI gJ) => [t|]; rewrite -[plus _ _]/(Cplus _ _); ring.
Qed.

Lemma coefficient_sum n (f : 'I_n -> R -> C) k I : (forall j, has_coefficient (f j) k (I j)) ->
  has_coefficient (fun t => \big[Cplus/RtoC 0]_(j < n) f j t) k (\big[Cplus/RtoC 0]_(j < n) I j).
Proof.
move=> each; elim: (index_enum _) => [|j js IH].
  by apply: coefficient_ext (coefficient_zero k) => [t|]; rewrite big_nil.
by apply: coefficient_ext (coefficient_plus (each j) IH) => [t|]; rewrite big_cons.
Qed.

Lemma wave_slope (w : C) k t :
  is_derive (V := C_R_NormedModule) (fun t => w * cis (- k * t))%C t (w * - (Ci * k) * cis (- k * t))%C.
Proof.
have cos' : is_derive (fun t => cos (- k * t)) t (k * sin (- k * t)) by auto_derive => //; ring.
have sin' : is_derive (fun t => sin (- k * t)) t (- k * cos (- k * t)) by auto_derive => //; ring.
have := is_derive_plus _ _ _ _ _ (is_derive_scal_l (V := C_R_NormedModule) _ _ _ w cos')
                                 (is_derive_scal_l (V := C_R_NormedModule) _ _ _ (Ci * w)%C sin').
set slope := plus _ _; have -> : slope = (w * - (Ci * k) * cis (- k * t))%C.
  by rewrite /slope !scal_R_Cmult; apply: injective_projections; rewrite /= /plus /=; ring.
by apply: is_derive_ext => u; rewrite !scal_R_Cmult; apply: injective_projections; rewrite /= /plus /=; ring.
Qed.

Lemma wave_continuous (w : C) k t : continuous (U := C_R_NormedModule) (fun t => w * cis (- k * t))%C t.
Proof. by apply: (ex_derive_continuous (V := C_R_NormedModule)); eexists; apply: wave_slope. Qed.

Lemma ik_neq0 {k} : k <> Z0 -> (Ci * IZR k)%C <> RtoC 0.
Proof. by move=> /not_0_IZR k0 [_]; lra. Qed.

Lemma wave_integral (w : C) {k} a : k <> Z0 -> integral (fun t => w * cis (- IZR k * t))%C a (a + 2 * PI) (RtoC 0).
Proof.
move=> /ik_neq0 ik0; pose v := (- w / (Ci * IZR k))%C.
have := @is_RInt_derive C_R_CompleteNormedModule _ _ a (a + 2 * PI) (fun t _ => wave_slope v (IZR k) t)
  (fun t _ => wave_continuous _ _ t).
apply: integral_ext => [t|]; first by rewrite /v; move: (Ci * _)%C ik0 => ik ik0; field.
by rewrite -(Rmult_1_l (2 * PI)) wave_periodic minus_eq_zero.
Qed.

Lemma wave_coefficient (w : C) n k :
  has_coefficient (fun t => w * cis (IZR n * t))%C k (if Z.eqb n k then w else RtoC 0).
Proof.
case: Z.eqb_spec => [-> | apart]; last have /(wave_integral w (- PI)) : (k - n <> 0)%Z by lia.
  apply: integral_ext (is_RInt_const _ _ (w : C_R_NormedModule)) => [t|]; last by rewrite scal_R_Cmult;
    congr (Cmult (RtoC _)); ring.
  by rewrite -Cmult_assoc -cis_add -Rmult_plus_distr_r Rplus_opp_r Rmult_0_l /cis cos_0 sin_0 Cmult_1_r.
have -> : - PI + 2 * PI = PI by ring.
by apply: integral_ext => [t|]; [rewrite -Cmult_assoc -cis_add minus_IZR; congr (Cmult _ (cis _)) |]; ring.
Qed.

(* A periodic function has the same integral over every period. *)
Lemma any_period {f : R -> C} {a I} : (forall t n, f (t + IZR n * (2 * PI)) = f t) ->
  integral f a (a + 2 * PI) I -> integral f (- PI) PI I.
Proof.
move=> periodic whole; have pi0 := PI_RGT_0.
have shift n x y u v J : u = x + IZR n * (2 * PI) -> v = y + IZR n * (2 * PI) -> integral f u v J -> integral f x y J.
  move=> -> ->; rewrite -{1}(Rmult_1_l x) -{1}(Rmult_1_l y) => /is_RInt_comp_lin.
  by apply: integral_ext => // t; rewrite scal_one periodic Rmult_1_l.
pose n := up ((a - PI) / (2 * PI)); pose cut := PI + IZR n * (2 * PI).
have inside : a <= cut <= a + 2 * PI.
  have [] := archimed ((a - PI) / (2 * PI)); rewrite -/n /cut.
  have : (a - PI) / (2 * PI) * (2 * PI) = a - PI by field; lra.
  by move: (_ / _) => x; nra.
have [J1 left] := @ex_RInt_Chasles_1 C_R_CompleteNormedModule f _ _ _ inside (ex_intro _ I whole).
have [J2 right] := @ex_RInt_Chasles_2 C_R_CompleteNormedModule f _ _ _ inside (ex_intro _ I whole).
have -> : I = plus J2 J1.
  rewrite plus_comm -(@is_RInt_unique C_R_CompleteNormedModule _ _ _ _ whole).
  exact/(@is_RInt_unique C_R_CompleteNormedModule)/(is_RInt_Chasles _ _ _ _ _ _ left right).
apply: (is_RInt_Chasles _ _ (a - IZR n * (2 * PI))).
  by apply: (shift (n + 1)%Z) right; rewrite /cut plus_IZR; ring.
by apply: (shift n) left; rewrite /cut; ring.
Qed.

Lemma primitive_slope {f : R -> R} x : (forall t, continuous f t) -> is_derive (fun t => RInt f 0 t) x (f x).
Proof.
move=> smooth; apply: is_derive_RInt (smooth x); apply: filter_forall => t.
by apply/RInt_correct/ex_RInt_continuous.
Qed.

Lemma bernoulli_slope n x : is_derive (bernoulli n.+1) x (INR n.+1 * bernoulli n x).
Proof.
have step m t : (forall u, continuous (bernoulli m) u) -> is_derive (bernoulli m.+1) t (INR m.+1 * bernoulli m t).
  move=> /(primitive_slope t) /(is_derive_scal _ _ (INR m.+1)) slope; rewrite -[_ * _]Rminus_0_r.
  exact: (is_derive_minus _ _ _ _ _ slope (is_derive_const _ _)).
elim: n x => [|n IH] x; apply: step => t; first exact: continuous_const.
by apply: ex_derive_continuous; eexists; apply: IH.
Qed.

Lemma bernoulli_derivable n x : ex_derive (bernoulli n) x.
Proof. by case: n => [|n]; [apply: ex_derive_const | eexists; apply: bernoulli_slope]. Qed.

Lemma bernoulli_ends n : bernoulli n.+1 1 = bernoulli n.+1 0 + if n is 0%nat then 1 else 0.
Proof.
suff mean : RInt (bernoulli n) 0 1 = (if n is 0%nat then 1 else 0).
  by rewrite [bernoulli n.+1]/bernoulli -/bernoulli mean RInt_point; case: (n) => [|k]; rewrite /zero /=; ring.
case: n => [|n]; first by rewrite RInt_const /scal /= /mult /=; ring.
pose F t := INR n.+1 * RInt (bernoulli n) 0 t; rewrite -[bernoulli _]/(fun x => minus (F x) (RInt F 0 1)).
rewrite RInt_minus ?RInt_const; [by rewrite Rminus_0_r scal_one minus_eq_zero | | exact: ex_RInt_const].
apply: ex_RInt_continuous => t _; apply/ex_derive_continuous/ex_derive_scal; eexists; apply: primitive_slope => u.
exact/ex_derive_continuous/bernoulli_derivable.
Qed.

Section OneJump.
Variable xi : R.

(* V_(n-1) on [ξ, ξ + 2π] *)
Let U n t := - (2 * PI) ^ n / (2 * PI) / INR n`! * bernoulli n ((t - xi) / (2 * PI)).

Let fact0 n : INR n`! <> 0. Proof. by apply/not_0_INR/eqP; rewrite -lt0n fact_gt0. Qed.

Let U_slope n t : is_derive (U n.+1) t (U n t).
Proof.
have := bernoulli_slope n; have := PI_neq0; have := @fact0 n; have := not_0_INR n.+1 (Nat.neq_succ_0 n).
rewrite /U factS -multE mult_INR; move: (bernoulli n.+1) (INR n.+1) (INR n`!) => B m f m0 f0 pi0 slope.
auto_derive; first by eexists; apply: slope.
by rewrite (is_derive_unique _ _ _ (slope _)) /Rdiv /Rminus /=; field.
Qed.

Let U_continuous n t : continuous (U n) t.
Proof.
apply: ex_derive_continuous; rewrite /U; move: (bernoulli n) (bernoulli_derivable n) => B derivable.
by auto_derive.
Qed.

Let U_ends n : U n.+1 (xi + 2 * PI) = U n.+1 xi - if n is 0%nat then 1 else 0.
Proof.
have pi0 := PI_neq0; rewrite /U; have -> : (xi + 2 * PI - xi) / (2 * PI) = 1 by field.
have -> : (xi - xi) / (2 * PI) = 0 by field.
by rewrite bernoulli_ends; move: (bernoulli _ 0) => B; case: n => [|n]; [rewrite /=; field | ring].
Qed.

Let U_mean n (w : C) : integral (fun t => U n.+1 t * w)%C xi (xi + 2 * PI) (RtoC 0).
Proof.
have slope t := is_derive_scal_l (V := C_R_NormedModule) _ _ _ w (U_slope n.+1 t).
have smooth t := continuous_scal_l (V := C_R_NormedModule) _ w _ (U_continuous n.+1 t).
have := @is_RInt_derive C_R_CompleteNormedModule _ _ xi (xi + 2 * PI) (fun t _ => slope t) (fun t _ => smooth t).
by apply: integral_ext => [t|]; rewrite ?U_ends ?Rminus_0_r ?minus_eq_zero ?scal_R_Cmult.
Qed.

Let by_parts {n k} {w I : C} : k <> Z0 ->
  integral (fun t => U n t * (- w / (Ci * IZR k) * cis (- IZR k * t)))%C xi (xi + 2 * PI) I ->
  integral (fun t => U n.+1 t * (w * cis (- IZR k * t)))%C xi (xi + 2 * PI)
    (RtoC (if n is 0%nat then 1 else 0) * (w / (Ci * IZR k)) * cis (- IZR k * xi) - I)%C.
Proof.
move=> /ik_neq0 ik0; set v := (- w / _)%C => lower.
have := @is_RInt_scal_derive_r C_R_CompleteNormedModule _ _ _ _ xi (xi + 2 * PI) I (fun t _ => U_slope n t)
  (fun t _ => wave_slope v (IZR k) t) (fun t _ => U_continuous n t) (fun t _ => wave_continuous _ _ t).
move=> /(_ (integral_ext (fun t => esym (scal_R_Cmult _ _)) erefl lower)).
apply: integral_ext => [t|]; rewrite !scal_R_Cmult /v; first by move: (Ci * _)%C ik0 => ik ik0; field.
rewrite U_ends -(Rmult_1_l (2 * PI)) wave_periodic RtoC_minus !minusE.
by move: (Ci * _)%C ik0 => ik ik0; field.
Qed.

Let U_integral n {k} (w : C) : k <> Z0 ->
  integral (fun t => U n.+1 t * (w * cis (- IZR k * t)))%C xi (xi + 2 * PI)
    (cis (- IZR k * xi) * (w / \big[Cmult/RtoC 1]_(i < n.+1) (Ci * IZR k)))%C.
Proof.
move=> k0; have ik0 := ik_neq0 k0; elim: n w => [|n IH] w.
  have := wave_integral (U 0%nat xi * (- w / (Ci * IZR k)))%C xi k0.
  move/(integral_ext (fun t => esym (Cmult_assoc _ _ _)) erefl)/(@by_parts 0%nat _ _ _ k0); apply: integral_ext => //.
  by rewrite big_ord_recl big_ord0; move: (Ci * _)%C ik0 => ik ik0; field.
apply: integral_ext (by_parts k0 (IH _)) => //; rewrite [in RHS]big_ord_recl.
have : \big[Cmult/RtoC 1]_(i < n.+1) (Ci * IZR k)%C <> RtoC 0.
  by apply: (big_ind (fun x => x <> RtoC 0)) => // [[] | ]; [apply: R1_neq_R0 | apply: Cmult_neq_0].
by move: (\big[_/_]_(_ < _) _) => power; move: (Ci * _)%C ik0 => ik ik0 power0; field.
Qed.

Let V_periodic n t m : Vn n xi (t + IZR m * (2 * PI)) = Vn n xi t.
Proof.
rewrite /Vn; congr (_ * bernoulli _ _); set x := (t - xi) / _.
have -> : (t + IZR m * (2 * PI) - xi) / (2 * PI) = x + IZR m by rewrite /x; field; apply: PI_neq0.
have [above below] := archimed x; rewrite /frac_part /Int_part -(tech_up (x + IZR m) (up x + m)) ?minus_IZR plus_IZR;
  lra.
Qed.

Let V_inside n t : xi < t < xi + 2 * PI -> Vn n xi t = U n.+1 t.
Proof.
move=> inside; have pi0 := PI_RGT_0; rewrite /Vn /U; set x := (t - xi) / _.
have xE : x * (2 * PI) = t - xi by rewrite /x; field; lra.
have -> : frac_part x = x by rewrite /frac_part /Int_part -(tech_up x 1) /=; nra.
by rewrite -tech_pow_Rmult; field; split; first [apply: fact0 | lra].
Qed.

Lemma V_coefficient n k (w : C) : has_coefficient (fun t => w * Vn n xi t)%C k
  (if Z.eqb k 0 then RtoC 0
   else RtoC (/ (2 * PI)) * (cis (- IZR k * xi) * (w / \big[Cmult/RtoC 1]_(i < n.+1) (Ci * IZR k))))%C.
Proof.
have pi0 := PI_RGT_0; apply: (@any_period _ xi) => [t m|]; first by rewrite V_periodic wave_periodic.
apply: (is_RInt_ext (V := C_R_NormedModule) (fun t => U n.+1 t * (w * cis (- IZR k * t)))%C).
  rewrite Rmin_left ?Rmax_right; try lra.
  by move=> t /(V_inside n) ->; rewrite Cmult_assoc (Cmult_comm w).
case: Z.eqb_spec => [-> | k0].
  by apply: integral_ext (U_mean n w) => [t|]; rewrite ?Cmult_0_r // Ropp_0 Rmult_0_l /cis cos_0 sin_0 Cmult_1_r.
by rewrite Cmult_assoc -RtoC_mult Rinv_r ?Cmult_1_l; [apply: U_integral | lra].
Qed.

End OneJump.

Lemma times_sum (w : C) n (f : 'I_n -> C) :
  (w * \big[Cplus/RtoC 0]_(j < n) f j)%C = \big[Cplus/RtoC 0]_(j < n) (w * f j)%C.
Proof. exact: (big_morph _ (Cmult_plus_distr_l w) (Cmult_0_r w)). Qed.

Theorem singular_coefficients : singular_coefficients_statement.
Proof.
move=> d K xi a k; have each j := coefficient_sum d.+1 _ k _ (fun l => V_coefficient (xi j) l k (a l j)).
apply: coefficient_ext (coefficient_sum K _ k _ (fun j => each j)) => //; rewrite /c; case: Z.eqb.
  have zeros n : \big[Cplus/RtoC 0]_(j < n) RtoC 0 = RtoC 0 by elim/big_rec: _ => // _ _ _ ->; apply: Cplus_0_l.
  by rewrite !zeros.
by rewrite times_sum; apply: eq_bigr => j _; rewrite 2!times_sum.
Qed.
