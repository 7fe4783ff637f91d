using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Measured;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Spec.Auto;

/// <summary>
/// What the auto method makes of measured data, beside the truth. Each ratio is an error over its bound.
/// </summary>
internal sealed class MeasuredAnswer
{
    /// <summary>A prime, so that these points are not those of the data.</summary>
    private const int Points = 509;

    private readonly MeasuredFunction truth;
    private readonly (double X, double Error, double PlainError)[] clear;

    public MeasuredAnswer(MeasuredFunction truth)
    {
        this.truth = truth;
        var spectrum = SpectrumOf(truth);
        Result = Run(truth);
        var (values, plain) = (
            Result.ValuesOnGrid(Points),
            new Reconstruction<Real64>(spectrum, [], 0).ValuesOnGrid(Points)
        );
        clear =
        [
            .. from point in Answer.Grid(Points).Index()
            where Starts.All(start => Answer.Distance(point.Item, start) >= truth.Measurement.Cell)
            let value = truth.ValueAt(point.Item)
            select (
                point.Item,
                Complex.Abs(values[point.Index].ToComplex() - value),
                Complex.Abs(plain[point.Index].ToComplex() - value)
            ),
        ];
    }

    public Reconstruction<Real64> Result { get; }

    public Honesty Jumps => new(truth.Function, Result, truth.Measurement.Cell, HiddenAliasing);

    /// <summary>The root-mean-square error a cell or more from the jumps, over that of the plain sum.</summary>
    public double HarmRatio =>
        Math.Sqrt(clear.Sum(p => p.Error * p.Error) / clear.Sum(p => p.PlainError * p.PlainError));

    /// <summary>The largest error where the value uncertainty applies, over that uncertainty.</summary>
    public double ValueRatio =>
        clear
            .Where(p => Result.Jumps.All(jump => Answer.Distance(p.X, jump.Location.Value) >= truth.Measurement.Cell))
            .Max(p => p.Error) / Result.ValueUncertainty!.Value.Value;

    private IEnumerable<double> Starts => truth.Function.Pieces.Select(piece => piece.Start);

    /// <summary>
    /// Half a sample, where aliasing may be hidden. Point samples are also those of a function that jumps half-way
    /// between them, and noise, texture or a taper can cover the little by which they differ from its coefficients.
    /// </summary>
    private double HiddenAliasing =>
        truth.Measurement
            is { Samples: { } count }
                and not { Noise: null, Taper: null, Texture: null, Digits: null, Decimals: null }
            ? Math.PI / count
            : 0;

    public static Reconstruction<Real64> Run(MeasuredFunction data) =>
        data.Measurement.IsOnGrid
            ? Reconstruct.FromSamples(data.GridValues.Select(Complex<Real64>.From))
            : Reconstruct.Auto(SpectrumOf(data));

    /// <summary>
    /// The coefficients of the plain sum: as they are given, or those of the interpolant of the values.
    /// </summary>
    public static Spectrum<Real64> SpectrumOf(MeasuredFunction data) =>
        data.Measurement.IsOnGrid ? Samples.Transform<Real64>([.. data.GridValues.Select(Complex<Real64>.From)])
        : data.IsReal ? Spectrum.OfReal(data.Coefficients.Skip(data.Coefficients.Length / 2))
        : Spectrum.OfComplex(data.Coefficients);
}
