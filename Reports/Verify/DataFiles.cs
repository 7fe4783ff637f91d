using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>Every number of a run as CSV, in long form: one observation a row, with its claim in the first column.</summary>
internal static class DataFiles
{
    public static string Claims(Audit audit) =>
        Rows<ClaimResult>(audit, result => [result])
            .Text("place", row => row.Item.Claim.Place)
            .Text("arithmetic", row => row.Item.Claim.Arithmetic.Word())
            .Text("expected", row => row.Item.Claim.Expected.Word())
            .Text("verdict", row => row.Item.Evidence.Verdict.Word())
            .Number("cases", row => row.Item.Evidence.Cases)
            .Text("range", row => row.Item.Evidence.Range)
            .Text("severity", row => row.Item.Claim.Severity?.Word() ?? "")
            .Number("closest_call", row => row.Item.Evidence.ClosestCall?.Ratio ?? double.NaN)
            .ToCsv();

    public static string Cases(Audit audit) =>
        Rows(audit, result => result.Evidence.Distribution)
            .Text("label", row => row.Item.Key)
            .Number("cases", row => row.Item.Value)
            .ToCsv();

    public static string Slopes(Audit audit) =>
        Rows(audit, result => result.Evidence.Slopes)
            .Text("label", row => row.Item.Label)
            .Number("order", row => row.Item.Order)
            .Number("claimed", row => row.Item.Claimed)
            .Number("tolerance", row => row.Item.Tolerance)
            .Number("fitted", row => row.Item.Fitted)
            .Number("low", row => row.Item.Low)
            .Number("high", row => row.Item.High)
            .Number("intercept", row => row.Item.Intercept)
            .Number("constant", row => row.Item.Constant)
            .Text("verdict", row => row.Item.Verdict.Word())
            .Text("units", row => row.Item.Units)
            .ToCsv();

    /// <summary>The slope comes from the envelope of the errors, and the constant from that of the scaled errors.</summary>
    public static string Errors(Audit audit) =>
        Rows(audit, result =>
                from fit in result.Evidence.Slopes
                from rung in fit.Points.Zip(fit.Scaled?.Points ?? fit.Points)
                select (Fit: fit, Point: rung.First, Scaled: rung.Second)
            )
            .Text("label", row => row.Item.Fit.Label)
            .Number("order", row => row.Item.Fit.Order)
            .Number("bandwidth", row => row.Item.Point.Bandwidth)
            .Number("error", row => row.Item.Point.Error)
            .Text("at_floor", row => row.Item.Point.AtFloor ? "true" : "false")
            .Number("scaled_bandwidth", row => row.Item.Scaled.Bandwidth)
            .Number("scaled_error", row => row.Item.Scaled.Error)
            .Text("scaled_at_floor", row => row.Item.Scaled.AtFloor ? "true" : "false")
            .ToCsv();

    public static string Figures(Audit audit) =>
        Rows(audit, result => result.Evidence.Figures)
            .Text("name", row => row.Item.Name)
            .Number("value", row => row.Item.Value)
            .ToCsv();

    public static string Charts(Audit audit) =>
        Rows(audit, result =>
                from chart in result.Evidence.Charts
                from series in chart.Series
                from point in series.Points
                select (chart.Id, series.Name, point.X, point.Y)
            )
            .Text("chart", row => row.Item.Id)
            .Text("series", row => row.Item.Name)
            .Number("x", row => row.Item.X)
            .Number("y", row => row.Item.Y)
            .ToCsv();

    private static Table<(string Claim, T Item)> Rows<T>(Audit audit, Func<ClaimResult, IEnumerable<T>> items) =>
        Table
            .Of(audit.Claims.SelectMany(items, (result, item) => (Claim: result.Claim.Id, Item: item)))
            .Text("claim", row => row.Claim);
}
