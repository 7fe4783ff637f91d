(* Appendix A. Moving every jump by δ multiplies c_k by e^(-ikδ), and |b_k| <= |δk| · Σ|a| / (2π|k|).
   The paper's last step is an equality. What makes the bound strict is Σ|a| < A. *)

From mathcomp Require Import all_ssreflect.
From Coq Require Import Reals Lra.
From Coquelicot Require Import Complex.
From Eckhoff Require Import Statements.
Import Analysis.
Local Open Scope R_scope.

Lemma cis_add s t : cis (s + t) = (cis s * cis t)%C.
Proof. by rewrite /cis cos_plus sin_plus /Cmult /=; congr pair; ring. Qed.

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

Theorem lower_bound : lower_bound_statement.
Proof.
move=> d K M xi a A R M0 R0 below_A delta moved b k le_kM.
split=> [|k0]; first by rewrite (c_moved _ _ _ _ delta) /b /moved; ring.
have := c_bound d K (fun j => xi j + delta) a k0; rewrite -/moved.
set total := \big[Rplus/0]_(j < K) _ in below_A * => moved_small.
have total0 : 0 <= total.
  by do 2![apply: (big_ind (Rle 0)) => *; try lra]; apply: Cmod_ge_0.
have k1 := nonzero_integer k0; have pi0 := PI_RGT_0.
have Md0 := pow_lt _ d.+2 M0.
have delta0 : 0 < delta by do 2![apply: Rdiv_lt_0_compat; try lra]; nra.
have chord := chord_le_arc (delta * IZR k); rewrite Rabs_mult (Rabs_pos_eq delta) in chord; last by lra.
rewrite /b Cmod_mult; apply: Rle_lt_trans (Rmult_le_compat _ _ _ _ (Cmod_ge_0 _) (Cmod_ge_0 _) chord moved_small) _.
apply: (Rlt_le_trans _ (delta / (2 * PI) * A)).
  have -> : delta * Rabs (IZR k) * (/ (2 * PI) * (total * / Rabs (IZR k))) = delta / (2 * PI) * total by field; lra.
  by apply: Rmult_lt_compat_l => //; apply: Rdiv_lt_0_compat; lra.
have -> : delta / (2 * PI) * A = R / INR M ^ d.+2 by rewrite /delta; field; lra.
apply: Rmult_le_compat_l; first by lra.
by apply: Rinv_le_contravar; [apply: pow_lt | apply: pow_incr]; lra.
Qed.
