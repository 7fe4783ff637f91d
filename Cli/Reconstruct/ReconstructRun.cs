using System.Runtime.CompilerServices;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>One run of `reconstruct`: read, say how, solve, and write.</summary>
internal sealed class ReconstructRun : IPrecisionTask<bool>
{
    /// <summary>Tools print a double with up to so many digits.</summary>
    private const int PrintedDouble = 19;

    /// <summary>A double is fixed by so many.</summary>
    private const int DoubleDigits = 17;

    private readonly ReconstructOptions options;
    private readonly TextWriter output;
    private readonly TextWriter remarks;
    private readonly Progress progress;
    private readonly Account account = new();
    private readonly int fileDigits;
    private readonly int rows;
    private Columns? columns;

    private ReconstructRun(ReconstructOptions options, TextWriter output, TextWriter error, Progress progress)
    {
        (this.options, this.output, remarks, this.progress) = (
            options,
            output,
            options.Json ? error : output,
            progress
        );
        progress.Stage("reading");
        columns = options.Input.Blame(() => DataFile.ReadColumns(options.Input, account));
        (fileDigits, rows) = (columns.Digits, columns.Table.Rows);
    }

    private int WorkingDigits =>
        options.Digits
        ?? (
            options.Method == Method.Auto && fileDigits <= PrintedDouble
                ? 16
                : Math.Min(fileDigits, Precision.MaxDigits)
        );

    public static void Run(ReconstructOptions options, TextWriter output, TextWriter error) =>
        Memory.Guard(() =>
        {
            OptionRules.Check(options);
            using var progress = new Progress(error);
            var run = new ReconstructRun(options, output, error, progress);
            Limits.CheckSize(Math.Max(run.rows, options.Grid ?? 0), Math.Max(run.WorkingDigits, 16));
            Precision.Run(run.WorkingDigits, run);
        });

    bool IPrecisionTask<bool>.Run<T>()
    {
        Footprint.Require<T>(options, rows);
        var problem = Read<T>();
        Memory.Release();
        progress.Stage("solving");
        var result = Solve(problem);

        // The wider arithmetic protects the paper's methods from rounding. It adds no digits to a file of doubles.
        bool isWidened = options.Digits is null && fileDigits <= PrintedDouble && typeof(T) != typeof(Real64);
        Write(
            result with
            {
                Warnings = [.. account.Warnings, .. result.Warnings],
                Digits = isWidened ? DoubleDigits : null,
            }
        );
        return true;
    }

    private Result<T> Solve<T>(Problem<T> problem)
        where T : struct, IReal<T>
    {
        try
        {
            var result = problem.Solve();
            T slack = result.Domain.Length * problem.LengthError;
            return result with
            {
                Jumps = [.. result.Jumps.Select(jump => jump with { Uncertainty = jump.Uncertainty + slack })],
            };
        }
        catch (ReconstructionException)
        {
            // A wrong guess is the likeliest cause.
            progress.Stage(null);
            foreach (string warning in account.Warnings)
            {
                remarks.WriteLine($"Warning: {warning}");
            }

            throw;
        }
    }

    // Not inlined, so that the text of the file, several times the size of its numbers, can go before the solving.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Problem<T> Read<T>()
        where T : struct, IReal<T>
    {
        var source = columns!;
        columns = null;
        var stated = options.ResponseFile is null
            ? options
            : options with
            {
                Response = ResponseInput.Read(options, account),
            };
        var problem = options.Input.Blame(() => Bases.Read<T>(stated, source));
        string arithmetic = typeof(T) == typeof(Real64) ? "double" : $"{Real.Digits<T>()} digits";
        progress.Stage(null);
        remarks.WriteLine(
            $"Read {options.Input.Name}: {source.Table.Format}, columns {source}, up to {fileDigits} digits"
        );
        foreach (string line in account.Notes.Concat(problem.Description).Append($"computing in {arithmetic}"))
        {
            remarks.WriteLine($"  {line}");
        }

        return problem;
    }

    private void Write<T>(Result<T> result)
        where T : struct, IReal<T>
    {
        string? plot = options.PlotFile is null ? null : SvgChart.Render(ResultChart.Of(result));
        int points = options.Points ?? 0;
        var values = options.Points is null
            ? null
            : progress.Counted("computing values", () => result.Values(points), points);
        if (options.ValuesFile is not null)
        {
            AtomicFile.Write(options.ValuesFile, file => ValuesCsv.Write(file, result, values!, points));
        }

        if (options.PlotFile is not null)
        {
            AtomicFile.Write(options.PlotFile, plot + "\n");
        }

        progress.Stage(null);
        progress.IsSilent = !Console.IsOutputRedirected;
        using var buffered = new BlockWriter(output);
        if (options.Json)
        {
            ResultJson.Write(buffered, options.Method, result, options.Grid is null ? null : values);
            return;
        }

        ResultTable.Write(buffered, options.Method, result);
        if (values is not null && options.ValuesFile is null)
        {
            buffered.WriteLine();
            ValuesCsv.Write(buffered, result, values, points);
        }
    }
}
