using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using static EckhoffSpec.Reports.Page;

namespace EckhoffSpec.Cli;

/// <summary>What `verify` prints when the run is over. What matters most comes last, where it stays on the screen.</summary>
internal static class VerdictPrinter
{
    public static void Print(Terminal terminal, Audit audit, string folder)
    {
        // Whoever asks for a single claim, as a replay command does, wants to see all of its evidence.
        bool single = audit.Claims.Count == 1;
        if (audit.Subject is not null)
        {
            PrintRates(terminal, audit, everyMagnitude: single || audit.Run.Settings.IsMeasuring);
        }
        else if (single && audit.Claims[0].Evidence.Slopes is { Count: > 0 } slopes)
        {
            terminal.Table(ResultTables.Slopes(slopes));
            terminal.Line();
        }

        foreach (var result in audit.Claims.Where(_ => single))
        {
            PrintFigures(terminal, result.Evidence);
        }

        var listed = audit.Relevant;
        terminal.Table(audit.Subject is null ? ResultTables.Verdicts(listed) : SubjectTables.Verdicts(listed), row =>
            Conclusion.ToneOf(listed[row])
        );
        foreach (
            var result in audit.Claims.Where(result =>
                result.IsUnexpected || (single && !result.IsMeasured && result.Evidence.Verdict != Verdict.Holds)
            )
        )
        {
            terminal.Line();
            terminal.Line(result.Explain());
        }

        // Someone who reads "holds" must learn which orders it does not cover.
        var limits = listed
            .Where(result => audit.Subject is not null && !result.IsUnexpected)
            .Where(result => !single || result.IsMeasured || result.Evidence.Verdict == Verdict.Holds)
            .SelectMany(result => result.Evidence.Notes);
        foreach (string note in limits.Distinct())
        {
            terminal.Line($"Note: {note}");
        }

        terminal.Line();
        terminal.Line(Conclusion.Headline(audit), audit.Passed ? Tone.Good : Tone.Bad);
        foreach (var change in audit.Gate?.Regressions ?? [])
        {
            terminal.Line($"  {PlainText.Line($"{change.Claim}: {change.Change}")}");
        }

        var errata = audit
            .Errata.Select(erratum => erratum.Printed.Claim)
            .Where(_ => audit.Gate is not { Passed: false });
        foreach (var claim in errata.Where(claim => claim.Severity == Severity.Substantive))
        {
            terminal.Line($"  {Erratum.NameOf(claim)}: {Prose.ToText(claim.Consequence ?? "")}");
        }

        if (Conclusion.Detail(audit) is { Length: > 0 } detail)
        {
            terminal.Line(detail);
        }

        if (audit.Gate is { } gate)
        {
            Print(terminal, gate);
        }

        terminal.Line($"Report: {Path.Combine(folder, VerifyReport.PageName)}");
    }

    private static void PrintRates(Terminal terminal, Audit audit, bool everyMagnitude)
    {
        if (audit.Claims.Any(result => result.Evidence.Slopes.Count > 0))
        {
            terminal.Table(SubjectTables.Rates(audit, everyMagnitude));
            terminal.Line(
                "Slopes are of log error against log M, under the hardest tail found, with 99% intervals. "
                    + "÷ Alg. 2 is that error over the worst of Algorithm 2."
                    + (everyMagnitude ? "\n" : "\nOf the magnitudes of an order, the worst is shown.\n")
            );
        }
    }

    private static void PrintFigures(Terminal terminal, Evidence evidence)
    {
        if (evidence.Figures.Any(figure => figure.Place is not null))
        {
            terminal.Table(ResultTables.Figures(evidence.Figures));
            terminal.Line();
        }

        if (evidence.ClosestCall is { } call)
        {
            terminal.Line($"Closest call: {call.Finding}\n{call.Input}\n");
        }
    }

    private static void Print(Terminal terminal, GateResult gate)
    {
        terminal.Line(Conclusion.OfGate(gate), gate.Passed ? Tone.Good : Tone.Bad);
        foreach (string line in gate.Notes)
        {
            terminal.Line($"  {PlainText.Line(line)}");
        }
    }
}
