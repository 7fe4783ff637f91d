(* The polynomials s in the unit disc. By Lemma 16 they have no root there. So each is smaller than the next by the
   factor 2/(d+3), and p is close to a multiple of the last, which is at least (d+1)! |u - 1|. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly complex ring.
From Eckhoff Require Import Statements Identities Roots Estimates.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma size_q {C : comRingType} d N (y : nat -> C) : (size (q d N y) <= d.+2)%N.
Proof.
apply/leq_sizeP => k high; rewrite coef_sum big1 // => j _.
by rewrite coefZ coefXn gtn_eqF ?mulr0 // (leq_ltn_trans (leq_subr _ _)).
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
have <- : map_poly (real_complex K) (s i d) = s i d.
  apply/polyP => k; rewrite coef_map !coef_sum raddf_sum; apply: eq_bigr => j _ /=.
  by rewrite !coefZ !coefXn -!natrX -!mulrA -!natrM rmorphMsign rmorph_nat.
rewrite sE rmorphM rmorphX rmorphB rmorph1 rmorph_prod big_map /= map_polyX.
by under eq_bigr do rewrite rmorphB /= map_polyX map_polyC.
Qed.

Lemma s_root_free {i} : (i <= d)%N -> forall u, `|u| < 1 -> ~~ root (s i d) u.
Proof.
move=> /s_complex[ws above ->] u; apply: contraL.
rewrite rootM root_prod_XsubC /root horner_exp hornerXsubC expf_eq0 subr_eq0.
case/orP=> [/andP[_ /eqP ->] | /above u1]; first by rewrite normr1 ltxx.
by rewrite ger0_norm ?le_gtF // (le_trans ler01).
Qed.

(* By (4.4), the quotient of two neighbours is d + 2 - u s'/s. *)
Lemma Re_quotient {i u} : (i <= d)%N -> `|u| < 1 ->
  let x := (s i.+1 d).[u] / (s i d).[u] in d.+3%:R <= x + x^*.
Proof.
move=> /s_root_free free u1 /=; have size_s : (size (s i d : {poly K[i]}) <= d.+2)%N.
  by rewrite s_as_q size_q.
rewrite s_recursion hornerD hornerN hornerZ hornerM hornerX mulrBl mulfK; last exact: free.
have := root_free_disc size_s free u1; rewrite -mulrA rmorphB rmorph_nat; move: (u * _) => mu.
cbv zeta; move: mu^* => mu' Re_le.
by gap (d.+1%:R - (mu + mu')).
Qed.

(* Horner's rule: each step adds a term, and then divides by the next quotient. *)
Lemma lower_orders (b : nat -> K[i]) {k u} : (k <= d)%N -> `|u| < 1 ->
  `|(\sum_(i < k) b i * (s i d).[u]) / (s k d).[u]| <= \sum_(i < k) `|b i| * (2%:R / d.+3%:R) ^+ (k - i).
Proof.
move=> le_kd u1; elim: k le_kd => [_ | k IH lt_kd]; first by rewrite !big_ord0 mul0r normr0.
have le_kd := ltnW lt_kd; have := le_trans (Re_quotient le_kd u1) (twice_Re_le _).
under [X in _ -> _ <= X]eq_bigr => i _ do rewrite (subSn (leq_ord i)) exprSr (mulrA `|b i|).
rewrite -mulr_suml !big_ord_recr /= subnn expr0 mulr1.
move: (IH le_kd) (s_root_free le_kd u u1) (s_root_free lt_kd u u1); rewrite /root.
move: (\sum_(_ < k) _) (s k d).[u] (s k.+1 d).[u] => sum x y so_far x0 y0 quotient.
have -> : (sum + b k * x) / y = (sum / x + b k) * (y / x)^-1 by field; rewrite x0 y0.
apply: norm_mul_le (norm_add_le so_far (lexx _)) _.
by rewrite normfV ler_pdivl_mulr ?ltr0n // ler_pdivr_mull ?normr_gt0 ?mulf_neq0 ?invr_eq0 // [X in _ <= X]mulrC.
Qed.

Lemma p_over_s {b : nat -> K[i]} {u} : b d = 1 -> `|u| < 1 ->
  `|(p d 1 b 1).[u] / (s d d).[u] - 1| <= \sum_(i < d) `|b i| * (2%:R / d.+3%:R) ^+ (d - i).
Proof.
move=> b1 u1; have /= := p_decomposition _ d 1%N b 1 u; rewrite !expr1n !mul1r => ->.
under eq_bigr do rewrite expr1n mulr1.
rewrite big_ord_recr /= b1 mul1r mulrDl divff ?addrK; [exact: lower_orders | exact: s_root_free].
Qed.

(* Of the whole disc, 1 is the point nearest to each of the other roots. *)
Lemma last_cofactor : exists2 E : {poly K[i]},
  s d d = ('X - 1) * E & forall u, `|u| < 1 -> (d.+1)`!%:R <= `|E.[u]|.
Proof.
have [ws above] := s_complex (leqnn d); have [E ->] := @s_factor [fieldType of K[i]] _ _ (leqnSn d).
rewrite subSnn expr1 => E1 /(mulfI (negbT (polyXsubC_eq0 1))) EE; exists E => // u u1.
have -> : (d.+1)`!%:R = `|E.[1]| by rewrite E1 normrMsign normr_nat -(ffact_fact (leqnSn d)) subSnn muln1.
rewrite EE big_seq; elim/big_rec: _ => [|w f /above w1 IH]; first by rewrite !hornerC.
rewrite !hornerM !hornerXsubC [X in _ <= X]normrM; apply: norm_mul_le IH.
have := ler_sub_dist w u; rewrite !(distrC _ w) (ger0_norm (le_trans ler01 w1)) [`|w - 1|]ger0_norm ?subr_ge0 //.
by move: `|u| `|w - u| u1 => r far r1 triangle; gap (far - (w - r) + (1 - r)).
Qed.

End Disc.
