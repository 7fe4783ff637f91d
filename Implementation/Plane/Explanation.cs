using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>A fit, and what it leaves of every coefficient up to its bandwidths. Noise is spread evenly, and a misfit is not.</summary>
internal sealed class Explanation
{
    /// <summary>A curve is sound if its mean misfit is below this share of its jump, or twice that on a staircase.</summary>
    private const double Tolerated = 0.25;

    /// <summary>An uncertainty in standard deviations.</summary>
    private const double Deviations = 6;

    private readonly Dictionary<Region, double[]> misfits;

    public Explanation(Fit fit)
    {
        var band = fit.Band;
        (Fit, Residual) = (fit, band.Measurement.Residual(fit.Regions, fit.Window, band.Mx, band.My));
        Map = EdgeMap.Fine(Residual, band.Data.Length);
        misfits = fit.Regions.ToDictionary(
            region => region,
            region => Array.ConvertAll(region.Curve.Outline(band.Cell), Map.Near)
        );
    }

    public Fit Fit { get; }

    public Coefficients Residual { get; }

    public EdgeMap Map { get; }

    /// <summary>Noise is white in x as well as in k.</summary>
    public bool IsWhite => Fit.Noise.IsWhite(Residual.Top) && Map.Mean < 0.37 * Map.Noise;

    /// <summary>
    /// The regions that explain their own edges. White noise is no misfit, however large. As in auto, none is kept under a
    /// blur that ends so early that the plain sum resolves every front: the blur may be the function's own.
    /// </summary>
    public Region[] Sound =>
        Array.FindAll(Fit.Regions, region =>
            Math.Sqrt(misfits[region].Average(x => x * x))
                < (Fit.Band.Measurement.IsAliased ? 2 : 1) * Tolerated * region.Height + (IsWhite ? 0.6 * Map.Noise : 0)
            && (Fit.Window.Family.Effect != Auto.Effect.Blur || Fit.Window.Gain(0.7) > 0.05)
        );

    /// <summary>
    /// A bound on the distance from a curve to the true one. Its deviation assumes residuals that are alike everywhere, and
    /// is raised where they are not. To that come the moves that the misfit could stand for and that noise could hide where
    /// the jump fades, and rounding. A patch, on it or by it, or a cusp, which can hide a spike, leaves it open.
    /// </summary>
    public double Uncertainty(Region region)
    {
        var (worst, least) = (misfits[region].Max(), region.Curve.Times(64).Min(t => region.JumpAt(t).Magnitude));
        bool isPatched = Fit.Regions.Any(other => IsBeside(other, 0.5, [region]));
        bool isOpen =
            isPatched || IsBeside(region, IsWhite ? 0.5 : 2, Fit.Regions) || region.Curve.HasCusp(Map.Cell / 4);
        double hidden = isOpen ? 1 : Math.Min(Map.Noise / (least + 1e-300) - Map.Noise / region.Height, 1);
        double cells = 2 * (Math.Max(worst - Map.Noise, 0) / region.Height + hidden);

        // A series that goes beyond the shortest wave can be wrong by its last harmonic, unseen.
        var (curve, deviation) = (region.Curve, region.Deviation * Math.Max(1, worst / (Map.Noise + 1e-11)));
        double tail = curve.Order > Math.Max(1, curve.Length / Map.Cell / 2) ? curve.Terms[^2..].Sum(Complex.Abs) : 0;
        return Deviations * deviation + cells * Map.Cell + tail + 1e-11;
    }

    /// <summary>The regions that are known to half a cell. The data do not pin down the polynomials of the others.</summary>
    public Region[] Resolved => field ??= Array.FindAll(Fit.Regions, region => Uncertainty(region) <= Map.Cell / 2);

    /// <summary>Whether a third of a curve is within so many cells of others, and not exact. It may be a patch on them.</summary>
    public bool IsBeside(Region region, double cells, Region[] among)
    {
        Complex[] others = [.. among.Except([region]).SelectMany(other => other.Curve.Outline(Map.Cell / 2))];
        int Shared() => region.Curve.Outline(Map.Cell).Count(point => Torus.Distance(point, others) < cells * Map.Cell);
        return Math.Max(misfits[region].Max(), region.Deviation) > 1e-7 && 3 * Shared() > misfits[region].Length;
    }
}
