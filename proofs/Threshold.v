(* From which N the bounds hold: "large" makes θ at most 1/2, and then a guess picks the right N-th root. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly matrix complex ring.
From Eckhoff Require Import Statements Estimates Circle NearestRoot Scaling Theorem12.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma power_le_fact2 n : (n ^ n <= n`! * n`!)%N.
Proof.
rewrite fact_prod big_add1 big_mkord [X in (_ * X)%N](reindex_inj rev_ord_inj) -big_split /=.
rewrite -[X in (_ ^ X)%N]card_ord -prod_nat_const; apply: leq_prod => i _.
by rewrite mulSn -{1}(subnK (ltn_ord i)) addnS -addSn leq_add2l leq_pmulr.
Qed.

Lemma linear_le_power k : (16 * k.+2 <= 6 ^ k.+2)%N.
Proof.
elim: k => // k IH; rewrite expnS; apply: leq_trans (leq_mul (isT : 2 <= 6)%N IH).
by rewrite mulnCA leq_pmul2l // mul2n -addnn -addn1 leq_add2l.
Qed.

Lemma constants_le {C : numClosedFieldType} d : 16%:R * d.+1%:R ^+ 2 * Gamma d * sharp d <= 24%:R ^+ d.+1 :> C.
Proof.
case: d => [|d]; first by rewrite /Gamma /sharp -[1`!]/1%N -[2`!]/2%N; apply: le_by_gap (lexx 0) _; field.
have -> : 24%:R = 6%:R * 2%:R * 2%:R :> C by rewrite -!natrM.
have := linear_le_power d; have := power_le_fact2 d.+2; rewrite /Gamma /sharp [d.+3`!]factS.
move: (d.+2)`! (fact_gt0 d.+2) => k; rewrite -(ltr0n C) -!(ler_nat C) !natrX !natrM !exprMn.
rewrite [2%:R ^+ d.+3]exprS [2%:R ^+ d.+2]exprS.
move: (k%:R) (2%:R ^+ d.+1) (exprn_ge0 d.+1 (ler0n C 2)) (6%:R ^+ _) (_ ^+ d.+2) (exprn_ge0 d.+2 (ler0n C d.+2)).
rewrite [d.+3%:R]mulrSr; move: (d.+2%:R) (ltr0Sn C d.+1) => n n0 f t t0 s x x0 f0 xf ns.
gap (4%:R * t ^+ 2 * (s - 16%:R * n)
     + 16%:R * n * t / (f ^+ 2 * (n + 1)) * (4%:R * t * (n * (f * f - x) + f ^+ 2) + n * x)).
by rewrite !lt0r_neq0 // addr_gt0 ?ltr01.
Qed.

Section Large.
Context {K : rcfType} {d N : nat} {A B R : K[i]}.
Hypotheses (A0 : 0 < A) (B0 : 0 < B) (R0 : 0 < R) (N_large : large d N A B R).

Let above2 : 0 < (d.+3 * N)%:R - 2%:R :> K[i].
Proof. by case: N_large => le _; rewrite subr_gt0 (lt_le_trans _ le) // ltr_addr mulr_gt0 ?divr_gt0 ?ltr0n. Qed.

Lemma large_gt0 : (0 < N)%N.
Proof. by move: above2; rewrite subr_gt0 ltr_nat lt0n; apply: contraTneq => ->; rewrite muln0. Qed.

Let noise_term : 16%:R * d.+1%:R ^+ 2 * Gamma d * e d N B R <= 1.
Proof.
case: N_large => _; rewrite /e [_ * (_ / _ ^+ _)]mulrA ler_pdivr_mulr ?exprn_gt0 ?ltr0n ?large_gt0 // mul1r;
  apply: le_trans.
by rewrite [_ * (sharp d * _)]mulrA ler_pmul2r ?divr_gt0 // constants_le.
Qed.

Lemma large_e : 16%:R * e d N B R <= 1.
Proof.
apply: le_trans noise_term; rewrite ler_pmul2r ?e_gt0 ?large_gt0 // -mulrA ler_pemulr ?ler0n //.
by rewrite mulr_ege1 ?Gamma_ge1 // exprn_ege1 // ler1n.
Qed.

Lemma large_theta : theta d N A B R <= 2%:R^-1.
Proof.
case: N_large => le _; rewrite /theta;
  move: (_ * N)%:R (Gamma d) (e d N B R) (A / B) above2 le noise_term => x g e r x2 le noise.
gap ((x - (8%:R * r + 2%:R)) / (x - 2%:R) / 4%:R + (1 - 16%:R * d.+1%:R ^+ 2 * g * e) / 4%:R).
by rewrite lt0r_neq0.
Qed.

Lemma large_theta1 : theta d N A B R < 1.
Proof. by rewrite (le_lt_trans large_theta) // invf_lt1 ?ltr0n ?ltr1n. Qed.

Lemma large_room {x} : 0 <= x -> x / (1 - theta d N A B R) <= 2%:R * x.
Proof.
move=> x0; rewrite ler_pdivr_mulr ?subr_gt0 ?large_theta1 //; move: (theta _ _ _ _ _) large_theta => t half.
by gap (2%:R * x * (2%:R^-1 - t)).
Qed.

End Large.

Lemma one_jump_gt0 {K : rcfType} {d N} {A B R omega : K[i]} {alpha y} :
  one_jump d N A B R omega alpha y -> [/\ 0 < A, 0 < B & 0 < R].
Proof. by case=> _ /(_ d (leqnn d)) le_A /andP[B0 le_B] R0 _; rewrite (lt_le_trans B0 (le_trans le_B le_A)). Qed.

Section Guess.
Context {K : rcfType} {d N : nat} {A B R omega guess : K[i]} {alpha y : nat -> K[i]}.
Hypotheses (jump : one_jump d N A B R omega alpha y) (N_large : large d N A B R).
Hypothesis good_guess : `|guess - omega| <= (4 * N)%:R^-1.

Let A0 : 0 < A. Proof. by case: (one_jump_gt0 jump). Qed.
Let B0 : 0 < B. Proof. by case: (one_jump_gt0 jump). Qed.
Let R0 : 0 < R. Proof. by case: (one_jump_gt0 jump). Qed.
Let N_gt0 := large_gt0 A0 B0 N_large.
Let theta1 := large_theta1 A0 B0 R0 N_large.

Lemma right_branch {z' omega'} : step2 d N y z' -> step3 N guess z' omega' -> N%:R * `|omega' - omega| <= 1.
Proof.
move=> chosen [_ nearest]; have [_ z'0 _] := jump_bound N_gt0 jump theta1 _ chosen; have [omega1 _ _ _ _] := jump.
have z1 := norm_z N omega omega1; have e0 := e_gt0 d N_gt0 B0 R0.
have [||v power near] := @root_near_one _ (z' / `|z'| / omega ^+ N) N N_gt0.
- by rewrite normf_div norm_direction // z1 divr1.
- have := le_trans (direction_near N_gt0 jump theta1 chosen) (large_room A0 B0 R0 N_large (ltW e0)).
  rewrite relative //; move: `|_ - _| (e _ _ _ _) (large_e A0 B0 R0 N_large) => c e small near.
  by gap (8%:R * (2%:R * e - c) + (1 - 16%:R * e)).
have /nearest : (v * omega) ^+ N = z' / `|z'| by rewrite exprMn power divfK // z_neq0.
move/le_trans/(_ (ler_dist_add omega _ _)); rewrite -{2}[omega]mul1r -mulrBl normrM omega1 mulr1 [`|omega - _|]distrC.
have := ler_dist_add guess omega' omega; move: good_guess; rewrite natrM.
move: `|guess - _| `|omega' - omega| `|omega' - guess| `|v - 1| near => g a b c near g_le a_le b_le.
gap (N%:R * (b + g - a + (c + g - b) + 2%:R * ((4%:R * N%:R)^-1 - g)) + (1 - 2%:R * N%:R * c) / 2%:R).
by rewrite pnatr_eq0 -lt0n.
Qed.

Lemma answer_exists : exists omega' alpha', algorithm2 d N y guess omega' alpha'.
Proof.
have [z' chosen] := root_exists N_gt0 jump theta1; pose c := z' / `|z'|.
have rootE v : root ('X^N - c%:P) v = (v ^+ N == c) by rewrite /root !hornerE hornerXn subr_eq0.
have [|omega' [power nearest]] := @best_root _ (fun v => v - guess) ('X^N - c%:P); first by rewrite size_Xn_sub.
pose x := invmx (V d N) *m \col_j (y (j.+1 * N)%N / omega' ^+ (j.+1 * N)).
exists omega', (fun l => x (inord l) ord0), z'; split=> //.
  by split=> [|v /eqP]; [apply/eqP; rewrite -rootE | rewrite -rootE; apply: nearest].
rewrite /step5 -[RHS](mulKVmx (V_unit d N_gt0)) -/x; congr (_ *m _).
by apply/colP => l; rewrite mxE inord_val.
Qed.

Lemma answer_near {omega' alpha'} : algorithm2 d N y guess omega' alpha' ->
  `|omega' - omega| <= e d N B R / (1 - theta d N A B R) / N%:R.
Proof.
case=> z' [chosen picked _]; have [_ _] := jump_bound N_gt0 jump theta1 _ chosen.
by apply; [case: picked | apply: right_branch picked].
Qed.

End Guess.

Lemma e_over_N {C : numClosedFieldType} d N (B R : C) : e d N B R / N%:R = sharp d * (R / B) / N%:R ^+ d.+2.
Proof. by rewrite [N%:R ^+ d.+2]exprSr invfM [RHS]mulrA. Qed.

Lemma theorem12_holds : theorem12.
Proof.
move=> K d N A B R omega guess alpha y jump N_large good_guess C_omega C_alpha.
have [A0 B0 R0] := one_jump_gt0 jump.
have N_gt0 := large_gt0 A0 B0 N_large; have room := large_room A0 B0 R0 N_large.
split=> [|omega' alpha' answer]; first exact: answer_exists jump N_large.
split=> [|l].
  rewrite (le_trans (answer_near jump N_large good_guess answer)) //
    /C_omega -2![2%:R * _ * _]mulrA -e_over_N [X in _ <= X]mulrA.
  by rewrite ler_pmul2r ?invr_gt0 ?ltr0n // room // ltW // e_gt0.
have [z' [chosen [power _] solves]] := answer.
apply: le_trans (magnitude_bound N_gt0 jump (large_theta1 A0 B0 R0 N_large) _ _ _ chosen power solves l) _.
rewrite ler_pmul2r ?invr_gt0 ?exprn_gt0 ?ltr0n // ler_pmul2r // ler_wpmul2l ?sumr_ge0 // ler_add2l.
by apply: ler_wpmul2l (room _ (ltW (sharp_gt0 d))); nonneg.
Qed.

Lemma hypotheses_met : theorem12_is_not_vacuous.
Proof.
move=> K d N N24 y; have N_large : large d N 1 1 (1 : K[i]).
  rewrite /large divr1 !mulr1 -natrD -!natrX !ler_nat leq_exp2r //; split=> //.
  by rewrite (leq_trans _ (leq_pmull _ _)) // (leq_trans _ N24).
split=> //; last exact: large_theta1 ltr01 ltr01 ltr01 N_large.
split=> [|l _|||j _]; rewrite ?normCi ?normr1 ?ltr01 ?lexx //.
by rewrite /y addrC addKr normfV normr_nat div1r.
Qed.

Theorem explicit_threshold : explicit_threshold_statement.
Proof. exact: conj theorem12_holds hypotheses_met. Qed.

Lemma twice_sharp_le {C : numClosedFieldType} d : 2%:R * sharp d <= 3%:R ^+ d.+1 / (d.+1)`!%:R :> C.
Proof.
have powers : 2%:R ^+ d.+2 - 1 <= 3%:R ^+ d.+1 :> C /\ 1 <= 3%:R ^+ d.+1 :> C.
  elim: d => [|d []]; first by split; [gap 0%:R | gap 2%:R].
  rewrite [_ ^+ d.+3]exprS [3%:R ^+ d.+2]exprS; move: (2%:R ^+ _) (3%:R ^+ _) => a b ab b1.
  by split; [gap (2%:R * (b - (a - 1)) + (b - 1)) | gap (3%:R * (b - 1) + 2%:R)].
rewrite /sharp [(d.+2)`!]factS; move: (d.+1)`! (fact_gt0 d.+1) powers => k; rewrite natrM -(ltr0n C).
move: (k%:R) (2%:R ^+ _) (3%:R ^+ _) => f a b f0 [ab /(le_trans ler01) b0].
gap ((2%:R * (b - (a - 1)) + d%:R * b) / (d.+2%:R * f)).
by rewrite lt0r_neq0 // -natrD pnatr_eq0 ?addnS ?addSn.
Qed.

Theorem c9_bound : c9_bound_statement.
Proof.
move=> K d N A B R omega alpha y z' jump N_large chosen; have [A0 B0 R0] := one_jump_gt0 jump.
have N_gt0 := large_gt0 A0 B0 N_large;
  have [near _ _] := jump_bound N_gt0 jump (large_theta1 A0 B0 R0 N_large) _ chosen.
apply: le_trans near (le_trans (large_room A0 B0 R0 N_large (ltW (e_gt0 d N_gt0 B0 R0))) _).
rewrite /e [2%:R * _]mulrA ler_pmul2r ?invr_gt0 ?exprn_gt0 ?ltr0n // [2%:R * _]mulrA ler_pmul2r ?divr_gt0 //.
exact: twice_sharp_le.
Qed.

Lemma eventually_large {K : rcfType} d {A B R : K[i]} :
  0 < A -> 0 < B -> 0 < R -> eventually K (fun N => large d N A B R).
Proof.
move=> A0 B0 R0; have r0 : 0 <= R / B by nonneg.
exists (8%:R * (A / B) + 2%:R + 24%:R * (1 + R / B)) => [|N le]; first by nonneg.
split.
  apply: le_trans (le_trans le _); first by rewrite ler_addl; nonneg.
  by rewrite ler_nat leq_pmull.
apply: (@le_trans _ _ ((24%:R * (1 + R / B)) ^+ d.+1)).
  rewrite [X in _ <= X]exprMn ler_pmul2l ?exprn_gt0 ?ltr0n //
    (le_trans _ (ler_eexpr _ _)) ?ler_addl ?ler_addr ?ler01 //.
by apply: ler_expn2r (le_trans _ le); rewrite ?nnegrE ?ler_addr; nonneg.
Qed.

Lemma eventually_weaken {K} {P Q : nat -> Prop} : eventually K P -> (forall N, P N -> Q N) -> eventually K Q.
Proof. by case=> N0 N0_ge0 from PQ; exists N0 => // N /from /PQ. Qed.

Theorem jump_rate : jump_rate_statement.
Proof.
move=> K d; exists (2%:R * sharp d) => A B R A0 B0 R0; apply: eventually_weaken (eventually_large d A0 B0 R0) _.
move=> N N_large omega alpha y omega' alpha' jump [guess good answer].
by have [_ /(_ _ _ answer)[]] := theorem12_holds _ _ _ _ _ _ _ _ _ _ jump N_large good.
Qed.

Theorem magnitude_rate : magnitude_rate_statement.
Proof.
move=> K d l; eexists=> A B R A0 B0 R0; apply: eventually_weaken (eventually_large d A0 B0 R0) _.
move=> N N_large omega alpha y omega' alpha' jump [guess good answer].
by have [_ /(_ _ _ answer)[_]] := theorem12_holds _ _ _ _ _ _ _ _ _ _ jump N_large good; apply.
Qed.
