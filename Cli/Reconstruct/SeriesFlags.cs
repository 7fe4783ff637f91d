using Eckhoff.Conventions;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The flags that say how a file holds a series in one variable.</summary>
internal static class SeriesFlags
{
    public static void Add(Flags<ReconstructOptions> flags)
    {
        flags.Flag<string>(
            "--columns",
            "NAMES",
            "What the columns hold, as in k,re,im or k,a,b or hz,amplitude,deg; _ skips one. Default: detected.",
            (o, x) => o with { Columns = x.Split(',', StringSplitOptions.TrimEntries) }
        );
        flags.Choice(
            "--first-index",
            "The harmonic of the first row. Default: detected.",
            [("0", 0), ("1", 1)],
            (o, x) => o with { FirstIndex = x }
        );
        flags.Flag<string>(
            "--domain",
            "A,B",
            "The interval, such as 0,2pi. Default: -pi,pi; 0,pi for a half range; -1,1 for polynomials.",
            (o, x) => o with { Domain = new(x) }
        );
        flags.Choice(
            "--constant-term",
            "Whether the series begins with a_0/2 or a_0. Default: half for cosines; "
                + "whole for amplitudes and Chebyshev.",
            [("half", true), ("whole", false)],
            (o, x) => o with { HalvesConstant = x }
        );
        flags.Choice<PhaseForm>(
            "--phase",
            "The term of an amplitude A and a phase p: cos+ is A cos(kx + p), the default.",
            [
                ("cos+", new(false, false)),
                ("cos-", new(false, true)),
                ("sin+", new(true, false)),
                ("sin-", new(true, true)),
            ],
            (o, x) => o with { Phase = x }
        );
    }
}
