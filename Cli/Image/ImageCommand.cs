using System.CommandLine;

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
        DataOptions.AddFlags(flags);
        flags.Flag<bool>("--transpose", null, "The matrix has a row for each x.", (o, x) =>
            o with
            {
                IsTransposed = x,
            }
        );
        flags.Flag<bool>(
            "--exact",
            null,
            "The data are the function's own coefficients: guess no window, and drop no noise.",
            (o, x) => o with { IsExact = x }
        );
        flags.Number<int>("--modes", "M", "Use only |kx|, |ky| <= M.", (o, x) => o with { Modes = x });
        flags.Flag<string>(
            "--domain",
            "A,B[,C,D]",
            "The period in x, and in y if that differs. Default: from the file, or -pi,pi.",
            (o, x) => o with { Domain = x }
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
