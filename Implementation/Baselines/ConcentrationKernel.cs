using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Baselines;

/// <summary>
/// Gelb and Tadmor's edge detector. For a real function, Re Σ_(k=1..M) i·σ(k/M)·c_k e^(ikx) peaks at each jump and is
/// small elsewhere. The peaks are found on a grid and refined by Newton's method; they are off by O(M^(−2)).
/// </summary>
internal static class ConcentrationKernel
{
    private const int Oversampling = 8;
    private const int NewtonSteps = 4;

    /// <summary>The factor is σ on (0, 1]. Its scale does not move the peaks.</summary>
    public static double[] Locate(Spectrum<Real64> spectrum, int jumps, double separation, Func<double, double> factor)
    {
        int m = (int)spectrum.Bandwidth;
        var terms = new Complex<Real64>[BitOperations.RoundUpToPowerOf2((uint)(Oversampling * m))];
        for (int k = 1; k <= m; k++)
        {
            terms[k] = spectrum[k].TimesI() * (Real64)factor((double)k / m);
        }

        double[] heights = [.. Fft.Synthesise(terms).Select(sum => Math.Abs(sum.Re.Value))];
        var peaks = Enumerable
            .Range(1, heights.Length)
            .Where(i => heights[i % heights.Length] >= Math.Max(heights[i - 1], heights[(i + 1) % heights.Length]))
            .Select(i => (2 * Math.PI * i / heights.Length, heights[i % heights.Length]));
        Complex<Real64>[] slope = [.. terms[..(m + 1)].Select((term, k) => term.TimesI() * (Real64)k)];
        return [.. Peaks.Strongest(peaks, jumps, separation).Select(x => Zero(slope, x))];
    }

    /// <summary>Where Re p(e^(ix)) vanishes, near x.</summary>
    private static double Zero(Complex<Real64>[] polynomial, Real64 x)
    {
        for (int step = 0; step < NewtonSteps; step++)
        {
            var z = Complex<Real64>.Cis(x);
            var (value, slope) = Horner.EvaluateWithSlope(polynomial, z);
            x -= value.Re / (slope * z).TimesI().Re;
        }

        return Circle.Wrap(x).Value;
    }
}
