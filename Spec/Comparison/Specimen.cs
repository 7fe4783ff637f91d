using System.Numerics;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec.Bench;

/// <summary>What is measured. Each is the largest error on one function.</summary>
/// <param name="Clearance">How far from every jump a value must be to count; null for the locations.</param>
internal sealed record Metric(string Name, double? Clearance)
{
    public static Metric Location { get; } = new("location", null);

    public static Metric NearValues { get; } = new("values 0.01 from a jump", 0.01);

    public static Metric FarValues { get; } = new("values 0.25 from a jump", 0.25);

    public static IReadOnlyList<Metric> All { get; } = [Location, NearValues, FarValues];
}

/// <summary>The data that a method gets: c_0..c_M, each but c_0 with complex white noise of this root mean square.</summary>
internal sealed record Condition(int Bandwidth, double Noise)
{
    public override string ToString() =>
        FormattableString.Invariant($"M = {Bandwidth}, {(Noise == 0 ? "no noise" : $"noise {Noise:0e0}")}");
}

/// <summary>A real function, by its true jumps, its coefficients rounded to double, and its values on the grid.</summary>
internal sealed record Specimen(double[] Jumps, Complex[] Coefficients, double[] Values)
{
    public const int GridSize = 512;

    /// <summary>Gaussian, of root mean square 1. Every method and every level of noise gets the same draw.</summary>
    public Complex[] UnitNoise { get; init; } = [];

    /// <summary>J: nine tenths of the least distance between two jumps, since a user has only a lower bound.</summary>
    public double Separation =>
        0.9 * Jumps.Select((jump, j) => (j + 1 < Jumps.Length ? Jumps[j + 1] : Jumps[0] + 2 * Math.PI) - jump).Min();

    public static double GridPoint(int i) => Math.PI * (2.0 * i / GridSize - 1);

    public static Specimen Of(
        IEnumerable<double> jumps,
        IEnumerable<Complex<DoubleDouble>> coefficients,
        Func<double, double> value
    ) =>
        new(
            [.. jumps],
            [.. coefficients.Select(c => c.ToComplex())],
            [.. Enumerable.Range(0, GridSize).Select(i => value(GridPoint(i)))]
        );

    public Spectrum<Real64> Data(Condition condition) =>
        Spectrum.OfReal(
            Coefficients.Take(condition.Bandwidth + 1).Select((c, k) => k == 0 ? c : c + condition.Noise * UnitNoise[k])
        );

    /// <summary>Infinite for an answer with a jump too many or too few, or a value that is not a number.</summary>
    public double Error(Metric metric, double[] answer)
    {
        if (metric.Clearance is { } clearance)
        {
            return Enumerable
                .Range(0, GridSize)
                .Where(i => Distance(GridPoint(i), Jumps) >= clearance)
                .Max(i => double.IsFinite(answer[i]) ? Math.Abs(answer[i] - Values[i]) : double.PositiveInfinity);
        }

        return answer.Length == Jumps.Length && answer.All(double.IsFinite)
            ? Jumps.Max(jump => Distance(jump, answer))
            : double.PositiveInfinity;
    }

    private static double Distance(double x, double[] points) => points.Min(point => Errors.Distance<Real64>(x, point));
}
