using EckhoffSpec.Reports;
using static EckhoffSpec.Mutation.MutationTables;
using static EckhoffSpec.Reports.Page;

namespace EckhoffSpec.Mutation;

/// <summary>mutation.html.</summary>
internal static class MutationPage
{
    public const string Title = "How well do the claims catch faults?";

    public static string Of(MutationRun run) =>
        Render(
            Title,
            Header(run),
            new(
                "scores",
                "Scores",
                run.Measurements.Count == 0
                    ? Html.Empty
                    : Html.Of($"""{Scores(run).ToHtml()}<p class="note">{Provenance.Counting}</p>""")
            ),
            new("files", "Files", PerScope(run, measurement => Files(measurement).ToHtml())),
            new("matrix", "Kill matrix", run.Matrix() is { } matrix ? Matrix(matrix) : Html.Empty),
            new("faults", "Fault catalogue", Faults(run).ToHtml()),
            new(
                "survivors",
                "Survivors",
                run.Measurements.Count == 0
                    ? Html.Empty
                    : Html.Of($"<p>{Provenance.Labels}</p>{PerScope(run, measurement => Survivors(run, measurement))}")
            )
        );

    private static Html Header(MutationRun run)
    {
        string[] problems = [.. run.Problems()];
        var tiles = run.Primary.Select(measurement =>
            (
                measurement.Score.Percent < run.ThresholdOf(measurement.Scope) ? Tone.Bad
                : measurement.IsPartial ? Tone.Neutral
                : Tone.Good,
                Percent(measurement.Score.Percent),
                measurement.Title
            )
        );
        var faults = FaultGroups(run).Select(group => (group.IsGood ? Tone.Good : Tone.Bad, group.Count, group.Title));
        var banner = Banner(
            problems.Length == 0 ? Tone.Good : Tone.Bad,
            Html.Of($"<p><b>{Provenance.Verdict(run)}</b></p>{List(problems.Concat(run.Notes()).Select(Html.Text))}")
        );
        var facts = Facts(Provenance.Of(run).Select(fact => (fact.Name, Html.Text(fact.Text))));
        return Html.Of($"<h1>{Title}</h1>{banner}{Tiles([.. tiles, .. faults])}{facts}");
    }

    /// <summary>The paper's scope is shown, and the others are folded.</summary>
    private static Html PerScope(MutationRun run, Func<Measurement, Html> body) =>
        Html.Join(
            "",
            run.Primary.Select(measurement =>
                measurement.Scope == Scope.Paper
                    ? Html.Of($"<h3>{measurement.Title}</h3>{body(measurement)}")
                    : Folded(measurement.Title, body(measurement))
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
        return Html.Of(
            $"""
            <p>How many mutants of each file each claim kills. A shaded cell holds a mutant that no other claim kills.</p>
            <div class="scroll"><table class="matrix"><thead><tr><th></th><th><span>All files</span></th><th><span>By it alone</span></th>{head}</tr></thead><tbody>{rows}</tbody></table></div>
            <h3>Claims that kill nothing</h3><p>{(matrix.Idle.Any() ? string.Join(", ", matrix.Idle) : "None")}.</p>
            <p class="note">A claim that fails as printed is expected to be refuted, and stays so under most faults.</p>
            """
        );
    }

    private static Html Cell(ClaimKills row, string file) =>
        !row.ByFile.TryGetValue(file, out int count) ? Html.Of($"<td></td>")
        : row.Alone.Any(mutant => mutant.Change.File == file) ? Html.Of($"""<td class="caution">{count}</td>""")
        : Html.Of($"<td>{count}</td>");

    /// <summary>Those that need a look come first.</summary>
    private static Html Survivors(MutationRun run, Measurement measurement) =>
        Html.Of(
            $"<p>{run.Kinds(measurement)}.</p>{run.Alive(measurement).OrderBy(alive => alive.Kind is Equivalent or Speed).Select(Card)}"
        );

    private static Html Card((Mutant Mutant, string Kind, string? Reason) survivor)
    {
        var (mutant, kind, reason) = survivor;
        var tone =
            kind == Unexplained ? Tone.Bad
            : kind is Equivalent or Speed ? Tone.Neutral
            : Tone.Caution;
        var facts = Facts(
            ("Reason", Html.Text(reason ?? "")),
            ("Covered by", Names([.. mutant.CoveredBy.Select(test => test.Name)]))
        );
        return Html.Of(
            $"""<article class="{tone.Class()} whole"><h3>{Place(mutant)}{Badge(tone, kind)}</h3>{Diff(mutant)}{facts}</article>"""
        );
    }

    /// <summary>The whole line before and after, where the mutant lies within one.</summary>
    private static Html Diff(Mutant mutant)
    {
        var (_, line, original, replacement) = mutant.Change;
        return line.Split(original) is [var before, var after]
            ? MutationTables.Diff(line, before + replacement + after)
            : MutationTables.Diff(original, replacement);
    }
}
