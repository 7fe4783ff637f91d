using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>Turns convergence studies into log-log charts: one for each label, with a colour for each order.</summary>
internal static class RatePlots
{
    private const string Caption =
        "Marks: measured. Solid: fitted, with its slope in the legend. Dashed: the claimed slope, raised to be seen.";

    /// <summary>Charts with a fit that failed come first.</summary>
    public static Chart[] Of(ClaimResult result) =>
        [
            .. result
                .Evidence.Slopes.GroupBy(fit => fit.Label)
                .OrderBy(fits => fits.All(fit => fit.Verdict == Verdict.Holds))
                .Select((fits, i) => Plot($"{result.Claim.Id}-{i}", fits.Key, [.. fits.OrderBy(fit => fit.Order)])),
        ];

    private static Chart Plot(string id, string label, RateFit[] fits)
    {
        var points = fits.SelectMany(fit => fit.Points).ToArray();
        double[] decades = [.. points.Select(point => Math.Log10(point.Error)).Where(double.IsFinite).DefaultIfEmpty()];
        double lift = Math.Pow(10, 0.025 * (decades.Max() - decades.Min()));
        Series[] floor = points.Any(point => point.AtFloor && point.Error > 0)
            ? [Marks("rounding floor, not fitted", points.Where(point => point.AtFloor))]
            : [];
        return new(id, label, "M", "error", [.. fits.SelectMany(fit => Curves(fit, lift)), .. floor])
        {
            LogX = true,
            LogY = true,
            Caption = Caption,
        };
    }

    private static IEnumerable<Series> Curves(RateFit fit, double lift)
    {
        string name = $"d = {fit.Order}: {NumberText.Fixed(fit.Fitted, 2)}";
        RatePoint[] used = [.. fit.Points.Where(point => !point.AtFloor)];
        yield return Marks(name, used);
        if (used.Length > 0 && double.IsFinite(fit.Fitted))
        {
            double first = used.Min(point => point.Bandwidth);
            double last = used.Max(point => point.Bandwidth);
            double start = Math.Exp(fit.Intercept + fit.Fitted * Math.Log(first));
            yield return new(name, Stroke.Line, Line(start, fit.Fitted));
            yield return new(name, Stroke.Dashed, Line(start * lift, fit.Claimed));

            (double, double)[] Line(double height, double slope) =>
                [(first, height), (last, height * Math.Pow(last / first, slope))];
        }
    }

    private static Series Marks(string name, IEnumerable<RatePoint> points) =>
        new(name, Stroke.Points, [.. points.Select(point => (point.Bandwidth, point.Error))]);
}
