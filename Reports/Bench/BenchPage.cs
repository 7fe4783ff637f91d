using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;

namespace EckhoffSpec.Reports;

/// <summary>Writes bench.html.</summary>
internal static class BenchPage
{
    public static string Render(BenchResult bench) =>
        Page.Render(
            "EckhoffSpec: the methods side by side",
            Header(bench),
            [
                new("losses", "Where ours lose", Losses(bench)),
                new("limit", "The limit", Limit(bench)),
                .. bench.Suites.Select(suite => new Page.Section(
                    suite.Name,
                    $"Suite “{suite.Name}”",
                    Results(bench, suite)
                )),
                new("method", "How it was measured", Method(bench)),
            ]
        );

    private static Html Header(BenchResult bench) =>
        Html.Of(
            $"""
            <h1>{BenchFindings.Headline(bench)}</h1>
            <p class="note">A scenario is one suite of functions, one M and level of noise, and one kind of error.
            Methods are ranked by their median error, and are level within a factor of {Contest.Margin}.</p>
            {Page.List(BenchFindings.Lines(bench).Select(Html.Text))}
            <h3>Which method, at M = {bench.Plan.NoisyBandwidth}</h3>{BenchTables.Leaders(bench).ToHtml()}
            """
        );

    private static Html Losses(BenchResult bench)
    {
        var losses = BenchTables.Losses(bench, Contender.Auto);
        return Html.Of(
            $"""
            <p>Each method that is no baseline, against the best baseline of each scenario. “No answer” counts the functions that a
            method declined, or on which it found a wrong number of jumps.</p>{BenchTables.Record(bench).ToHtml()}
            <p>The default method was beaten by another in {PlainText.Count(losses.Cells().Count(), "scenario")}.
            It alone is neither tuned nor told the number of jumps.</p>{losses.ToHtml()}
            """
        );
    }

    private static Html Limit(BenchResult bench) =>
        Html.Of(
            $"""
            <p>{Prose.ToHtml(
                @"The limit is the least worst-case location error of any method, to first order, in units of $(2\pi R/|a_0|)\,M^{-d-2}$."
            )}
            The other columns are multiples of it, with R = 1 and every magnitude 1, for one jump and
            M = {bench.Plan.LimitBandwidth} unless they say otherwise.</p>{BenchTables.Limit(bench).ToHtml()}
            <p class="note">Each method was differentiated numerically, and the tail that is worst for it to first order
            was built and run in wide arithmetic. Where the error is far above the limit, first order no longer describes
            it, and the figure is only a lower bound on the worst case. So is that of “auto”, which has no gradient, and
            met a family of tails. Least squares, on all k with the weight of the
            tail, is by its formula.</p>{Page.Charts(BenchPlots.Limit(bench))}
            """
        );

    private static Html Results(BenchResult bench, Suite suite)
    {
        var tables = bench
            .Contests.Where(contest => contest.Suite == suite)
            .GroupBy(contest => contest.Condition)
            .Select(same =>
                Page.Folded($"{same.Key}", BenchTables.Scores(same.SelectMany(contest => contest.Ranking)).ToHtml())
            );
        if (suite.IsMeasured)
        {
            return Html.Of($"<p>{suite.Description} Medians of {suite.Measured.Length}.</p>{Html.Join("", tables)}");
        }

        var plots = Page.Charts([.. Metric.All.SelectMany(metric => BenchPlots.Of(bench, suite, metric))]);
        return Html.Of(
            $"""
            <p>{suite.Description} {BenchStandings.Restriction(bench.Plan)} Medians of {suite.Measured.Length}. Baselines are dashed, and a curve is missing where
            half of the functions got no answer.</p>{plots}{Page.Folded(
                "Settings, worst errors and times",
                Html.Join("", tables)
            )}
            """
        );
    }

    private static Html Method(BenchResult bench)
    {
        var settings = bench
            .Plan.Contenders.Where(method => method.Settings.Count > 1)
            .Select(method => $"{method.Name} {method.Settings.Count}");
        (string, string)[] facts =
        [
            (
                "Command",
                $"eckhoff bench --seed {bench.Plan.Seed} --functions {bench.Plan.Functions}"
                    + string.Concat(bench.Plan.Subjects.Select(subject => subject.ReplayArguments))
            ),
            ("Version", RunResult.Version),
            (
                "Data",
                "Coefficients and arithmetic in double. Noise is complex, white and Gaussian, and given by its root mean square."
            ),
            (
                "Errors",
                $"The largest over the jumps, or over those of {Specimen.GridSize} grid points that are at least the stated distance from every jump. Errors below {NumberText.Short(Score.Floor)} are level."
            ),
            (
                "Tuning",
                $"For every scenario, on {bench.Plan.TuningFunctions} other functions. Settings tried: {string.Join(", ", settings)}."
            ),
            ("Times", $"Medians on one thread; for values they include the grid. {BenchReport.Machine}."),
            (
                "Subjects",
                bench.Plan.Subjects.Count == 0
                    ? ""
                    : "A subject computes in its own arithmetic, and its times include the protocol. Its values are those of (2.5) with its jumps. "
                        + "Against the limit it met a family of tails, as “auto” did, at the orders that it offers and its digits can show."
            ),
        ];
        return Page.Facts(facts.Select(fact => (fact.Item1, Html.Text(fact.Item2))));
    }
}
