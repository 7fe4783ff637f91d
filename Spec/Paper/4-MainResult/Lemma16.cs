using Eckhoff.Algebra;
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
            .ForAll(Exact.Indices())
            .Holds(at => Equal(S(at.I + 1, at.D), (at.D + 2) * S(at.I, at.D) - W * S(at.I, at.D).Derivative));

    public static Claim DerivativePrinted =>
        Claim
            .Of("s-derivative-form.printed", "(4.5)", @"$s_{i+1}^d(w) = w^{d+3} \frac{d}{dw} (s_i^d(w) / w^{d+2})$.")
            .FailsAsPrinted("None: the proof applies Rolle's theorem to it, which does not see the sign.")
            .Exactly()
            .ForAll(Exact.Indices(upToOrder: 20))
            .Holds(at => HasDerivativeForm(at.I, at.D, sign: 1));

    public static Claim DerivativeCorrected =>
        Claim
            .Of("s-derivative-form.corrected", "(4.5)", @"$s_{i+1}^d(w) = -w^{d+3} \frac{d}{dw} (s_i^d(w) / w^{d+2})$.")
            .RestsOn(Recursion)
            .Exactly()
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
            .Shows(Picture)
            .ForAll(Exact.Orders)
            .Holds(HasSimpleRootsFromOne);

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
        Outcome.That(
            left.Coefficients.SequenceEqual(right.Coefficients),
            $"The sides differ. Their leading coefficients are {left.Leading} and {right.Leading}."
        );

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
