using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>What the terminal shows of a subject: what passed, at which order, and for which M.</summary>
internal static class SubjectTables
{
    public static Table<ClaimResult> Verdicts(IEnumerable<ClaimResult> results) =>
        Table
            .Of(results)
            .Text("Claim", result => result.Claim.Id)
            .Text("Verdict", Conclusion.VerdictOf)
            .Number("Cases", result => result.Evidence.Cases)
            .Text("Range", result => result.Evidence.Range);

    /// <summary>A row for each claim and order, with the slope on the ladder and that of the leap beyond it.</summary>
    public static Table<Rate> Rates(Audit audit, bool everyMagnitude)
    {
        var rates =
            from result in audit.Claims
            from order in result.Evidence.Slopes.GroupBy(fit => (fit.Order, Jumps: Qualifier(fit)))
            let all = order.GroupBy(Label, (label, fits) => new Rate(result.Claim.Id, label, [.. fits]))
            from rate in everyMagnitude ? all : all.OrderByDescending(rate => rate.Shortfall).Take(1)
            select rate;
        var table = Table
            .Of(rates)
            .Text("Claim", rate => rate.Claim)
            .Number("d", rate => rate.Fits[0].Order)
            .Text("Error of", rate => rate.Label)
            .Number("Paper", rate => rate.Fits[0].Claimed)
            .Text("Slope", rate => Slope(rate.Near))
            .Text("M", rate => Span(rate.Near))
            .Text("Slope beyond", rate => Slope(rate.Far))
            .Text("Up to M", rate => rate.Far is { } far ? $"{(long)far.Points[^1].Bandwidth}" : "");
        return audit.Run.Settings.IsMeasuring ? table : table.Text("Verdict", rate => rate.Verdict.Word());
    }

    private static string Label(RateFit fit) => fit.Label.Replace(OutsideStudy.LeapLabel, "", StringComparison.Ordinal);

    private static string Qualifier(RateFit fit) => string.Concat(Label(fit).SkipWhile(letter => letter != ','));

    private static string Slope(RateFit? fit) =>
        fit is null ? ""
        : !double.IsFinite(fit.Fitted) ? "none"
        : $"{NumberText.Fixed(fit.Fitted, 2)} ({NumberText.Fixed(fit.Low, 1)} to {NumberText.Fixed(fit.High, 1)})";

    private static string Span(RateFit? fit) =>
        fit is { Points: [var first, .., var last] } ? $"{(long)first.Bandwidth}..{(long)last.Bandwidth}" : "";

    /// <summary>The one or two slopes of one quantity at one order.</summary>
    internal sealed record Rate(string Claim, string Label, RateFit[] Fits)
    {
        public RateFit? Near => Array.Find(Fits, fit => fit.Label == Label);

        public RateFit? Far => Array.Find(Fits, fit => fit.Label != Label);

        public Verdict Verdict => Evidence.All(Fits.Select(fit => new Evidence(fit.Verdict, 0, ""))).Verdict;

        public (bool, bool, double) Shortfall =>
            (Verdict == Verdict.Refuted, Verdict != Verdict.Holds, Fits.Max(fit => fit.Fitted - fit.Claimed));
    }
}
