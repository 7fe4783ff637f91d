(* Appendix A. Moving every jump by δ multiplies c_k by e^(-ikδ), and |b_k| <= |δk| · Σ|a| / (2π|k|).
   The paper's last step is an equality. What makes the bound strict is Σ|a| < A. *)

From mathcomp Require Import all_ssreflect.
From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Complex.
From Eckhoff Require Import Statements Fourier.
Import Analysis.
Local Open Scope R_scope.

Lemma cis_modulus t : Cmod (cis t) = 1.
Proof. by rewrite /Cmod -[RHS]sqrt_1 -(sin2_cos2 t) /Rsqr /=; congr sqrt; ring. Qed.

Lemma sin_square_le t : (sin t)² <= t².
Proof.
have positive u : 0 < u -> (sin u)² <= u².
  move=> u0; have := sin_lt_x u u0; have := SIN_bound u; have := PI2_1; rewrite /Rsqr.
  by have [small | large] := Rle_lt_dec u PI; first have := sin_ge_0 u (Rlt_le _ _ u0) small; nra.
have [t0 | [-> | /positive //]] := Rtotal_order t 0; last by rewrite sin_0; lra.
by rewrite Rsqr_neg (Rsqr_neg t) -sin_neg; apply: positive; lra.
Qed.

Lemma chord_le_arc t : Cmod (cis t - 1)%C <= Rabs t.
Proof.
rewrite -sqrt_Rsqr_abs; apply: sqrt_le_1_alt => /=.
have := cos_2a_sin (t / 2); have -> : 2 * (t / 2) = t by field.
by have := sin2_cos2 t; have := sin_square_le (t / 2); rewrite /Rsqr; nra.
Qed.

Lemma sum_bound n (f : 'I_n -> C) (g : 'I_n -> R) r : (forall j, Cmod (f j) <= g j * r) ->
  Cmod (\big[Cplus/RtoC 0]_(j < n) f j) <= \big[Rplus/0]_(j < n) g j * r.
Proof.
move=> each; apply: (big_ind2 (fun x y => Cmod x <= y * r)) => // [|x s y t]; first by rewrite Cmod_0; lra.
by have := Cmod_triangle x y; lra.
Qed.

Lemma power_ge n x : 1 <= Cmod x -> Cmod x <= Cmod (\big[Cmult/RtoC 1]_(i < n.+1) x).
Proof.
move=> x1; elim: n => [|n IH]; rewrite big_ord_recl Cmod_mult; last by nra.
by rewrite big_ord0 Cmod_1; lra.
Qed.

Lemma nonzero_integer {k} : k <> Z0 -> 1 <= Rabs (IZR k).
Proof. by move=> /Z.abs_pos /Zlt_le_succ /IZR_le; rewrite abs_IZR. Qed.

Lemma c_moved d K xi a delta k : c d K xi a k = (cis (delta * IZR k) * c d K (fun j => (xi j + delta)%R) a k)%C.
Proof.
rewrite /c; case: Z.eqb; first by ring.
rewrite Cmult_assoc (Cmult_comm (cis _)) -Cmult_assoc; congr Cmult.
apply: (big_ind2 (fun x y => x = cis (delta * IZR k) * y)%C) => [|? ? ? ? -> ->|j _]; try ring.
by rewrite Cmult_assoc -cis_add; congr (Cmult (cis _)); ring.
Qed.

Lemma c_bound d K xi a {k} : k <> Z0 ->
  Cmod (c d K xi a k) <= / (2 * PI) * (\big[Rplus/0]_(j < K) \big[Rplus/0]_(l < d.+1) Cmod (a l j) * / Rabs (IZR k)).
Proof.
move=> k0; have k1 := nonzero_integer k0; have /Rinv_0_lt_compat/Rlt_le factor := Rgt_2PI_0.
have ik : Cmod (Ci * IZR k)%C = Rabs (IZR k).
  have -> : Ci = cis (PI / 2) by rewrite /cis cos_PI2 sin_PI2.
  by rewrite Cmod_mult cis_modulus Cmod_R; ring.
rewrite /c; case: Z.eqb_spec => // _; rewrite Cmod_mult Cmod_R Rabs_pos_eq //; apply: Rmult_le_compat_l => //.
apply: sum_bound => j; rewrite Cmod_mult cis_modulus Rmult_1_l; apply: sum_bound => l.
have := power_ge l (Ci * IZR k)%C; rewrite ik => /(_ k1) large.
rewrite Cmod_div; last by apply/Cmod_gt_0; lra.
by apply: Rmult_le_compat_l; [apply: Cmod_ge_0 | apply: Rinv_le_contravar; lra].
Qed.

Lemma correction_small d K M xi (a : nat -> nat -> C) A R k :
  0 < INR M -> 0 < R -> \big[Rplus/0]_(j < K) \big[Rplus/0]_(l < d.+1) Cmod (a l j) < A ->
  k <> Z0 -> Rabs (IZR k) <= INR M -> let delta := 2 * PI * R / A / INR M ^ d.+2 in
  Cmod ((cis (delta * IZR k) - 1) * c d K xi a k)%C < R / Rabs (IZR k) ^ d.+2.
Proof.
move=> M0 R0 below_A k0 le_kM delta.
have := c_bound d K xi a k0.
set total := \big[Rplus/0]_(j < K) _ in below_A * => c_small.
have total0 : 0 <= total.
  by do 2![apply: (big_ind (Rle 0)) => *; try lra]; apply: Cmod_ge_0.
have k1 := nonzero_integer k0; have pi0 := PI_RGT_0.
have Md0 := pow_lt _ d.+2 M0.
have delta0 : 0 < delta by do 2![apply: Rdiv_lt_0_compat; try lra]; nra.
have chord := chord_le_arc (delta * IZR k); rewrite Rabs_mult (Rabs_pos_eq delta) in chord; last by lra.
rewrite Cmod_mult; apply: Rle_lt_trans (Rmult_le_compat _ _ _ _ (Cmod_ge_0 _) (Cmod_ge_0 _) chord c_small) _.
apply: (Rlt_le_trans _ (delta / (2 * PI) * A)).
  have -> : delta * Rabs (IZR k) * (/ (2 * PI) * (total * / Rabs (IZR k))) = delta / (2 * PI) * total by field; lra.
  by apply: Rmult_lt_compat_l => //; apply: Rdiv_lt_0_compat; lra.
have -> : delta / (2 * PI) * A = R / INR M ^ d.+2 by rewrite /delta; field; lra.
apply: Rmult_le_compat_l; first by lra.
by apply: Rinv_le_contravar; [apply: pow_lt | apply: pow_incr]; lra.
Qed.

Lemma polynomial_coefficient (b : Z -> C) first n k :
  has_coefficient (fun x => \big[Cplus/RtoC 0]_(i < n)
    (b (Z.of_nat i - first)%Z * cis (IZR (Z.of_nat i - first) * x))%C) k
    (if (0 <=? k + first)%Z && (k + first <? Z.of_nat n)%Z then b k else RtoC 0).
Proof.
elim: n first => [|n IH] first.
  apply: coefficient_ext (coefficient_zero k) => [x|]; first by rewrite big_ord0.
  by case: Z.leb_spec; case: Z.ltb_spec => //=; lia.
apply: coefficient_ext (coefficient_plus (wave_coefficient (b (0 - first)%Z) (0 - first) k) (IH (first - 1)%Z)) => [x|].
  rewrite big_ord_recl; congr Cplus; apply: eq_bigr => i _.
  by have -> : (Z.of_nat (lift ord0 i) - first = Z.of_nat i - (first - 1))%Z by rewrite lift0; lia.
by case: Z.eqb_spec => [<- | ?]; do 2!case: Z.leb_spec; do 2!case: Z.ltb_spec; move=> *; cbn [andb]; first [lia | ring].
Qed.

Theorem lower_bound : lower_bound_statement.
Proof.
move=> d K M xi a A R M0 R0 below_A delta eta b g h; have same : same_data M g h.
  move=> k le_kM; exists (c d K xi a k); split; first exact: singular_coefficients.
  apply: coefficient_ext (coefficient_plus (singular_coefficients d K eta a k) (polynomial_coefficient b (Z.of_nat M)
    (2 * M).+1 k)) => //.
  move: le_kM; rewrite -abs_IZR INR_IZR_INZ => /le_IZR le_kM; rewrite -multE.
  case: Z.leb_spec; case: Z.ltb_spec; try lia.
  by move=> _ _; rewrite (c_moved d K xi a delta) /b -/eta; cbn [andb]; ring.
split=> // [k | locate j /(_ g h same) <-]; first exact: correction_small.
by rewrite /eta; split_Rabs; lra.
Qed.
