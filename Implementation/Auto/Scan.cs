using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>A place where the residual looks like a jump.</summary>
/// <param name="Location">In [0, 2π).</param>
/// <param name="Score">The height of the peak, in standard deviations of noise.</param>
/// <param name="Magnitude">The a_0 that would give that height, in the units of the band.</param>
internal readonly record struct Peak(double Location, double Score, double Magnitude);

/// <summary>Correlates what a fit leaves over with a jump at every location, by one FFT of all coefficients.</summary>
internal static class Scan
{
    private const int PointsPerCoefficient = 4;

    /// <summary>A jump is found for certain if its peak is this many standard deviations high.</summary>
    private const double Visible = 7;

    /// <summary>The local maxima that reach half of the highest, in falling order.</summary>
    public static Peak[] Peaks(Fit<Real64> fit)
    {
        var band = fit.Band;
        var power = new double[BitOperations.RoundUpToPowerOf2((uint)(PointsPerCoefficient * band.Top))];
        var (filter, energy) = Filter(fit);
        for (int channel = 0; channel < band.Channels.Length; channel++)
        {
            var sums = Fft.Synthesise(FilteredResidual(fit, channel, filter, power.Length));
            for (int i = 0; i < power.Length; i++)
            {
                power[i] += sums[i].SquaredAbs.Value;
            }
        }

        return [.. Maxima(power, band.IsEven).Select(i => Refined(power, i, energy)).OrderByDescending(p => p.Score)];
    }

    /// <summary>The least a_0 that could not have been missed.</summary>
    public static double LeastVisible(Fit<Real64> fit) => Visible * 2 * Math.PI / Math.Sqrt(Filter(fit).Energy);

    /// <summary>The filter 1/(kσ²) that is matched to a jump, and its answer to the coefficients 1/k.</summary>
    private static (double[] Gains, double Energy) Filter(Fit<Real64> fit)
    {
        var gains = new double[fit.Band.Top + 1];
        double energy = 0;
        for (int k = fit.Band.Indices[0]; k < gains.Length; k++)
        {
            double sigma = fit.Scatter * fit.Noise.At(k);
            gains[k] = 1 / (k * sigma * sigma);
            energy += gains[k] / k;
        }

        return (gains, energy);
    }

    private static Complex<Real64>[] FilteredResidual(Fit<Real64> fit, int channel, double[] filter, int size)
    {
        var band = fit.Band;
        var residual = new Complex<Real64>[size];
        int first = band.Indices[0];
        ModelCoefficients<Real64>.Write(
            residual.AsSpan(first..(band.Top + 1)),
            fit.Sites.Select((_, j) => JumpOf(fit, j, channel)),
            first
        );
        for (int k = first; k <= band.Top; k++)
        {
            var difference = (band.Channels[channel][k] - residual[k]) * (Real64)filter[k];
            residual[k] = band.IsEven ? difference.Re : difference;
        }

        return residual;
    }

    private static Jump<Real64> JumpOf(Fit<Real64> fit, int j, int channel) =>
        new(
            fit.Sites[j].Location,
            [.. fit.Magnitudes(j, fit.Sites[j].Highest).Select(a => (Complex<Real64>)a.TimesI(-channel).Re)]
        );

    private static IEnumerable<int> Maxima(double[] power, bool isEven)
    {
        int n = power.Length;
        double least = power.Max() / 4;
        return Enumerable
            .Range(0, isEven ? n / 2 + 1 : n)
            .Where(i => power[i] >= least && power[i] > power[(i + 1) % n] && power[i] >= power[(i + n - 1) % n]);
    }

    /// <summary>The vertex of the parabola through a maximum and its neighbours.</summary>
    private static Peak Refined(double[] power, int i, double energy)
    {
        int n = power.Length;
        var (left, right) = (power[(i + n - 1) % n], power[(i + 1) % n]);
        double offset = (right - left) / (2 * (2 * power[i] - left - right));
        double height = Math.Sqrt(power[i]);
        return new(2 * Math.PI * (i + offset) / n, height / Math.Sqrt(energy), 2 * Math.PI * height / energy);
    }
}
