using System.Numerics;
using Eckhoff.Algebra;
using FsCheck.Fluent;
using static Eckhoff.Methods.AuxiliaryPolynomial;

namespace EckhoffSpec.Spec;

/// <summary>§4: the integer polynomials s_i^d. Everything here is exact.</summary>
internal static class AuxiliaryPolynomials
{
    private static ExactPolynomial W => new(0, 1);

    public static Claim Decomposition =>
        Claim
            .Of("p-decomposition", "Proposition 15", @"$p_N^d(zw) = z^{d+2} \sum_{i=0}^{d} \alpha_i N^i s_i^d(w)$.")
            .Exactly()
            .CheckedBy(context => ExactNode.ForAll(context, Decomposes));

    public static Claim Recursion =>
        Claim
            .Of("s-recursion", "(4.4)", @"$s_{i+1}^d(w) = (d+2)\,s_i^d(w) - w\,\frac{d}{dw} s_i^d(w)$.")
            .Exactly()
            .CheckedBy(context =>
                ForEveryIndex(context, (i, d) => Equal(S(i + 1, d), (d + 2) * S(i, d) - W * S(i, d).Derivative))
            );

    public static Claim DerivativePrinted =>
        Claim
            .Of("s-derivative-form.printed", "(4.5)", @"$s_{i+1}^d(w) = w^{d+3} \frac{d}{dw} (s_i^d(w) / w^{d+2})$.")
            .FailsAsPrinted("None: the proof applies Rolle's theorem to it, which does not see the sign.")
            .Exactly()
            .CheckedBy(context => DerivativeForm(context, sign: 1));

    public static Claim DerivativeCorrected =>
        Claim
            .Of("s-derivative-form.corrected", "(4.5)", @"$s_{i+1}^d(w) = -w^{d+3} \frac{d}{dw} (s_i^d(w) / w^{d+2})$.")
            .RestsOn(Recursion)
            .Exactly()
            .CheckedBy(context => DerivativeForm(context, sign: -1));

    public static Claim SturmCount =>
        Claim
            .Of(
                "sturm-count",
                "the tool for Lemma 16",
                @"On a polynomial built from known factors, the Sturm chain finds the degree of $\operatorname{gcd}(p, p')$ and the "
                    + "number of distinct real roots above a point."
            )
            .BeyondPaper()
            .Exactly()
            .CheckedBy(context =>
                context.ForAll(
                    (
                        from count in Gen.Choose(0, 6)
                        from thirds in Gen.Choose(-4, 4).ArrayOf(count)
                        from pairs in Gen.Choose(0, 2)
                        from leading in Gen.Elements(-3, -1, 2)
                        from point in Gen.Choose(-5, 4)
                        select new Factored(thirds, pairs, leading, point)
                    ).ToArbitrary(),
                    context.Profile.Choose(100, 300, 2400),
                    "up to 6 real roots and 2 complex pairs",
                    input => input.IsCountedRight()
                )
            );

    public static Claim Roots =>
        Claim
            .Of(
                "s-roots",
                "Lemma 16",
                @"$s_d^d$ is square-free, and its $d+1$ roots lie in $[1, \infty)$. The root $w = 1$ of $s_i^d$ has "
                    + @"multiplicity $d+1-i$."
            )
            .RestsOn(DerivativeCorrected, SturmCount)
            .Exactly()
            .CheckedBy(context =>
                context
                    .ForEvery(0.Through(MaxOrder(context)), $"every d ≤ {MaxOrder(context)}", HasSimpleRootsFromOne)
                    .With(Picture())
            );

    private static int MaxOrder(Context context) => context.Profile.Choose(6, 40, 48);

    private static Outcome Decomposes(ExactNode node)
    {
        var s = 0
            .Through(node.Order)
            .Select(i => (Rational)BigInteger.Pow(node.Stride, i) * S(i, node.Order))
            .ToArray();
        return Outcome.All(
            node.Polynomial.Select(
                (p, n) =>
                {
                    var left = p * node.Z.Pow(n);
                    var right =
                        node.Z.Pow(node.Order + 2) * Gaussian.Sum(node.Alpha.Select((alpha, i) => alpha * s[i][n]));
                    return Outcome.That(left == right, $"The coefficients of w^{n} are {left} and {right}.");
                }
            )
        );
    }

    /// <summary>By the quotient rule, with both sides multiplied by the square of the denominator.</summary>
    private static Evidence DerivativeForm(Context context, int sign) =>
        ForEveryIndex(
            context,
            (i, d) =>
            {
                var denominator = W.TimesPower(d + 1);
                var numerator = denominator * S(i, d).Derivative - denominator.Derivative * S(i, d);
                return Equal(S(i + 1, d).TimesPower(2 * (d + 2)), sign * numerator.TimesPower(d + 3));
            },
            maxOrder: Math.Min(MaxOrder(context), 20)
        );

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

    private static Evidence ForEveryIndex(Context context, Func<int, int, Outcome> property, int? maxOrder = null) =>
        context.ForEvery(
            from d in 0.Through(maxOrder ?? MaxOrder(context))
            from i in 0.Through(d)
            select new { i, d },
            $"every i ≤ d ≤ {maxOrder ?? MaxOrder(context)}",
            index => property(index.i, index.d)
        );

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

    /// <summary>Leading × Π (w − r/3) × Π (w² + n) for n = 1..Pairs, and a point halfway between thirds.</summary>
    private sealed record Factored(int[] Thirds, int Pairs, int Leading, int Point)
    {
        public Outcome IsCountedRight()
        {
            ExactPolynomial[] factors =
            [
                .. Thirds.Select(r => new ExactPolynomial(new Rational(-r, 3), 1)),
                .. 1.Through(Pairs).Select(n => new ExactPolynomial(n, 0, 1)),
            ];
            var product = factors.Aggregate(new ExactPolynomial(Leading), (p, q) => p * q);
            var (chain, w) = (new SturmChain(product), new Rational(2 * Point + 1, 6));
            var value = Thirds
                .Select(r => w - new Rational(r, 3))
                .Concat(1.Through(Pairs).Select(n => w * w + n))
                .Aggregate((Rational)Leading, (a, b) => a * b);
            var found = (product.At(w), chain.RepeatedPart.Degree, chain.RootsAbove(w));
            var known = (value, Thirds.Length - Thirds.Distinct().Count(), Thirds.Distinct().Count(r => r > Point));
            return Outcome.That(
                found == known,
                $"The value, the degree of the gcd and the count are {found}, not {known}."
            );
        }

        public override string ToString() =>
            $"leading {Leading}, roots [{string.Join(", ", Thirds)}]/3, {Pairs} complex pairs, above {2 * Point + 1}/6";
    }
}
