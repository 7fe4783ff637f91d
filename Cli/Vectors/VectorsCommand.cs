using System.CommandLine;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff vectors`: writes seeded inputs with their truth and tolerance, and checks answers to them.</summary>
internal sealed class VectorsCommand : Command
{
    private const int UsualDigits = 50;
    private const int LeastDigits = 15;
    private const int MostDigits = 600;

    private readonly Option<string> folder = RunOptions.Out("out/vectors");
    private readonly Option<ulong> seed = RunOptions.Seed();
    private readonly SubjectOptions subject = new("Also put the vectors to this program, and check its answers.");

    private readonly Option<ulong> digits = RunOptions.Whole(
        "--digits",
        "The digits that your method computes with: 16 for double. They set the tolerances. "
            + $"[default: {UsualDigits}, or those of the subject]",
        fallback: null,
        LeastDigits,
        MostDigits
    );

    private readonly Option<string> check = new("--check")
    {
        Description =
            "Write nothing, and check the answers in this folder against the vectors of the same names in --out.",
        HelpName = "DIR",
    };

    public VectorsCommand()
        : base(
            "vectors",
            "Write test vectors, one JSON file each with the true jumps and a tolerance, or check answers."
        )
    {
        folder.Description = "The folder for the vectors. Files of other names in it are left alone.";
        Option[] options = [folder, seed, digits, check, subject.Command, subject.Timeout];
        Array.ForEach(options, Add);
        SetAction(
            (parsed, cancellation) =>
                Task.Run(
                    () => parsed.GetValue(check) is { } answers ? Check(parsed, answers) : Write(parsed, cancellation),
                    CancellationToken.None
                )
        );
    }

    private static int Print(Terminal terminal, Mark[] marks)
    {
        Mark[] judged = [.. marks.Where(mark => mark.Verdict != Verdict.Skipped)];
        Mark[] failed = [.. judged.Where(mark => mark.Verdict != Verdict.Holds)];
        if (failed.Length > 0)
        {
            terminal.Table(
                Table
                    .Of(failed)
                    .Text("Failed", mark => mark.File)
                    .Number("Error ÷ tolerance", mark => mark.Ratio)
                    .Text("In", mark => mark.Remark)
            );
        }

        bool passed = failed.Length == 0 && judged.Length > 0;
        terminal.Line(
            $"{judged.Length - failed.Length} of {PlainText.Count(judged.Length, "answer")} within tolerance."
                + (passed ? $" The largest error is {NumberText.Short(judged.Max(mark => mark.Ratio), 2)} of it." : ""),
            passed ? Page.Tone.Good : Page.Tone.Bad
        );
        foreach (var (reason, count) in marks.Except(judged).CountBy(mark => mark.Remark))
        {
            terminal.Line($"Not checked: {PlainText.Count(count, "vector")} {reason}.");
        }

        // A wrong branch moves a location, at d = 0 only, and never that of a step without a tail.
        if (
            failed.All(mark => mark.File.StartsWith("d0-", StringComparison.Ordinal) && mark.File != "d0-k1-none.json")
            && failed.Any(mark => TestVector.TestsTheBranch(mark.File) && mark.Remark == $"{Quantity.Location}")
        )
        {
            terminal.Line(
                "The branch vectors fail a first guess from neighbouring coefficients, as the paper's is at d = 0 "
                    + "(branch-choice). 'eckhoff verify --subject' finds the cause."
            );
        }

        return passed ? ExitCode.Success : ExitCode.Failure;
    }

    private int Write(ParseResult parsed, CancellationToken cancellation)
    {
        string destination = parsed.GetRequiredValue(folder);
        using var outside = subject.Start(parsed, cancellation);
        int precision = parsed.GetValue(digits) is > 0 and var given
            ? (int)given
            : Math.Clamp(outside?.Abilities.Digits ?? UsualDigits, LeastDigits, MostDigits);
        var vectors = TestVector.All(parsed.GetValue(seed), precision);
        RunOptions.PrepareFolder(folder.Name, destination, vectors.Select(vector => vector.FileName));
        (string Name, string Text)[] files =
        [
            .. vectors.Select(vector =>
            {
                cancellation.ThrowIfCancellationRequested();
                return (vector.FileName, $"{vector.ToJson()}\n");
            }),
        ];
        ReportFolder.Replace(destination, files, cancellation);
        var terminal = new Terminal(parsed.InvocationConfiguration.Output);
        terminal.Line($"Wrote {PlainText.Count(vectors.Count, "vector")} into {destination}");
        if (outside is null)
        {
            return ExitCode.Success;
        }

        List<Mark> marks = [];
        try
        {
            foreach (var (vector, file) in vectors.Zip(files))
            {
                marks.Add(Marking.OfSubject(vector, file.Text, outside));
            }
        }
        catch (SubjectException breakdown)
        {
            new Terminal(parsed.InvocationConfiguration.Error).Line(
                $"eckhoff: On {files[marks.Count].Name}: {breakdown.Message}"
            );
            return ExitCode.Failure;
        }

        return Print(terminal, [.. marks]);
    }

    private int Check(ParseResult parsed, string answers)
    {
        if (
            subject.Commands(parsed).Length > 0
            || parsed.GetValue(digits) > 0
            || parsed.GetResult(seed) is { Implicit: false }
        )
        {
            throw new UsageException(
                $"{check.Name} reads the vectors as they were written. Give it only {folder.Name}."
            );
        }

        var marks = AnswerFolder.Mark(parsed.GetRequiredValue(folder), answers);
        return Print(new(parsed.InvocationConfiguration.Output), marks);
    }
}
