using Microsoft.Data.Analysis;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// One kind of error against M, summarised from the raw errors of a <see cref="ConvergenceStudy"/>. Each list has an
/// entry for each bandwidth. Errors are absolute, and NaN stands for what was not measured.
/// </summary>
public sealed class ErrorCurve
{
    /// <summary>The room above a constant for terms of higher order, as in the claim rate-onset.</summary>
    private const double Allowance = 2;

    private const int LeastRungs = 3;

    /// <summary>Without an onset, the upper half of the ladder is fitted, and no fewer rungs than this if it has them.</summary>
    private const int UpperRungs = 5;

    /// <param name="location">The curve of the locations, or null if this is it.</param>
    /// <param name="isInClass">Otherwise the bounds mean nothing, and there is no onset.</param>
    internal ErrorCurve(
        DataFrame errors,
        IReadOnlyList<long> bandwidths,
        Yardstick stick,
        ErrorCurve? location,
        bool isInClass
    )
    {
        var own = errors.Filter(errors["quantity"].ElementwiseEquals(stick.Name));
        DataFrame[] rungs = [.. bandwidths.Select(m => own.Filter(own["bandwidth"].ElementwiseEquals(m)))];
        double[] Summary(Func<DataFrame, double> of) =>
            [.. rungs.Select(rung => rung.Rows.Count == 0 ? double.NaN : of(rung))];

        // To leave out a function that got no answer would flatter the method.
        static DataFrameColumn Errors(DataFrame rung) => rung["error"].FillNulls(double.PositiveInfinity);

        (Stick, HasAnswers) = (stick, own["error"].NullCount < own.Rows.Count);
        Worst = Summary(rung => (double)Errors(rung).Max());
        Median = Summary(rung => Errors(rung).Median());
        Floor = Summary(rung => (double)rung["floor"].Max());
        Unanswered = [.. rungs.Select(rung => (int)rung["error"].NullCount)];
        Bound = [.. bandwidths.Select(stick.Bound)];
        RatePoint[] points = [.. bandwidths.Select((m, i) => new RatePoint(m, Worst[i], Worst[i] <= Floor[i]))];

        // Until the locations are right to 1/M, nothing is asymptotic, however large the bound may be.
        bool[] settled = [.. bandwidths.Select((m, i) => (location ?? this).Worst[i] * m < 1)];
        int[] measured = [.. 0.Through(points.Length - 1).Where(i => rungs[i].Rows.Count > 0)];
        int[] visible = [.. measured.Where(i => Worst[i] > Floor[i] && Unanswered[i] == 0)];
        var law = new Law(stick.Name, 0, stick.Rate) { LeastPoints = LeastRungs };
        RateFit FitFrom(int first) => law.Fit([.. visible.Where(i => i >= first).Select(i => points[i])]);
        int? FirstUnder(Func<int, double> limit) =>
            measured
                .Reverse()
                .TakeWhile(i => settled[i] && Worst[i] <= Allowance * limit(i) + Floor[i])
                .Cast<int?>()
                .LastOrDefault();

        // 1. Under the bound of Algorithm 2, unless rounding hides it, or the slope is too slow and its interval
        // leaves out the rate.
        int? bounded =
            FirstUnder(i => Bound[i]) is { } under
            && Bound[under] > Floor[under]
            && FitFrom(under) is var fit
            && !(IsTooSlow(fit) && fit.Low > Rate)
                ? under
                : null;

        // 2. A method with a larger constant is held to the one that it ends on, and has to show the slope.
        int? steady =
            FirstUnder(i =>
                visible
                    .TakeLast(2)
                    .Select(top => Worst[top] * Math.Pow((double)bandwidths[i] / bandwidths[top], Rate))
                    .DefaultIfEmpty()
                    .Max()
            )
                is { } level
            && Math.Abs(FitFrom(level).Fitted - Rate) <= law.Tolerance
                ? level
                : null;
        int? onset = isInClass ? new[] { bounded, steady }.Min() : null;
        Onset = onset is { } rung ? bandwidths[rung] : null;
        Fit = FitFrom(onset ?? visible.TakeLast(Math.Max(UpperRungs, visible.Length / 2)).FirstOrDefault());
    }

    /// <summary>"location", "a_0", "a_1", … or "values".</summary>
    public string Name => Stick.Name;

    /// <summary>The largest error over the functions. One that got no answer counts as infinite, here and in the median.</summary>
    public IReadOnlyList<double> Worst { get; }

    public IReadOnlyList<double> Median { get; }

    /// <summary>How many functions got no answer.</summary>
    public IReadOnlyList<int> Unanswered { get; }

    /// <summary>The worst case of Algorithm 2 in the class, to first order.</summary>
    public IReadOnlyList<double> Bound { get; }

    /// <summary>The slope that the paper claims.</summary>
    public int Rate => Stick.Rate;

    /// <summary>Of log worst against log M: from the onset on, or without one on the top of the ladder.</summary>
    public double Slope => Fit.Fitted;

    /// <summary>The 99% confidence interval of the slope.</summary>
    public (double Low, double High) Interval => (Fit.Low, Fit.High);

    /// <summary>The geometric mean of worst ÷ <see cref="Units"/>, where the slope is fitted.</summary>
    public double Constant => Stick.Unit.Value > 0 ? Fit.Constant / Stick.Unit.Value : double.NaN;

    /// <summary>Those of the constant, such as "(R/B)·M^-4".</summary>
    public string Units => Spec.Units.Words(Stick.Unit.Name, Rate);

    /// <summary>The first bandwidth from which the errors agree with the rate, or null. There may be no slope to confirm it.</summary>
    public long? Onset { get; }

    internal Yardstick Stick { get; }

    /// <summary>This error was measured at least once.</summary>
    internal bool HasAnswers { get; }

    /// <summary>What rounding could explain.</summary>
    internal IReadOnlyList<double> Floor { get; }

    internal RateFit Fit { get; }

    /// <summary>There is an onset, and a slope from there that bears out the rate.</summary>
    internal bool ShowsRate => Onset is not null && !double.IsNaN(Slope) && !IsTooSlow(Fit);

    public override string ToString() =>
        Invariant(
            $"{Name}: slope {Slope:0.00} for the paper's {Rate}, constant {Constant:G3} in units of {Units}, onset "
        ) + (Onset is { } onset ? $"{onset}" : "none");

    private static bool IsTooSlow(RateFit fit) => fit.Fitted > fit.Claimed + fit.Tolerance;
}
