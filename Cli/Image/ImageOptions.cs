using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;

namespace EckhoffSpec.Cli.Imaging;

/// <summary>The arguments of `image`. Null is a flag that was not given.</summary>
internal sealed record ImageOptions(string File) : DataOptions(File)
{
    public const int DefaultGrid = 256;
    private const int MaxGrid = 2048;

    public string? Domain { get; init; }

    public int? Modes { get; init; }

    public bool IsExact { get; init; }

    public bool Json { get; init; }

    public int? Grid { get; init; }

    public bool IsTransposed { get; init; }

    public override InputRequest Input => base.Input with { IsTransposed = IsTransposed };

    public Rectangle Rectangle =>
        Domain?.Split(',') switch
        {
            null => new(Interval<Real64>.Fourier, Interval<Real64>.Fourier),
            [var a, var b, var c, var d] => new(Side($"{a},{b}"), Side($"{c},{d}")),
            _ => new(Side(Domain), Side(Domain)),
        };

    /// <summary>Refuses flags that cannot work, before the file is read.</summary>
    public void Check()
    {
        var (least, most) = (Reconstruct.LeastImageBandwidth, Reconstruct.MaxImageBandwidth);
        string? fault =
            Grid is < 1 or > MaxGrid ? $"--grid must be from 1 to {MaxGrid}, not {Grid}."
            : Modes < least || Modes > most ? $"--modes must be from {least} to {most}, not {Modes}."
            : Samples
            && this is not { Indices: null, PositiveExponent: null, Normalisation: null, Length: null, Modes: null }
                ? "--indices, --sign, --normalisation, --length and --modes describe coefficients. Leave them out with --samples."
            : Length is not null && Normalisation?.IsDiscrete() != true
                ? "--length is the length of an FFT. Say whose, as in --normalisation numpy."
            : null;
        _ = fault is null ? Rectangle : throw new UsageException(fault);
        OutputFiles.Check(File, ("--values", ValuesFile), ("--plot", PlotFile));
    }

    private static Interval<Real64> Side(string text) => new Domain(text).To<Real64>();
}
