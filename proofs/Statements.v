(* What is proved: the definitions and the statements, and no proof. Numbers are those of Batenkov's paper.
   The theorem NAME has the type NAME_statement, and belongs to the claim of the same name.

   n.+1    n + 1       n.+2    n + 2, and so on      n`!      n!             'C(n,j)   n choose j
   x ^+ n  x^n         x^-1    1/x                   `|x|     |x|            k %/ N    floor(k/N)
   'i      i           n%:R    n as a scalar         (...)%N  computed or compared in the natural numbers
   'X      the unknown         f.[x]    f(x)         f^`()    f'             c *: f    a scalar times f
   c%:P    c as a polynomial   root f x   f(x) = 0   coprimep f g   gcd(f, g) = 1
   \sum_(j < n)   j = 0, ..., n-1                    l : 'I_n       l = 0, ..., n-1
   \col_j x, \row_j x   the column and the row whose entry j is x            A *m B    the matrix product
   \matrix_(j, l) x     the matrix whose entry (j, l) is x                   invmx A   the inverse of A
   diag_mx r            the diagonal matrix of the row r                     fun=> x   the constant function x
   [/\ P, Q & R]        P and Q and R                exists2 x, P & Q   some x has P and Q
   \big[Cplus/0]_(j < n) and \big[Cmult/1]_(j < n) are sums and products of complex numbers. *)

From Coq Require Reals.
From Coquelicot Require Complex RInt.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly polydiv matrix polyorder complex.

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

(* Theorem 12. K[i] is the complex numbers over a real closed field K, such as the real numbers. In it, x <= y says
   that y - x is real and not negative. A, B and R are the paper's A*, B* and R*, and a prime stands for its tilde.
   The error of the location is the chord |ω' - ω| = 2 sin(|ξ' - ξ|/2). *)
Section Theorem12.
Context {C : numClosedFieldType} (d N : nat).
Local Notation n := d.+1.

(* (4.1), and (3.3) for the data y. α_d has the modulus of a_0. *)
Definition one_jump (A B R omega : C) (alpha y : nat -> C) :=
  [/\ `|omega| = 1, forall l, (l <= d)%N -> `|alpha l| <= A, 0 < B <= `|alpha d|, 0 < R
    & forall j, (0 < j <= d.+2)%N -> `|y (j * N)%N - m d alpha omega (j * N)| <= R / (j * N)%:R].

(* Of all x that satisfy P, this one has the least |f(x)|. *)
Definition minimises (f : C -> C) (P : C -> Prop) x := P x /\ forall other, P other -> `|f x| <= `|f other|.

(* Algorithm 2. Step 3 takes the N-th root of z'/|z'| that is nearest to the guess, and step 5 solves (3.7). *)
Definition step2 y z' := minimises (fun u => `|u| - 1) (root (q d N y)) z'.
Definition step3 guess z' omega' := minimises (fun v => v - guess) (fun v => v ^+ N = z' / `|z'|) omega'.
Definition step5 (y : nat -> C) omega' (alpha' : nat -> C) :=
  V d N *m \col_l alpha' l = \col_j (y (j.+1 * N)%N / omega' ^+ (j.+1 * N)).
Definition algorithm2 y guess omega' alpha' :=
  exists z', [/\ step2 y z', step3 guess z' omega' & step5 y omega' alpha'].

(* Algorithm 2 returns omega' and alpha' from some guess that is near enough to omega. *)
Definition answers y omega omega' alpha' :=
  exists2 guess, `|guess - omega| <= (4 * N)%:R^-1 & algorithm2 y guess omega' alpha'.

(* The constants. C17 is the paper's, and the others are ours. *)
Definition sharp : C := (2%:R ^+ d.+2 - 1) / (d.+2)`!%:R.
Definition Gamma : C := 2%:R ^+ d * n%:R ^+ n / n`!%:R.
Definition C17 l : C := \sum_j `|invmx (V d 1) l j|.
Definition e (B R : C) := sharp * (R / B) / N%:R ^+ n.
Definition theta (A B R : C) := 2%:R * (A / B) / ((d.+3 * N)%:R - 2%:R) + 4%:R * n%:R ^+ 2 * Gamma * e B R.

(* What "N >> 1" means *)
Definition large (A B R : C) := 8%:R * (A / B) + 2%:R <= (d.+3 * N)%:R /\ 24%:R ^+ n * (R / B) <= N%:R ^+ n.

End Theorem12.

(* Theorem 12, with constants of ours in place of the paper's C_4 and C_(5,l). Suppose that
     - there is exactly one jump, with |ω| = 1, every |α_l| <= A, and |α_d| >= B > 0;
     - the data have |y_k - m_k| <= R/k at k = N, 2N, ..., (d+2)N, where R > 0;
     - N >= (8A/B + 2)/(d+3) and N >= 24 (R/B)^(1/(d+1));
     - the guess is within 1/(4N) of ω.
   Then Algorithm 2 has an answer, and every answer has
     |ω' - ω|     <= C_ω (R/B) N^(-d-2),     where C_ω = 2 (2^(d+2) - 1)/(d+2)!,
     |α'_l - α_l| <= C_(α,l) R N^(-l-1),     where C_(α,l) = C_(17,l) (1 + 2 (d+1)^(d+1) C_ω), for l = 0, ..., d. *)
Definition theorem12 := forall (K : rcfType) d N (A B R omega guess : K[i]) alpha y,
  one_jump d N A B R omega alpha y -> large d N A B R -> `|guess - omega| <= (4 * N)%:R^-1 ->
  let C_omega := 2%:R * sharp d in
  let C_alpha l := C17 d l * (1 + 2%:R * d.+1%:R ^+ d.+1 * C_omega) in
  (exists omega' alpha', algorithm2 d N y guess omega' alpha') /\
  forall omega' alpha', algorithm2 d N y guess omega' alpha' ->
    `|omega' - omega| <= C_omega * (R / B) / N%:R ^+ d.+2 /\
    forall l : 'I_d.+1, `|alpha' l - alpha l| <= C_alpha l * R / N%:R ^+ l.+1.

(* Its hypotheses can be met at every order, with noise that is as large as they allow. So can those of the next two. *)
Definition theorem12_is_not_vacuous := forall (K : rcfType) d N, (24 <= N)%N ->
  let y k : K[i] := m d (fun=> 1) 'i k + k%:R^-1 in
  [/\ one_jump d N 1 1 1 'i (fun=> 1) y, large d N 1 1 (1 : K[i]) & theta d N 1 1 (1 : K[i]) < 1].

Definition explicit_threshold_statement := theorem12 /\ theorem12_is_not_vacuous.

(* Sharper bounds, which hold as soon as θ < 1. "The right N-th root" is one with N|ω' - ω| <= 1. That is a hypothesis
   here: only theorem12, from its larger N, shows that step 3 finds such a root. *)
Definition explicit_jump_bound_statement := forall (K : rcfType) d N (A B R omega : K[i]) alpha y,
  (0 < N)%N -> one_jump d N A B R omega alpha y -> theta d N A B R < 1 ->
  let bound := e d N B R / (1 - theta d N A B R) in
  (exists z', step2 d N y z') /\
  forall z', step2 d N y z' ->
    [/\ `|z' - omega ^+ N| <= bound, z' != 0
      & forall omega', omega' ^+ N = z' / `|z'| -> N%:R * `|omega' - omega| <= 1 -> `|omega' - omega| <= bound / N%:R].

Definition explicit_magnitude_bound_statement := forall (K : rcfType) d N (A B R omega : K[i]) alpha y,
  (0 < N)%N -> one_jump d N A B R omega alpha y -> theta d N A B R < 1 ->
  forall z' omega' alpha', step2 d N y z' -> omega' ^+ N = z' / `|z'| -> step5 d N y omega' alpha' ->
  let C_alpha l := C17 d l * (1 + 2%:R * d.+1%:R ^+ d.+1 * (sharp d / (1 - theta d N A B R))) in
  forall l : 'I_d.+1, `|alpha' l - alpha l| <= C_alpha l * R / N%:R ^+ l.+1.

(* P holds for every N from some real N0 on. *)
Definition eventually (K : rcfType) (P : nat -> Prop) := exists2 N0 : K[i], 0 <= N0 & forall N, N0 <= N%:R -> P N.

(* Theorem 12 in the paper's form. The second needs no factor 1 + A/B. *)
Definition jump_rate_statement := forall (K : rcfType) d, exists C4 : K[i], forall A B R, 0 < A -> 0 < B -> 0 < R ->
  eventually K (fun N => forall omega alpha y omega' alpha',
    one_jump d N A B R omega alpha y -> answers d N y omega omega' alpha' ->
    `|omega' - omega| <= C4 * (R / B) / N%:R ^+ d.+2).

Definition magnitude_rate_statement := forall (K : rcfType) d (l : 'I_d.+1), exists C5 : K[i], forall A B R,
  0 < A -> 0 < B -> 0 < R ->
  eventually K (fun N => forall omega alpha y omega' alpha',
    one_jump d N A B R omega alpha y -> answers d N y omega omega' alpha' ->
    `|alpha' l - alpha l| <= C5 * R / N%:R ^+ l.+1).

(* Proposition 21 *)
Definition c9_bound_statement := forall (K : rcfType) d N (A B R omega : K[i]) alpha y z',
  one_jump d N A B R omega alpha y -> large d N A B R -> step2 d N y z' ->
  `|z' - omega ^+ N| <= 3%:R ^+ d.+1 / (d.+1)`!%:R * (R / B) / N%:R ^+ d.+1.

(* Beyond the paper: the constant "sharp" is the least that will do for large N. An alternating tail attains it. *)
Definition c9_sharp_statement := forall (K : rcfType) d (A B R eps : K[i]), 0 < A -> 0 < B -> 0 < R -> 0 < eps ->
  eventually K (fun N => forall omega alpha y, one_jump d N A B R omega alpha y ->
    let bound := sharp d * (R / B) / N%:R ^+ d.+2 in
    let worst k := m d alpha omega k + (-1) ^+ (k %/ N) * 'i * (alpha d / `|alpha d|) * omega ^+ k * (R / k%:R) in
    [/\ forall omega' alpha', answers d N y omega omega' alpha' -> `|omega' - omega| <= (1 + eps) * bound,
        one_jump d N A B R omega alpha worst
      & `|alpha d| = B ->
        forall omega' alpha', answers d N worst omega omega' alpha' -> (1 - eps) * bound <= `|omega' - omega|]).

(* The proofs of Lemma 18 and Proposition 21: p'(z), and |p| near z. C10 is (d+1)!. *)
Definition slope_at_z := forall (C : fieldType) d N alpha (omega : C),
  let z := omega ^+ N in
  (p d N alpha omega)^`().[z] = (-1) ^+ d * z ^+ d.+1 * (d.+1)`!%:R * alpha d * N%:R ^+ d.

Definition size_near_z := forall (C : numClosedFieldType) d (A B eps : C), 0 < A -> 0 < B -> 0 < eps ->
  exists2 radius, 0 < radius & forall N alpha omega u,
    (0 < N)%N -> `|omega| = 1 -> (forall l, (l <= d)%N -> `|alpha l| <= A) -> B <= `|alpha d| ->
    let eta := `|u - omega ^+ N| in
    let scale := `|alpha d| * N%:R ^+ d * eta in
    eta <= radius -> ((d.+1)`!%:R - eps) * scale <= `|(p d N alpha omega).[u]| <= ((d.+1)`!%:R + eps) * scale.

Definition rouche_constant_corrected_statement := slope_at_z /\ size_near_z.

End Algebra.

(* Section 2 and Appendix A, over the real and complex numbers. Cmod is the modulus, Ci is i, and INR and IZR make an
   integer real. RInt f a b is the Riemann integral, and is_RInt f a b I says that it exists and is I.
   The jumps are at xi j for j < K, and a l j is a_(l,j). *)
Module Analysis.
Import Reals Hierarchy Complex RInt.
Local Open Scope R_scope.

Definition cis (t : R) : C := (cos t, sin t).

(* The Bernoulli polynomials: B_0 = 1, and B_(n+1) is the integral of (n+1) B_n that has mean 0 on [0, 1]. *)
Fixpoint bernoulli (n : nat) : R -> R :=
  if n is k.+1 then let F t := INR n * RInt (bernoulli k) 0 t in fun x => F x - RInt F 0 1 else fun=> 1.

(* (2.1). The fractional part extends V_n periodically. *)
Definition Vn (n : nat) (xi x : R) : R :=
  - (2 * PI) ^ n / INR (n.+1)`! * bernoulli n.+1 (frac_part ((x - xi) / (2 * PI))).
Definition Phi (d K : nat) (xi : nat -> R) (a : nat -> nat -> C) (x : R) : C :=
  \big[Cplus/RtoC 0]_(j < K) \big[Cplus/RtoC 0]_(l < d.+1) (a l j * Vn l (xi j) x)%C.

(* c_k(f) exists, and is c. *)
Definition has_coefficient (f : R -> C) (k : Z) (c : C) :=
  is_RInt (V := C_R_NormedModule) (fun t => f t * cis (- IZR k * t))%C (- PI) PI (RtoC (2 * PI) * c)%C.

(* The right side of (2.2), and 0 at k = 0 *)
Definition c (d K : nat) (xi : nat -> R) (a : nat -> nat -> C) (k : Z) : C :=
  if Z.eqb k 0 then RtoC 0 else
  (RtoC (/ (2 * PI)) * \big[Cplus/RtoC 0]_(j < K)
     (cis (- IZR k * xi j) * \big[Cplus/RtoC 0]_(l < d.+1) (a l j / \big[Cmult/RtoC 1]_(n < l.+1) (Ci * IZR k))))%C.

(* Proposition 6 *)
Definition singular_coefficients_statement := forall d K xi a k, has_coefficient (Phi d K xi a) k (c d K xi a k).

(* The locations that a deterministic method returns depend on c_k(f) for |k| <= M alone. *)
Definition same_data (M : nat) (f g : R -> C) :=
  forall k, Rabs (IZR k) <= INR M -> exists c, has_coefficient f k c /\ has_coefficient g k c.
Definition is_method M (locate : (R -> C) -> nat -> R) := forall f g, same_data M f g -> locate f = locate g.

(* Proposition 4, in part. The smooth part of h has the coefficients b, and they meet the bound of B(A, R).
   That class is not defined here. Nor is it stated that Phi jumps at xi j by a l j, or that h is real if g is. *)
Definition lower_bound_statement := forall (d K M : nat) (xi : nat -> R) (a : nat -> nat -> C) (A R : R),
  0 < INR M -> 0 < R -> \big[Rplus/0]_(j < K) \big[Rplus/0]_(l < d.+1) Cmod (a l j) < A ->
  let delta := 2 * PI * R / A / INR M ^ d.+2 in
  let eta j := xi j + delta in
  let b k := ((cis (delta * IZR k) - 1) * c d K eta a k)%C in
  let g := Phi d K xi a in
  let h x := (Phi d K eta a x
              + \big[Cplus/RtoC 0]_(n < (2 * M).+1) let k := (Z.of_nat n - Z.of_nat M)%Z in b k * cis (IZR k * x))%C in
  [/\ forall k, k <> Z0 -> Rabs (IZR k) <= INR M -> Cmod (b k) < R / Rabs (IZR k) ^ d.+2,
      same_data M g h
    & forall locate j, is_method M locate ->
        delta / 2 <= Rabs (locate g j - xi j) \/ delta / 2 <= Rabs (locate h j - eta j)].

End Analysis.
