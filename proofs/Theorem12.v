(* The explicit bounds on the location and on the magnitudes, for θ < 1. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum poly matrix mxpoly complex ring.
From Eckhoff Require Import Statements Identities Estimates Circle NearestRoot Scaling.
Import Algebra Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* A polynomial of degree d cannot vanish at d + 1 points. *)
Lemma V_unit {C : numClosedFieldType} d {N} : (0 < N)%N -> (V d N : 'M[C]__) \in unitmx.
Proof.
move=> N0; rewrite -unitmx_tr unitmxE unitfE; apply/det0P => -[v v0 /rowP vV].
have f0 : rVpoly v != 0 by apply: contraNneq v0 => f0; rewrite -(rVpolyK v) f0 linear0.
suff : (size [seq ((j.+1 * N)%:R : C) | j : 'I_d.+1 <- enum 'I_d.+1] < size (rVpoly v))%N.
  by rewrite size_map size_enum_ord ltnNge size_poly.
apply: max_poly_roots => //.
  apply/allP => _ /mapP[j _ ->]; have := vV j; rewrite /root horner_poly !mxE => sum0.
  by apply/eqP; rewrite -[RHS]sum0; apply: eq_bigr => l _; rewrite valK !mxE.
by rewrite map_inj_uniq ?enum_uniq // => i j /eqP; rewrite eqr_nat eqn_pmul2r // eqSS => /eqP /val_inj.
Qed.

Lemma solution_le {C : numClosedFieldType} {d N} {x : 'cV[C]_d.+1} {a} l :
  (forall j, `|(V d N *m x) j ord0| <= a) -> `|x l ord0| * N%:R ^+ l <= C17 d l * a.
Proof.
have [_ ->] := vandermonde_system C d N (fun=> 0) 1 (oner_neq0 _); rewrite -mulmxA; set x' := _ *m x => small.
have -> : `|x l ord0| * N%:R ^+ l = `|x' l ord0| by rewrite /x' mul_diag_mx !mxE normrM normrX normr_nat mulrC.
rewrite -(mulKmx (V_unit d (ltnSn 0)) x') mxE mulr_suml; apply: norm_sum_le => j.
exact: norm_mul_le.
Qed.

Section Theorem12.
Context {K : rcfType} {d N : nat} {A B R omega : K[i]} {alpha y : nat -> K[i]}.
Hypotheses (N_gt0 : (0 < N)%N) (jump : one_jump d N A B R omega alpha y) (theta1 : theta d N A B R < 1).
Local Notation z := (omega ^+ N).
Local Notation b := (scaled_alpha d N alpha).
Local Notation room := (1 - theta d N A B R).

(* Every step runs with |α_d| for B*. That only lowers e, and it makes α_d cancel from the bound on the magnitudes. *)
Local Notation e' := (e d N `|alpha d| R).
Let kappa := 2%:R * (A / B) / ((d.+3 * N)%:R - 2%:R).

Let omega1 : `|omega| = 1. Proof. by case: jump. Qed.
Let N0 : 0 < N%:R :> K[i]. Proof. by rewrite ltr0n. Qed.
Let room0 : 0 < room. Proof. by rewrite subr_gt0. Qed.
Let alpha_gt0 : 0 < `|alpha d|. Proof. by case: jump => _ _ /andP[/lt_le_trans]; auto. Qed.
Let alpha0 : alpha d != 0. Proof. by rewrite -normr_gt0. Qed.
Let z0 : z != 0 := z_neq0 N omega omega1.
Let z1 : `|z| = 1 := norm_z N omega omega1.
Let b1 : b d = 1. Proof. by rewrite /scaled_alpha divff // top_neq0. Qed.
Let e0 : 0 < e'. Proof. by case: jump => *; apply: e_gt0. Qed.

Let e_le : e' <= e d N B R.
Proof.
case: jump => _ _ /andP[B0 le_B] R0 _.
by rewrite ler_pmul2r ?invr_gt0 ?exprn_gt0 // ler_pmul2l ?sharp_gt0 // ler_pmul2l // lef_pinv.
Qed.

Let lower_terms : \sum_(i < d) `|b i| * (2%:R / d.+3%:R) ^+ (d - i) <= kappa.
Proof.
case: jump => _ le_A le_B _ _; have /andP[B0 _] := le_B; have A0 := le_trans (normr_ge0 _) (le_A d (leqnn d)).
have above2 : 2%:R < (d.+3 * N)%:R :> K[i] by rewrite ltr_nat (leq_trans _ (leq_pmulr _ N_gt0)).
pose t : K[i] := 2%:R / (d.+3 * N)%:R; have t0 : 0 <= t by rewrite /t; nonneg.
apply: (@le_trans _ _ (A / B * \sum_(i < d) t ^+ (d - i))).
  rewrite mulr_sumr; apply: ler_sum => i _; have le_id := ltnW (ltn_ord i).
  rewrite /t natrM invfM [2%:R * (_ * _)]mulrA [_ / N%:R]mulrC [X in _ <= _ * X]exprMn mulrA.
  by apply: ler_wpmul2r; [nonneg | apply: scaled_alpha_le; rewrite ?le_A].
have := geometric_sum d t0; rewrite /kappa /t; move: (\sum_(_ < _) _) => S; move: (d.+3 * N)%:R above2 => x above2 sum.
have x0 : 0 < x by apply: lt_trans above2; rewrite ltr0n.
gap (A / B * x / (x - 2%:R) * (2%:R / x - S * (1 - 2%:R / x))).
by rewrite !lt0r_neq0 ?subr_gt0.
Qed.

Let small_noise : mass d (scaled_noise d N omega alpha y) <= (d.+1)`!%:R * e'.
Proof. by case: jump => *; apply: scaled_noise_le. Qed.

Let below_theta : kappa + 4%:R * d.+1%:R ^+ 2 * Gamma d * e' <= theta d N A B R.
Proof. by rewrite ler_add2l; apply: ler_wpmul2l e_le; rewrite /Gamma; nonneg. Qed.

Lemma root_exists : exists z', step2 d N y z'.
Proof.
have /andP[size_gt1 _] := size_Q _ _ _ _ _ _ b1 lower_terms e0 small_noise below_theta theta1.
by have [w chosen] := best_root (fun u => `|u| - 1) size_gt1; exists (z * w);
  apply/(step2_scaled _ _ _ _ N_gt0 omega1 alpha0).
Qed.

Let to_bound {x spare} : 0 <= x -> 0 <= spare -> x * (room + spare) <= e' -> x <= e' / room.
Proof. by move=> x0 spare0 le; rewrite ler_pdivl_mulr // (le_trans _ le) // ler_wpmul2l // ler_addl. Qed.

Let with_B : e' / room <= e d N B R / room.
Proof. by rewrite ler_pmul2r ?invr_gt0. Qed.

Let root_error {z'} : step2 d N y z' -> `|z' / z - 1| * (room + e' + e') <= e'.
Proof.
move=> chosen; apply: (nearest_root _ _ _ _ _ _ b1 lower_terms e0 small_noise below_theta theta1).
by apply/step2_scaled => //; rewrite mulrC divfK.
Qed.

Let direction_error {z'} : step2 d N y z' -> z' != 0 /\ `|z' / `|z'| - z| * (room + e') <= e'.
Proof.
move=> /root_error /(to_the_circle e0 (addr_gt0 room0 e0))[]; rewrite mulf_eq0 negb_or => /andP[z'0 _].
by rewrite normf_div z1 divr1 mulrAC relative.
Qed.

Lemma direction_near {z'} : step2 d N y z' -> `|z' / `|z'| - z| <= e d N B R / room.
Proof. by case/direction_error => _ /(to_bound (normr_ge0 _) (ltW e0)) /le_trans; apply. Qed.

Lemma jump_bound z' : step2 d N y z' ->
  [/\ `|z' - z| <= e d N B R / room, z' != 0
    & forall omega', omega' ^+ N = z' / `|z'| -> N%:R * `|omega' - omega| <= 1 ->
      `|omega' - omega| <= e d N B R / room / N%:R].
Proof.
move=> chosen; have [z'0 near] := direction_error chosen; split=> // [|omega' power branch].
  apply: le_trans with_B; have := root_error chosen; rewrite relative // -[_ + e' + e']addrA.
  by apply: to_bound; nonneg.
have omega'1 : `|omega'| = 1 by rewrite (norm_of_root N_gt0) // power norm_direction.
rewrite ler_pdivl_mulr // mulrC (le_trans _ with_B) // ler_pdivl_mulr // -(relative _ _ omega1).
apply: to_the_root => //; first by rewrite normf_div omega'1 omega1 divr1.
  by rewrite relative.
by rewrite expr_div_n power relative.
Qed.

Let right_side_error {z' omega'} (j : 'I_d.+1) : step2 d N y z' -> omega' ^+ N = z' / `|z'| ->
  `|y (j.+1 * N)%N / omega' ^+ (j.+1 * N) - m d alpha omega (j.+1 * N) / omega ^+ (j.+1 * N)|
  <= (1 + 2%:R * d.+1%:R ^+ d.+1 * (sharp d / room)) * R / N%:R.
Proof.
move=> /direction_error[z'0 /(to_bound (normr_ge0 _) (ltW e0)) near] power; set k := (_ * N)%N;
  have := norm_direction z'0.
have powerE (v : K[i]) : v ^+ k = (v ^+ N) ^+ j.+1 by rewrite -exprM mulnC.
rewrite !powerE power; move: (z' / _) near => v near v1; have v0 : v != 0 by rewrite -normr_eq0 v1 oner_neq0.
have -> : y k / v ^+ j.+1 - m d alpha omega k / z ^+ j.+1
          = (y k - m d alpha omega k) / v ^+ j.+1 + ((z / v) ^+ j.+1 - 1) * (top d N alpha * m d b 1 j.+1).
  rewrite m_scaled // expr_div_n; move: (v ^+ _) (z ^+ _) (expf_neq0 j.+1 v0) (expf_neq0 j.+1 z0) => s t s0 t0.
  by field; rewrite s0 t0.
case: jump => _ _ _ R0 small; have noise : `|(y k - m d alpha omega k) / v ^+ j.+1| <= R / N%:R.
  rewrite normf_div normrX v1 expr1n divr1 (le_trans (small j.+1 (leqW (ltn_ord j)))) // ler_pmul2l //.
  by rewrite lef_pinv ?posrE ?ltr0n ?muln_gt0 // ler_nat leq_pmull.
have turn : `|(z / v) ^+ j.+1 - 1| <= d.+1%:R * (e' / room).
  rewrite (le_trans (power_in_disc _ _)) ?normf_div ?z1 ?v1 ?divr1 // relative // distrC.
  by rewrite ler_pmul ?ler0n ?ler_nat.
have data := data_le _ _ _ _ _ b1 lower_terms e0 below_theta theta1 j (leq_ord j).
apply: le_trans (norm_add_le noise (norm_mul_le turn (norm_mul_le (lexx _) data))) _.
rewrite norm_top /e ![_ ^+ d.+1]exprS; move: (N%:R ^+ d) (exprn_gt0 d N0) (d.+1%:R ^+ d) (room) room0 => s s0 t r r0.
by apply: le_by_gap (lexx 0) _; field; rewrite !lt0r_neq0.
Qed.

Lemma magnitude_bound z' omega' alpha' : step2 d N y z' -> omega' ^+ N = z' / `|z'| -> step5 d N y omega' alpha' ->
  forall l : 'I_d.+1,
  `|alpha' l - alpha l| <= C17 d l * (1 + 2%:R * d.+1%:R ^+ d.+1 * (sharp d / room)) * R / N%:R ^+ l.+1.
Proof.
move=> chosen power solves l; have omega0 : omega != 0 by rewrite -normr_eq0 omega1 oner_neq0.
have [exact _] := vandermonde_system _ d N alpha omega omega0.
rewrite [N%:R ^+ l.+1]exprS invfM [X in _ <= X]mulrA ler_pdivl_mulr ?exprn_gt0 // -2![C17 d l * _ * _]mulrA.
have -> : alpha' l - alpha l = (\col_(l < d.+1) alpha' l - \col_l alpha l) l ord0 by rewrite !mxE.
apply: solution_le => j; rewrite mulmxBr solves -exact !mxE.
exact: right_side_error chosen power.
Qed.

End Theorem12.

Theorem explicit_jump_bound : explicit_jump_bound_statement.
Proof.
move=> K d N A B R omega alpha y N0 jump theta1.
by split; [apply: root_exists N0 jump theta1 | apply: jump_bound N0 jump theta1].
Qed.

Theorem explicit_magnitude_bound : explicit_magnitude_bound_statement.
Proof. by move=> K d N A B R omega alpha y; apply: magnitude_bound. Qed.
