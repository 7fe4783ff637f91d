using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The tables that readers see.</summary>
internal static class ResultTables
{
    public static Table<ClaimResult> Verdicts(IEnumerable<ClaimResult> results) =>
        Table
            .Of(results)
            .Text("Claim", result => result.Claim.Id, ClaimCard.Link)
            .Text("Verdict", Conclusion.VerdictOf, ClaimCard.Badge)
            .Number("Cases", result => result.Evidence.Cases)
            .Number(
                "Slowest",
                result => Slowest(result)?.Fitted ?? double.NaN,
                slope => double.IsNaN(slope) ? "" : Slope(slope)
            )
            .Number(
                "Claimed",
                result => Slowest(result)?.Claimed ?? double.NaN,
                slope => double.IsNaN(slope) ? "" : NumberText.Short(slope)
            );

    public static Table<RateFit> Slopes(IEnumerable<RateFit> fits) =>
        Table
            .Of(fits)
            .Text("Measured", fit => fit.Label, fit => ScriptedText.ToHtml(fit.Label))
            .Number("d", fit => fit.Order)
            .Number("Claimed", fit => fit.Claimed)
            .Number("Fitted", fit => fit.Fitted, Slope)
            .Number("Low", fit => fit.Low, Slope)
            .Number("High", fit => fit.High, Slope)
            .Number("Constant", fit => fit.Constant)
            .Text("Verdict", fit => fit.Verdict.Word());

    /// <summary>The fit that falls furthest short of its claimed slope.</summary>
    private static RateFit? Slowest(ClaimResult result) =>
        result.Evidence.Slopes.MaxBy(fit => fit.Fitted - fit.Claimed);

    private static string Slope(double slope) => NumberText.Fixed(slope, 2);
}
