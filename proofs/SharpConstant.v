(* The constant of c9-sharp. The triangle inequality bounds (q delta)(z) by (R/N) Σ_j C(d+1, j)/(j+1),
   and the alternating tail gives every term the same phase. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly ring.
From Eckhoff Require Import Statements Identities.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Sums.
Context {C : numClosedFieldType}.

Lemma binomial_harmonic_sum n : \sum_(j < n.+1) 'C(n, j)%:R / j.+1%:R = (2%:R ^+ n.+1 - 1) / n.+1%:R :> C.
Proof.
rewrite -[2%:R]/(1 + 1) exprD1n [in RHS]big_ord_recl bin0 expr0 [1 + _]addrC addrK mulr_suml.
apply: eq_bigr => j _; apply/eqP; rewrite eqr_div ?pnatr_eq0 // expr1n -!natrM lift0.
by rewrite mulnC [(_ * j.+1)%N]mulnC -mul_bin_diag.
Qed.

Lemma weighted_noise d N (R : C) :
  \sum_(j < d.+2) 'C(d.+1, j)%:R * (R / (j.+1 * N)%:R) = (2%:R ^+ d.+2 - 1) / d.+2%:R * (R / N%:R).
Proof.
rewrite -binomial_harmonic_sum mulr_suml; apply: eq_bigr => j _.
by rewrite natrM invfM [R * _]mulrCA !mulrA.
Qed.

End Sums.

Theorem c9_sharp : c9_sharp_statement.
Proof.
move=> C d N alpha omega R N_gt0 omega1 alpha0 R_ge0 z error admissible bound alternating.
have z1 : `|z| = 1 by rewrite normrX omega1 expr1n.
have z0 : z != 0 by rewrite -normr_eq0 z1 oner_neq0.
have N0 : N%:R != 0 :> C by rewrite pnatr_eq0 -lt0n.
have fact0 : (d.+1)`!%:R != 0 :> C by rewrite pnatr_eq0 -lt0n fact_gt0.
have modulus0 : `|alpha d| != 0 by rewrite normr_eq0.
pose total := (2%:R ^+ d.+2 - 1) / d.+2%:R * (R / N%:R).
pose slope := (d.+1)`!%:R * `|alpha d| * N%:R ^+ d.
have -> : bound = total / slope / N%:R.
  rewrite /bound /total /slope factS natrM ![N%:R ^+ _.+1]exprS !invfM.
  by move: (_ - 1) (d.+2%:R^-1) (_`!%:R^-1) (N%:R^-1) (N%:R ^- d) (`|_|^-1) => a b c e f g; ring.
split.
- move=> delta small; rewrite ler_wpmul2r ?invr_ge0 ?ler0n //.
  have Im_le (x : C) : `|'Im x| <= `|x|.
    by rewrite -normrN -ReMil -[`|x|]mul1r -(normCi C) -normrM leif_normC_Re_Creal.
  rewrite (le_trans (Im_le _)) // rouche_constant_corrected -/z !normf_div !normrM !normrX normrN1 !normr_nat.
  rewrite omega1 !expr1n divr1 !mul1r -/slope ler_wpmul2r ?invr_ge0 ?mulr_ge0 ?exprn_ge0 ?ler0n //.
  rewrite /total -weighted_noise horner_sum (le_trans (ler_norm_sum _ _ _)) //; apply: ler_sum => j _.
  rewrite hornerZ hornerXn !normrM normr_sign normrX z1 expr1n mulr1 mul1r normr_nat.
  by rewrite ler_wpmul2l ?ler0n ?small ?muln_gt0.
- move=> k _; rewrite !normrM normr_sign normCi !normfV normr_id normrX omega1 expr1n divff // !mul1r.
  by rewrite normr_nat ger0_norm.
have sum : (q d N alternating).[z] = - 'i * (alpha d / `|alpha d|) * z ^+ d.+2 * total.
  rewrite /total -weighted_noise horner_sum mulr_sumr; apply: eq_bigr => j _.
  have -> : z ^+ d.+2 = z ^+ j.+1 * z ^+ (d.+1 - j) by rewrite -exprD addSn subnKC ?leq_ord.
  rewrite hornerZ hornerXn /alternating mulnK // {1}mulnC exprM -/z [(-1) ^+ j.+1]exprS -signr_odd.
  by move: (z ^+ _) (z ^+ _) (R / _) (_ / _) ('i) => a b c e f; case: odd; rewrite ?expr0 ?expr1; ring.
have size_ge0 : 0 <= total / slope.
  by rewrite /total -weighted_noise divr_ge0 ?mulr_ge0 ?exprn_ge0 ?sumr_ge0 ?ler0n // => j _;
    rewrite mulr_ge0 ?divr_ge0 ?ler0n.
rewrite /error; suff -> : (q d N alternating).[z] / (p d N alpha omega)^`().[z] / z
                          = 'i * ((-1) ^+ d.+1 * (total / slope)).
  by rewrite ImMil (Creal_ReP _ _) ?normrMsign ?ger0_norm // rpredMsign ger0_real.
rewrite sum rouche_constant_corrected -/z /slope [z ^+ d.+2]exprS [(-1) ^+ d.+1]exprS -signr_odd.
move: (z ^+ _) (expf_neq0 d.+1 z0) (N%:R ^+ d) (expf_neq0 d N0) (_`!%:R) fact0 `|_| modulus0 (total) ('i).
move=> a a0 b b0 c c0 e e0 f g.
by case: odd; rewrite ?expr0 ?expr1; field; rewrite ?oppr_eq0 ?oner_eq0 ?a0 ?b0 ?c0 ?e0 ?z0 ?alpha0.
Qed.
