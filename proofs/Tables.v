(* Coq's own values of s_i^d and p_N^d, which .ci/proofs compares with the library's (Tables/Program.cs).
   Mathematical Components seals its sums and polynomials against evaluation, so each list of coefficients
   comes from a function that runs, with a proof that it lists the coefficients of the definition. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg poly ssrZ.
From Eckhoff Require Import Statements.
Import Algebra GRing.Theory.

(* The Gaussian integers, as pairs of a real and an imaginary part. *)
Section Gaussian.
Local Open Scope Z_scope.

Definition gaussian : Type := Z * Z.
Canonical gaussian_eqType := [eqType of gaussian].
Canonical gaussian_choiceType := [choiceType of gaussian].
Canonical gaussian_zmodType := [zmodType of gaussian].

Definition times (x y : gaussian) : gaussian := (x.1 * y.1 - x.2 * y.2, x.1 * y.2 + x.2 * y.1).

Lemma timesA : associative times.
Proof. by move=> x y z; congr pair; rewrite /=; ring. Qed.
Lemma timesC : commutative times.
Proof. by move=> x y; congr pair; ring. Qed.
Lemma times1 : left_id (1, 0) times.
Proof. by move=> [a b]; congr pair; cbn [fst snd]; ring. Qed.
Lemma timesD : left_distributive times (fun x y => (x.1 + y.1, x.2 + y.2)).
Proof. by move=> x y z; congr pair; rewrite /=; ring. Qed.

Canonical gaussian_ringType := RingType gaussian (ComRingMixin timesA timesC times1 timesD isT).
Canonical gaussian_comRingType := ComRingType gaussian timesC.

End Gaussian.

Section Coefficients.
Context {C : comRingType}.
Local Open Scope ring_scope.

Definition coefficients d (f : {poly C}) := mkseq (fun n => f`_n) d.+2.

Definition sum n (f : nat -> C) := foldr (fun j total => f j + total) 0 (iota 0 n).

Lemma sumE n f : sum n f = \sum_(j < n) f j.
Proof. by rewrite -(big_mkord xpredT) /index_iota subn0 unlock. Qed.

Definition weighted d (y : nat -> C) :=
  mkseq (fun n => sum d.+2 (fun j => (-1) ^+ j * 'C(d.+1, j)%:R * y j * (n == d.+1 - j)%N%:R)) d.+2.

Definition s_list i d := weighted d (fun j => j.+1%:R ^+ i).

Definition p_list d N alpha omega :=
  weighted d (fun j => omega ^+ (j.+1 * N) * sum d.+1 (fun l => alpha l * (j.+1 * N)%:R ^+ l)).

Lemma s_listE i d : s_list i d = coefficients d (s i d).
Proof. by apply: eq_mkseq => n; rewrite sumE coef_sum; apply: eq_bigr => j _; rewrite coefZ coefXn. Qed.

Lemma p_listE d N alpha omega : p_list d N alpha omega = coefficients d (p d N alpha omega).
Proof. by apply: eq_mkseq => n; rewrite sumE coef_sum; apply: eq_bigr => j _; rewrite coefZ coefXn sumE. Qed.

End Coefficients.

(* A jump with a_l = l^2 + 2, so that α_l = i^l a_(d-l), and ω = 3 + 4i. *)
Definition alpha d l : gaussian := (((Z0, Zpos 1) : gaussian) ^+ l * ((d - l) ^ 2 + 2)%N%:R)%R.
Definition omega : gaussian := (Zpos 3, Zpos 4).

(* A row is (d, i, coefficients) for s, and (d, N, coefficients) for p, lowest power first. *)
Definition s_table := [seq (d, i, s_list i d : seq Z) | d <- iota 0 9, i <- iota 0 d.+2].
Definition p_table := [seq (d, N, p_list d N (alpha d) omega) | d <- iota 0 7, N <- [:: 1; 2; 5]].
