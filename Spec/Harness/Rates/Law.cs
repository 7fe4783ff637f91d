using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Spec;

/// <summary>A claimed rate: some error is O(M^Slope).</summary>
/// <param name="Tolerance">How far the confidence interval may reach beyond the slope. See docs/method.md.</param>
internal sealed record Law(string Label, int Order, double Slope, double Tolerance = Law.UsualTolerance)
{
    public const double UsualTolerance = 0.3;

    public const double Confidence = 0.99;

    /// <summary>The rate is attained too, so a steeper slope also refutes it.</summary>
    public bool IsSharp { get; init; }

    /// <summary>Fewer give no slope. An interval needs three.</summary>
    public int LeastPoints { get; init; } = 4;

    /// <summary>Fits log error against log M, and judges the slope by its confidence interval.</summary>
    public RateFit Fit(IReadOnlyList<RatePoint> points)
    {
        RatePoint[] used = [.. points.Where(point => !point.AtFloor)];
        if (used.Length < LeastPoints || used.Any(point => !double.IsFinite(point.Error)))
        {
            const double none = double.NaN;
            return new(Label, Order, Slope, Tolerance, none, none, none, none, none, Verdict.Inconclusive, points);
        }

        double[] x = [.. used.Select(point => Math.Log(point.Bandwidth))];
        double[] y = [.. used.Select(point => Math.Log(point.Error))];
        var (intercept, fitted) = MathNet.Numerics.Fit.Line(x, y);
        double scatter = GoodnessOfFit.StandardError(x.Select(value => intercept + fitted * value), y, 2);
        double centre = x.Average();
        double margin =
            StudentT.InvCDF(0, 1, x.Length - 2, (1 + Confidence) / 2)
            * scatter
            / Math.Sqrt(x.Sum(value => (value - centre) * (value - centre)));
        var (low, high) = (fitted - margin, fitted + margin);
        double constant = Math.Exp(y.Average() - Slope * centre);
        return new(Label, Order, Slope, Tolerance, fitted, low, high, intercept, constant, Judge(low, high), points);
    }

    /// <summary>The error that is largest against this law. Logarithms keep M^Slope from overflowing.</summary>
    public RatePoint Largest(IEnumerable<RatePoint> points) =>
        points.MaxBy(point => (!point.AtFloor, Math.Log(point.Error) - Slope * Math.Log(point.Bandwidth)));

    private Verdict Judge(double low, double high)
    {
        double slowest = Slope + Tolerance;
        double steepest = IsSharp ? Slope - Tolerance : double.NegativeInfinity;
        return low > slowest || high < steepest ? Verdict.Refuted
            : low >= steepest && high <= slowest ? Verdict.Holds
            : Verdict.Inconclusive;
    }
}
