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
            .Text("In units of", fit => fit.Units, fit => ScriptedText.ToHtml(fit.Units))
            .Text("Verdict", fit => fit.Verdict.Word());

    public static Table<Gauge> Gauges(IEnumerable<Gauge> gauges) =>
        Table
            .Of(gauges)
            .Text("Metric", gauge => gauge.Name, gauge => ScriptedText.ToHtml(gauge.Name))
            .Number("Cases", gauge => gauge.Logs.Count())
            .Number("Geometric mean", gauge => gauge.Typical, value => NumberText.Short(value, 2))
            .Number("Largest", gauge => Math.Exp(gauge.Logs.Max()), value => NumberText.Short(value, 2));

    /// <summary>Those figures that have a row and a column.</summary>
    public static Table<string> Figures(IEnumerable<Figure> figures)
    {
        var cells = figures.Where(figure => figure.Place is not null).ToDictionary(f => f.Place!.Value, f => f.Value);
        var table = Table
            .Of(cells.Keys.Select(place => place.Row).Distinct())
            .Text("Measured", row => row, ScriptedText.ToHtml);
        foreach (string column in cells.Keys.Select(place => place.Column).Distinct())
        {
            table.Number(
                column,
                row => cells.GetValueOrDefault((row, column), double.NaN),
                value => double.IsInteger(value) && value < 1e9 ? $"{value:0}" : NumberText.Short(value, 4)
            );
        }

        return table;
    }

    /// <summary>The fit that falls furthest short of its claimed slope.</summary>
    private static RateFit? Slowest(ClaimResult result) =>
        result.Evidence.Slopes.MaxBy(fit => fit.Fitted - fit.Claimed);

    private static string Slope(double slope) => NumberText.Fixed(slope, 2);
}
