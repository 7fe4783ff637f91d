using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>One measured error.</summary>
/// <param name="Bandwidth">M.</param>
/// <param name="AtFloor">Rounding alone could explain the error, so the point is left out of the fit.</param>
internal readonly record struct RatePoint(double Bandwidth, double Error, bool AtFloor);

/// <summary>
/// A convergence study: the raw errors, and the line log error = Intercept + Fitted·log M through them. With too few
/// points the fitted numbers are NaN and the verdict is inconclusive.
/// </summary>
/// <param name="Label">What was measured: "location, K = 2, random phase". With the order, unique in a claim.</param>
/// <param name="Order">d.</param>
/// <param name="Claimed">The slope that the claim states.</param>
/// <param name="Tolerance">How far the interval may reach beyond the claimed slope.</param>
/// <param name="Low">The lower end of the confidence interval of the slope.</param>
/// <param name="High">The upper end.</param>
/// <param name="Intercept">In natural logarithms.</param>
/// <param name="Constant">The geometric mean of error ÷ <see cref="Units"/> over the points of the fit.</param>
internal sealed record RateFit(
    string Label,
    int Order,
    double Claimed,
    double Tolerance,
    double Fitted,
    double Low,
    double High,
    double Intercept,
    double Constant,
    Verdict Verdict,
    IReadOnlyList<RatePoint> Points
)
{
    /// <summary>
    /// If the constant is in units of a function's bounds: their name, and the envelope of the errors over them. Other
    /// functions may be on top of that one.
    /// </summary>
    public (string Unit, IReadOnlyList<RatePoint> Points)? Scaled { get; init; }

    public string Units => Spec.Units.Words(Scaled?.Unit ?? Spec.Units.One.Name, Claimed);

    /// <summary>For someone's method: its worst error ÷ that of Algorithm 2, at the top of the fit. Otherwise NaN.</summary>
    public double Excess { get; init; } = double.NaN;

    public string Describe() =>
        $"{Label}, d = {Order}: "
        + (
            double.IsNaN(Fitted)
                ? "too few errors stand above the rounding floor to fit a slope."
                : Invariant($"the slope is {Fitted:0.00} ({Low:0.00} to {High:0.00}) on M = {Points[0].Bandwidth:G3}..")
                    + Invariant(
                        $"{Points[^1].Bandwidth:G3}, and the claim is {Claimed} with a tolerance of {Tolerance}."
                    )
        );
}
