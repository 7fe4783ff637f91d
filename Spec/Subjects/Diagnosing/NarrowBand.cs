using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// Disturbs a part of the coefficients, and so finds those that an answer depends on. The full rate needs a band that
/// grows with M: on a fixed number of them, the tail is as large as ever against what they tell.
/// </summary>
internal sealed class NarrowBand
{
    /// <summary>Large against rounding, and small enough to leave a first guess on its branch.</summary>
    private const double Disturbance = 1e-3;

    /// <summary>Of the change that disturbing every coefficient makes.</summary>
    private const double Negligible = 1e-6;

    /// <summary>A width is found to within this factor.</summary>
    private const double Step = 1.02;

    private const string Remedy = "Let the band, or the stride, grow in proportion to M.";

    private readonly Probe probe;
    private readonly Quantity quantity;
    private readonly Func<Func<long, bool>, double> change;
    private readonly double least;

    private NarrowBand(Probe probe, Quantity quantity)
    {
        (this.probe, this.quantity) = (probe, quantity);
        var usual = probe.Answer();
        change = isDisturbed =>
            usual.Count == 0 || usual[0].Magnitudes.Count <= quantity.Derivative
                ? double.PositiveInfinity
                : quantity.ErrorIn(
                    Errors.Between(usual, probe.Answer(factor: k => Factor(k, isDisturbed(k))), slack: 1)
                );
        least = Math.Max(Negligible * change(_ => true), RoundingModel.Usual(probe, quantity) / 100);
    }

    private long M => probe.Bandwidth;

    /// <summary>A window spreads every sample over a wide band, so a lone jump is tried too.</summary>
    public static string? Examine(Probe failing, Quantity quantity)
    {
        var wide = failing with { Bandwidth = Math.Max(failing.Bandwidth, Outsider.Bandwidth) };
        var lone = wide with { Function = wide.Function with { Jumps = [wide.Function.Jumps[0]] } };
        return new NarrowBand(wide, quantity).Cause()
            ?? (wide.Function.Jumps.Count > 1 ? new NarrowBand(lone, quantity).Cause() : null);
    }

    private static Complex<Wide256> Factor(long k, bool isDisturbed) =>
        isDisturbed && k > 0
            ? new(1 + Disturbance * Math.Cos(k * k), Disturbance * Math.Sin(k * k))
            : Complex<Wide256>.One;

    private string? Cause()
    {
        var f = probe.Function;
        long? top = Width(fromTop: true);
        if (top <= 4 * (f.Order + 2) * f.Jumps.Count)
        {
            return $"consecutive samples: at M = {M}, {quantity.Noun} depends on no more than the top {top} "
                + "coefficients. Use k = N, 2N, …, (d+2)N with N = floor(M/(d+2)).";
        }

        // Without a tail any band gives the exact answer, and so is not what failed.
        long? low = probe.HasTail ? Width(fromTop: false) : null;
        bool fromTop = low is null;
        if (!probe.HasTail || (low ?? top) is not { } width)
        {
            return null;
        }

        long? before = new NarrowBand(probe with { Bandwidth = M / 2 }, quantity).Width(fromTop);
        string fact = fromTop
            ? $"{quantity.Noun} depends on the top {width} coefficients at M = {M}, and on the top {before} at half that M."
            : $"{quantity.Noun} depends on no k above {width} at M = {M}, and on none above {before} at half that M.";
        return ((double)width / before) switch
        {
            < Step * Step => $"{(fromTop ? "a band of fixed width" : "a cap on k")}: {fact} {Remedy}",
            < 2 / (Step * Step) => $"a band that grows more slowly than M: {fact} {Remedy}",
            _ => null,
        };
    }

    private bool ReadsBeyond(long width, bool fromTop) => !(change(k => fromTop ? k <= M - width : k > width) <= least);

    /// <summary>How many coefficients at one end hold all that is read, by bisection. Null if it is above 3M/4.</summary>
    private long? Width(bool fromTop)
    {
        var (narrow, wide) = (1.0, 0.75 * M);
        if (!double.IsFinite(least) || ReadsBeyond((long)wide, fromTop) || !ReadsBeyond(0, fromTop))
        {
            return null;
        }

        while (wide > Step * narrow)
        {
            double middle = Math.Sqrt(narrow * wide);
            (narrow, wide) = ReadsBeyond((long)middle, fromTop) ? (middle, wide) : (narrow, middle);
        }

        return (long)wide;
    }
}
