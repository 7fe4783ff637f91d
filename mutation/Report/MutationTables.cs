using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>The tables that the page and the Markdown share.</summary>
internal static class MutationTables
{
    public static string Percent(double value) =>
        double.IsNaN(value) ? "–" : $"{NumberText.Fixed(Math.Floor(10 * value) / 10, 1)}%";

    public static string Short(string file) => file["Implementation/".Length..];

    public static KillMatrix? Matrix(this MutationRun run) =>
        run is { IsMatrix: true, OfThePaper: { } paper }
            ? KillMatrix.Of(paper.Mutants, Catalogue.OfThePaper.Select(claim => claim.Id))
            : null;

    public static string Kind(this MutationRun run, Mutant mutant) =>
        run.Survivors.For(mutant)?.Kind switch
        {
            Excuse.Equivalent => "equivalent",
            Excuse.Speed => "speed only",
            Excuse.Gap => "real gap",
            _ => "unexplained",
        };

    /// <summary>Such as "3 equivalent, 1 real gap".</summary>
    public static string Kinds(this MutationRun run, Measurement measurement) =>
        string.Join(
            ", ",
            measurement
                .Mutants.Where(mutant => mutant.IsAlive)
                .CountBy(run.Kind)
                .Select(kind => $"{kind.Value} {kind.Key}")
                .DefaultIfEmpty("none")
        );

    public static IEnumerable<(bool IsGood, string Count, string Title)> FaultGroups(MutationRun run) =>
        from result in run.Faults
        group result by result.Fault.Target into faults
        let seeds = faults.First().Seeds
        select (
            faults.All(result => result.IsCaught),
            $"{faults.Count(result => result.IsCaught)} of {faults.Count()}",
            faults.Key switch
            {
                Target.Paper => $"faults in the paper's algorithms caught on {seeds} of {seeds} seeds",
                Target.Added => $"faults in the added methods caught on {seeds} of {seeds} seeds",
                _ => "faults in the judge caught by the tests",
            }
        );

    public static Table<Measurement> Scores(MutationRun run) =>
        Counts(
                Table
                    .Of(run.Measurements)
                    .Text(
                        "Measurement",
                        row => row.View.Title,
                        row => Html.Of($"""{row.View.Title} (<a href="{row.Page}">Stryker's page</a>)""")
                    ),
                row => row.Score
            )
            .Number("Compile errors", row => row.Score.CompileError)
            .Number("Crashes", row => row.Score.RuntimeError)
            .Number("From earlier runs", row => row.Carried)
            .Number("Minutes", row => row.Duration.TotalMinutes, minutes => NumberText.Fixed(minutes, 1));

    public static Table<(string File, Score Score)> Files(Measurement measurement)
    {
        var files = measurement
            .Mutants.GroupBy(mutant => mutant.Change.File)
            .Select(file => (File: file.Key, Score: Score.Of(file)))
            .Where(file => file.Score.Valid > 0)
            .OrderByDescending(file => file.Score.Survived + file.Score.NoCoverage)
            .ThenBy(file => file.File, StringComparer.Ordinal);
        return Counts(Table.Of(files).Text("File", row => Short(row.File)), row => row.Score);
    }

    public static Table<FaultResult> Faults(MutationRun run) =>
        Table
            .Of(run.Faults)
            .Text("Fault", row => row.Fault.Id, row => Html.Of($"<b>{row.Fault.Id}</b>"))
            .Text(
                "Mistake",
                row => row.Fault.Description,
                row =>
                    Html.Of(
                        $"{row.Fault.Description}{Page.Folded("edit", Diff(row.Fault.Original, row.Fault.Replacement))}"
                    )
            )
            .Text(
                "Seeds caught",
                row => $"{row.SeedsCaught} of {row.Seeds}",
                row => Page.Badge(row.IsCaught ? Page.Tone.Good : Page.Tone.Bad, $"{row.SeedsCaught} of {row.Seeds}")
            )
            .Text("Caught on seed 1 by", row => string.Join(", ", row.CaughtBy), row => Names(row.CaughtBy));

    public static Html Diff(string original, string replacement) =>
        Html.Of(
            $"""<pre class="diff"><del class="bad">− {original}</del><ins class="good">+ {replacement}</ins></pre>"""
        );

    /// <summary>A short list in full, and a long one folded.</summary>
    public static Html Names(IReadOnlyList<string> names) =>
        names.Count switch
        {
            0 => Html.Text("none"),
            <= 4 => Html.Text(string.Join(", ", names)),
            _ => Page.Folded($"{names[0]} and {names.Count - 1} more", Html.Text(string.Join(", ", names))),
        };

    private static Table<T> Counts<T>(Table<T> table, Func<T, Score> score) =>
        table
            .Number("Score", row => score(row).Percent, Percent)
            .Number("Killed", row => score(row).Killed)
            .Number("Timed out", row => score(row).Timeout)
            .Number("Survived", row => score(row).Survived)
            .Number("Not covered", row => score(row).NoCoverage);
}
