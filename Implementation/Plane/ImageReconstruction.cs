using System.Numerics;
using Eckhoff.Plane;
using Cause = Eckhoff.Auto.Cause;

namespace Eckhoff;

/// <summary>
/// A real function on [−π, π)², reconstructed from its Fourier coefficients. Batenkov, §7, item 5. Its values are a
/// function with the jumps that were resolved, plus the partial sum of the rest.
/// </summary>
public sealed class ImageReconstruction
{
    private readonly Coefficients given;
    private readonly Remainder remainder;
    private readonly Raster[] rasters;
    private readonly PixelValues? pixels;

    /// <summary>The values are the real part of this times the fitted ones.</summary>
    private readonly Complex unit;

    private ImageReconstruction(Explanation found, Remainder remainder, int channel, Caller caller, PixelValues? pixels)
    {
        var (measurement, regions) = (found.Fit.Band.Measurement, found.Fit.Regions);
        (given, this.remainder, this.pixels) = (measurement.Given, remainder, pixels);
        unit = measurement.Unit * (channel == 0 ? 1 : -Complex.ImaginaryOne);
        rasters = [.. found.Resolved.Select(region => new Raster(region))];

        // Point samples say nothing of where an edge lies between them.
        JumpCurve Curve(Region r) => new(r, found.Uncertainty(r) + (pixels is null ? 0 : given.Cell), unit);
        Curves = [.. regions.Select(Curve).OrderByDescending(curve => curve.Length)];
        Remarks = pixels is null ? [.. Diagnosis.Of(found, remainder.IsFiltered)] : [new(new(Cause.Aliased))];
        Warnings = [.. Remarks.Select(remark => remark.Warning(caller)).OfType<string>()];
    }

    /// <summary>The curves, from the longest down.</summary>
    public IReadOnlyList<JumpCurve> Curves { get; }

    /// <summary>What the curves do not explain, and why. It is empty if the data fit the model.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What was found about the measurement and allowed for: a window, missing lines, padding or noise.</summary>
    public IReadOnlyList<string> Findings => [.. Remarks.Select(remark => remark.Finding).OfType<string>()];

    internal IReadOnlyList<Remark> Remarks { get; }

    /// <summary>f̃(x, y), at a cost of O(M²). The fitted curves decide on which side of an edge a point lies.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is not finite.</exception>
    public double ValueAt(double x, double y) =>
        double.IsFinite(x + y)
            ? Line([remainder.Kept.SumAt(x, y)], [Math.IEEERemainder(x, Math.Tau)], Math.IEEERemainder(y, Math.Tau))[0]
            : throw new ArgumentOutOfRangeException(double.IsFinite(x) ? nameof(y) : nameof(x));

    /// <summary>The values at y = −π + 2πi/n and x = −π + 2πj/n, in row i and column j.</summary>
    /// <exception cref="ArgumentOutOfRangeException">n is not positive.</exception>
    public double[][] ValuesOnGrid(int n)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        double[] at = [.. Enumerable.Range(0, n).Select(j => (2.0 * j / n - 1) * Math.PI)];
        return [.. remainder.Kept.SumOnGrid(n).Zip(at, (sums, y) => Line(sums, at, y))];
    }

    /// <summary>The real part, and then the imaginary part if there is one.</summary>
    internal static ImageReconstruction[] Of(Measurement measurement, Caller caller, PixelValues? pixels = null)
    {
        // Aliasing spoils the upper half of the band of point samples.
        int top = pixels is null ? int.MaxValue : Math.Max(measurement.Data.Top / 2, Reconstruct.LeastImageBandwidth);
        var found = new RegionSearch(measurement, caller.Report).Run(top);
        var (rest, channels) = (new Remainder(found), Enumerable.Range(0, measurement.Channels));
        return [.. channels.Select(channel => new ImageReconstruction(found, rest, channel, caller, pixels))];
    }

    /// <summary>The partial sum of the data, on the grid of <see cref="ValuesOnGrid"/>.</summary>
    internal double[][] PartialSumOnGrid(int n) =>
        [.. given.SumOnGrid(n).Select(row => Array.ConvertAll(row, value => (unit * value).Real))];

    /// <summary>The values on a line, from the partial sums of the remainder there.</summary>
    private double[] Line(Complex[] sums, double[] xs, double y)
    {
        Array.ForEach(rasters, raster => raster.AddTo(sums, xs, y));
        Complex Value(Complex z, Complex sum) => pixels?.At(z) / unit.Magnitude ?? sum + remainder.SpotAt(z);
        return [.. xs.Zip(sums, (x, sum) => (unit * Value(new(x, y), sum)).Real)];
    }
}
