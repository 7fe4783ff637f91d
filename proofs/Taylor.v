(* Near z, p is its tangent plus a term of second order, whose constant depends on d and A/B alone. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly ring.
From Eckhoff Require Import Statements Identities Estimates NearestRoot Scaling.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Taylor.
Context {C : numClosedFieldType} (d : nat).

Let within2 {w : C} : `|w - 1| <= 1 -> `|w| <= 2%:R.
Proof. by move=> near; rewrite -(subrK 1 w) norm_add_le ?normr1. Qed.

Let growth {k} : (k <= d.+1)%N -> 2%:R ^+ k <= 2%:R ^+ d.+1 :> C.
Proof. by apply: ler_weexpn2l; rewrite ler1n. Qed.

Lemma q_order1 y {w : C} : `|w - 1| <= 1 ->
  `|(q d 1 y).[w] - (q d 1 y).[1]| <= mass d y * (2%:R ^+ d.+1 * (d.+1%:R * `|w - 1|)).
Proof.
move=> /within2 w2; rewrite !q_value at_powersB; apply: at_powers_le => k le_k; rewrite expr1n.
apply: le_trans (power_order1 k _ w2) (ler_pmul _ _ (growth le_k) _); rewrite ?ler1n ?ler_wpmul2r ?ler_nat //; nonneg.
Qed.

Lemma q_order2 y {w : C} : `|w - 1| <= 1 ->
  `|(q d 1 y).[w] - (q d 1 y).[1] - (q d 1 y)^`().[1] * (w - 1)|
  <= mass d y * (2%:R ^+ d.+1 * (d.+1%:R * `|w - 1|) ^+ 2 / 2%:R).
Proof.
move=> /within2 w2; rewrite q_slope !q_value at_powersM !at_powersB; apply: at_powers_le => k le_k; rewrite expr1n.
apply: le_trans (power_order2 k _ w2) (ler_wpmul2r _ (ler_pmul _ _ (growth le_k) _)); rewrite ?ler1n //; try nonneg.
by apply: ler_expn2r; rewrite ?nnegrE ?ler_wpmul2r ?ler_nat //; nonneg.
Qed.

Lemma tangent {A B : C} : 0 < A -> 0 < B -> exists2 K, 0 <= K & forall N alpha w,
  (0 < N)%N -> (forall l, (l <= d)%N -> `|alpha l| <= A) -> B <= `|alpha d| -> `|w - 1| <= 1 ->
  `|(p d 1 (scaled_alpha d N alpha) 1).[w] - (-1) ^+ d * (d.+1)`!%:R * (w - 1)| <= K * `|w - 1| ^+ 2.
Proof.
move=> A0 B0; pose majorant := m d (fun=> A / B) 1; have mass0 := mass_ge0 d majorant.
exists (mass d majorant * (2%:R ^+ d.+1 * d.+1%:R ^+ 2 / 2%:R)) => [|N alpha w N0 le_A le_B near]; first by nonneg.
have alpha0 : alpha d != 0 by rewrite -normr_gt0 (lt_le_trans B0).
set b := scaled_alpha d N alpha; have := q_order2 (m d b 1) near; rewrite -/(p d 1 b 1).
have /= := root_at_z _ d 1%N b 1; have /= := p_slope _ d 1%N b 1.
rewrite [b d]divff ?top_neq0 // !expr1n !mulr1 => -> ->; rewrite subr0 => /le_trans; apply.
suff : mass d (m d b 1) <= mass d majorant.
  move: (mass _ _) (mass _ _) (2%:R ^+ d.+1) (exprn_ge0 d.+1 (ler0n C 2)) `|w - 1| (normr_ge0 (w - 1)).
  by move=> x' x t t0 h h0 le; gap ((x' - x) * t * (d.+1%:R * h) ^+ 2 / 2%:R).
apply: ler_sum => j _; rewrite ler_wpmul2l ?ler0n // /majorant /m expr1n !mul1r [X in _ <= X]ger0_norm; last first.
  by apply: sumr_ge0 => i _; nonneg.
apply: norm_sum_le => i; apply: norm_mul_le; last by rewrite normrX normr_nat.
apply: le_trans (@scaled_alpha_le _ _ _ _ N0 alpha0 A B _ (leq_ord i) (le_A _ (leq_ord i)) _) _; first by rewrite B0.
by rewrite ler_pimulr ?exprn_ile1 ?invf_le1 ?ler1n ?ltr0n //; nonneg.
Qed.

End Taylor.

Lemma p_near_z : size_near_z.
Proof.
move=> C d A B eps A0 B0 eps0; have [K K0 taylor] := tangent d A0 B0; have sum0 := ltr_paddl K0 eps0.
exists (eps / (K + eps)) => [|N alpha omega u N0 omega1 le_A le_B]; first exact: divr_gt0.
have alpha0 : alpha d != 0 by rewrite -normr_gt0 (lt_le_trans B0).
have z1 := norm_z N omega omega1; rewrite -(mulVKf (z_neq0 N omega omega1) u); move: (_^-1 * u) => w /=.
rewrite -[X in `|_ - X|]mulr1 -mulrBr normrM z1 mul1r ler_pdivl_mulr // => near.
rewrite /p (q_scaled _ _ _ _ _ _ _ (m_scaled d N omega alpha N0 alpha0)) 2!normrM normrX z1 expr1n mul1r -norm_top.
have near1 : `|w - 1| <= 1.
  by rewrite -(ler_pmul2r eps0); gap (eps - `|w - 1| * (K + eps) + `|w - 1| * K).
have := le_trans (ler_dist_dist _ _) (taylor N alpha w N0 le_A le_B near1).
rewrite /p -[_ * _ * (w - 1)]mulrA normrMsign normrM normr_nat real_ler_distl; last first.
  by rewrite rpredB ?ger0_real //; nonneg.
move: `|_.[w]| (_`!%:R) `|w - 1| (normr_ge0 (w - 1)) near => v f h h0 near /andP[low high].
have rest : 0 <= eps * h - K * h ^+ 2 by rewrite subr_ge0; gap (h * (eps - h * (K + eps) + h * eps)).
apply/andP; split.
  by gap (`|top d N alpha| * (v - (f * h - K * h ^+ 2) + (eps * h - K * h ^+ 2))).
by gap (`|top d N alpha| * (f * h + K * h ^+ 2 - v + (eps * h - K * h ^+ 2))).
Qed.

Theorem rouche_constant_corrected : rouche_constant_corrected_statement.
Proof. exact: conj p_slope p_near_z. Qed.
