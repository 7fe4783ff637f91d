using System.Globalization;
using System.Numerics;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;

namespace EckhoffSpec.Generators.Measured;

/// <summary>
/// A function, a measurement of it, and the data that result. All sums are direct, and owe nothing to an FFT.
/// </summary>
internal sealed class MeasuredFunction
{
    private const int TextureReach = 4;

    private readonly Complex[] texture;
    private readonly Lazy<Complex[]> spectrum;

    public MeasuredFunction(AnalyticFunction function, Measurement measurement)
    {
        (Function, Measurement) = (function, measurement);
        texture = measurement.Texture is { } detail
            ? Draw(detail, TextureReach * measurement.Bandwidth, stream: 1)
            : [0];
        texture = measurement.Patch is { } centre ? InPatch(texture, centre) : texture;
        spectrum = new(Measure);
    }

    public AnalyticFunction Function { get; }

    public Measurement Measurement { get; }

    public bool IsReal => Measurement.Gap is null || Measurement.IsModulus;

    /// <summary>c_(−L)..c_L, where L is M and the padding.</summary>
    public Complex[] Coefficients => [.. spectrum.Value.Select(Rounded)];

    /// <summary>
    /// The values at x_i = −π + 2πi/n. They are the point samples themselves, if those were only just enough.
    /// </summary>
    public Complex[] GridValues =>
        [
            .. Grid(
                    Measurement.Samples == spectrum.Value.Length + 1 ? Measurement.Samples.Value : spectrum.Value.Length
                )
                .Select(x => Sum(spectrum.Value, x))
                .Select(value =>
                    Measurement.IsModulus ? value.Magnitude
                    : IsReal ? value.Real
                    : value
                )
                .Select(Rounded),
        ];

    private Complex Phase => Measurement.Gap is null ? 1 : Complex.FromPolarCoordinates(1, Measurement.Seed);

    public static IEnumerable<double> Grid(int count) =>
        Enumerable.Range(0, count).Select(i => Math.PI * (2 * i - count) / count);

    /// <summary>Σ c_k e^(ikx) over k = −L..L, by Horner's scheme on each side.</summary>
    public static Complex Sum(Complex[] centred, double x)
    {
        int middle = centred.Length / 2;
        var (z, right, left) = (Complex.FromPolarCoordinates(1, x), Complex.Zero, Complex.Zero);
        for (int k = middle; k > 0; k--)
        {
            (right, left) = ((right + centred[middle + k]) * z, (left + centred[middle - k]) * Complex.Conjugate(z));
        }

        return centred[middle] + right + left;
    }

    /// <summary>What a perfect reconstruction gives at x.</summary>
    public Complex ValueAt(double x) => Measurement.IsModulus ? Math.Abs(RealValue(x)) : Phase * RealValue(x);

    public override string ToString() => $"{Function}\n{Measurement}";

    /// <summary>The series times cos^8((x − centre)/2), whose coefficients are binomial.</summary>
    private static Complex[] InPatch(Complex[] series, double centre)
    {
        var turn = Complex.FromPolarCoordinates(0.25, -centre);
        Complex[] Narrowed(Complex[] c) =>
            [
                .. c.Select(
                    (term, i) =>
                        term / 2
                        + turn * c.ElementAtOrDefault(i - 1)
                        + Complex.Conjugate(turn) * c.ElementAtOrDefault(i + 1)
                ),
            ];
        return Narrowed(Narrowed(Narrowed(Narrowed(series))));
    }

    private double RealValue(double x) => Function.ValueAt<Real64>(x).Value + Sum(texture, x).Real;

    private Complex[] Measure()
    {
        int top = Measurement.Bandwidth;
        var clean = Measurement.Samples is { } count ? Transform(count) : Exact();
        var noise = new Complex[2 * top + 1];
        if (Measurement.Noise is { } kind)
        {
            noise = Draw(kind, top, stream: 2);
            noise = Measurement.Gap is null
                ? noise
                : [.. noise.Zip(Draw(kind, top, stream: 3), (re, im) => re + Complex.ImaginaryOne * im)];
        }

        Complex Measured(int k) =>
            Math.Abs(k) > top || k < -top * Measurement.Gap
                ? 0
                : Phase * (k < 0 ? Complex.Conjugate(clean[-k]) : clean[k]) * Measurement.Response(k) + noise[top + k];
        int last = top + Measurement.Padding;
        return [.. Enumerable.Range(-last, 2 * last + 1).Select(Measured)];
    }

    private Complex[] Exact() =>
        [
            .. Function
                .Coefficients(Measurement.Bandwidth)
                .Select((c, k) => c + texture.ElementAtOrDefault(texture.Length / 2 + k)),
        ];

    private Complex[] Transform(int count)
    {
        double[] values = [.. Grid(count).Select(RealValue)];
        Complex[] turns =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new Complex(double.CosPi(2.0 * i / count), -double.SinPi(2.0 * i / count))),
        ];
        return
        [
            .. Enumerable
                .Range(0, Measurement.Bandwidth + 1)
                .Select(k =>
                    values.Select((value, i) => value * turns[i * k % count]).Aggregate(Complex.Add)
                    * double.CosPi(k)
                    / count
                ),
        ];
    }

    /// <summary>c_(−top)..c_top of a real random series with mean zero, by Box and Muller's method.</summary>
    private Complex[] Draw(RandomSeries series, int top, int stream)
    {
        var random = new Random(Measurement.Seed ^ (stream << 24));
        Complex[] terms =
        [
            .. Enumerable
                .Range(1, top)
                .Select(k =>
                    Complex.FromPolarCoordinates(
                        series.Level * Math.Pow(k, -series.Colour) * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())),
                        2 * Math.PI * random.NextDouble()
                    )
                ),
        ];
        return [.. terms.Reverse().Select(Complex.Conjugate), 0, .. terms];
    }

    private Complex Rounded(Complex z)
    {
        double Part(double x) =>
            double.Parse(
                x.ToString($"E{Measurement.Digits - 1}", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
        z = Measurement.Digits is null ? z : new(Part(z.Real), Part(z.Imaginary));
        return Measurement.Decimals is { } places
            ? new(Math.Round(z.Real, places), Math.Round(z.Imaginary, places))
            : z;
    }
}
