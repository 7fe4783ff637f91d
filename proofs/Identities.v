(* The identities between p, s and V. They follow from the recursion (4.4) and from s_0^d = (w - 1)^(d+1). *)

From mathcomp Require Import all_ssreflect ssralg poly matrix ring.
From Eckhoff Require Import Statements.
Import Algebra GRing.Theory.
Local Open Scope ring_scope.

Theorem s_recursion : s_recursion_statement.
Proof.
move=> C i d; rewrite /s [_^`()]linear_sum scaler_sumr mulr_sumr -sumrB; apply: eq_bigr => j _ /=.
have euler n : 'X * ('X^n)^`() = (n%:R : C) *: 'X^n.
  by rewrite derivXn scaler_nat mulrnAr; case: n => // n; rewrite -exprS.
rewrite derivZ -scalerAr euler !scalerA -scalerBl natrB ?leq_ord // exprS; congr (_ *: _).
by rewrite -[d.+2%:R]/((1 + d.+1)%:R) -[j.+1]add1n !natrD; ring.
Qed.

Theorem s_derivative_form_corrected : s_derivative_form_corrected_statement.
Proof.
move=> C i d w w0 /=.
rewrite s_recursion derivXn hornerMn !hornerXn hornerD hornerN hornerZ hornerM hornerX /=.
rewrite -[w ^+ _ *+ _]mulr_natr [w ^+ d.+3]exprS [w ^+ d.+2]exprS.
move: (w ^+ d.+1) (expf_neq0 d.+1 w0) (d.+2%:R) (s i d).[w] (s i d)^`().[w] => x x0 n value slope.
by field; rewrite x0 w0.
Qed.

Section AtOne.
Context {C : fieldType}.

Lemma s_factor {i d} : (i <= d.+1)%N ->
  exists2 E : {poly C}, s i d = ('X - 1) ^+ (d.+1 - i) * E & E.[1] = (-1) ^+ i * (d.+1 ^_ i)%:R.
Proof.
elim: i => [_ | i IH le_id].
  exists 1; rewrite ?hornerC ?mulr1 // subn0 exprBn; apply: eq_bigr => j _.
  by rewrite expr1n !mulr1 mulr_natr -scalerMnl -mul_polyC rmorph_sign.
have [E] := IH (ltnW le_id); rewrite ffactnSr subSS subSn //; move: (d - i)%N => n sE E1.
exists (('X - 1) * (d.+2%:R *: E - 'X * E^`()) - n.+1%:R *: ('X * E)).
  rewrite s_recursion sE derivM deriv_exp derivXsubC /= -[_ * _ *+ _]scaler_nat -!mul_polyC exprS.
  by move: 'X (_ ^+ n) (d.+2%:R%:P) (n.+1%:R%:P) E^`() => X Y a b E'; ring.
rewrite !(hornerD, hornerN, hornerM, hornerZ, hornerX, hornerC) E1 natrM exprS.
by move: (_ ^+ i) (d.+2%:R) (n.+1%:R) => y a b; ring.
Qed.

Lemma s_at_one {i d} : (i <= d)%N -> (s i d).[1] = 0 :> C.
Proof.
move=> le_id; have [E -> _] := s_factor (leqW le_id).
by rewrite subSn // exprS !hornerM hornerXsubC subrr !mul0r.
Qed.

(* Below the last order, 1 is a multiple root. *)
Lemma s_flat_at_one {i d} : (i < d)%N -> (s i d)^`().[1] = 0 :> C.
Proof.
move=> lt_id; have le_id := ltnW lt_id; have [E -> _] := s_factor (leqW le_id).
rewrite subSn // -(subnSK lt_id) 2!exprS -!mulrA; move: (_ ^+ _ * E) => F.
by rewrite derivM hornerD !hornerM hornerXsubC subrr !mul0r mulr0 addr0.
Qed.

Lemma s_slope_at_one i d : (s i d)^`().[1] = d.+2%:R * (s i d).[1] - (s i.+1 d).[1] :> C.
Proof. by rewrite s_recursion hornerD hornerN hornerZ hornerM hornerX mul1r opprB addrC subrK. Qed.

Lemma last_s_at_one d : (s d.+1 d).[1] = (-1) ^+ d.+1 * (d.+1)`!%:R :> C.
Proof. by have [E ->] := s_factor (leqnn d.+1); rewrite subnn mul1r ffactnn. Qed.

(* Proposition 15 as an identity between polynomials in w, so that it can be differentiated. *)
Lemma p_composed d N alpha (omega : C) : let z := omega ^+ N in
  p d N alpha omega \Po (z *: 'X) = z ^+ d.+2 *: \sum_(i < d.+1) (alpha i * N%:R ^+ i) *: s i d.
Proof.
move=> z; under [in RHS]eq_bigr do rewrite scaler_sumr.
rewrite exchange_big scaler_sumr [LHS]linear_sum; apply: eq_bigr => j _ /=.
under eq_bigr do rewrite scalerA.
rewrite comp_polyZ rmorphX /= comp_polyX exprZn -scaler_suml !scalerA; congr (_ *: _).
have -> : z ^+ d.+2 = z ^+ j.+1 * z ^+ (d.+1 - j) by rewrite -exprD addSn subnKC ?leq_ord.
rewrite /m {1}mulnC exprM -/z !mulr_sumr mulr_suml; apply: eq_bigr => i _.
rewrite natrM exprMn.
by move: (z ^+ _) (z ^+ _) (_ ^+ j) (_ ^+ i) (_ ^+ i) => a b c e f; ring.
Qed.

End AtOne.

Theorem p_decomposition : p_decomposition_statement.
Proof.
move=> C d N alpha omega w z; have /(congr1 (horner^~ w)) := p_composed d N alpha omega.
rewrite horner_comp !hornerZ hornerX => ->; rewrite horner_sum.
by under eq_bigr do rewrite hornerZ.
Qed.

Theorem root_at_z : root_at_z_statement.
Proof.
move=> C d N alpha omega z; rewrite -[z]mulr1 p_decomposition big1 ?mulr0 // => i _.
by rewrite s_at_one ?mulr0 ?leq_ord.
Qed.

Lemma p_slope : slope_at_z.
Proof.
move=> C d N alpha omega z; have [z0 | z0] := eqVneq z 0.
  rewrite /p /q big1 => [|j _]; first by rewrite deriv0 horner0 z0 expr0n /= mulr0 !mul0r.
  by rewrite /m {1}mulnC exprM -/z z0 expr0n /= mul0r mulr0 scale0r.
have /(congr1 (fun f => f^`().[1])) := p_composed d N alpha omega.
rewrite -/z deriv_comp hornerM horner_comp !derivZ derivX !hornerZ hornerX hornerC mulr1 => slope.
apply: (mulIf z0); rewrite {}slope [_^`()]linear_sum horner_sum big_ord_recr big1 /= => [|i _].
  rewrite derivZ hornerZ s_slope_at_one last_s_at_one s_at_one // [z ^+ d.+2]exprS [(-1) ^+ d.+1]exprS.
  by move: (z ^+ _) (_ ^+ d) (_ ^+ d) (d.+2%:R) (_`!%:R) => a b c e f; ring.
by rewrite derivZ hornerZ (s_flat_at_one (ltn_ord i)) mulr0.
Qed.

Theorem vandermonde_system : vandermonde_system_statement.
Proof.
move=> C d N alpha omega omega0; split; apply/matrixP => j l.
  rewrite !mxE /m mulrC mulKf ?expf_neq0 //; apply: eq_bigr => i _.
  by rewrite !mxE mulrC.
by rewrite mul_mx_diag !mxE muln1 natrM exprMn.
Qed.
