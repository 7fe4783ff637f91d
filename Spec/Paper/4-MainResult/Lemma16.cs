using Eckhoff.Algebra;
using Eckhoff.Numbers;
using static Eckhoff.Methods.AuxiliaryPolynomial;

namespace EckhoffSpec.Spec;

/// <summary>The roots of s_d^d, and the steps of the proof. Everything here is exact.</summary>
internal static class Lemma16
{
    private static ExactPolynomial W => new(0, 1);

    public static Claim Recursion =>
        Claim
            .Of("s-recursion", "(4.4)", @"$s_{i+1}^d(w) = (d+2)\,s_i^d(w) - w\,\frac{d}{dw} s_i^d(w)$.")
            .Exactly()
            .ProvedIn("Identities.v", "The whole statement, for every i and d.")
            .ForAll(Exact.Indices())
            .Holds(at => Equal(S(at.I + 1, at.D), (at.D + 2) * S(at.I, at.D) - W * S(at.I, at.D).Derivative));

    public static Claim DerivativePrinted =>
        Claim
            .Of("s-derivative-form.printed", "(4.5)", @"$s_{i+1}^d(w) = w^{d+3} \frac{d}{dw} (s_i^d(w) / w^{d+2})$.")
            .FailsAsPrinted(
                Severity.Typo,
                "None: the proof applies Rolle's theorem to it, which does not see the sign."
            )
            .Exactly()
            .ForAll(Exact.Indices(upToOrder: 20))
            .Holds(at => HasDerivativeForm(at.I, at.D, sign: 1));

    public static Claim DerivativeCorrected =>
        Claim
            .Of("s-derivative-form.corrected", "(4.5)", @"$s_{i+1}^d(w) = -w^{d+3} \frac{d}{dw} (s_i^d(w) / w^{d+2})$.")
            .RestsOn(Recursion)
            .Exactly()
            .ProvedIn(
                "Identities.v",
                "The whole statement, for every i, d and w ≠ 0, with the derivative given by the quotient rule."
            )
            .ForAll(Exact.Indices(upToOrder: 20))
            .Holds(at => HasDerivativeForm(at.I, at.D, sign: -1));

    public static Claim Roots =>
        Claim
            .Of(
                "s-roots",
                "Lemma 16",
                @"$s_d^d$ is square-free, and its $d+1$ roots lie in $[1, \infty)$. The root $w = 1$ of $s_i^d$ has "
                    + @"multiplicity $d+1-i$."
            )
            .RestsOn(DerivativeCorrected, SturmChains.Count)
            .Exactly()
            .ProvedIn(
                "Roots.v",
                "The whole statement, for every i ≤ d. Also that the other i roots are real, simple and above 1."
            )
            .Shows(Picture)
            .ForAll(Exact.Orders)
            .Holds(HasSimpleRootsFromOne);

    public static Claim Steps =>
        Claim
            .Of(
                "s-interlacing",
                "proof of Lemma 16, steps 3 to 5",
                @"$s_1^d = (w-1)^d\,(w-d-2)$. For $i \le d$, $s_i^d$ has $i$ simple roots above 1. Between any two consecutive roots of "
                    + @"$s_i^d$ lies one of $s_{i+1}^d$, and another lies above them all."
            )
            .RestsOn(DerivativeCorrected, SturmChains.Count)
            .Exactly()
            .ForAll(Exact.Indices(upToOrder: 12))
            .Holds(at => Interlaces(at.I, at.D));

    /// <summary>
    /// If the Wronskian has no root above 1, s_(i+1)/s_i is monotone between its poles, and so has just one root between
    /// each two. Then i + 1 roots in all leave one above the last pole.
    /// </summary>
    private static Outcome Interlaces(int i, int d)
    {
        var (s, next) = (S(i, d), S(i + 1, d));
        var first = 1
            .Through(d)
            .Aggregate(W - new ExactPolynomial(d + 2), (product, _) => product * new ExactPolynomial(-1, 1));
        int[] found = [RootsAboveOne(s), RootsAboveOne(next), RootsAboveOne(s * next.Derivative - s.Derivative * next)];
        return Outcome.All(
            Equal(S(1, d), first),
            Outcome.That(
                found.SequenceEqual([i, i + 1, 0]) && s.Multiplicity(1) + i == s.Degree,
                $"s_i, s_(i+1) and their Wronskian have {string.Join(", ", found)} distinct roots above 1."
            )
        );
    }

    /// <summary>Sturm's count fails at a multiple root, so the factors w − 1 go first, by synthetic division.</summary>
    private static int RootsAboveOne(ExactPolynomial p) =>
        p.At(1).Sign == 0
            ? RootsAboveOne(new(1.Through(p.Degree).Select(n => p.Coefficients.Skip(n).Aggregate((a, b) => a + b))))
            : new SturmChain(p).RootsAbove(1);

    /// <summary>By the quotient rule, with both sides multiplied by the square of the denominator.</summary>
    private static Outcome HasDerivativeForm(int i, int d, int sign)
    {
        var denominator = W.TimesPower(d + 1);
        var numerator = denominator * S(i, d).Derivative - denominator.Derivative * S(i, d);
        return Equal(S(i + 1, d).TimesPower(2 * (d + 2)), sign * numerator.TimesPower(d + 3));
    }

    private static Outcome HasSimpleRootsFromOne(int d)
    {
        var chain = new SturmChain(S(d, d));
        return Outcome.All([
            Outcome.That(chain.RepeatedPart.Degree == 0, $"gcd(s, s′) has degree {chain.RepeatedPart.Degree}."),
            Outcome.That(chain.RootsAbove(1) == d, $"s_d^d has {chain.RootsAbove(1)} roots above 1."),
            .. 0
                .Through(d)
                .Select(i => (i, Found: S(i, d).Multiplicity(1)))
                .Select(root =>
                    Outcome.That(
                        root.Found == d + 1 - root.i,
                        $"For i = {root.i}, w = 1 has multiplicity {root.Found}."
                    )
                ),
        ]);
    }

    private static Outcome Equal(ExactPolynomial left, ExactPolynomial right) =>
        Outcome
            .That(
                left.Coefficients.SequenceEqual(right.Coefficients),
                $"The sides differ. Their leading coefficients are {left.Leading} and {right.Leading}."
            )
            .Judging("The leading coefficient of the left side", left.Leading.ToReal<Real64>().Value);

    private static Chart Picture() =>
        new(
            "roots-of-s",
            "The roots of s_d^d",
            "w",
            "d",
            [
                new(
                    "roots",
                    Stroke.Points,
                    [
                        .. from d in 0.Through(10)
                        from w in DecimatedSystem.LimitRoots(d)
                        select (w.Re.ToDouble(), (double)d),
                    ]
                ),
            ]
        )
        {
            LogX = true,
            Caption =
                "The root w = 1 carries the jump. The others are real and simple, and the nearest creeps towards 1 as d grows.",
        };
}
