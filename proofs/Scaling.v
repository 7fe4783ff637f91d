(* Put u = zw, and divide q by z^(d+2) α_d N^d. What is left is the same problem with N = ω = α_d = 1. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly ring.
From Eckhoff Require Import Statements Identities Estimates NearestRoot.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Constants.
Context {C : numClosedFieldType}.

Lemma binomial_harmonic_sum d : \sum_(j < d.+2) 'C(d.+1, j)%:R / j.+1%:R = (d.+1)`!%:R * sharp d :> C.
Proof.
rewrite /sharp [(d.+2)`!]factS natrM invfM [RHS]mulrC -!mulrA mulVf ?pnatr_eq0 -?lt0n ?fact_gt0 // mulr1.
rewrite -[2%:R]/(1 + 1) exprD1n [in RHS]big_ord_recl bin0 expr0 [1 + _]addrC addrK mulr_suml.
apply: eq_bigr => j _; apply/eqP; rewrite eqr_div ?pnatr_eq0 // expr1n -!natrM lift0.
by rewrite mulnC [(_ * j.+1)%N]mulnC -mul_bin_diag.
Qed.

Lemma sharp_gt0 d : 0 < sharp d :> C.
Proof. by rewrite divr_gt0 ?ltr0n ?fact_gt0 // subr_gt0 exprn_egt1 ?ltr1n. Qed.

Lemma e_gt0 d {N} {B R : C} : (0 < N)%N -> 0 < B -> 0 < R -> 0 < e d N B R.
Proof. by move=> N0 B0 R0; rewrite divr_gt0 ?exprn_gt0 ?ltr0n // mulr_gt0 ?sharp_gt0 ?divr_gt0. Qed.

Lemma geometric_sum {t : C} d : 0 <= t -> (\sum_(i < d) t ^+ (d - i)) * (1 - t) <= t.
Proof.
move=> t0; elim: d => [|d]; first by rewrite big_ord0 mul0r.
rewrite big_ord_recr /= subSnn expr1; under [in X in _ -> X]eq_bigr => i _ do rewrite (subSn (ltnW (ltn_ord i))) exprS.
by rewrite -mulr_sumr; move: (\sum_(_ < _) _) => S IH; gap (t * (t - S * (1 - t))).
Qed.

End Constants.

Section Scaling.
Context {C : numClosedFieldType} (d N : nat) (omega : C) (alpha : nat -> C).
Local Notation z := (omega ^+ N).

Definition top := alpha d * N%:R ^+ d.
Definition scaled_alpha i := alpha i * N%:R ^+ i / top.
Definition scaled_noise (y : nat -> C) k := (y (k * N)%N - m d alpha omega (k * N)) / (z ^+ k * top).

Lemma norm_top : `|top| = `|alpha d| * N%:R ^+ d.
Proof. by rewrite normrM normrX normr_nat. Qed.

Lemma q_scaled y y' w : (forall k, y (k * N)%N = z ^+ k * top * y' k) ->
  (q d N y).[z * w] = z ^+ d.+2 * top * (q d 1 y').[w].
Proof.
move=> yE; rewrite q_value horner_sum mulr_sumr; apply: eq_bigr => j _; rewrite hornerZ hornerXn yE exprMn.
have -> : z ^+ d.+2 = z ^+ j.+1 * z ^+ (d.+1 - j) by rewrite -exprD addSn subnKC ?leq_ord.
by move: (z ^+ _) (z ^+ _) (_ ^+ j) (w ^+ _) => a b c f; ring.
Qed.

Hypotheses (N_gt0 : (0 < N)%N) (omega1 : `|omega| = 1) (alpha0 : alpha d != 0).

Lemma norm_z : `|z| = 1. Proof. by rewrite normrX omega1 expr1n. Qed.
Lemma z_neq0 : z != 0. Proof. by rewrite -normr_eq0 norm_z oner_neq0. Qed.
Lemma top_neq0 : top != 0. Proof. by rewrite mulf_neq0 ?expf_neq0 // pnatr_eq0 -lt0n. Qed.

Lemma m_scaled k : m d alpha omega (k * N) = z ^+ k * top * m d scaled_alpha 1 k.
Proof.
rewrite /m expr1n mul1r {1}mulnC exprM -mulrA [top * _]mulr_sumr; congr (_ * _); apply: eq_bigr => i _.
by rewrite natrM exprMn /scaled_alpha; move: (_ ^+ i) (_ ^+ i) (top) top_neq0 => a b c c0; field.
Qed.

Lemma root_scaled y w : root (q d N y) (z * w) = root (p d 1 scaled_alpha 1 + q d 1 (scaled_noise y)) w.
Proof.
have zt k : z ^+ k * top != 0 by rewrite mulf_neq0 ?top_neq0 // expf_neq0 ?z_neq0.
rewrite /root (q_scaled _ (fun k => m d scaled_alpha 1 k + scaled_noise y k)) => [|k]; last first.
  by rewrite mulrDr -m_scaled mulrC divfK // addrC subrK.
rewrite mulf_eq0 (negPf (zt _)) /= -big_split; congr (_.[w] == 0); apply: eq_bigr => j _ /=.
by rewrite mulrDr scalerDl.
Qed.

Lemma step2_scaled y w :
  step2 d N y (z * w) <-> minimises (fun u => `|u| - 1) (root (p d 1 scaled_alpha 1 + q d 1 (scaled_noise y))) w.
Proof.
have norm_zw v : `|z * v| = `|v| by rewrite normrM norm_z mul1r.
rewrite /step2 /minimises root_scaled norm_zw; split=> -[root_w nearest]; split=> // v.
  by rewrite -root_scaled -(norm_zw v); apply: nearest.
by rewrite -(mulVKf z_neq0 v) root_scaled norm_zw; apply: nearest.
Qed.

Lemma scaled_alpha_le {A B i} : (i <= d)%N -> `|alpha i| <= A -> 0 < B <= `|alpha d| ->
  `|scaled_alpha i| <= A / B * N%:R^-1 ^+ (d - i).
Proof.
move=> le_id le_A /andP[B0 le_B]; have N0 : N%:R != 0 :> C by rewrite pnatr_eq0 -lt0n.
have -> : scaled_alpha i = alpha i / alpha d * N%:R^-1 ^+ (d - i).
  by rewrite exprVn exprB ?unitfE // invf_div mulf_div.
apply: norm_mul_le; last by rewrite ger0_norm //; nonneg.
by apply: norm_mul_le; rewrite // normfV lef_pinv // posrE normr_gt0.
Qed.

Lemma scaled_noise_le {y R} :
  (forall j, (0 < j <= d.+2)%N -> `|y (j * N)%N - m d alpha omega (j * N)| <= R / (j * N)%:R) ->
  mass d (scaled_noise y) <= (d.+1)`!%:R * e d N `|alpha d| R.
Proof.
move=> small; rewrite /e -mulrA mulrA -binomial_harmonic_sum mulr_suml; apply: ler_sum => j _.
rewrite -[X in _ <= X]mulrA ler_wpmul2l ?ler0n // normf_div normrM normrX norm_z expr1n mul1r norm_top.
apply: le_trans (ler_wpmul2r _ (small j.+1 (ltn_ord j))) _; first by nonneg.
rewrite natrM exprS !invfM; move: (_ ^- d) (j.+1%:R^-1) => a b.
by apply: le_by_gap (lexx 0) _; field; rewrite normr_eq0 alpha0 pnatr_eq0 -lt0n N_gt0.
Qed.

End Scaling.
