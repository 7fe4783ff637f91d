using System.CommandLine;
using System.Globalization;
using EckhoffSpec.Generators;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>`eckhoff study`: the errors of a method against M, on the user's class or function.</summary>
internal sealed class StudyCommand : Command
{
    private static readonly StudyOptions Usual = new();

    private readonly Option<ulong> order = RunOptions.Whole(
        "--order",
        "d. With --function it may be left out.",
        null,
        0,
        int.MaxValue
    );
    private readonly Option<ulong> jumps = RunOptions.Whole("--jumps", "K.", 1, 1, int.MaxValue);
    private readonly Option<double?> separation = Size(
        "--separation",
        "J",
        "The least distance between jumps. [default: min(1.5, 5/K)]"
    );
    private readonly Option<double?> largest = Size(
        "--max-magnitude",
        "A",
        "The bound on every |a_l|. [default: 8B, or 4]"
    );
    private readonly Option<double?> least = Size("--min-jump", "B", "The least |a_0|. [default: A/8]");
    private readonly Option<double?> tail = Size(
        "--tail",
        "R",
        "The smooth part has |c_k| <= R k^(-d-2). [default: B]"
    );
    private readonly Option<ulong> from = RunOptions.Whole(
        "--from",
        $"The lowest M. [default: {Usual.From}, or an eighth of --to]",
        null,
        1,
        long.MaxValue
    );
    private readonly Option<ulong> to = RunOptions.Whole(
        "--to",
        $"The highest M. [default: {Usual.To}, or 8 times --from, or a file's last k]",
        null,
        1,
        long.MaxValue
    );
    private readonly Option<ulong> draws = RunOptions.Whole(
        "--draws",
        "How many random functions join those at the corners of the class.",
        (ulong)Usual.Draws,
        0,
        10_000
    );
    private readonly Option<ulong> seed = RunOptions.Seed();
    private readonly Option<string> folder = RunOptions.Out("out/study");
    private readonly SubjectOptions subject = new("Study this program in place of one of our methods.");
    private readonly Option<bool> json = new("--json") { Description = "Print study.json in place of the tables." };

    private readonly Option<string> function = new("--function")
    {
        Description = "Your own function, in place of a class; see docs/study.md.",
        HelpName = "FILE",
    };

    private readonly Option<string> method = new Option<string>("--method")
    {
        Description = "One of the methods of 'reconstruct'. [default: full, which is Algorithm 3]",
    }.AcceptOnlyFromAmong([.. Enum.GetNames<StudyMethod>().Select(name => name.ToLowerInvariant())]);

    public StudyCommand()
        : base("study", "Measure whether the paper's rates hold for your class or function, and from which M.")
    {
        Option[] options =
        [
            order,
            jumps,
            separation,
            largest,
            least,
            tail,
            function,
            from,
            to,
            method,
            subject.Command,
            subject.Timeout,
            draws,
            seed,
            folder,
            json,
        ];
        Array.ForEach(options, Add);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private static Option<double?> Size(string name, string symbol, string description) =>
        new(name)
        {
            Description = description,
            HelpName = symbol,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                if (
                    !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double size)
                    || !double.IsFinite(size)
                )
                {
                    result.AddError($"{name} takes a finite number, not '{PlainText.Line(text)}'.");
                }

                return size;
            },
        };

    private static bool Has(ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        if (Has(parsed, method) && Has(parsed, subject.Command))
        {
            throw new UsageException($"Give {method.Name} or {subject.Command.Name}, not both.");
        }

        var (population, options) = Refusing(() =>
            Has(parsed, function) ? ReadFunction(parsed, cancellation) : ReadClass(parsed, cancellation)
        );
        using var outside = subject.Start(parsed, cancellation);
        var chosen = outside
            ?? ConvergenceStudy.Subject(Enum.Parse<StudyMethod>(parsed.GetValue(method) ?? "full", ignoreCase: true));
        var run = Refusing(() => new StudyRun(population, chosen, options));
        string destination = parsed.GetRequiredValue(folder);
        RunOptions.PrepareFolder(folder.Name, destination, StudyReport.Names);

        var study = new ConvergenceStudy(run);
        ReportFolder.Replace(destination, StudyReport.Render(study), cancellation);
        if (parsed.GetValue(json))
        {
            parsed.InvocationConfiguration.Output.Write(StudyReport.Json(study));
        }
        else
        {
            Print(new(parsed.InvocationConfiguration.Output), study, destination);
        }

        return study.Location.HasAnswers ? ExitCode.Success : ExitCode.Failure;
    }

    private static T Refusing<T>(Func<T> prepare)
    {
        try
        {
            return prepare();
        }
        catch (ArgumentException refusal)
        {
            throw new UsageException(refusal.Message);
        }
    }

    private (Population, StudyOptions) ReadClass(ParseResult parsed, CancellationToken cancellation)
    {
        if (!Has(parsed, order))
        {
            throw new UsageException(
                $"Give the class, as in {order.Name} 2 {jumps.Name} 3, or a function with {function.Name} FILE."
            );
        }

        var usual = Functions.Of((int)parsed.GetValue(order), (int)parsed.GetValue(jumps));
        double ratio = usual.Bounds.A / usual.Bounds.B;
        double a = parsed.GetValue(largest) ?? ratio * parsed.GetValue(least) ?? usual.Bounds.A;
        double b = parsed.GetValue(least) ?? a / ratio;
        var bounds = new Bounds(parsed.GetValue(separation) ?? usual.Bounds.J, a, b, parsed.GetValue(tail) ?? b);
        var options = ReadOptions(parsed, null, cancellation);
        return (Population.Of(usual with { Bounds = bounds }, options), options);
    }

    private (Population, StudyOptions) ReadFunction(ParseResult parsed, CancellationToken cancellation)
    {
        if (
            Array.Find<Option>([jumps, separation, largest, least, tail, draws, seed], option => Has(parsed, option)) is
            { } idle
        )
        {
            throw new UsageException(
                $"{idle.Name} describes a class, and {function.Name} takes the place of the class. Leave one out."
            );
        }

        string path = parsed.GetRequiredValue(function);
        try
        {
            var file = JsonPlace.Read(path);
            var options = ReadOptions(parsed, file.Optional("coefficients")?.Items.Length - 1, cancellation);
            return (Population.Of(file, Has(parsed, order) ? (int)parsed.GetValue(order) : null, options), options);
        }
        catch (InvalidDataException failure)
        {
            throw new UsageException(
                PlainText.Line($"Cannot use the function '{path}': {failure.Message}. docs/study.md has the format.")
            );
        }
    }

    /// <param name="last">The highest k of a file of coefficients.</param>
    private StudyOptions ReadOptions(ParseResult parsed, long? last, CancellationToken cancellation)
    {
        long? Given(Option<ulong> option) => Has(parsed, option) ? (long)parsed.GetValue(option) : null;
        long top = Given(to) ?? last ?? Math.Max(Usual.To, 8 * Math.Min(Given(from) ?? 0, 1L << 50));
        return new()
        {
            From = Given(from) ?? Math.Min(Usual.From, top / 8),
            To = top,
            Draws = (int)parsed.GetValue(draws),
            Seed = parsed.GetValue(seed),
            Progress = new StudyProgress(parsed.InvocationConfiguration.Error),
            Cancellation = cancellation,
        };
    }

    private static void Print(Terminal terminal, ConvergenceStudy study, string folder)
    {
        terminal.Line(PlainText.Line(StudyWords.Class(study)) + "\n");
        terminal.Table(StudyWords.Ladder(study, study.Location));
        terminal.Line();
        terminal.Table(StudyWords.Rates(study));
        terminal.Line();
        foreach (string note in StudyWords.Notes(study))
        {
            terminal.Line($"Note: {note}");
        }

        terminal.Line(StudyWords.Headline(study), study.Location.ShowsRate ? Page.Tone.Good : Page.Tone.Caution);
        terminal.Line($"Report: {Path.Combine(folder, StudyReport.PageName)}");
    }
}
