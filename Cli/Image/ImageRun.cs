using System.Numerics;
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
        var parts = solve(new(progress.Stage, rectangle.Receive));
        var (found, imaginary) = (parts[0], parts.ElementAtOrDefault(1));
        progress.Stage("computing values");
        int? side = options.Grid ?? (options.ValuesFile is null ? null : ImageOptions.DefaultGrid);
        var result = new ImageResult(
            rectangle,
            imaginary is null,
            [.. found.Curves.Select((curve, i) => CurvePoints.Of(curve, imaginary?.Curves[i], rectangle))],
            side is null ? null : Joined(parts, part => part.ValuesOnGrid(side.Value)),
            imaginary is null ? [.. found.Findings] : ["a complex function", .. found.Findings],
            [.. account.Warnings, .. found.Warnings]
        );
        string? plot = options.PlotFile is null ? null : Plot(parts, result);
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

    private static Complex[][] Joined(ImageReconstruction[] parts, Func<ImageReconstruction, double[][]> values)
    {
        var (real, imaginary) = (values(parts[0]), parts.Length > 1 ? values(parts[1]) : null);
        return [.. real.Select((row, i) => row.Select((x, j) => new Complex(x, imaginary?[i][j] ?? 0)).ToArray())];
    }

    private static string Plot(ImageReconstruction[] parts, ImageResult result)
    {
        double[][] Shown(Func<ImageReconstruction, double[][]> values) =>
            Array.ConvertAll(Joined(parts, values), row =>
                Array.ConvertAll(row, z => result.IsReal ? z.Real : z.Magnitude)
            );
        string modulus = result.IsReal ? "" : " (modulus)";
        var (x, y) = (result.Domain.X, result.Domain.Y);
        return new SvgPictures((x.Start.Value, x.End.Value), (y.Start.Value, y.End.Value)).Render(
            "The partial sum and the reconstruction",
            new($"partial sum{modulus}", Shown(part => part.PartialSumOnGrid(PlotSide)), []),
            new(
                $"reconstruction{modulus}, with its curves",
                Shown(part => part.ValuesOnGrid(PlotSide)),
                [.. result.Curves.Select(curve => curve.Points.Append(curve.End).ToArray())]
            )
        );
    }
}
