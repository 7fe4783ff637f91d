(* Inequalities for powers and for the roots of a polynomial, over any field like the complex numbers. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly ring.
From Eckhoff Require Import Statements.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* Mathematical Components 1 has no tactic for inequalities. "gap g" proves x <= y from the identity y - x = g, where
   g is built from terms that are plainly not negative, and from differences that a hypothesis orders. *)
Lemma le_by_gap {C : numDomainType} (g x y : C) : 0 <= g -> y - x = g -> x <= y.
Proof. by move=> g0 gE; rewrite -subr_ge0 gE. Qed.

Ltac known := first [assumption | apply: ltW; assumption].

Ltac nonneg :=
  lazymatch goal with |- is_true (_ <= ?g) =>
    lazymatch g with
    | _ - _ => first [known | rewrite subr_ge0; known]
    | _ + _ => apply: addr_ge0; nonneg
    | _ * _ => apply: mulr_ge0; nonneg
    | _ ^-1 => rewrite invr_ge0; nonneg
    | _ ^+ _ => apply: exprn_ge0; nonneg
    | _%:R => exact: ler0n
    | `|_| => exact: normr_ge0
    | 1 => exact: ler01
    | _ => known
    end
  end.

Tactic Notation "gap" uconstr(g) := refine (le_by_gap g _ _ _ _); [nonneg | field=> //].

Section Estimates.
Context {C : numClosedFieldType}.
Implicit Types (f : {poly C}) (r u v w x : C).

Lemma norm_add_le {u v a b : C} : `|u| <= a -> `|v| <= b -> `|u + v| <= a + b.
Proof. by move=> ua vb; apply: le_trans (ler_norm_add _ _) (ler_add ua vb). Qed.

Lemma norm_mul_le {u v a b : C} : `|u| <= a -> `|v| <= b -> `|u * v| <= a * b.
Proof. by move=> ua vb; rewrite normrM ler_pmul. Qed.

Lemma norm_sum_le n (x a : 'I_n -> C) : (forall j, `|x j| <= a j) -> `|\sum_j x j| <= \sum_j a j.
Proof. by move=> xa; apply: le_trans (ler_norm_sum _ _ _) (ler_sum _ _). Qed.

Lemma norm_power_le {v r} k : `|v| <= r -> `|v ^+ k| <= r ^+ k.
Proof. by move=> vr; rewrite normrX ler_expn2r // nnegrE // (le_trans _ vr). Qed.

Lemma power_order1 {v r} k : 1 <= r -> `|v| <= r -> `|v ^+ k - 1| <= r ^+ k * (k%:R * `|v - 1|).
Proof.
move=> r1 vr; elim: k => [|k IH]; first by rewrite subrr normr0 mul0r mulr0.
have -> : v ^+ k.+1 - 1 = v ^+ k - 1 + v ^+ k * (v - 1) by rewrite exprS; move: (v ^+ k) => x; ring.
apply: le_trans (norm_add_le IH (norm_mul_le (norm_power_le k vr) (lexx _))) _.
rewrite exprS; move: (r ^+ k) (exprn_ge0 k (le_trans ler01 r1)) => x x0.
by gap ((r - 1) * x * k.+1%:R * `|v - 1|).
Qed.

Lemma power_order2 {v r} k : 1 <= r -> `|v| <= r ->
  `|v ^+ k - 1 - k%:R * (v - 1)| <= r ^+ k * (k%:R * `|v - 1|) ^+ 2 / 2%:R.
Proof.
move=> r1 vr; elim: k => [|k IH]; first by rewrite subrr mul0r subrr normr0 mul1r; nonneg.
have -> : v ^+ k.+1 - 1 - k.+1%:R * (v - 1) = v ^+ k - 1 - k%:R * (v - 1) + (v ^+ k - 1) * (v - 1).
  by rewrite exprS; move: (v ^+ k) => x; ring.
apply: le_trans (norm_add_le IH (norm_mul_le (power_order1 k r1 vr) (lexx _))) _.
rewrite [r ^+ k.+1]exprS; move: (r ^+ k) (exprn_ge0 k (le_trans ler01 r1)) => x x0.
by gap (((r - 1) * k.+1%:R ^+ 2 + 1) * x * `|v - 1| ^+ 2 / 2%:R).
Qed.

Lemma power_in_disc {v} k : `|v| <= 1 -> `|v ^+ k - 1| <= k%:R * `|v - 1|.
Proof. by move/(power_order1 k (lexx 1)); rewrite expr1n mul1r. Qed.

Lemma bernoulli {x} k : 0 <= x -> 1 + k%:R * (x - 1) <= x ^+ k.
Proof.
move=> x0; elim: k => [|k]; first by rewrite mul0r addr0.
have square : 0 <= (x - 1) * (x - 1) by rewrite -expr2 -realEsqr rpredB ?ger0_real ?ler01.
rewrite exprS; move: (x ^+ k) => y IH; apply: le_trans (ler_wpmul2l x0 IH).
by apply: le_by_gap (mulr_ge0 (ler0n _ k) square) _; ring.
Qed.

Lemma poisson {x r} : x != r -> x / (x - r) + (x / (x - r))^* = 1 + (`|x| ^+ 2 - `|r| ^+ 2) / `|x - r| ^+ 2.
Proof.
rewrite -subr_eq0 => apart; have := apart; rewrite -conjC_eq0 !normCK fmorph_div rmorphB /=.
by move: x^* r^* => x' r' apart'; field; rewrite apart apart'.
Qed.

Lemma twice_Re_le x : x + x^* <= 2%:R * `|x|.
Proof. by rewrite -ler_pdivr_mull ?ltr0n // mulrC -ReE leif_Re_Creal. Qed.

(* f'/f = Σ 1/(x - r), over the roots r. Every bound on roots below comes from this. *)
Lemma log_derivative {f} : f != 0 -> exists rs : seq C,
  [/\ size rs = (size f).-1, root f =1 mem rs
    & forall x, ~~ root f x -> f^`().[x] / f.[x] = \sum_(r <- rs) (x - r)^-1].
Proof.
rewrite -lead_coef_eq0; have [rs] := closed_field_poly_normal f; move: (lead_coef f) => a -> a0; exists rs.
split=> [|x|x]; rewrite ?size_scale ?size_prod_XsubC ?rootZ //; first exact: root_prod_XsubC.
rewrite derivZ !hornerZ -mulf_div divff // mul1r.
elim: rs => [|r rs IH]; first by rewrite !big_nil derivC horner0 mul0r.
rewrite !big_cons rootM negb_or => /andP[xr others]; rewrite -IH // derivM derivXsubC mul1r hornerD !hornerM.
by move: xr others; rewrite /root hornerXsubC; move: _.[x] _.[x] => u v xr u0; field; rewrite xr u0.
Qed.

Lemma best_root (g : C -> C) {f} : (1 < size f)%N -> exists x, Algebra.minimises g (root f) x.
Proof.
move=> size_f; have [|rs [size_rs roots _]] := @log_derivative f; first by rewrite -size_poly_gt0 ltnW.
suff [x in_rs least] : exists2 x, x \in rs & {in rs, forall y, `|g x| <= `|g y|}.
  by exists x; split=> [|y]; rewrite roots //; apply: least.
have {size_rs roots} : (0 < size rs)%N by rewrite size_rs -subn1 subn_gt0.
elim: rs => // r [_ _ | r' rs [//| x in_rs least] _]; first by exists r => [|y /[!inE] /eqP ->]; rewrite ?inE.
have /orP[le | le] := real_leVge (normr_real (g r)) (normr_real (g x)).
  by exists r => [|y /predU1P[-> // | /least]]; [apply: mem_head | apply: le_trans].
by exists x => [|y /predU1P[-> | /least]] //; rewrite inE in_rs orbT.
Qed.

(* Some root is within n Newton steps of x. *)
Lemma root_within {f n} x : (1 < size f <= n.+1)%N -> exists2 r, root f r & `|x - r| * `|f^`().[x]| <= n%:R * `|f.[x]|.
Proof.
case/andP=> size_f le_n; have [fx | fx] := boolP (root f x); first by exists x; rewrite // subrr normr0 mul0r; nonneg.
have [r [fr nearest]] := best_root (fun r => x - r) size_f; exists r => //.
have [|rs [size_rs roots /(_ x fx) logE]] := @log_derivative f; first by rewrite -size_poly_gt0 ltnW.
rewrite -ler_pdivr_mulr ?normr_gt0 // -mulrA -normf_div -normrM logE mulr_sumr (le_trans (ler_norm_sum _ _ _)) //.
apply: (@le_trans _ _ (\sum_(r <- rs) 1)).
  rewrite !big_seq; apply: ler_sum => r' in_rs; have fr' : root f r' by rewrite roots.
  by rewrite normf_div ler_pdivr_mulr ?mul1r ?nearest // normr_gt0 subr_eq0; apply: contraNneq fx => ->.
by rewrite -[1]/(1%:R) -natr_sum sum1_size ler_nat size_rs -subn1 leq_subLR.
Qed.

(* If f has no root in the unit disc, then Re(u f'/f) <= n/2 there. *)
Lemma root_free_disc {f n u} : (size f <= n.+1)%N -> (forall x, `|x| < 1 -> ~~ root f x) -> `|u| < 1 ->
  let mu := u * (f^`().[u] / f.[u]) in mu + mu^* <= n%:R.
Proof.
move=> size_f free u1; have fu := free u u1.
have [|rs [size_rs roots /(_ u fu) ->]] := @log_derivative f; first by apply: contraNneq fu => ->; rewrite root0.
rewrite /= mulr_sumr rmorph_sum -big_split /=; apply: (@le_trans _ _ (\sum_(r <- rs) 1)); last first.
  by rewrite -[1]/(1%:R) -natr_sum sum1_size ler_nat size_rs -subn1 leq_subLR.
rewrite !big_seq; apply: ler_sum => r in_rs; have fr : root f r by rewrite roots.
rewrite poisson; last by apply: contraNneq fu => ->.
rewrite ger_addl mulr_le0_ge0 //; last by nonneg.
rewrite subr_le0 ler_expn2r ?nnegrE // (le_trans (ltW u1)) // real_leNgt ?real1 //.
by apply: contraL fr; apply: free.
Qed.

End Estimates.
