using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>What a fitted gain says of the measurement: a filter with a flat top, a blur, or aliasing.</summary>
internal static class GainShape
{
    /// <summary>Sampling raises log H by (k/M)² times 0.41 to 0.45, and nothing that is modelled raises it more.</summary>
    private const double MostBoost = 0.6;

    /// <summary>A polynomial that follows a window may overshoot by this much.</summary>
    private const double Ripple = 0.06;

    /// <summary>A standard deviation of log H beyond which the level was seen to slip by a fifth or more.</summary>
    private const double Loose = 0.004;

    /// <summary>log H of a flat-topped filter grows faster than k to this power. That of a blur grows like k².</summary>
    private const double Flat = 3.3;

    /// <summary>A polynomial that follows a window ripples about 1, by fewer standard deviations than this.</summary>
    private const double Certain = 12;

    /// <summary>A smaller log H may be the error of a quadrature. Aliasing is this small from 40,000·M samples.</summary>
    private const double Negligible = 1e-9;

    /// <summary>Under a filter, aliasing shows only up to so many samples for each coefficient.</summary>
    private const int MostHidden = 200;

    /// <summary>Noise and aliasing leave a residual that falls more slowly than k to minus this power.</summary>
    private const double Steep = 3;

    public static bool HasGain(this Fit fit) => Math.Abs(fit.Gain.LogAt(fit.Band.Top)) > Negligible;

    /// <summary>A gain that rises far, or starts far below 1, fits a smooth bump and not a measurement.</summary>
    public static bool IsPlausible(this Fit fit) =>
        !fit.RisesTooSoon() && fit.Gain.At(fit.Band.Indices[0]) > 0.7 && !fit.FollowsSmoothPart();

    /// <summary>
    /// The band fixes the product of the gain and the jumps, and only H(0) = 1 tells them apart. A gain with many terms
    /// can slip away from that, so no change to its model may leave its level vaguer than <see cref="Loose"/>, or than it was.
    /// </summary>
    public static bool KeepsLevel(this Fit fit, Fit before) =>
        fit.Gain.Degree <= 2
        || (
            fit.GainDeviation(fit.Band.Top / 2.0) <= Math.Max(Loose, before.GainDeviation(fit.Band.Top / 2.0))
            && !fit.RisesTooSoon()
        );

    public static bool IsBoost(this Fit fit) =>
        fit.HasGain() && fit.Gain.LogAt(fit.Band.Top) > Math.Max(0, fit.Gain.LogAt(fit.Band.Top / 2.0));

    /// <summary>
    /// Whether the gain damps even the low coefficients, as a steep front would. A flat-topped filter does not.
    /// </summary>
    public static bool IsBlur(this Fit fit)
    {
        double top = fit.Band.Top;
        bool GrowsSlowly(double k) => fit.Gain.LogAt(2 * k) > Math.Pow(2, Flat) * fit.Gain.LogAt(k);
        return fit.Gain.LogAt(Math.Min(top / 4, 4)) < -Gain.Noticeable
            || (fit.Gain.LogAt(top / 4) < -Gain.Noticeable && GrowsSlowly(top / 4))
            || (fit.HasGain() && fit.Gain.LogAt(top / 2) < -2 * fit.GainDeviation(top / 2) && GrowsSlowly(top / 2));
    }

    /// <summary>
    /// The n for which aliasing, H = u/sin u with u = πk/n, gives the same rise; or null if the gain does not rise. Under
    /// a filter it does so only at low k.
    /// </summary>
    public static int? Samples(this Fit fit)
    {
        double top = fit.Band.Top;
        double[] probes = [top / 8, top / 4, top / 2];
        double k = fit.IsBoost()
            ? top / 2
            : Array.Find(probes, probe => fit.Gain.LogAt(probe) > Certain * fit.GainDeviation(probe));
        double rise = fit.Gain.LogAt(k);

        // log(u/sin u) = u²/6 + u⁴/180 + u⁶/2835 + …, for u up to π/4.
        double square = 6 * rise;
        for (int step = 0; step < 8; step++)
        {
            square = 6 * rise / (1 + square / 30 + square * square / 472.5);
        }

        double count = Math.Round(Math.PI * k / Math.Sqrt(square));
        return count < (fit.IsBoost() ? int.MaxValue : MostHidden * top) ? (int)Math.Max(count, 2 * top) : null;
    }

    private static bool RisesTooSoon(this Fit fit) =>
        fit.Band.Indices.Any(k => !(fit.Gain.LogAt(k) < Ripple + MostBoost * k * k / fit.Band.Top / fit.Band.Top));

    /// <summary>A slight boost over a residual that still falls steeply fits the tail of the smooth part.</summary>
    private static bool FollowsSmoothPart(this Fit fit) =>
        fit.IsBoost()
        && fit.Noise.Decay > Steep
        && fit.Gain.LogAt(fit.Band.Top / 2.0) < Certain * fit.GainDeviation(fit.Band.Top / 2.0);
}
