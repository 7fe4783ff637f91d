using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using static EckhoffSpec.Generators.Analytic.AnalyticFamily;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>A place where the derivative of this order jumps, and no lower one.</summary>
internal sealed record Knot(double Place, int Order, double Size);

/// <summary>A periodic piecewise polynomial with mean zero.</summary>
internal sealed record Spline(Knot[] Knots)
{
    /// <summary>One to three knots, 0.6 or more apart, of orders up to 4. The first has order 2 or more.</summary>
    public static Arbitrary<Spline> Arbitrary =>
        Arb.From(
            from count in Gen.Choose(1, 3)
            from draws in Uniform(0, 1).ArrayOf(3).ArrayOf(count)
            select new Spline([
                .. draws.Select(
                    (u, j) =>
                        new Knot(
                            5.6 * j / count + 1.2 * u[0] - 2.8,
                            (int)double.Lerp(j == 0 ? 2 : 0, 5, u[1]),
                            double.CosPi(j) * (0.3 + u[2])
                        )
                ),
            ])
        );

    public IEnumerable<Complex> Coefficients(int bandwidth) =>
        Enumerable
            .Range(1, bandwidth)
            .Select(k => Knots.Select(knot => Term(knot, k)).Aggregate(Complex.Add))
            .Prepend(0);

    public override string ToString() =>
        string.Join(
            '\n',
            Knots.Select(knot => FormattableString.Invariant($"{knot.Size} in order {knot.Order} at {knot.Place}"))
        );

    private static Complex Term(Knot knot, int k) =>
        Complex.FromPolarCoordinates(
            knot.Size / Math.Tau / Math.Pow(k, knot.Order + 1),
            -k * knot.Place - Math.PI / 2 * (knot.Order + 1)
        );
}
