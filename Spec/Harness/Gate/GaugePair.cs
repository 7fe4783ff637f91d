using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>One gauge in a baseline and in a run. Errors span many decades, so they are compared by their logarithms.</summary>
/// <param name="SameCases">The two runs drew the same cases.</param>
internal sealed record GaugePair(Gauge Before, Gauge Now, bool SameCases)
{
    /// <summary>The chance that other cases alone make a gauge fail. A run has some hundreds.</summary>
    private const double FalseAlarm = 1e-6;

    /// <summary>A few cases may agree by chance, so their logarithms are taken to scatter by this much at least.</summary>
    private const double LeastVariance = 1;

    public string? Worsening() =>
        (SameCases && Before.Values.Count == Now.Values.Count ? InPairs() : AsSamples()) is var (growth, allowed, cases)
        && growth > allowed
            ? Invariant(
                $"{Now.Name}: {growth:G3} times the baseline's, on average over {cases} case(s); it may grow {allowed:G3} times."
            )
            : null;

    /// <summary>
    /// The case that grew most is left out. On another processor, rounding can tip one choice of the method the other way.
    /// </summary>
    private (double Growth, double Allowed, int Cases)? InPairs()
    {
        double[] logs =
        [
            .. Before.Values.Zip(Now.Values, (was, now) => Math.Log(now / was)).Where(double.IsFinite).Order(),
        ];
        return logs.Length < 2
            ? null
            : (
                Math.Exp(logs[..^1].Average()),
                logs.Length < Allowance.EnoughCases ? Allowance.GaugeOfFewCases : Allowance.Gauge,
                logs.Length
            );
    }

    /// <summary>Student's test, with the allowance of the same cases on top.</summary>
    private (double Growth, double Allowed, int Cases)? AsSamples()
    {
        double[] was = [.. Before.Logs];
        double[] now = [.. Now.Logs];
        if (Math.Min(was.Length, now.Length) < 2)
        {
            return null;
        }

        double variance = Math.Max(LeastVariance, Math.Max(was.Variance(), now.Variance()));
        double quantile = StudentT.InvCDF(0, 1, was.Length + now.Length - 2, 1 - FalseAlarm);
        double luck = quantile * Math.Sqrt(variance / was.Length + variance / now.Length);
        return (Now.Typical / Before.Typical, Allowance.Gauge * Math.Exp(luck), now.Length);
    }
}
