(* Step 2 of Algorithm 2, scaled so that N = ω = α_d = 1. Then q = P + noise, and P(w) = (w - 1) G(w).
   Some root of q is near 1, so the chosen root w is barely outside the unit disc, if at all. G is large in the disc,
   and changes little on the way from σw to w. Dividing the noise by G(w) bounds |w - 1|. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly complex ring.
From Eckhoff Require Import Statements Identities Estimates Disc.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Differences.
Context {C : numClosedFieldType} (d : nat).
Implicit Types (y g h : nat -> C).

(* q with g(k) in place of u^k, and the sum of the moduli of its coefficients *)
Definition at_powers y g := \sum_(j < d.+2) (-1) ^+ j * 'C(d.+1, j)%:R * y j.+1 * g (d.+1 - j)%N.
Definition mass y := \sum_(j < d.+2) 'C(d.+1, j)%:R * `|y j.+1|.

Lemma mass_ge0 y : 0 <= mass y.
Proof. by apply: sumr_ge0 => j _; nonneg. Qed.

Lemma q_value y u : (q d 1 y).[u] = at_powers y (fun k => u ^+ k).
Proof. by rewrite horner_sum; apply: eq_bigr => j _; rewrite hornerZ hornerXn muln1. Qed.

Lemma q_slope y : (q d 1 y)^`().[1] = at_powers y (fun k => k%:R).
Proof.
rewrite [_^`()]linear_sum horner_sum; apply: eq_bigr => j _ /=.
by rewrite derivZ derivXn hornerZ hornerMn hornerXn expr1n muln1.
Qed.

Lemma at_powersB y g h : at_powers y g - at_powers y h = at_powers y (fun k => g k - h k).
Proof. by rewrite -sumrB; apply: eq_bigr => j _; rewrite mulrBr. Qed.

Lemma at_powersM y g a : at_powers y g * a = at_powers y (fun k => g k * a).
Proof. by rewrite mulr_suml; apply: eq_bigr => j _; rewrite mulrA. Qed.

Lemma at_powers_le {y g a} : (forall k, (k <= d.+1)%N -> `|g k| <= a) -> `|at_powers y g| <= mass y * a.
Proof.
move=> small; rewrite mulr_suml; apply: norm_sum_le => j; apply: norm_mul_le (small _ (leq_subr _ _)).
by rewrite -mulrA normrMsign normrM normr_nat.
Qed.

Lemma at_powers_le_linear {y g a b} : 0 <= a -> (forall j, (j <= d)%N -> `|y j.+1| <= b) ->
  (forall k, (k <= d.+1)%N -> `|g k| <= k%:R * a) -> `|at_powers y g| <= 2%:R ^+ d * (d.+1%:R * b * a).
Proof.
move=> a0 yb small; rewrite /at_powers big_ord_recr /= subnn.
have /eqP -> : g 0%N == 0 by rewrite -normr_le0 -(mul0r a) small.
rewrite mulr0 addr0 -[2%:R]/(1 + 1) exprD1n mulr_suml; apply: norm_sum_le => j.
rewrite -!mulrA normrMsign normrM normr_nat expr1n.
apply: le_trans (ler_wpmul2l (ler0n _ _) (norm_mul_le (yb _ (leq_ord j)) (small _ (leq_subr _ _)))) _.
by rewrite !(mulrCA _ b) !(mulrA _%:R) -!natrM mulnC -mul_bin_down mulnC.
Qed.

End Differences.

Lemma Gamma_ge1 {C : numClosedFieldType} d : 1 <= Gamma d :> C.
Proof.
rewrite ler_pdivl_mulr ?ltr0n ?fact_gt0 // mul1r -!natrX -natrM ler_nat (leq_trans _ (leq_pmull _ _)) ?expn_gt0 //.
elim: d => // d IH; rewrite factS expnS leq_mul2l (leq_trans IH) ?orbT // leq_exp2r //.
Qed.

Lemma exact_slope {C : numClosedFieldType} {d} {b : nat -> C} : b d = 1 -> `|(p d 1 b 1)^`().[1]| = (d.+1)`!%:R.
Proof.
move=> b1; have /= := p_slope C d 1%N b 1; rewrite b1 !expr1n !mulr1 => ->.
by rewrite normrMsign normr_nat.
Qed.

Section NearestRoot.
Context {K : rcfType} (d : nat) (b noise : nat -> K[i]) (kappa e theta : K[i]).
Local Notation n := (d.+1%:R : K[i]).
Local Notation fact := ((d.+1)`!%:R : K[i]).
Local Notation P := (p d 1 b 1).
Local Notation Q := (P + q d 1 noise).

Hypotheses (b1 : b d = 1) (lower_terms : \sum_(i < d) `|b i| * (2%:R / d.+3%:R) ^+ (d - i) <= kappa).
Hypotheses (e0 : 0 < e) (small_noise : mass d noise <= fact * e).
Hypotheses (below_theta : kappa + 4%:R * n ^+ 2 * Gamma d * e <= theta) (theta1 : theta < 1).

Let Gamma1 : 1 <= Gamma d :> K[i] := Gamma_ge1 d.
Let Gamma0 : 0 <= Gamma d :> K[i] := le_trans ler01 Gamma1.
Let fact0 : 0 < fact. Proof. by rewrite ltr0n fact_gt0. Qed.
Let kappa0 : 0 <= kappa. Proof. by apply: le_trans lower_terms; apply: sumr_ge0 => i _; nonneg. Qed.

Let kappa1 : kappa <= 1.
Proof. by apply: le_trans (ltW theta1); apply: le_trans below_theta; rewrite ler_addl; nonneg. Qed.

Let P1 : P.[1] = 0. Proof. exact: root_at_z. Qed.

Lemma data_le j : (j <= d)%N -> `|m d b 1 j.+1| <= 2%:R * n ^+ d.
Proof.
move=> le_jd; have jn i : `|j.+1%:R ^+ i| <= n ^+ i by apply: norm_power_le; rewrite normr_nat ler_nat.
rewrite /m expr1n mul1r big_ord_recr /= b1 mul1r mulr_natl mulr2n norm_add_le //.
apply: le_trans (ler_pimull _ (le_trans lower_terms kappa1)); last by nonneg.
rewrite mulr_suml; apply: norm_sum_le => i; rewrite -mulrA; apply: norm_mul_le (le_trans (jn i) _) => //.
have -> : n ^+ d = n ^+ (d - i) * n ^+ i by rewrite -exprD subnK // ltnW.
rewrite mulrA -exprMn ler_pemull ?exprn_ege1 //; first by nonneg.
rewrite mulrAC ler_pdivl_mulr ?ltr0n // mul1r -natrM ler_nat.
by rewrite mul2n doubleS !ltnS -addnn -addn1 leq_add2l (leq_ltn_trans _ (ltn_ord i)).
Qed.

Let G w := at_powers d (m d b 1) (fun k => \sum_(i < k) w ^+ i).

Let P_factor w : P.[w] = G w * (w - 1).
Proof.
rewrite -[LHS]subr0 -P1 !q_value at_powersB at_powersM; apply: eq_bigr => j _.
by rewrite expr1n subrX1 [_ * \sum_(_ < _) _]mulrC.
Qed.

(* G is the cofactor of the last s, times a number within κ of 1. *)
Let G_large u : `|u| < 1 -> fact * (1 - kappa) <= `|G u|.
Proof.
move=> u1; have [E sE /(_ u u1) E_large] := @last_cofactor K d.
have -> : G u = E.[u] * (P.[u] / (s d d).[u]).
  have := s_root_free d (leqnn d) u u1; rewrite /root P_factor sE hornerM hornerXsubC mulf_eq0 negb_or => /andP[].
  by move: (G u) (u - 1) E.[u] => g x y x0 y0; field; rewrite x0 y0.
rewrite normrM; apply: ler_pmul (ltW fact0) _ E_large _; first by rewrite subr_ge0.
have := le_trans (p_over_s d b1 u1) lower_terms; rewrite distrC => /(le_trans (ler_sub_dist _ _)).
by rewrite normr1 !ler_subl_addr addrC.
Qed.

Let sigma := 1 - (n + 1) * e.

Let sigma0 : 0 <= sigma.
Proof.
rewrite /sigma; gap (1 - theta + (theta - (kappa + 4%:R * n ^+ 2 * Gamma d * e)) + kappa
                     + (4%:R * n ^+ 2 * (Gamma d - 1) + 4%:R * d%:R ^+ 2 + 7%:R * d%:R + 2%:R) * e).
Qed.

Let sigma1 : sigma <= 1. Proof. by rewrite /sigma; gap ((n + 1) * e). Qed.

Let damped {w k} : `|sigma * w| < 1 -> (k <= d.+1)%N -> `|w ^+ k * sigma ^+ d.+1| <= 1.
Proof.
move=> /ltW inside /subnKC <-; rewrite exprD mulrA -exprMn [w * _]mulrC -[1]mulr1.
by apply: norm_mul_le; rewrite normrX exprn_ile1 // ger0_norm.
Qed.

Let G_stretched w : `|sigma * w| < 1 ->
  `|(G (sigma * w) - G w) * sigma ^+ d.+1| <= 2%:R * Gamma d * fact * (d%:R * (1 - sigma)).
Proof.
move=> inside; have a0 : 0 <= d%:R * (1 - sigma) by nonneg.
rewrite at_powersB at_powersM (le_trans (at_powers_le_linear d a0 data_le _)) // => [k le_kn|].
  rewrite -sumrB mulr_suml [k%:R * _]mulr_natl -[X in _ *+ X]card_ord -sumr_const; apply: norm_sum_le => i.
  have le_id : (i <= d)%N by rewrite -ltnS (leq_trans (ltn_ord i)).
  rewrite exprMn -[X in _ - X]mul1r -mulrBl -mulrA -[X in _ <= X]mulr1; apply: norm_mul_le (damped inside (leqW le_id)).
  rewrite (le_trans (power_in_disc _ _)) ?(ger0_norm sigma0) // distrC ger0_norm ?subr_ge0 //.
  by rewrite ler_wpmul2r ?subr_ge0 ?ler_nat.
rewrite /Gamma [n ^+ d.+1]exprS; move: (_ ^+ d) (_ ^+ d) (fact) fact0 (1 - sigma) => x y f f0 t.
by apply: le_by_gap (lexx 0) _; field; rewrite lt0r_neq0.
Qed.

Let noise_le {g a} : 0 <= a -> (forall k, (k <= d.+1)%N -> `|g k| <= a) -> `|at_powers d noise g| <= fact * e * a.
Proof. by move=> a0 /at_powers_le /le_trans; apply; apply: ler_wpmul2r. Qed.

Let ne1 : 0 < 1 - n * e.
Proof. by apply: lt_le_trans e0 _; apply: le_by_gap sigma0 _; rewrite /sigma; ring. Qed.

Let steep : fact * (1 - n * e) <= `|Q^`().[1]|.
Proof.
rewrite derivD hornerD (le_trans _ (ler_sub_norm_add _ _)) // exact_slope // mulrBr mulr1 ler_sub //.
by rewrite q_slope [n * e]mulrC mulrA noise_le ?ler0n // => k; rewrite normr_nat ler_nat.
Qed.

Lemma size_Q : (1 < size Q <= d.+2)%N.
Proof.
rewrite (leq_trans (size_add _ _)) ?geq_max ?size_q // andbT ltnNge; apply: contraL steep => /size1_polyC ->.
by rewrite derivC horner0 normr0 lt_geF // mulr_gt0.
Qed.

Let barely_outside w : minimises (fun u => `|u| - 1) (root Q) w -> `|sigma * w| < 1.
Proof.
case=> _ nearest; have [r /nearest wr newton] := root_within 1 size_Q.
have {}wr : `|w| - 1 <= `|1 - r|.
  apply: le_trans (real_ler_norm _) (le_trans wr _); first by rewrite rpredB ?normr_real ?real1.
  by have := ler_dist_dist r 1; rewrite normr1 [`|r - 1|]distrC.
have flat : `|Q.[1]| <= fact * e * 1.
  by rewrite hornerD P1 add0r q_value noise_le ?ler01 // => k; rewrite expr1n normr1.
have {}newton : `|1 - r| * (1 - n * e) <= n * e.
  rewrite -(ler_pmul2l fact0); move: `|Q.[1]| `|Q^`().[1]| (fact) flat steep newton => v v' f flat' steep' newton.
  by gap (`|1 - r| * (v' - f * (1 - n * e)) + (n * v - `|1 - r| * v') + n * (f * e * 1 - v)).
rewrite -(ltr_pmul2r ne1) normrM (ger0_norm sigma0) mul1r; apply: (@le_lt_trans _ _ sigma).
  by gap (sigma * ((`|1 - r| - (`|w| - 1)) * (1 - n * e) + (n * e - `|1 - r| * (1 - n * e)))).
by rewrite ltr_add2l ltr_opp2 ltr_pmul2r // ltr_addl ltr01.
Qed.

(* The two spare e's pay for step 3. *)
Lemma nearest_root w : minimises (fun u => `|u| - 1) (root Q) w -> `|w - 1| * (1 - theta + e + e) <= e.
Proof.
move=> chosen; have inside := barely_outside _ chosen; pose t := sigma ^+ d.+1; have t0 : 0 <= t by rewrite /t; nonneg.
have quotient : `|G w * t| * `|w - 1| <= fact * e * 1.
  case: chosen; rewrite /root hornerD addr_eq0 -normrM mulrAC -P_factor => /eqP -> _.
  by rewrite mulNr normrN q_value at_powersM noise_le ?ler01 // => k; apply: damped.
suff large : fact * (1 - theta + e + e) <= `|G w * t|.
  rewrite -(ler_pmul2l fact0) -[X in _ <= X]mulr1 mulrCA mulrC.
  exact: le_trans (ler_wpmul2r _ large) quotient.
have := G_stretched _ inside; rewrite -/t mulrBl => /(le_trans (ler_sub_dist _ _)); rewrite normrM (ger0_norm t0).
have := bernoulli d.+1 sigma0; rewrite -/t; have := G_large _ inside.
move: (t) t0 `|G w * t| `|G (_ * _)| (fact) fact0 => x x0 g' g f f0; rewrite /sigma => disc power stretch.
by gap (2%:R * Gamma d * f * (d%:R * (1 - (1 - (n + 1) * e))) - (g * x - g') + (g - f * (1 - kappa)) * x
        + f * ((1 - kappa) * (x - (1 + n * (1 - (n + 1) * e - 1))) + kappa * n * (n + 1) * e
               + (theta - (kappa + 4%:R * n ^+ 2 * Gamma d * e))
               + ((2%:R * n ^+ 2 + 2%:R) * (Gamma d - 1) + n * d%:R) * e)).
Qed.

End NearestRoot.
