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

    /// <summary>A row for each claim and order, or for each magnitude too.</summary>
    public static Table<(string Claim, RateFit Fit)> Rates(Audit audit, bool everyMagnitude)
    {
        var rates =
            from result in audit.Claims
            from fits in result.Evidence.Slopes.GroupBy(fit =>
                (fit.Order, Jumps: fit.Label.Split(',').Skip(1).FirstOrDefault())
            )
            from fit in everyMagnitude ? fits : fits.OrderByDescending(Shortfall).Take(1)
            select (Claim: result.Claim.Id, Fit: fit);
        var table = Table
            .Of(rates)
            .Text("Claim", rate => rate.Claim)
            .Number("d", rate => rate.Fit.Order)
            .Text("Error of", rate => rate.Fit.Label)
            .Number("Paper", rate => rate.Fit.Claimed)
            .Text("Slope", rate => Slope(rate.Fit))
            .Text("M", rate => $"{(long)rate.Fit.Points[0].Bandwidth}..{(long)rate.Fit.Points[^1].Bandwidth}")
            .Number("÷ Alg. 2", rate => rate.Fit.Excess, excess => NumberText.Short(excess, 2));
        return audit.Run.Settings.IsMeasuring ? table : table.Text("Verdict", rate => rate.Fit.Verdict.Word());
    }

    private static string Slope(RateFit fit) =>
        $"{NumberText.Fixed(fit.Fitted, 2)} ({NumberText.Fixed(fit.Low, 2)} to {NumberText.Fixed(fit.High, 2)})";

    private static (bool, bool, double) Shortfall(RateFit fit) =>
        (fit.Verdict == Verdict.Refuted, fit.Verdict != Verdict.Holds, fit.Fitted - fit.Claimed);
}
