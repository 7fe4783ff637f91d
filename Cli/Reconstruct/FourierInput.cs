using Eckhoff.Conventions;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Input;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Applies the flags for conventions to a file of Fourier coefficients.</summary>
internal static class FourierInput
{
    public static Problem<T> Read<T>(ReconstructOptions options, Columns columns, int digits)
        where T : struct, IReal<T>
    {
        var reader = new CoefficientReader<T>(columns, options.Indices, digits);
        var list = columns.IsTrigonometric ? Trigonometric(options, reader) : Exponential(options, reader);
        var normalisation = options.Normalisation ?? Normalisation.Series;
        var convention = new FourierConvention<T>(
            options.Domain?.To<T>() ?? Interval<T>.Fourier,
            normalisation,
            options.PositiveExponent ?? false,
            normalisation.IsDiscrete() ? FftLength(options, list) : 0
        );
        string formula = columns.IsTrigonometric
            ? Wording.CosineSine(convention, options.HalvesConstant ?? true)
            : Wording.Exponential(convention);
        string[] description = [list.Description, formula];

        // A whole FFT says exactly what its samples say, and no more.
        bool isWholeFft =
            normalisation.IsDiscrete()
            && (
                list.TwoSidedCount is { } count
                    ? count == convention.Samples
                    : list.Values.Length == convention.Samples / 2 + 1
            );
        return isWholeFft && options.JudgesSamples
            ? new SampleProblem<T>(
                options,
                convention.ToSamples(list.Values, list.IsReal, list.Unpaired),
                convention.Domain
            )
            {
                Description = description,
            }
            : new FourierProblem<T>(options, convention, convention.ToSpectrum(list.Values, list.IsReal))
            {
                Description = description,
            };
    }

    private static CoefficientList<T> Exponential<T>(ReconstructOptions options, CoefficientReader<T> reader)
        where T : struct, IReal<T> =>
        options.HalvesConstant is null
            ? reader.Exponential()
            : throw new UsageException(
                "--constant-term is for cosine and sine columns. If these are, pass --columns k,a,b."
            );

    private static CoefficientList<T> Trigonometric<T>(ReconstructOptions options, CoefficientReader<T> reader)
        where T : struct, IReal<T>
    {
        if (options is not { PositiveExponent: null, Normalisation: null })
        {
            throw new UsageException("cosine and sine columns have no --sign or --normalisation. Leave the flag out.");
        }

        var pairs = reader.FromZero();
        var values = CosineSine.ToExponential(pairs, options.HalvesConstant ?? true);
        return new(values, IsReal: true, $"cosine and sine coefficients for k = 0..{pairs.Length - 1}");
    }

    private static int FftLength<T>(ReconstructOptions options, CoefficientList<T> list)
        where T : struct, IReal<T>
    {
        int least = list.TwoSidedCount ?? Math.Max(1, 2 * (list.Values.Length - 1));
        int length = options.Length
            ?? list.TwoSidedCount
            ?? throw new UsageException(
                "half of an FFT does not show how many samples made it. Pass their number as --length N: "
                    + $"{least} or {least + 1} if this is all that rfft returned."
            );
        return length >= least
            ? length
            : throw new UsageException($"--length must be at least {least} for these values.");
    }
}
