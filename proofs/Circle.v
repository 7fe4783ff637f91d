(* Step 3 of Algorithm 2, with z = ω = 1: from a point w near 1 to the unit circle, and then to an N-th root. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly ring.
From Eckhoff Require Import Estimates.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Circle.
Context {C : numClosedFieldType}.
Implicit Types (c v w e x : C).

Lemma norm_direction {w} : w != 0 -> `|w / `|w| | = 1.
Proof. by move=> w0; rewrite normf_div normr_id divff ?normr_eq0. Qed.

Lemma relative (u v : C) : `|v| = 1 -> `|u / v - 1| = `|u - v|.
Proof. by move=> v1; rewrite -[LHS]mulr1 -{2}v1 -normrM mulrBl mul1r divfK // -normr_eq0 v1 oner_neq0. Qed.

Lemma norm_of_root {v N} : (0 < N)%N -> `|v ^+ N| = 1 -> `|v| = 1.
Proof. by move=> N0 /eqP; rewrite normrX pexpr_eq1 // => /eqP. Qed.

Lemma size_Xn_sub c {N} : (0 < N)%N -> size ('X^N - c%:P) = N.+1.
Proof. by move=> N0; rewrite size_addl size_polyXn // size_opp ltnS (leq_trans (size_polyC_leq1 _)). Qed.

(* w/|w| can be farther from 1 than w is. It costs one e. *)
Lemma to_the_circle {w e x} : 0 < e -> 0 < x -> `|w - 1| * (x + e) <= e -> w != 0 /\ `|w / `|w| - 1| * x <= e.
Proof.
move=> e0 x0 near; have xe0 := addr_gt0 x0 e0.
have low : 1 - `|w| <= `|w - 1| by rewrite distrC -{1}(normr1 C) ler_sub_dist.
have {}low : x <= `|w| * (x + e) by gap ((`|w - 1| - (1 - `|w|)) * (x + e) + (e - `|w - 1| * (x + e))).
have w0 : w != 0 by apply: contraTneq low => ->; rewrite normr0 mul0r lt_geF.
have chord : `|w| * `|w / `|w| - 1| ^+ 2 <= `|w - 1| ^+ 2.
  have square : 0 <= (`|w| - 1) ^+ 2 by rewrite -realEsqr rpredB ?normr_real ?real1.
  apply: le_by_gap square _; rewrite !normCK !rmorphB rmorph1 fmorph_div /= conj_normC.
  have -> : w^* = `|w| ^+ 2 / w by rewrite normCK mulrC mulKf.
  by field; rewrite normr_eq0 w0.
split=> //; move: `|_ / _ - 1| (normr_ge0 (w / `|w| - 1)) chord => c c0 chord.
rewrite -(@ler_pexpn2r _ 2) ?nnegrE //; try nonneg.
by gap ((e - `|w - 1| * (x + e)) * (e + `|w - 1| * (x + e)) + (`|w - 1| ^+ 2 - `|w| * c ^+ 2) * (x + e) ^+ 2
        + c ^+ 2 * ((`|w| * (x + e) - x) * (x + e) + x * e)).
Qed.

(* The right N-th root divides the error by N. It costs another e. *)
Lemma to_the_root {v N e x} : 0 < e -> 0 < x -> `|v| = 1 -> N%:R * `|v - 1| <= 1 ->
  `|v ^+ N - 1| * (x + e) <= e -> N%:R * `|v - 1| * x <= e.
Proof.
move=> e0 x0 v1; have := @power_order2 _ v 1 N (lexx 1); rewrite v1 expr1n mul1r distrC => /(_ (lexx 1)).
move/(le_trans (ler_sub_dist _ _)); rewrite normrM normr_nat.
have : 0 <= N%:R * `|v - 1| by nonneg.
move: (_ * `|v - 1|) `|v ^+ N - 1| => t c t0 second t1 near.
have half : t <= 2%:R * c by gap (2%:R * (t ^+ 2 / 2%:R - (t - c)) + t * (1 - t)).
by gap ((t ^+ 2 / 2%:R - (t - c) + t * (2%:R * c - t) / 2%:R) * (x + e) + (e - c * (x + e)) * (1 + t)).
Qed.

(* There is such a root. Were every root r of X^N - c far from 1, then Σ 1/(1 - r) = N/(1 - c) would be close to
   Σ s/(s - r) at s = 1 + 1/N, and that is at most 2N. *)
Lemma root_near_one {c N} : (0 < N)%N -> `|c| = 1 -> 8%:R * `|c - 1| <= 1 ->
  exists2 v, v ^+ N = c & 2%:R * N%:R * `|v - 1| <= 1.
Proof.
move=> N_gt0 c1 near; have [-> | c_neq1] := eqVneq c 1; first by exists 1; rewrite ?expr1n // subrr normr0 mulr0 ler01.
have N0 : 0 < N%:R :> C by rewrite ltr0n.
pose f := 'X^N - c%:P; have rootE x : root f x = (x ^+ N == c) by rewrite /root !hornerE hornerXn subr_eq0.
have size_f : size f = N.+1 by apply: size_Xn_sub.
have [|rs []] := @log_derivative _ f; rewrite -?size_poly_gt0 size_f //= => size_rs roots logE.
have {}logE x : x ^+ N != c -> \sum_(r <- rs) x / (x - r) = N%:R * (x ^+ N / (x ^+ N - c)).
  rewrite -rootE -mulr_sumr => /logE <-; rewrite derivB derivC subr0 derivXn hornerMn hornerD hornerN hornerC !hornerXn.
  by rewrite !mulrA mulrnAr -exprS prednK // mulr_natl.
have on_roots r : r \in rs -> r ^+ N = c by move=> in_rs; apply/eqP; rewrite -rootE roots.
have [/hasP[v /on_roots] | /hasPn far] := boolP (has (fun v => 2%:R * N%:R * `|v - 1| <= 1) rs); first by exists v.
pose h : C := N%:R^-1; pose s := 1 + h; have h0 : 0 < h by rewrite invr_gt0.
have s0 : 0 <= s by rewrite /s; nonneg.
have sN : 2%:R <= s ^+ N by apply: le_trans (bernoulli N s0); rewrite /s [1 + h]addrC addrK divff ?lt0r_neq0.
have apart : s ^+ N - 1 <= `|s ^+ N - c| by rewrite -{1}(ger0_norm s0) -normrX -c1 ler_sub_dist.
have sc : s ^+ N != c by apply: contraTneq sN => sE; rewrite -(ger0_norm s0) -normrX sE c1 lern1.
pose mu := \sum_(r <- rs) s / (s - r); have mu_le : `|mu| <= N%:R * 2%:R.
  rewrite /mu logE // normrM normr_nat ler_pmul2l // normf_div ler_pdivr_mulr ?normr_gt0 ?subr_eq0 //
    normrX (ger0_norm s0).
  by move: `|_ - c| apart => a; move: (s ^+ N) sN => t sN apart; gap (2%:R * (a - (t - 1)) + (t - 2%:R)).
have each r : r \in rs -> `|1 / (1 - r) - s / (s - r)| <= 3%:R / 2%:R * (s / (s - r) + (s / (s - r))^* - 1).
  move=> in_rs; have rN := on_roots r in_rs; have r1 : `|r| = 1 by rewrite (norm_of_root N_gt0) ?rN.
  have sr : s != r by apply: contraNneq sc => ->; rewrite rN.
  have r_neq1 : 1 != r by apply: contraNneq c_neq1 => rE; rewrite -rN -rE expr1n.
  have -> : 1 / (1 - r) - s / (s - r) = r * h / ((1 - r) * (s - r)).
    by rewrite -[h](addKr 1) -/s; field; rewrite !subr_eq0 sr r_neq1.
  rewrite poisson // normf_div !normrM r1 (ger0_norm s0) (gtr0_norm h0).
  have wide : h <= 2%:R * `|1 - r|.
    rewrite -(ler_pmul2l N0) divff ?lt0r_neq0 // mulrCA mulrA distrC ltW // real_ltNge ?far ?real1 //.
    by apply: ger0_real; nonneg.
  have triangle : `|s - r| <= `|1 - r| + h by rewrite /s addrAC norm_add_le // gtr0_norm.
  move: sr r_neq1; rewrite -subr_eq0 -[1 == r]subr_eq0 -!normr_gt0.
  move: `|s - r| `|1 - r| wide triangle => a b wide triangle a0 b0; rewrite /s.
  gap (h / (b * a ^+ 2) * (b + h - a + (2%:R * b - h) + 3%:R / 2%:R * h * b)).
  by rewrite !lt0r_neq0.
have total : `|N%:R / (1 - c) - mu| <= 3%:R / 2%:R * (mu + mu^* - N%:R).
  have := logE 1; rewrite expr1n eq_sym div1r => <- //; rewrite -sumrB (le_trans (ler_norm_sum _ _ _)) //.
  rewrite -size_rs -sum1_size natr_sum rmorph_sum -big_split -sumrB mulr_sumr !big_seq.
  exact: ler_sum.
have steep : 8%:R * N%:R <= `|N%:R / (1 - c)|.
  by rewrite normf_div normr_nat distrC ler_pdivl_mulr ?normr_gt0 ?subr_eq0 // mulrAC ler_pimull ?ler0n.
have := norm_add_le total mu_le; rewrite subrK => /(le_trans steep); have := twice_Re_le mu.
move: (mu + _) `|mu| mu_le => a b mu_le Re_le absurd; suff : N%:R <= 0 :> C by rewrite lt_geF.
by gap (2%:R / 3%:R * (3%:R / 2%:R * (a - N%:R) + N%:R * 2%:R - 8%:R * N%:R) + (2%:R * b - a) + 2%:R * (N%:R * 2%:R -
  b)).
Qed.

End Circle.
