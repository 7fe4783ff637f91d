using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>Writes study.html.</summary>
internal static class StudyPage
{
    private const string Key =
        "Slopes are of log worst error against log M, with 99% intervals. They are fitted from the onset on, or without one on "
        + "the top of the ladder. The constant is the geometric mean there of the worst error over its units. The onset "
        + "is the first M from which the errors agree with the paper's rate. This is evidence over the functions that were tried, not a proof.";

    private const string Caption =
        "Errors are absolute. Our bound is on Algorithm 2 in this class, to first order, and has the paper's rate. For the location of a single jump it is sharp.";

    public static string Render(ConvergenceStudy study) =>
        Page.Render(
            $"EckhoffSpec: {StudyWords.Headline(study)}",
            Html.Of(
                $"""
                <h1>{ScriptedText.ToHtml(StudyWords.Headline(study))}</h1>
                <p class="note">{StudyWords.Class(study)}</p>
                {Page.Charts([
                    .. study.Curves.Where(curve => !study.Magnitudes.Contains(curve)).Select(curve =>
                        Plot(study, curve)
                    ),
                ])}
                {StudyWords.Rates(study).ToHtml()}<p class="note">{Key}</p>{Page.List(
                    StudyWords.Notes(study).Select(Html.Text)
                )}
                """
            ),
            new("magnitudes", "Magnitudes", Page.Charts([.. study.Magnitudes.Select(curve => Plot(study, curve))])),
            new("errors", "Errors", Html.Join("\n", study.Curves.Select(curve => Errors(study, curve)))),
            new(
                "data",
                "Data",
                Html.Of(
                    $"""<p><a href="errors.csv">errors.csv</a> has every error that was measured, and <a href="study.json">study.json</a> the numbers of this page. Version {RunResult.Version}.</p>"""
                )
            )
        );

    private static Html Errors(ConvergenceStudy study, ErrorCurve curve) =>
        curve == study.Location
            ? StudyWords.Ladder(study, curve).ToHtml()
            : Page.Folded($"The same for {curve.Name}", StudyWords.Ladder(study, curve).ToHtml());

    private static Chart Plot(ConvergenceStudy study, ErrorCurve curve)
    {
        Series Line(string name, Stroke stroke, IEnumerable<double> heights) =>
            new(name, stroke, [.. study.Bandwidths.Zip(heights, (m, y) => ((double)m, y))]);
        var fit = curve.Fit;
        Series[] series =
        [
            Line("worst", Stroke.LineAndPoints, curve.Worst),
            Line("median", Stroke.LineAndPoints, curve.Median),
            Line($"our bound, slope {NumberText.Short(curve.Rate)}", Stroke.Dashed, curve.Bound),
            Line(
                "the paper's bound",
                Stroke.Dashed,
                curve.Stick.PaperBound is { } bound ? study.Bandwidths.Select(bound) : []
            ),
            new(
                $"fit, slope {NumberText.Fixed(fit.Fitted, 2)}",
                Stroke.Line,
                [
                    .. fit.Points.Select(point =>
                        (point.Bandwidth, Math.Exp(fit.Intercept + fit.Fitted * Math.Log(point.Bandwidth)))
                    ),
                ]
            ),
            Line(
                "rounding",
                Stroke.Dashed,
                curve.Median.Zip(curve.Floor).Any(rung => rung.First <= rung.Second) ? curve.Floor : []
            ),
        ];
        return new(
            curve.Name,
            $"Error of {curve.Name}",
            "M",
            "error",
            [.. series.Select(line => line.Points.Any(point => point.Y > 0) ? line : line with { Points = [] })]
        )
        {
            LogX = true,
            LogY = true,
            Caption = Caption,
        };
    }
}
