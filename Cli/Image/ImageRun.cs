using Eckhoff;
using EckhoffSpec.Cli.Reconstructing;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli.Imaging;

/// <summary>One run of `image`: read, say how, solve, and write.</summary>
internal static class ImageRun
{
    private const int PlotSide = 256;

    public static void Run(ImageOptions options, TextWriter output, TextWriter error)
    {
        options.Check();
        using var progress = new Progress(error);
        var account = new Account();
        var input = new ImageInput(options, account);
        progress.Stage("reading");
        var solve = options.Input.Blame(input.Read);
        var rectangle = input.Rectangle;
        progress.Stage(null);
        (options.Json ? error : output).Write(
            $"Read {options.Input.Name}: {string.Join("\n  ", account.Notes)}\n  computing in double\n"
        );
        Memory.Release();
        progress.Stage("solving");
        var found = solve(new(progress.Stage, rectangle.Receive));
        progress.Stage("computing values");
        int? side = options.Grid ?? (options.ValuesFile is null ? null : ImageOptions.DefaultGrid);
        var result = new ImageResult(
            rectangle,
            [.. found.Curves.Select(curve => CurvePoints.Of(curve, rectangle))],
            side is null ? null : found.ValuesOnGrid(side.Value),
            [.. account.Warnings, .. found.Warnings]
        );
        string? plot = options.PlotFile is null ? null : Plot(found, result);
        if (options.ValuesFile is not null)
        {
            AtomicFile.Write(options.ValuesFile, result.WriteValues);
        }

        if (options.PlotFile is not null)
        {
            AtomicFile.Write(options.PlotFile, plot + "\n");
        }

        progress.Stage(null);
        using var buffered = new BlockWriter(output);
        if (options.Json)
        {
            (options.Grid is null ? result with { Values = null } : result).WriteJson(buffered);
        }
        else
        {
            (options.ValuesFile is null ? result : result with { Values = null }).WriteText(buffered);
        }
    }

    private static string Plot(ImageReconstruction found, ImageResult result)
    {
        var (x, y) = (result.Domain.X, result.Domain.Y);
        return new SvgPictures((x.Start.Value, x.End.Value), (y.Start.Value, y.End.Value)).Render(
            "The partial sum and the reconstruction",
            new("partial sum", found.PartialSumOnGrid(PlotSide), []),
            new(
                "reconstruction, with its curves",
                found.ValuesOnGrid(PlotSide),
                [.. result.Curves.Select(curve => curve.Points)]
            )
        );
    }
}
