using System.Numerics;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>A place where the residual looks like a jump.</summary>
/// <param name="Location">In [0, 2π).</param>
/// <param name="Score">The height of the peak, in standard deviations of noise.</param>
/// <param name="Magnitude">The a_0 that would give that height, in the units of the band.</param>
internal readonly record struct Peak(double Location, double Score, double Magnitude)
{
    /// <summary>A lower peak is noise. The rounding errors of kξ repeat with k, and look like jumps of up to 1e-11.</summary>
    public bool IsCandidate => Score > 3 && Magnitude > 1e-11;

    /// <summary>Noise alone has a peak this high once in some thousand times.</summary>
    public bool IsStructure => Score > 5 && IsCandidate;
}

/// <summary>Correlates what a fit leaves over with a jump at every location, by one FFT of all coefficients.</summary>
internal static class Scan
{
    private const int PointsPerCoefficient = 4;

    /// <summary>A jump is found for certain if its peak is this many standard deviations high.</summary>
    private const double Visible = 7;

    /// <summary>The local maxima that reach half of the highest, in falling order.</summary>
    /// <param name="fit">The model whose residual is scanned.</param>
    /// <param name="clearance">Maxima nearer than this to a breakpoint do not count.</param>
    public static Peak[] Peaks(Fit<Real64> fit, double clearance = 0)
    {
        var band = fit.Band;
        var power = new double[BitOperations.RoundUpToPowerOf2((uint)(PointsPerCoefficient * band.Top))];
        var (filter, energy) = Filter(fit);
        for (int channel = 0; channel < band.Channels.Length; channel++)
        {
            GridPower.AddTo(power, FilteredResidual(fit, channel, filter));
        }

        bool IsClear(int i) =>
            clearance == 0
            || fit.Breakpoints.All(point =>
                band.Distance(point.Location.Value, 2 * Math.PI * i / power.Length) > clearance
            );
        int[] maxima = [.. Maxima(power, band.Basis.IsReal).Where(IsClear)];
        double least = maxima.Select(i => power[i]).DefaultIfEmpty().Max() / 4;
        return
        [
            .. maxima
                .Where(i => power[i] >= least)
                .Select(i => Refined(power, i, energy))
                .OrderByDescending(p => p.Score),
        ];
    }

    /// <summary>The least a_0 that could not have been missed.</summary>
    public static double LeastVisible(Fit<Real64> fit) => Visible * 2 * Math.PI / Math.Sqrt(Filter(fit).Energy);

    /// <summary>The filter H/(kσ²) that is matched to a jump, and its answer to the coefficients H/k.</summary>
    private static (double[] Weights, double Energy) Filter(Fit<Real64> fit)
    {
        var weights = new double[fit.Band.Top + 1];
        double energy = 0;
        for (int k = fit.Band.Indices[0]; k < weights.Length; k++)
        {
            var (sigma, gain) = (fit.Scatter * fit.Noise.At(k), fit.Hypothesis.Gain(k));
            weights[k] = gain / (k * sigma * sigma);
            energy += weights[k] * gain / k;
        }

        return (weights, energy);
    }

    private static Complex<Real64>[] FilteredResidual(Fit<Real64> fit, int channel, double[] filter)
    {
        var residual = fit.Residual(channel);
        for (int k = 0; k < residual.Length; k++)
        {
            residual[k] *= (Real64)filter[k];
        }

        return residual;
    }

    private static IEnumerable<int> Maxima(double[] power, bool isReal)
    {
        int n = power.Length;
        return Enumerable
            .Range(0, isReal ? n / 2 + 1 : n)
            .Where(i => power[i] > power[(i + 1) & (n - 1)] && power[i] >= power[(i - 1) & (n - 1)]);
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
