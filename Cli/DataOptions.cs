using Eckhoff.Conventions;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli;

/// <summary>The arguments of every command that reads data. Null is a flag that was not given.</summary>
internal abstract record DataOptions(string File)
{
    public bool Samples { get; init; }

    public string? Variable { get; init; }

    public bool? HasHeader { get; init; }

    public bool DecimalComma { get; init; }

    public IndexOrder? Indices { get; init; }

    public bool? PositiveExponent { get; init; }

    public Normalisation? Normalisation { get; init; }

    public int? Length { get; init; }

    public string? ValuesFile { get; init; }

    public string? PlotFile { get; init; }

    public virtual InputRequest Input =>
        Request(File) with
        {
            AreSamples = Samples,
            Variable = Variable,
            HasHeader = HasHeader,
        };

    /// <summary>A file to read, with the flags that hold for every file of the command.</summary>
    public InputRequest Request(string file) =>
        new(Paths.ToOpen(file))
        {
            Name = InputRequest.NameOf(file),
            DecimalComma = DecimalComma,
            CheckStream = bytes => OutputFiles.RefuseHolderOf(bytes, [ValuesFile, PlotFile]),
        };

    /// <summary>The flags that say what the file holds, and under which conventions.</summary>
    public static void AddFlags<TOptions>(Flags<TOptions> flags)
        where TOptions : DataOptions
    {
        flags.Flag<bool>("--samples", null, "The file holds values of the function, not coefficients.", (o, x) =>
            o with
            {
                Samples = x,
            }
        );
        flags.Flag<string>(
            "--variable",
            "NAME",
            "The array or sheet to read, or several to join, as in k,c or re,im.",
            (o, x) => o with { Variable = x }
        );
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
        flags.Choice(
            "--indices",
            "The order of the coefficients: as rfft, fftshift or fft leaves them. Default: detected.",
            [("one-sided", IndexOrder.OneSided), ("centred", IndexOrder.Centred), ("fft", IndexOrder.Fft)],
            (o, x) => o with { Indices = x }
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
                "Default: series, where c_k is the mean of f(x) exp(-ikx).",
                Flags.Words<Normalisation>(),
                (o, x) => o with { Normalisation = x }
            )
            .Aliases.Add("--normalization");
        flags.Number<int>(
            "--length",
            "N",
            "The length of the FFT along x, if the file holds only part of it.",
            (o, x) => o with { Length = x }
        );
    }
}
