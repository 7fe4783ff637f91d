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
            .Text("Slowest slope (claimed)", Slowest);

    public static Table<RateFit> Slopes(IEnumerable<RateFit> fits) =>
        Table
            .Of(fits)
            .Text("Measured", fit => fit.Label)
            .Number("d", fit => fit.Order)
            .Number("Claimed", fit => fit.Claimed)
            .Number("Fitted", fit => fit.Fitted, Slope)
            .Number("Low", fit => fit.Low, Slope)
            .Number("High", fit => fit.High, Slope)
            .Number("Constant", fit => fit.Constant)
            .Text("Verdict", fit => fit.Verdict.Word());

    /// <summary>The fit that falls furthest short of its claimed slope.</summary>
    public static string Slowest(ClaimResult result) =>
        result.Evidence.Slopes.MaxBy(fit => fit.Fitted - fit.Claimed) is { } fit
            ? $"{Slope(fit.Fitted)} ({NumberText.Short(fit.Claimed)}), of {result.Evidence.Slopes.Count}"
            : "";

    private static string Slope(double slope) => NumberText.Fixed(slope, 2);
}
