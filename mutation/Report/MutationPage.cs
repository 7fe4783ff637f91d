using EckhoffSpec.Reports;
using static EckhoffSpec.Mutation.MutationTables;
using static EckhoffSpec.Reports.Page;

namespace EckhoffSpec.Mutation;

/// <summary>mutation.html.</summary>
internal static class MutationPage
{
    public const string Title = "How well do the claims catch faults?";

    public const string Counting =
        "A score is the share of the valid mutants that were killed or timed out. A mutant that does not compile, or that "
        + "brings down the test process, is not valid. No mutant is excluded, and a listed survivor still counts against the score.";

    public static string Of(MutationRun run) =>
        Render(
            Title,
            Header(run),
            new(
                "scores",
                "Scores",
                run.Measurements.Count == 0
                    ? Html.Empty
                    : Html.Of($"""{Scores(run).ToHtml()}<p class="note">{Counting}</p>""")
            ),
            new("files", "Files", PerScope(run, measurement => Files(measurement).ToHtml())),
            new("matrix", "Kill matrix", run.Matrix() is { } matrix ? Matrix(matrix) : Html.Empty),
            new("faults", "Fault catalogue", Faults(run).ToHtml()),
            new("survivors", "Survivors", PerScope(run, measurement => Survivors(run, measurement)))
        );

    private static Html Header(MutationRun run)
    {
        string[] problems = [.. run.Problems()];
        var tiles = run.Measurements.Select(measurement =>
            (
                !measurement.IsPrimary ? Tone.Neutral
                : measurement.Score.Percent >= run.ThresholdOf(measurement.Scope) ? Tone.Good
                : Tone.Bad,
                Percent(measurement.Score.Percent),
                measurement.View.Title
            )
        );
        var faults = FaultGroups(run).Select(group => (group.IsGood ? Tone.Good : Tone.Bad, group.Count, group.Title));
        var banner =
            problems.Length == 0
                ? Banner(
                    Tone.Good,
                    Html.Of(
                        $"<p><b>The mutation gate passes.</b> Nothing that was measured is below its threshold.</p>"
                    )
                )
                : Banner(
                    Tone.Bad,
                    Html.Of($"<p><b>The mutation gate fails.</b></p>{List(problems.Select(Html.Text))}")
                );
        return Html.Of(
            $"""<h1>{Title}</h1><p class="note">Commit {run.Commit}. Against mutants, the claims ran in the small profile.</p>{banner}{Tiles([.. tiles, .. faults])}"""
        );
    }

    /// <summary>The paper's scope is shown, and the others are folded.</summary>
    private static Html PerScope(MutationRun run, Func<Measurement, Html> body) =>
        Html.Join(
            "",
            run.Primary.Select(measurement =>
                measurement.Scope == Scope.Paper
                    ? Html.Of($"<h3>{measurement.View.Title}</h3>{body(measurement)}")
                    : Folded(measurement.View.Title, body(measurement))
            )
        );

    private static Html Matrix(KillMatrix matrix)
    {
        var head = matrix.Files.Select(file =>
            Html.Of($"<th><span>{Path.GetFileNameWithoutExtension(file)}</span></th>")
        );
        var rows = matrix
            .Rows.Where(row => row.Total > 0)
            .Select(row =>
                Html.Of(
                    $"<tr><th>{row.Claim}</th><td><b>{row.Total}</b></td><td><b>{row.Alone.Count}</b></td>{matrix.Files.Select(file => Cell(row, file))}</tr>"
                )
            );
        var alone = matrix
            .Rows.Where(row => row.Alone.Count > 0)
            .Select(row =>
                Folded(
                    $"{row.Claim}: {row.Alone.Count}",
                    Html.Join(
                        "",
                        row.Alone.Select(mutant => Html.Of($"""<p class="note">{Place(mutant)}</p>{Diff(mutant)}"""))
                    )
                )
            );
        return Html.Of(
            $"""
            <p>How many mutants of each file each claim kills. A shaded cell holds a mutant that no other claim kills.</p>
            <div class="scroll"><table class="matrix"><thead><tr><th></th><th><span>All files</span></th><th><span>By it alone</span></th>{head}</tr></thead><tbody>{rows}</tbody></table></div>
            <h3>Mutants that only one claim kills</h3>{alone}
            <h3>Claims that kill nothing</h3><p>{(matrix.Idle.Any() ? string.Join(", ", matrix.Idle) : "None")}.</p>
            <p class="note">A claim that fails as printed is expected to be refuted, and stays so under most faults.</p>
            """
        );
    }

    private static Html Cell(ClaimKills row, string file) =>
        !row.ByFile.TryGetValue(file, out int count) ? Html.Of($"<td></td>")
        : row.Alone.Any(mutant => mutant.Change.File == file) ? Html.Of($"""<td class="caution">{count}</td>""")
        : Html.Of($"<td>{count}</td>");

    private static Html Survivors(MutationRun run, Measurement measurement)
    {
        Mutant[] alive = [.. measurement.Mutants.Where(mutant => mutant.IsAlive)];
        return Html.Of($"<p>{run.Kinds(measurement)}.</p>{alive.Select(mutant => Card(run, mutant))}");
    }

    private static Html Card(MutationRun run, Mutant mutant)
    {
        var entry = run.Survivors.For(mutant);
        var tone =
            entry is null ? Tone.Bad
            : entry.Kind == Excuse.Gap ? Tone.Caution
            : Tone.Neutral;
        var facts = Facts(("Reason", Html.Text(entry?.Reason ?? "")), ("Covered by", Names(mutant.CoveredBy)));
        return Html.Of(
            $"""<article class="{tone.Class()} whole"><h3>{Place(mutant)}{Badge(tone, run.Kind(mutant))}</h3>{Diff(mutant)}{facts}</article>"""
        );
    }

    private static string Place(Mutant mutant) => $"{Short(mutant.Change.File)}:{mutant.LineNumber}";

    /// <summary>The whole line before and after, where the mutant lies within one.</summary>
    private static Html Diff(Mutant mutant)
    {
        var (_, line, original, replacement) = mutant.Change;
        return line.Split(original) is [var before, var after]
            ? MutationTables.Diff(line, before + replacement + after)
            : MutationTables.Diff(original, replacement);
    }
}
