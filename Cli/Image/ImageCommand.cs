using System.CommandLine;
using Eckhoff.Conventions;
using EckhoffSpec.Cli.Input;

namespace EckhoffSpec.Cli.Imaging;

/// <summary>The flags of `eckhoff image`.</summary>
internal sealed class ImageCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A matrix with a row for each y, in any format that reconstruct reads; - for standard input.",
    };
    private readonly Flags<ImageOptions> flags;

    public ImageCommand()
        : base(
            "image",
            "Find the curves across which a function of two variables jumps, and its values without ringing."
        )
    {
        flags = new(this);
        Add(file);
        AddInputFlags();
        AddConventionFlags();
        AddOutputFlags();
        SetAction(parsed =>
        {
            var options = flags.Apply(parsed, new(parsed.GetRequiredValue(file)));
            Memory.Guard(() =>
                ImageRun.Run(options, parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error)
            );
            return ExitCode.Success;
        });
    }

    private void AddInputFlags()
    {
        flags.Flag<bool>("--samples", null, "The file holds values on a grid, not coefficients.", (o, x) =>
            o with
            {
                Samples = x,
            }
        );
        flags.Flag<string>("--variable", "NAME", "The array or sheet to read.", (o, x) => o with { Variable = x });
        flags.Choice(
            "--header",
            "Whether a first row 0,1,2 numbers the columns. Default: detected.",
            [("yes", true), ("no", false)],
            (o, x) => o with { HasHeader = x }
        );
        flags.Flag<bool>("--decimal-comma", null, "0,5 is one number. Default: detected.", (o, x) =>
            o with
            {
                DecimalComma = x,
            }
        );
        flags.Number<int>("--modes", "M", "Use only |kx|, |ky| <= M.", (o, x) => o with { Modes = x });
    }

    private void AddConventionFlags()
    {
        flags.Choice(
            "--indices",
            "The order of the coefficients: that of rfft2, of fftshift, or of fft2. Default: detected.",
            [("one-sided", IndexOrder.OneSided), ("centred", IndexOrder.Centred), ("fft", IndexOrder.Fft)],
            (o, x) => o with { Indices = x }
        );
        flags.Flag<string>(
            "--domain",
            "A,B[,C,D]",
            "The period in x, and in y if that differs. Default: -pi,pi.",
            (o, x) => o with { Domain = x }
        );
        flags.Choice(
            "--sign",
            "The sign of the exponent in the transform that made the coefficients. Default: minus.",
            [("minus", false), ("plus", true)],
            (o, x) => o with { PositiveExponent = x }
        );
        flags
            .Choice(
                "--normalisation",
                "Default: series, where c_k is the mean of f(x) exp(-ik.x).",
                Flags.Words<Normalisation>(),
                (o, x) => o with { Normalisation = x }
            )
            .Aliases.Add("--normalization");
        flags.Number<int>("--length", "N", "The samples in a row, if the file holds only part of their FFT.", (o, x) =>
            o with
            {
                Length = x,
            }
        );
    }

    private void AddOutputFlags()
    {
        flags.Flag<bool>("--json", null, "Print JSON, with the points of each curve.", (o, x) => o with { Json = x });
        flags.Number<int>("--grid", "N", "Give the values at N x N equally spaced points.", (o, x) =>
            o with
            {
                Grid = x,
            }
        );
        flags.Flag<string>(
            "--values",
            "FILE.csv",
            $"Write the values as a matrix, of side {ImageOptions.DefaultGrid} unless --grid is given.",
            (o, x) => o with { ValuesFile = x }
        );
        flags.Flag<string>("--plot", "FILE.svg", "Draw the partial sum beside the result, with the curves.", (o, x) =>
            o with
            {
                PlotFile = x,
            }
        );
    }
}
