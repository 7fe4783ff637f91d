using Eckhoff;
using Eckhoff.Certificates;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The checker alone. A good search never goes near the edge of most of its inequalities, so these claims do.</summary>
internal static class CheckerClaims
{
    public static Claim Balls =>
        Claim
            .Of(
                "certify-balls",
                "Algorithm 1",
                "Each operation on balls holds its exact result for any numbers of its operands, also on their edges. "
                    + "The radius exceeds what those numbers attain by rounding only. Each operation on intervals "
                    + "gives the least interval that holds its result."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    Gen.Choose(0, int.MaxValue - 1).ToArbitrary(),
                    context.Profile.Cases(400),
                    "double and 76 digits; with underflow and overflow",
                    seed =>
                        Outcome.All(Operations<Real64>(new(seed)), Operations<Wide256>(new(seed)), Intervals(new(seed)))
                )
            );

    public static Claim Inferences =>
        Claim
            .Of(
                "certify-inferences",
                "Algorithm 1",
                "No inference of the checker loses an admissible function, whatever weights, multipliers and splits it "
                    + "is offered. For one jump, the bounds on a window and on the second order are attained."
            )
            .RestsOn(Balls)
            .BeyondPaper()
            .ForAll(
                Sized.Over(
                    new FunctionClass((0, 3), (1, 3), new(J: 2, A: 4, B: 0.5, R: 0.5)).Within(
                        BoundsRange.Moderate with
                        {
                            Gap = (-2, 0),
                        }
                    ),
                    ("M", 2, 4),
                    p => p.Choose(100, 200, 1600)
                )
            )
            .HasBounds(input => new Inferences(Admissible.Of(input)).All());

    private static Outcome Operations<T>(Random random)
        where T : struct, IReal<T>
    {
        double Size() => Math.ScaleB(1 + random.NextDouble(), random.Next(-30, 31));
        Ball<T> Draw()
        {
            var centre = Complex<T>.Cis(7 * random.NextDouble()) * ((T)Size() / 3);
            return new(centre, random.Next(2) * Size() * centre.Abs.ToDouble());
        }

        // Points that are pushed outwards along their centres attain the radius of a product, and aligned ones that of a sum.
        static Complex<Wide576> Edge(Ball<T> ball, Complex<Wide576> towards) =>
            ball.Centre.Convert<Wide576>() + towards * (ball.Radius / towards.Abs);
        var (a, b, divisor) = (Draw(), Draw(), Size());
        var (ca, cb) = (a.Centre.Convert<Wide576>(), b.Centre.Convert<Wide576>());
        var (x, y, scale) = (Edge(a, ca), Edge(b, cb), a.MaxAbs + b.MaxAbs);
        T angle = 26 * random.NextDouble() - 13;

        // Each term of the series adds a rounding, and six squarings multiply the error by 64.
        double squared = 64 * (T.Bits / 4 + 8) / 3.0;
        T farAngle = 16 * angle;
        var right = Edge(a, Complex<Wide576>.One).Re;
        var left = Edge(a, -Complex<Wide576>.One).Re;
        var ends = new Enclosure<Wide576>(
            Real.Convert<T, Wide576>(a.Ends.Lower),
            Real.Convert<T, Wide576>(a.Ends.Upper)
        );
        Ball<T> tiny = Math.ScaleB(Size(), -560);
        Ball<T> huge = Math.ScaleB(Size(), 560);
        return Outcome.All(
            Holds(
                "product that underflows",
                tiny * tiny,
                tiny.Centre.Convert<Wide576>() * tiny.Centre.Convert<Wide576>(),
                1e-100
            ),
            Outcome.That(
                !((huge * huge).Ends.Upper < double.MaxValue),
                $"A product that overflows has an upper bound."
            ),
            Holds("sum", a + b, x + Edge(b, ca), scale),
            Holds("difference", a - b, x - Edge(b, -ca), scale),
            Holds("product", a * b, x * y, a.MaxAbs * b.MaxAbs),
            Holds("quotient", a / divisor, x / (Wide576)divisor, a.MaxAbs / divisor),
            Holds("real part", a.Re, right, a.MaxAbs),
            Holds("imaginary part", a.Im, Edge(a, Complex<Wide576>.One.TimesI()).Im, a.MaxAbs),
            Holds("double", a.ToDouble(), x, a.MaxAbs),
            Holds("π", Ball<T>.Pi, Wide576.Pi, 1),
            Holds("e^(iθ)", Ball<T>.Cis(angle), Complex<Wide576>.Cis(Real.Convert<T, Wide576>(angle)), squared),
            Holds(
                "e^(iθ) far out",
                Ball<T>.Cis(farAngle),
                Complex<Wide576>.Cis(Real.Convert<T, Wide576>(farAngle)),
                double.PositiveInfinity
            ),
            Outcome.That(
                x.Abs <= a.MaxAbs && x.Abs * (1 + 1e-12) >= a.MaxAbs,
                $"{a.MaxAbs} is not the largest modulus."
            ),
            Outcome.That(ends.Lower <= left && right <= ends.Upper, $"The ends leave out a real part."),
            Outcome.That(ends.Upper - ends.Lower <= right - left + 1e-12 * a.MaxAbs, $"The ends are too far apart.")
        );
    }

    /// <summary>With whole ends, the whole numbers in an interval stand for all.</summary>
    private static Outcome Intervals(Random random)
    {
        int[] Draw() => [.. Enumerable.Range(random.Next(-6, 4), random.Next(1, 8))];
        static Enclosure<Real64> Of(int[] points) => new(points.Min(), points.Max());
        static Outcome IsHull(string what, Enclosure<Real64> result, IEnumerable<int> points) =>
            Outcome.That(points.Any() ? result == Of([.. points]) : result.IsEmpty, $"The {what} is {result}.");
        var (a, b, least) = (Draw(), Draw(), random.Next(1, 4));
        return Outcome.All(
            IsHull("intersection", Of(a).Meet(Of(b)), a.Intersect(b)),
            IsHull("hull", Of(a).Hull(Of(b)), a.Union(b)),
            IsHull("part beyond a modulus", Of(a).Beyond(least), a.Where(x => Math.Abs(x) >= least)),
            IsHull("intersection with no bound", Of(a).Meet(new(double.NaN, double.NaN)), a)
        );
    }

    /// <summary>The exact number is one that attains the radius, up to rounding at this scale.</summary>
    private static Outcome Holds<T>(string what, Ball<T> ball, Complex<Wide576> exact, double scale)
        where T : struct, IReal<T>
    {
        var distance = (exact - ball.Centre.Convert<Wide576>()).Abs;
        double enough = distance.ToDouble() * (1 + 1e-12) + 16 * Math.ScaleB(scale, 1 - T.Bits);
        return Outcome.All(
            Outcome.That(distance <= ball.Radius, $"The {what} lies outside its ball, in {Real.Digits<T>()} digits."),
            Outcome.That(ball.Radius <= enough, $"The {what} has the radius {ball.Radius}, where {enough} would do.")
        );
    }
}
