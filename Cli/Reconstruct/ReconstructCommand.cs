using System.CommandLine;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The flags of `eckhoff reconstruct`.</summary>
internal sealed class ReconstructCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "CSV or other text, JSON, .npy, .npz, .mat, .xlsx or HDF5; - for standard input.",
    };
    private readonly Flags<ReconstructOptions> flags;

    public ReconstructCommand()
        : base(
            "reconstruct",
            "Find the jumps of a function from its Fourier coefficients, and its values without ringing."
        )
    {
        flags = new(this);
        Add(file);
        AddMethodFlags();
        AddInputFlags();
        SeriesFlags.Add(flags);
        AddOutputFlags();
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var options = flags.Apply(parsed, new(parsed.GetRequiredValue(file)));
        ReconstructRun.Run(options, parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        return ExitCode.Success;
    }

    private void AddMethodFlags()
    {
        flags.Choice("--method", "Default: auto, which needs no other flag.", Flags.Words<Method>(), (o, x) =>
            o with
            {
                Method = x,
            }
        );
        flags.Number<int>("--jumps", "K", "The number of jumps.", (o, x) => o with { Jumps = x });
        flags.Number<int>("--order", "D", "The highest derivative whose jumps are estimated.", (o, x) =>
            o with
            {
                Order = x,
            }
        );
        flags.Number<double>("--separation", "J", "A lower bound on the distance between jumps.", (o, x) =>
            o with
            {
                Separation = x,
            }
        );
        flags.Flag<bool>(
            "--exact",
            null,
            "The data are the function's own: guess no filter, and drop no noise.",
            (o, x) => o with { IsExact = x }
        );
        flags.Flag<string>(
            "--response",
            "FILE",
            "The data are H(k) c_k plus noise, and this file holds H(k).",
            (o, x) => o with { ResponseFile = x }
        );
        flags.Number<int>("--modes", "M", "Use only |k| <= M, as when a solver damped the rest.", (o, x) =>
            o with
            {
                Modes = x,
            }
        );
        flags.Number<int>("--digits", "N", "Compute with at least so many digits. Default: as the file has.", (o, x) =>
            o with
            {
                Digits = x,
            }
        );
    }

    private void AddInputFlags()
    {
        DataOptions.AddFlags(flags);
        flags.Choice(
            "--basis",
            "Default: fourier. Cosine and sine are half-range series.",
            Flags.Words<Basis>(),
            (o, x) => o with { Basis = x }
        );
        flags.Flag<string>("--alpha", "A", "For --basis jacobi: the exponent of 1 - x in the weight.", (o, x) =>
            o with
            {
                Alpha = x,
            }
        );
        flags.Flag<string>("--beta", "B", "For --basis jacobi: the exponent of 1 + x in the weight.", (o, x) =>
            o with
            {
                Beta = x,
            }
        );
        flags.Choice(
            "--points",
            "The Chebyshev points of --samples, and their order. Default: from x, or extrema-down.",
            [.. ChebyshevPoints.All.Select(points => (points.Word, points))],
            (o, x) => o with { ChebyshevPoints = x }
        );
    }

    private void AddOutputFlags()
    {
        flags.Flag<bool>("--json", null, "Print JSON, with all the working digits.", (o, x) => o with { Json = x });
        flags.Number<int>("--grid", "N", "Give the values at N equally spaced points.", (o, x) => o with { Grid = x });
        flags.Flag<string>(
            "--values",
            "FILE.csv",
            $"Write the values, at {ValuesCsv.DefaultGrid} points unless --grid is given.",
            (o, x) => o with { ValuesFile = x }
        );
        flags.Flag<string>("--plot", "FILE.svg", "Draw the partial sum beside the reconstruction.", (o, x) =>
            o with
            {
                PlotFile = x,
            }
        );
    }
}
