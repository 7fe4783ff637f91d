using Eckhoff.Algebra;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The exact count of real roots, on which the check of Lemma 16 relies.</summary>
internal static class SturmChains
{
    public static Claim Count =>
        Claim
            .Of(
                "sturm-count",
                "the tool for Lemma 16",
                @"On a polynomial built from known factors, the Sturm chain finds the degree of $\operatorname{gcd}(p, p')$ and the "
                    + "number of distinct real roots above a point. The point is printed in lowest terms, as a witness would quote it."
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
            int odd = 2 * Point + 1;
            var (printed, lowest) = ($"{w} = {w * 6}/6", $"{(odd % 3 == 0 ? $"{odd / 3}/2" : $"{odd}/6")} = {odd}/6");
            return Outcome.All(
                Outcome.That(
                    found == known,
                    $"The value, the degree of the gcd and the count are {found}, not {known}."
                ),
                Outcome.That(printed == lowest, $"The point is printed as {printed}, not {lowest}.")
            );
        }

        public override string ToString() =>
            $"leading {Leading}, roots [{string.Join(", ", Thirds)}]/3, {Pairs} complex pairs, above {2 * Point + 1}/6";
    }
}
