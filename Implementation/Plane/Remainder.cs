using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// The part of the values that the resolved regions leave, as a partial sum. A residual that ends in white noise goes
/// through a Wiener filter, except at spots that stand out of the noise.
/// </summary>
internal sealed class Remainder
{
    /// <summary>A spot stands this many standard deviations high, which noise does at one point in 100,000.</summary>
    private const double Outlier = 4.4;

    private readonly (Grid Dropped, Grid Blurred, double Threshold)? spots;

    public Remainder(Explanation found)
    {
        var (fit, measurement) = (found.Fit, found.Fit.Band.Measurement);
        var (data, top) = (measurement.Data, found.Residual.Top);
        Coefficients Less(Region[] regions) => measurement.Residual(regions, fit.Window, data.Mx, data.My);
        var residual = (data.Mx, data.My) == (fit.Band.Mx, fit.Band.My) ? found.Residual : Less(fit.Regions);
        var rest = found.Resolved.Length == fit.Regions.Length ? residual : Less(found.Resolved);
        double Signal(int kx, int ky) =>
            (kx, ky) == (0, 0)
                ? 1
                : Math.Max(1 - Math.Pow(1.1 * fit.Noise.At(top) / fit.Noise.At(Coefficients.Length(kx, ky)), 2), 0);
        IsFiltered = found.IsWhite && fit.Regions.Length > 0 && !measurement.IsExact;

        // The window is undone only on the signal, and by no more than a factor of 2.
        double Gain(int kx, int ky) =>
            double.Lerp(IsFiltered ? 0 : 1, 1 / Math.Max(fit.Window.Gain(kx, ky, data), 0.5), Signal(kx, ky));
        Kept = residual.Select((kx, ky, r) => r * Gain(kx, ky) + (rest[kx, ky] - r));
        if (IsFiltered)
        {
            // The blur is the matched filter for a spot with a radius of one cell.
            Complex Dropped(int kx, int ky) => residual[kx, ky] * (1 - Signal(kx, ky));
            Grid blurred = new(top, (kx, ky) => Dropped(kx, ky) * Math.Exp(-1.5 * (kx * kx + ky * ky) / top / top));
            spots = (new(top, Dropped), blurred, Outlier * Math.Sqrt(blurred.Squares().Average()));
        }
    }

    public bool IsFiltered { get; }

    public Coefficients Kept { get; }

    /// <summary>What is given back at a point, of the part that was dropped.</summary>
    public Complex SpotAt(Complex point) =>
        spots is var (dropped, blurred, threshold) && blurred.At(point).Magnitude / threshold is > 0.8 and var height
            ? dropped.At(point) * Math.Min((height - 0.8) / 0.2, 1)
            : 0;
}
