using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>The tables that the page and the Markdown share.</summary>
internal static class MutationTables
{
    public const string Equivalent = "equivalent";
    public const string Speed = "speed only";
    public const string Unexplained = "unexplained";

    /// <summary>The ways in which a mutant is killed. A time-out is a fate of its own.</summary>
    public static IReadOnlyList<(Mark Mark, string Name)> Kills { get; } =
    [(Mark.Refuted, "Refuted claim"), (Mark.Regressed, "Gate"), (Mark.Threw, "Exception"), (Mark.Failed, "Unit test")];

    public static string Percent(double value) =>
        double.IsNaN(value) ? "–" : $"{NumberText.Fixed(Math.Floor(10 * value) / 10, 1)}%";

    public static string Short(string file) => file["Implementation/".Length..];

    public static string Place(Mutant mutant) => $"{Short(mutant.Change.File)}:{mutant.LineNumber}";

    public static KillMatrix? Matrix(this MutationRun run) =>
        run is { IsMatrix: true, OfThePaper: { } paper }
            ? KillMatrix.Of(paper.Mutants, Catalogue.OfThePaper.Select(claim => claim.Id))
            : null;

    /// <summary>The mutants that are alive in a headline score, each with its label. A unit test outweighs the list.</summary>
    public static IEnumerable<(Mutant Mutant, string Kind, string? Reason)> Alive(
        this MutationRun run,
        Measurement measurement
    ) =>
        from pair in measurement.Mutants.Zip(run.Widest(measurement.Scope).Mutants)
        where pair.First.IsAlive
        let entry = run.Survivors.For(pair.First)
        select pair.Second.IsCaught
            ? (pair.First, "caught only by a unit test", $"Caught by {pair.Second.KilledBy[0].Name}.")
            : (
                pair.First,
                entry?.Kind switch
                {
                    Excuse.Equivalent => Equivalent,
                    Excuse.Speed => Speed,
                    Excuse.Gap => "real gap",
                    _ => Unexplained,
                },
                entry?.Reason
            );

    /// <summary>Such as "3 equivalent, 1 real gap".</summary>
    public static string Kinds(this MutationRun run, Measurement measurement) =>
        string.Join(
            ", ",
            run.Alive(measurement)
                .CountBy(survivor => survivor.Kind)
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
                        row => row.Title,
                        row => Html.Of($"""{row.Title} (<a href="{row.Page}">Stryker's page</a>)""")
                    ),
                row => row.Score
            )
            .Number("Minutes", row => row.Duration.TotalMinutes, minutes => NumberText.Fixed(minutes, 1));

    public static Table<(string File, Score Score)> Files(Measurement measurement)
    {
        var files = measurement
            .Mutants.GroupBy(mutant => mutant.Change.File)
            .Select(file => (File: file.Key, Score: new Score(file)))
            .Where(file => file.Score.Valid > 0)
            .OrderByDescending(file => file.Score.Alive)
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
                "Outcome",
                row => row.Outcome,
                row => Page.Badge(row.IsCaught ? Page.Tone.Good : Page.Tone.Bad, row.Outcome)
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
        Kills
            .Aggregate(table.Number("Score", row => score(row).Percent, Percent), (wider, kill) =>
                wider.Number(kill.Name, row => score(row).KilledAs(kill.Mark))
            )
            .Number("Timeout", row => score(row)[Fate.Timeout])
            .Number("Survived", row => score(row)[Fate.Survived])
            .Number("Not covered", row => score(row)[Fate.NoCoverage]);
}
