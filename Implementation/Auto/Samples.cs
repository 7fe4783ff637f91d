using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Reconstruction from values at x_i = −π + 2πi/n, which may be of a partial sum or of the function itself.</summary>
internal static class Samples
{
    /// <summary>How much better the values must fit as a partial sum to be taken for one.</summary>
    private const double Decisive = 10;

    private const string Undecided =
        "The values do not ring like a partial sum. They fix a jump only to within a cell of the grid.";

    public static Reconstruction<T> Run<T>(Complex<T>[] values, Hints hints)
        where T : struct, IReal<T>
    {
        var whole = Transform(values);
        Detection.RequireSize(whole);
        var spectrum = Cutoff.Apply(whole);

        // Point samples of a jump fill the spectrum up to the end.
        if (spectrum.Bandwidth < 0.75 * whole.Bandwidth)
        {
            return AutoMethod.Run(whole, hints);
        }

        var detection = Detection.Of(spectrum, hints);
        return Rings(detection, values.Length)
            ? AutoMethod.Finish(spectrum, detection, hints)
            : PointSamples.Run(values, hints)
                ?? AutoMethod.Finish(
                    spectrum,
                    detection.Fit.Sites.Length == 0 ? detection : detection.Doubted(Undecided),
                    hints
                );
    }

    /// <summary>The coefficients of the interpolant, without the Nyquist term, which holds c_(n/2) + c_(−n/2).</summary>
    public static Spectrum<T> Transform<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        int n = values.Length;
        var sums = Fft.Analyse(values);
        return new((n - 1) / 2, values.All(value => value.Im == 0), k => sums[(k + n) % n] / (T)(k % 2 == 0 ? n : -n));
    }

    /// <summary>
    /// Whether the coefficients are those of jumps, and not of jumps aliased by sampling. Aliasing divides the
    /// coefficients of a step by sinc(πk/n), so that is undone, and the same sites are fitted again.
    /// </summary>
    private static bool Rings(Detection detection, int n)
    {
        var fit = detection.Fit;
        double Sinc(int k) => k == 0 ? 1 : double.SinPi((double)k / n) * n / (Math.PI * k);
        var steps = new FitData<Real64>(
            [.. fit.Band.Channels.Select(channel => channel.Select((c, k) => c * (Real64)Sinc(k)).ToArray())],
            isEven: false
        );
        double stretch = steps.Channels.Length * steps.Rows * steps.Indices.Average(k => Math.Log(Sinc(k)));
        return detection.IsClear
            && fit.Cost + Decisive < new Fit<Real64>(steps, fit.Sites, fit.Noise).Settled().Cost - stretch;
    }
}
