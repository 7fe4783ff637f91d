using Eckhoff.Numbers;
using EckhoffSpec.Cli.Input;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>One run of `reconstruct`: read, say how, solve, and write.</summary>
internal sealed class ReconstructRun : IPrecisionTask<bool>
{
    /// <summary>Tools print a double with up to so many digits.</summary>
    private const int PrintedDouble = 19;

    private readonly ReconstructOptions options;
    private readonly TextWriter output;
    private readonly TextWriter remarks;
    private readonly int fileDigits;
    private Columns? columns;

    private ReconstructRun(ReconstructOptions options, TextWriter output, TextWriter error)
    {
        (this.options, this.output, remarks) = (options, output, options.Json ? error : output);
        columns = InFile(() =>
            new Columns(InputFile.Read(options.File, options.DecimalComma), options.Columns, options.Samples)
        );
        fileDigits = InFile(columns.Digits);
    }

    private string FileName =>
        options.File == InputFile.StandardInput ? "standard input" : PlainText.Line(options.File);

    private int WorkingDigits =>
        options.Digits
        ?? (
            options.Method == Method.Auto && fileDigits <= PrintedDouble
                ? 16
                : Math.Min(fileDigits, Precision.MaxDigits)
        );

    public static void Run(ReconstructOptions options, TextWriter output, TextWriter error)
    {
        OptionRules.Check(options);
        var run = new ReconstructRun(options, output, error);
        Limits.CheckSize(Math.Max(run.columns!.Table.Rows, options.Grid ?? 0), Math.Max(run.WorkingDigits, 16));
        Precision.Run(run.WorkingDigits, run);
    }

    bool IPrecisionTask<bool>.Run<T>()
    {
        var problem = Read<T>();
        Write(problem.Solve());
        return true;
    }

    private Problem<T> Read<T>()
        where T : struct, IReal<T>
    {
        // The text of a large file is several times the size of its numbers, so it is let go before the solving.
        var source = columns!;
        columns = null;
        var problem = InFile<Problem<T>>(() =>
            options.Samples ? SampleProblem<T>.Read(options, source)
            : options.Chebyshev ? ChebyshevProblem<T>.Read(options, source, fileDigits)
            : FourierInput.Read<T>(options, source, fileDigits)
        );
        string arithmetic = typeof(T) == typeof(Real64) ? "double" : $"{Real.Digits<T>()} digits";
        remarks.WriteLine($"Read {FileName}: {source.Table.Format}, columns {source}, up to {fileDigits} digits");
        foreach (string line in problem.Description.Append($"computing in {arithmetic}"))
        {
            remarks.WriteLine($"  {line}");
        }

        return problem;
    }

    private void Write<T>(Result<T> result)
        where T : struct, IReal<T>
    {
        var values = options.Points is { } count ? result.Values(count) : null;
        string? plot = options.PlotFile is null ? null : SvgChart.Render(ResultChart.Of(result));
        if (options.ValuesFile is not null)
        {
            AtomicFile.Write(options.ValuesFile, file => ValuesCsv.Write(file, result, values!));
        }

        if (options.PlotFile is not null)
        {
            AtomicFile.Write(options.PlotFile, plot + "\n");
        }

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
            ValuesCsv.Write(buffered, result, values);
        }
    }

    /// <summary>Puts the name of the file before a complaint about its content.</summary>
    private TResult InFile<TResult>(Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (UsageException problem)
        {
            throw new UsageException($"{FileName}: {problem.Message}");
        }
    }
}
