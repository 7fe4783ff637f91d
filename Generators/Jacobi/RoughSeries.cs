using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators.Jacobi;

/// <summary>
/// A Jacobi series with one jump in the derivatives up to order d, plus a tail whose orthonormal coefficients are of
/// size n^(−d−2). Half of the tail is a jump of order d + 1 at the same place, and half has random signs.
/// </summary>
/// <param name="Magnitudes">The jumps of the derivatives 0..d+1.</param>
/// <param name="Seed">Fixes the signs.</param>
internal sealed record RoughSeries(double Alpha, double Beta, double Location, double[] Magnitudes, int Seed)
{
    public static Arbitrary<RoughSeries> OfOrder(int order) =>
        (
            from parameters in JacobiCase.Parameters
            from location in AnalyticFamily.Uniform(-0.7, 0.7)
            from sizes in AnalyticFamily.Uniform(0.5, 2).ArrayOf(order + 2)
            from signs in Gen.Elements(-1, 1).ArrayOf(order + 2)
            from seed in Gen.Choose(0, 1 << 30)
            select new RoughSeries(
                parameters.Alpha,
                parameters.Beta,
                location,
                [.. sizes.Zip(signs, (size, sign) => size * sign)],
                seed
            )
        ).ToArbitrary();

    /// <summary>a_0..a_M. The orthonormal ones have errors of some roundings.</summary>
    public double[] Coefficients(int degree)
    {
        var (series, random) = (new JacobiSeries<Real64>(Alpha, Beta, degree), new Random(Seed));
        Real64 Jump(Real64 x) =>
            x < Location
                ? 0
                : Magnitudes
                    .Index()
                    .Reverse()
                    .Aggregate(0.0, (sum, term) => term.Item + sum * (x.Value - Location) / (term.Index + 1));
        double Tail(int n) => (random.Next(2) - 0.5) * Math.Pow(n + 1, -Magnitudes.Length) / series.Norm(n).Value;
        return [.. series.Of(Jump, Location).Select((a, n) => a.Value + Tail(n))];
    }

    public override string ToString() =>
        FormattableString.Invariant(
            $"α = {Alpha:R}, β = {Beta:R}, a jump at {Location:R} of {string.Join(", ", Magnitudes)}, signs from seed {Seed}"
        );
}
