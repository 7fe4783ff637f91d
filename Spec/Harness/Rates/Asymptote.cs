using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace EckhoffSpec.Spec;

/// <summary>
/// The slope of a worst-case error at the top of a short ladder. A rate is a statement about large M, so a poor start
/// must count neither for it nor against it: the slope is taken over the fewest octaves from the top that decide.
/// </summary>
/// <remarks>
/// Each function gives a slope of its own, and Student's t gives their mean an interval. No method beats the paper's
/// rates in the worst case (Proposition 4). So a steeper slope is no success: it shows that the start is not yet over.
/// </remarks>
/// <param name="Curves">For each function, its errors an octave apart, lowest M first.</param>
/// <param name="Resolution">The share of an error that may be rounding.</param>
internal sealed record Asymptote(Law Law, IReadOnlyList<RatePoint[]> Curves, double Resolution)
{
    /// <summary>Where a poor start meets a wrong rate, the slope over one octave passes through the right one.</summary>
    public const int LeastOctaves = 2;

    /// <summary>With fewer there is no useful interval.</summary>
    public const int LeastCurves = 3;

    /// <summary>The top is steeper than the claim, or is bending: a larger M can decide, and more functions cannot.</summary>
    public bool IsUnsettled => Over(LeastOctaves) is var top && (top.High < Law.Slope || top.Fitted < Over(1).Low);

    /// <param name="mayBeSteeper">The errors are too small for a poor start to hide anything under them.</param>
    public RateFit Fit(bool mayBeSteeper)
    {
        RateFit[] spans = [.. 1.Through(Curves.Min(curve => curve.Length) - 1).Select(Over)];
        double slowest = Law.Slope + Law.Tolerance;
        for (int octaves = LeastOctaves; octaves <= spans.Length; octaves++)
        {
            // A longer span averages out scatter, but may not overrule what a shorter one shows.
            var (fit, shorter) = (spans[octaves - 1], spans[..(octaves - 1)]);
            bool isSettled = fit.Low >= Law.Slope - Law.Tolerance || (mayBeSteeper && octaves == LeastOctaves);
            if (fit.Low > slowest && shorter.All(top => top.High > slowest))
            {
                return fit with { Verdict = Verdict.Refuted };
            }

            if (fit.High <= slowest && isSettled && shorter.All(top => top.Low <= fit.High))
            {
                return fit with { Verdict = Verdict.Holds };
            }
        }

        return spans[LeastOctaves - 1];
    }

    private static (double Intercept, double Slope) Line(RatePoint[] points) =>
        MathNet.Numerics.Fit.Line(
            [.. points.Select(point => Math.Log(point.Bandwidth))],
            [.. points.Select(point => Math.Log(point.Error))]
        );

    /// <summary>The points of the fit are geometric means over the functions, so its slope is the mean of theirs.</summary>
    private RateFit Over(int octaves)
    {
        RatePoint[][] tops = [.. Curves.Select(curve => curve[^(octaves + 1)..])];
        RatePoint Mean(int rung) =>
            new(
                tops.Select(top => top[rung].Bandwidth).GeometricMean(),
                tops.Select(top => top[rung].Error).GeometricMean(),
                AtFloor: false
            );
        RatePoint[] points = [.. 0.Through(octaves).Select(Mean)];
        var (intercept, slope) = Line(points);
        double scatter = tops.Select(top => Line(top).Slope).StandardDeviation() / Math.Sqrt(tops.Length);
        double margin =
            StudentT.InvCDF(0, 1, tops.Length - 1, (1 + Law.Confidence) / 2) * scatter
            + 2 * Resolution / (octaves * Math.Log(2));
        return new(
            Law.Label,
            Law.Order,
            Law.Slope,
            Law.Tolerance,
            slope,
            slope - margin,
            slope + margin,
            intercept,
            points.Select(point => point.Error / Math.Pow(point.Bandwidth, Law.Slope)).GeometricMean(),
            Verdict.Inconclusive,
            points
        );
    }
}
