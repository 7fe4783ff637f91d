using MathNet.Numerics.Statistics;

namespace EckhoffSpec.Spec.Bench;

/// <summary>One answer. A method that declines has an infinite error.</summary>
internal readonly record struct Attempt(double Error, double Seconds);

/// <summary>How a tuned method did on the functions of a suite.</summary>
/// <param name="Attempts">One for each function, in the suite's order.</param>
internal sealed record Score(
    Suite Suite,
    Condition Condition,
    Metric Metric,
    Contender Method,
    string Setting,
    Attempt[] Attempts
)
{
    /// <summary>Below this, rounding in the data and in the truth decides the error, and not the method.</summary>
    public const double Floor = 1e-14;

    /// <summary>The upper median, so that it is infinite once half of the functions are declined.</summary>
    public double Median => Attempts.Select(attempt => attempt.Error).Order().ElementAt(Attempts.Length / 2);

    public double Worst => Attempts.Max(attempt => attempt.Error);

    public int Failures => Attempts.Count(attempt => !double.IsFinite(attempt.Error));

    /// <summary>The median over the functions that were answered.</summary>
    public double Seconds =>
        Attempts.Where(attempt => double.IsFinite(attempt.Error)).Select(attempt => attempt.Seconds).Median();
}
