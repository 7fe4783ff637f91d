(* What is proved: the definitions and the statements, and no proof. Numbers are those of Batenkov's paper.
   The theorem NAME has the type NAME_statement, and belongs to the claim of the same name.

   n.+1   n + 1        x ^+ n   x^n        n%:R     n as a scalar       \sum_(j < n)   j = 0, ..., n-1
   'X     the unknown  f.[x]    f(x)       f^`()    f'                  c *: f         a scalar times f
   n`!    n!           `|x|     |x|        'C(n,j)  n choose j          A *m B         the matrix product
   c%:P   c as a polynomial     k %/ N   floor(k/N)     [/\ P, Q & R]   P and Q and R     coprimep f g   gcd(f, g) = 1
   \big[Cplus/0]_(j < n) and \big[Cmult/1]_(j < n) are sums and products of complex numbers. *)

From Coq Require Reals.
From Coquelicot Require Complex.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly polydiv matrix polyorder.

(* Sections 3 and 4. C is any field, such as the complex numbers, and alpha l is α_l. *)
Module Algebra.
Import Num.Theory.
Local Open Scope ring_scope.

Section Definitions.
Context {C : comRingType}.

(* (3.2) *)
Definition m (d : nat) (alpha : nat -> C) (omega : C) (k : nat) : C :=
  omega ^+ k * \sum_(l < d.+1) alpha l * k%:R ^+ l.

(* (3.5), for any sequence y in place of m. *)
Definition q (d N : nat) (y : nat -> C) : {poly C} :=
  \sum_(j < d.+2) ((-1) ^+ j * 'C(d.+1, j)%:R * y (j.+1 * N)%N) *: 'X^(d.+1 - j).

(* Definition 8: p_N^d *)
Definition p d N alpha omega : {poly C} := q d N (m d alpha omega).

(* Definition 10: V_N^d. Rows and columns count from 0. *)
Definition V (d N : nat) : 'M[C]_d.+1 := \matrix_(j, l) (j.+1 * N)%:R ^+ l.

(* Definition 14: s_i^d *)
Definition s (i d : nat) : {poly C} :=
  \sum_(j < d.+2) ((-1) ^+ j * 'C(d.+1, j)%:R * j.+1%:R ^+ i) *: 'X^(d.+1 - j).

End Definitions.

(* Proposition 9 *)
Definition root_at_z_statement := forall (C : fieldType) d N alpha (omega : C),
  let z := omega ^+ N in
  (p d N alpha omega).[z] = 0.

(* Proposition 11, and the factors of V_N^d in the proof of Theorem 12 *)
Definition vandermonde_system_statement := forall (C : fieldType) d N alpha (omega : C), omega != 0 ->
  \col_(j < d.+1) (m d alpha omega (j.+1 * N) / omega ^+ (j.+1 * N)) = V d N *m \col_l alpha l
  /\ V d N = V d 1 *m diag_mx (\row_l (N%:R : C) ^+ l).

(* Proposition 15 *)
Definition p_decomposition_statement := forall (C : fieldType) d N alpha (omega w : C),
  let z := omega ^+ N in
  (p d N alpha omega).[z * w] = z ^+ d.+2 * \sum_(i < d.+1) alpha i * N%:R ^+ i * (s i d).[w].

(* (4.4) *)
Definition s_recursion_statement := forall (C : fieldType) i d,
  s i.+1 d = (d.+2%:R : C) *: s i d - 'X * (s i d)^`().

(* (4.5), with the minus sign that the paper lacks. The derivative of f/g at w is given by the quotient rule. *)
Definition s_derivative_form_corrected_statement := forall (C : fieldType) i d (w : C), w != 0 ->
  let derivative f g := (f^`().[w] * g.[w] - f.[w] * g^`().[w]) / g.[w] ^+ 2 in
  (s i.+1 d).[w] = - w ^+ d.+3 * derivative (s i d) 'X^(d.+2).

(* Lemma 16, and step 5 of its proof. R is any real closed field, such as the real numbers.
   "uniq" says that a list has no repeats, and \mu_1 is the multiplicity of the root 1. *)
Definition s_roots_statement := forall (R : rcfType) d,
  let s i : {poly R} := s i d in
  [/\ coprimep (s d) (s d)^`(),
      exists roots, [/\ size roots = d.+1, uniq roots, all (fun w => 1 <= w) roots
                      & s d = \prod_(w <- roots) ('X - w%:P)]
    & forall i, (i <= d)%N ->
        \mu_1 (s i) = (d.+1 - i)%N /\
        exists others, [/\ size others = i, uniq others, all (fun w => 1 < w) others
                         & s i = ('X - 1) ^+ (d.+1 - i) * \prod_(w <- others) ('X - w%:P)]].

(* The derivative that the proofs of Lemma 18 and Proposition 21 estimate *)
Definition rouche_constant_corrected_statement := forall (C : fieldType) d N alpha (omega : C),
  let z := omega ^+ N in
  (p d N alpha omega)^`().[z] = (-1) ^+ d * z ^+ d.+1 * (d.+1)`!%:R * alpha d * N%:R ^+ d.

(* Beyond the paper. C has a modulus and an imaginary unit 'i, as the complex numbers do, and R is the paper's R*.
   To first order, noise delta on m moves the root z by -(q delta)(z)/p'(z), and so the jump by "error delta". *)
Definition c9_sharp_statement := forall (C : numClosedFieldType) d N alpha (omega R : C),
  (0 < N)%N -> `|omega| = 1 -> alpha d != 0 -> 0 <= R ->
  let z := omega ^+ N in
  let error delta := `|'Im ((q d N delta).[z] / (p d N alpha omega)^`().[z] / z)| / N%:R in
  let admissible delta := forall k, (0 < k)%N -> `|delta k| <= R / k%:R in
  let bound := (2%:R ^+ d.+2 - 1) / (d.+2)`!%:R * (R / `|alpha d|) / N%:R ^+ d.+2 in
  let alternating k := (-1) ^+ (k %/ N) * 'i * (alpha d / `|alpha d|) * omega ^+ k * (R / k%:R) in
  [/\ forall delta, admissible delta -> error delta <= bound, admissible alternating & error alternating = bound].

End Algebra.

(* Appendix A, over the real and complex numbers. Cmod is the modulus, Ci is i, and INR and IZR make an integer real.
   The jumps are at xi j for j < K, and a l j is a_(l,j). *)
Module Analysis.
Import Reals Complex.
Local Open Scope R_scope.

Definition cis (t : R) : C := (cos t, sin t).

(* (2.2) is taken as the definition of c_k(Φ). The mean of Φ is 0. *)
Definition c (d K : nat) (xi : nat -> R) (a : nat -> nat -> C) (k : Z) : C :=
  if Z.eqb k 0 then RtoC 0 else
  (RtoC (/ (2 * PI)) * \big[Cplus/RtoC 0]_(j < K)
     (cis (- IZR k * xi j) * \big[Cplus/RtoC 0]_(l < d.+1) (a l j / \big[Cmult/RtoC 1]_(n < l.+1) (Ci * IZR k))))%C.

(* g is Φ, and h_M is the moved Φ plus the trigonometric polynomial whose coefficients are b. *)
Definition lower_bound_statement := forall (d K M : nat) (xi : nat -> R) (a : nat -> nat -> C) (A R : R),
  0 < INR M -> 0 < R -> \big[Rplus/0]_(j < K) \big[Rplus/0]_(l < d.+1) Cmod (a l j) < A ->
  let delta := 2 * PI * R / A / INR M ^ d.+2 in
  let moved := c d K (fun j => xi j + delta) a in
  let b k := ((cis (delta * IZR k) - 1) * moved k)%C in
  forall k : Z, Rabs (IZR k) <= INR M ->
    c d K xi a k = (moved k + b k)%C /\ (k <> Z0 -> Cmod (b k) < R / Rabs (IZR k) ^ d.+2).

End Analysis.
