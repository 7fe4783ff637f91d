(* The constant of c9-sharp. The explicit bound tends to it, as θ tends to 0. The alternating tail gives every term of
   the noise the same phase, so that the scaled root is 1 ± ie + O(e²): it moves along the circle by all of e. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly complex ring.
From Eckhoff Require Import Statements Identities Estimates Circle NearestRoot Scaling Theorem12 Threshold Taylor.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Alternating.
Context {C : numClosedFieldType} {d N : nat} {A B R omega : C} {alpha y : nat -> C}.
Hypotheses (N_gt0 : (0 < N)%N) (jump : one_jump d N A B R omega alpha y).

Let worst k := m d alpha omega k + (-1) ^+ (k %/ N) * 'i * (alpha d / `|alpha d|) * omega ^+ k * (R / k%:R).
Let alpha0 : alpha d != 0. Proof. by case: jump => _ _ /andP[B0 /(lt_le_trans B0)]; rewrite normr_gt0. Qed.

Lemma worst_admissible : one_jump d N A B R omega alpha worst.
Proof.
case: jump => omega1 le_A le_B R0 _; split=> // j _; rewrite /worst addrC addKr 3!normrM norm_direction //.
by rewrite normrMsign normCi normrX omega1 expr1n !mul1r ger0_norm //; nonneg.
Qed.

Lemma worst_at_one : (q d 1 (scaled_noise d N omega alpha worst)).[1] = - 'i * ((d.+1)`!%:R * e d N `|alpha d| R).
Proof.
case: jump => omega1 _ _ _ _; have N0 : N%:R != 0 :> C by rewrite pnatr_eq0 -lt0n.
rewrite /e -[sharp d * _ / _]mulrA [_`!%:R * _]mulrA -binomial_harmonic_sum mulr_suml mulr_sumr q_value.
apply: eq_bigr => j _; rewrite expr1n /scaled_noise /worst addrC addKr mulnK // natrM mulnC exprM /top.
rewrite [(-1) ^+ j.+1]exprS [N%:R ^+ d.+1]exprS -signr_odd; have := alpha0; rewrite -normr_eq0.
move: (_ ^+ j.+1) (expf_neq0 j.+1 (z_neq0 N omega omega1)) (N%:R ^+ d) (expf_neq0 d N0) (j.+1%:R)
  (ltr0Sn C j) `|_| ('i).
move=> a a0 b b0 c /lt0r_neq0 c0 f i f0.
by case: odd; rewrite ?expr0 ?expr1; field; rewrite ?a0 ?b0 ?c0 ?f0 ?N0 ?alpha0.
Qed.

End Alternating.

Lemma imaginary {C : numClosedFieldType} d {t : C} : 0 <= t -> ((-1) ^+ d * ('i * t))^* = - ((-1) ^+ d * ('i * t)).
Proof. by move=> t0; rewrite rmorphM rmorph_sign rmorphM /= conjCi (geC0_conj t0) mulNr mulrN. Qed.

Lemma along_the_circle {C : numClosedFieldType} {w x : C} : w != 0 -> x^* = - x ->
  `|x| <= `|w| * `|w / `|w| - 1| + `|w - 1 - x|.
Proof.
move=> w0 imaginary; pose rest := `|w| * (w / `|w| - 1) - (w - 1 - x).
have twice : 2%:R * x = rest - rest^*.
  rewrite /rest mulrBr [_ * (w / _)]mulrC divfK ?normr_eq0 // mulr1 !rmorphB rmorph1 /= conj_normC imaginary.
  by move: w^* => w'; ring.
have : `|rest - rest^*| <= `|rest| + `|rest| by rewrite norm_add_le // normrN norm_conjC.
rewrite -twice normrM normr_nat -[`|rest| + _]mulr2n -[`|rest| *+ 2]mulr_natl ler_pmul2l ?ltr0n // => /le_trans; apply.
by rewrite norm_add_le ?normrN // normrM normr_id.
Qed.

Lemma eventually_small {K : rcfType} d {A B R eps : K[i]} : 0 < A -> 0 < B -> 0 < R -> 0 < eps ->
  eventually K (fun N => large d N A B R /\ theta d N A B R <= eps).
Proof.
move=> A0 B0 R0 eps0; have A'0 := divr_gt0 A0 eps0; have R'0 := divr_gt0 R0 eps0.
have [N1 N1_ge0 from1] := eventually_large d A0 B0 R0; have [N2 N2_ge0 from2] := eventually_large d A'0 B0 R'0.
exists (N1 + N2) => [|N le]; first by nonneg.
split; first by apply/from1/(le_trans _ le); rewrite ler_addl.
have /from2 /(large_theta1 A'0 B0 R'0) /ltW : N2 <= N%:R by apply: le_trans le; rewrite ler_addr.
rewrite -(ler_pmul2r eps0) mul1r; apply: le_trans; rewrite /theta /e.
move: (_ - _)^-1 (_ ^- _) (Gamma d) (sharp d) => a b c f.
by apply: le_by_gap (lexx 0) _; field; rewrite !lt0r_neq0.
Qed.

Lemma e_le_theta {K : rcfType} {d N} {A B R : K[i]} : 0 < A -> 0 < B -> 0 < R -> (0 < N)%N ->
  e d N B R <= theta d N A B R.
Proof.
move=> A0 B0 R0 N0; have above2 : 2%:R <= (d.+3 * N)%:R :> K[i] by rewrite ler_nat (leq_trans _ (leq_pmulr _ N0)).
apply: ler_paddl; first by nonneg.
by rewrite ler_pmull ?e_gt0 // mulr_ege1 ?Gamma_ge1 // mulr_ege1 ?exprn_ege1 ?ler1n.
Qed.

Lemma worst_error {K : rcfType} d {A B : K[i]} : 0 < A -> 0 < B -> exists2 L : K[i], 0 <= L &
  forall N R omega alpha y omega' alpha', one_jump d N A B R omega alpha y -> large d N A B R -> `|alpha d| = B ->
  (q d 1 (scaled_noise d N omega alpha y)).[1] = - 'i * ((d.+1)`!%:R * e d N B R) ->
    answers d N y omega omega' alpha' ->
  (1 - L * e d N B R) * e d N B R <= `|omega' - omega| * N%:R.
Proof.
move=> A0 B0; have [T T0 taylor] := tangent d A0 B0; pose G : K[i] := 2%:R ^+ d.+1.
have G0 : 0 <= G by rewrite /G; nonneg.
pose fact : K[i] := (d.+1)`!%:R; have fact0 : 0 < fact by rewrite ltr0n fact_gt0.
exists (4%:R * T / fact + 2%:R * G * d.+1%:R + 4%:R); first by nonneg.
move=> N R omega alpha y omega' alpha' jump N_large BE at_one [_ _ [z' [chosen [power _] _]]].
have [omega1 le_A /andP[_ le_B] R0 small] := jump; have N_gt0 := large_gt0 A0 B0 N_large.
have theta1 := large_theta1 A0 B0 R0 N_large; have e0 := e_gt0 d N_gt0 B0 R0.
have room := large_room A0 B0 R0 N_large (ltW e0); have z1 := norm_z N omega omega1.
have alpha0 : alpha d != 0 by rewrite -normr_gt0 BE.
have [/le_trans/(_ room) near z'0 _] := jump_bound N_gt0 jump theta1 _ chosen.
have c_le := le_trans (direction_near N_gt0 jump theta1 chosen) room.
have := scaled_noise_le d N omega alpha N_gt0 omega1 alpha0 small; rewrite BE -/fact in at_one *.
move: (e d N B R) e0 near c_le at_one (large_e A0 B0 R0 N_large) {room} => e e0 near c_le at_one e_small mass_le.
pose w := z' / omega ^+ N; rewrite -relative // -/w in near.
have w0 : w != 0 by rewrite mulf_neq0 ?invr_eq0 ?z_neq0.
have wE : w / `|w| = z' / `|z'| / omega ^+ N by rewrite normf_div z1 divr1 mulrAC.
have near1 : `|w - 1| <= 1 by gap (2%:R * e - `|w - 1| + (1 - 16%:R * e) + 14%:R * e).
pose x := (-1) ^+ d * ('i * e).
have rest_le : fact * `|w - 1 - x| <= T * (2%:R * e) ^+ 2 + fact * e * (G * (d.+1%:R * (2%:R * e))).
  have := norm_add_le (taylor N alpha w N_gt0 le_A le_B near1) (q_order1 d (scaled_noise d N omega alpha y) near1).
  have [+ _] := chosen; rewrite -(mulVKf (z_neq0 N omega omega1) z') [_^-1 * z']mulrC -/w (root_scaled d N omega
    alpha) //.
  rewrite /root hornerD at_one addrACA => /eqP ->; rewrite -/fact -/G.
  have -> : 0 + (- ((-1) ^+ d * fact * (w - 1)) - - 'i * (fact * e)) = - ((-1) ^+ d * (fact * (w - 1 - x))).
    by rewrite /x -signr_odd; move: ('i) (w) (fact) => i u f; case: odd; rewrite ?expr0 ?expr1; ring.
  rewrite normrN normrMsign normrM (gtr0_norm fact0) => /le_trans; apply; apply: ler_add.
    by apply/ler_wpmul2l/ler_expn2r; rewrite ?nnegrE //; nonneg.
  by apply: ler_pmul; rewrite ?mass_ge0 ?ler_wpmul2l ?ler0n //; nonneg.
have := along_the_circle w0 (imaginary d (ltW e0));
  rewrite -/x {1}/x normrMsign normrM normCi mul1r (gtr0_norm e0) wE relative //.
have turn : `|z' / `|z'| - omega ^+ N| <= N%:R * `|omega' - omega|.
  have omega'1 : `|omega'| = 1 by apply: (norm_of_root N_gt0); rewrite power; apply: norm_direction.
  rewrite -power -(relative _ _ z1) -(relative _ _ omega1) -expr_div_n; apply: power_in_disc.
  by rewrite normf_div omega1 omega'1 divr1.
have w_le : `|w| <= 2%:R * e + 1 by rewrite -(subrK 1 w) norm_add_le ?normr1.
move: `|w - 1 - x| `|w| `|_ - omega ^+ N| (normr_ge0 (z' / `|z'| - omega ^+ N)) rest_le w_le c_le turn.
move: (fact) (G) fact0 => f g f0 r a c c0 rest_le w_le c_le turn along.
gap (N%:R * `|omega' - omega| - c + (a * c + r - e) + (2%:R * e + 1 - a) * c + 2%:R * e * (2%:R * e - c)
     + (T * (2%:R * e) ^+ 2 + f * e * (g * (d.+1%:R * (2%:R * e))) - f * r) / f).
by rewrite lt0r_neq0.
Qed.

Theorem c9_sharp : c9_sharp_statement.
Proof.
move=> K d A B R eps A0 B0 R0 eps0; have [L L0 attained] := worst_error d A0 B0.
have sum0 : 0 < L + (1 + eps) by rewrite ltr_paddl // addr_gt0 ?ltr01.
apply: eventually_weaken (eventually_small d A0 B0 R0 (divr_gt0 eps0 sum0)) _ => N [N_large].
rewrite ler_pdivl_mulr // => small omega alpha y jump; rewrite /= -e_over_N.
have N_gt0 := large_gt0 A0 B0 N_large; have e0 := e_gt0 d N_gt0 B0 R0;
  have e_le := @e_le_theta _ d _ _ _ _ A0 B0 R0 N_gt0.
have theta0 := lt_le_trans e0 e_le; have admissible := worst_admissible jump.
split=> // [omega' alpha' [guess good answer] | BE omega' alpha' answer].
  rewrite (le_trans (answer_near jump N_large good answer)) // [X in _ <= X]mulrA ler_pmul2r ?invr_gt0 ?ltr0n //.
  rewrite ler_pdivr_mulr ?subr_gt0 ?large_theta1 //;
    move: (theta _ _ _ _ _) (e _ _ _ _) theta0 e0 small => t x t0 x0 small.
  by gap (x * (eps - t * (L + (1 + eps)) + t * L)).
have := worst_at_one N_gt0 jump; rewrite [in RHS]BE => /(attained _ _ _ _ _ _ _ admissible N_large BE)/(_ answer) low.
rewrite mulrA ler_pdivr_mulr ?ltr0n //; apply: le_trans low.
move: (theta _ _ _ _ _) (e _ _ _ _) theta0 e0 e_le small => t x t0 x0 xt small.
by gap (x * (eps - t * (L + (1 + eps)) + L * (t - x) + t * (1 + eps))).
Qed.
