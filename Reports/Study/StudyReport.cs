using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The files that `eckhoff study` writes.</summary>
internal static class StudyReport
{
    public const string PageName = "study.html";

    private static readonly (string Name, Func<ConvergenceStudy, string> Render)[] Files =
    [
        (PageName, StudyPage.Render),
        ("study.json", Json),
        ("errors.csv", study => Table.Csv(study.Errors)),
    ];

    public static IEnumerable<string> Names => Files.Select(file => file.Name);

    public static (string Name, string Text)[] Render(ConvergenceStudy study) =>
        [.. Files.Select(file => (file.Name, file.Render(study)))];

    public static string Json(ConvergenceStudy study)
    {
        var (order, jumps, bounds, functions, _) = study.Population;
        object Curve(ErrorCurve curve) =>
            new
            {
                curve.Worst,
                curve.Median,
                curve.Unanswered,
                curve.Floor,
                curve.Bound,
                PaperBound = curve.Stick.PaperBound is { } bound ? study.Bandwidths.Select(bound) : null,
                curve.Rate,
                curve.Slope,
                curve.Interval.Low,
                curve.Interval.High,
                FittedOn = curve.Fit.Points.Select(point => (long)point.Bandwidth),
                curve.Constant,
                curve.Units,
                curve.Onset,
            };
        return JsonText.Of(
            new
            {
                Schema = 1,
                RunResult.Version,
                Method = study.MethodName,
                Order = order,
                Jumps = jumps,
                Separation = bounds.J,
                MaxMagnitude = bounds.A,
                MinJump = bounds.B,
                Tail = bounds.R,
                Functions = functions.Count,
                study.Bandwidths,
                Location = Curve(study.Location),
                Magnitudes = study.Magnitudes.Select(Curve),
                Values = Curve(study.Values),
                Notes = StudyWords.Notes(study),
            }
        );
    }
}
