(* The polynomials s in the unit disc. By Lemma 16 they have no root there. So each is smaller than the next by the
   factor 2/(d+3), and the last is at least (d+1)! |u - 1|. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly complex ring.
From Eckhoff Require Import Statements Identities Roots Estimates.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma size_q {C : comRingType} d N (y : nat -> C) : (size (q d N y) <= d.+2)%N.
Proof.
rewrite (leq_trans (size_sum _ _ _)) //; apply/bigmax_leqP => j _.
by rewrite (leq_trans (size_scale_leq _ _)) // size_polyXn ltnS leq_subr.
Qed.

Lemma s_as_q {C : comRingType} i d : s i d = q d 1 (fun k => (k%:R : C) ^+ i).
Proof. by apply: eq_bigr => j _; rewrite muln1. Qed.

Section Disc.
Context {K : rcfType} (d : nat).
Implicit Type u : K[i].

Lemma s_complex {i} : (i <= d)%N -> exists2 ws : seq K[i],
  {in ws, forall w, 1 <= w} & s i d = ('X - 1) ^+ (d.+1 - i) * \prod_(w <- ws) ('X - w%:P).
Proof.
move=> /(s_splits K d)[ws [_ _ /allP above sE]]; exists (map (real_complex K) ws).
  by move=> _ /mapP[w /above /ltW w1 ->]; rewrite -lecR in w1.
move/(congr1 (map_poly (real_complex K))): sE.
rewrite rmorphM rmorphX rmorphB rmorph1 rmorph_prod rmorph_sum big_map /= map_polyX.
under eq_bigr do rewrite map_polyZ map_polyXn !rmorphM !rmorphX rmorphN1 !rmorph_nat.
by under [in X in _ = X -> _]eq_bigr do rewrite rmorphB /= map_polyX map_polyC.
Qed.

Lemma s_root_free {i} : (i <= d)%N -> forall u, `|u| < 1 -> ~~ root (s i d) u.
Proof.
move=> /s_complex[ws above ->] u; apply: contraL.
rewrite rootM root_prod_XsubC /root horner_exp hornerXsubC expf_eq0 subr_eq0.
case/orP=> [/andP[_ /eqP ->] | /above u1]; first by rewrite normr1 ltxx.
by rewrite ger0_norm ?le_gtF // (le_trans ler01).
Qed.

Lemma s_grows {i u} : (i <= d)%N -> `|u| < 1 -> `|(s i d).[u]| <= 2%:R / d.+3%:R * `|(s i.+1 d).[u]|.
Proof.
move=> /s_root_free free u1; have size_s : (size (s i d : {poly K[i]}) <= d.+2)%N.
  by rewrite s_as_q size_q.
have := root_free_disc size_s free u1; set mu := u * _ => Re_le.
have -> : (s i.+1 d).[u] = (d.+2%:R - mu) * (s i d).[u].
  by rewrite s_recursion hornerD hornerN hornerZ hornerM hornerX mulrBl -mulrA divfK //; apply: free.
rewrite normrM mulrA ler_pemull // mulrAC ler_pdivl_mulr ?ltr0n // (le_trans _ (twice_Re_le _)) //.
rewrite rmorphB rmorph_nat; move: (mu) mu^* (Re_le : mu + mu^* <= _) => a b le.
by gap (d.+1%:R - (a + b)).
Qed.

Lemma s_below_last {i u} : (i <= d)%N -> `|u| < 1 -> `|(s i d).[u]| <= (2%:R / d.+3%:R) ^+ (d - i) * `|(s d d).[u]|.
Proof.
move=> le_id u1; rewrite -{1}(subKn le_id); elim: (d - i)%N (leq_subr i d) => [|k IH lt_kd].
  by rewrite subn0 mul1r.
rewrite (le_trans (s_grows (leq_subr _ _) u1)) // subnSK // exprS -[X in _ <= X]mulrA.
by apply: ler_wpmul2l (IH (ltnW lt_kd)); nonneg.
Qed.

Lemma last_s_large {u} : `|u| <= 1 -> `|u - 1| * (d.+1)`!%:R <= `|(s d d).[u]|.
Proof.
move=> u1; have [ws above] := s_complex (leqnn d); have [E ->] := @s_factor [fieldType of K[i]] _ _ (leqnSn d).
rewrite subSnn expr1 => E1 /(mulfI (negbT (polyXsubC_eq0 1))) EE.
have -> : (d.+1)`!%:R = `|E.[1]| by rewrite E1 normrMsign normr_nat -(ffact_fact (leqnSn d)) subSnn muln1.
rewrite hornerM hornerXsubC normrM ler_wpmul2l // EE !horner_prod !normr_prod !big_seq.
apply: ler_prod => w /above w1; rewrite !hornerXsubC normr_ge0 distrC [`|u - w|]distrC ger0_norm ?subr_ge0 //.
by rewrite (le_trans _ (ler_sub_dist _ _)) // ger0_norm ?ler_sub // (le_trans ler01).
Qed.

End Disc.
