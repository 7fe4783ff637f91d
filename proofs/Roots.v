(* Lemma 16. With t = 1/w, s_i^d(w) = w^(d+2) T_i(t), where T_(i+1) = t T_i'. As T_i vanishes at 0 and 1,
   each use of Rolle's theorem adds a root between them, and the degree leaves room for no others. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum interval poly polydiv separable polyorder polyrcf.
From Eckhoff Require Import Statements Identities.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Roots.
Variables (R : rcfType) (d : nat).

Lemma rolle_along {f : {poly R}} {a b ts} :
  path <%R a ts -> all (fun t => t <= b) ts -> all (root f) (a :: ts) ->
  exists us, [/\ size us = size ts, path <%R a us, all (fun u => u < b) us & all (root f^`()) us].
Proof.
elim: ts a => [|t ts IH] a; first by exists [::].
move=> /andP[lt_at rising] /andP[le_tb below] /andP[/eqP fa roots].
have [us [size_us rising_us below_us roots_us]] := IH t rising below roots.
have [|u] := @rolle _ a t f lt_at; first by case/andP: roots => /eqP ->.
rewrite in_itv /= => /andP[lt_au lt_ut] /eqP fu.
exists (u :: us); rewrite /= size_us lt_au (lt_le_trans lt_ut) // [root _ _]fu; split=> //.
exact: (path_le lt_trans lt_ut).
Qed.

Definition T i : {poly R} := \sum_(j < d.+2) ((-1) ^+ j * 'C(d.+1, j)%:R * j.+1%:R ^+ i) *: 'X^(j.+1).

Lemma T_recursion i : T i.+1 = 'X * (T i)^`().
Proof.
rewrite [_^`()]linear_sum mulr_sumr; apply: eq_bigr => j _ /=.
by rewrite derivZ derivXn -['X^_ *+ _]scaler_nat scalerA -scalerAr -exprS [_ ^+ i.+1]exprSr mulrA.
Qed.

Lemma T_at_zero i : root (T i) 0.
Proof. by rewrite /root horner_sum big1 // => j _; rewrite hornerZ hornerXn expr0n mulr0. Qed.

Lemma root_T i t : t != 0 -> root (T i) t = root (s i d) t^-1.
Proof.
move=> t0; rewrite /root; suff -> : (T i).[t] = (s i d).[t^-1] * t ^+ d.+2.
  by rewrite mulf_eq0 expf_eq0 (negPf t0) orbF.
rewrite !horner_sum mulr_suml; apply: eq_bigr => j _; rewrite !hornerZ !hornerXn -[RHS]mulrA; congr (_ * _).
have -> : t ^+ d.+2 = t ^+ (d.+1 - j) * t ^+ j.+1 by rewrite -exprD addnS subnK ?leq_ord.
by rewrite exprVn mulKf ?expf_neq0.
Qed.

Lemma T_roots {i} : (i <= d)%N ->
  exists ts, [/\ size ts = i, path <%R 0 ts, all (fun t => t < 1) ts & all (root (T i)) ts].
Proof.
elim: i => [|i IH /ltnW le_id]; first by exists [::].
have [ts [size_ts rising /allP below roots]] := IH le_id.
have [|||us [size_us rising_us below_us roots_us]] := @rolle_along (T i) 0 1 (rcons ts 1).
- by rewrite rcons_path rising /=; have /predU1P[-> | /below] := mem_last 0 ts; rewrite ?ltr01.
- by rewrite all_rcons lexx; apply/allP => t /below /ltW.
- by rewrite /= all_rcons T_at_zero roots root_T ?oner_neq0 // invr1 /root s_at_one ?eqxx.
exists us; split; rewrite ?size_us ?size_rcons ?size_ts //.
by apply: sub_all roots_us => u; rewrite T_recursion rootM orbC => ->.
Qed.

Lemma s_leading_term i : size (s i d : {poly R}) = d.+2 /\ (s i d : {poly R}) \is monic.
Proof.
rewrite /s big_ord_recl /= bin0 expr1n !mulr1 scale1r subn0; set rest := \sum_(_ < _) _.
have small : (size rest < size ('X^(d.+1) : {poly R}))%N.
  rewrite size_polyXn ltnS; apply/leq_sizeP => k high; rewrite coef_sum big1 // => j _.
  by rewrite coefZ coefXn gtn_eqF ?mulr0 // /bump add1n subSS (leq_ltn_trans (leq_subr _ _)).
by rewrite size_addl // size_polyXn monicE lead_coefDl // lead_coefXn.
Qed.

Lemma s_splits {i} : (i <= d)%N ->
  exists others : seq R, [/\ size others = i, uniq others, all (fun w => 1 < w) others
                           & s i d = ('X - 1) ^+ (d.+1 - i) * \prod_(w <- others) ('X - w%:P)].
Proof.
move=> le_id; have [ts [size_ts rising /allP below /allP roots]] := T_roots le_id.
have /allP positive := order_path_min lt_trans rising.
have above t : t \in ts -> 1 < t^-1 by move=> in_ts; rewrite invf_gt1 ?below ?positive.
have distinct : uniq [seq t^-1 | t <- ts].
  by rewrite (map_inj_uniq invr_inj) lt_sorted_uniq // (path_sorted rising).
exists [seq t^-1 | t <- ts]; split; rewrite ?size_map ?all_map //; first exact/allP.
have [E sE _] := @s_factor R _ _ (leqW le_id); have [] := s_leading_term i.
have monic_power : ('X - 1 : {poly R}) ^+ (d.+1 - i) \is monic by rewrite monic_exp ?monicXsubC.
rewrite sE monicMl // => size_s monic_E; congr (_ * _).
rewrite [LHS](@all_roots_prod_XsubC _ _ [seq t^-1 | t <- ts]) ?uniq_rootsE ?(monicP monic_E) ?scale1r //.
  move: size_s; rewrite size_monicM ?monic_neq0 // size_exp_XsubC size_map size_ts addSn /= => size_s.
  by apply/eqP; rewrite -(eqn_add2l (d.+1 - i)) size_s addnS subnK // leqW.
rewrite all_map; apply/allP => t in_ts /=; have := roots t in_ts.
rewrite root_T ?lt0r_neq0 ?positive // sE rootM {1}/root horner_exp hornerXsubC expf_eq0 subr_eq0.
by rewrite gt_eqF ?above // andbF.
Qed.

End Roots.

Theorem s_roots : s_roots_statement.
Proof.
move=> R d /=.
have one_is_new (ws : seq R) : all (fun w => 1 < w) ws -> 1 \notin ws.
  by move=> /allP above; apply/negP => /above; rewrite ltxx.
have [ws [size_ws distinct above]] := s_splits R d (leqnn d); rewrite subSnn expr1 => sE.
have {}sE : s d d = \prod_(w <- 1 :: ws) ('X - w%:P) by rewrite big_cons.
have {}distinct : uniq (1 :: ws) by rewrite /= one_is_new.
split.
- by rewrite sE -[coprimep _ _]/(separable_poly _) separable_prod_XsubC.
- by exists (1 :: ws); split; rewrite //= ?size_ws ?lexx //; apply: sub_all above => w /ltW.
move=> i le_id; split; last exact: s_splits.
have [others [_ _ /one_is_new new ->]] := s_splits R d le_id.
by rewrite mulrC cofactor_XsubC_mu // root_prod_XsubC.
Qed.
