using Eckhoff.Numbers;
using EckhoffSpec.Generators;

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
        least = Math.Max(Negligible * change(_ => true), probe.Rounding(quantity) / 10);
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
        return f.Tail.Family == TailFamily.None ? null
            : top is { } width && IsFixed(width, fromTop: true)
                ? $"a band of fixed width: at M = {M}, {quantity.Noun} depends on no more than the top {width} "
                    + "coefficients, and on as many at half that M. Let the band, or the stride, grow in proportion to M."
            : Width(fromTop: false) is { } last && IsFixed(last, fromTop: false)
                ? $"a cap on k: at M = {M}, {quantity.Noun} depends on no coefficient above k = {last}. "
                    + "Let the stride grow in proportion to M."
            : null;
    }

    private bool ReadsBeyond(long width, bool fromTop) => !(change(k => fromTop ? k <= M - width : k > width) <= least);

    /// <summary>The least power of two that holds all that is read, by bisection. Null if it is above M/4.</summary>
    private long? Width(bool fromTop)
    {
        var (narrow, wide) = (0, (int)Math.Log2(M) - 2);
        if (!double.IsFinite(least) || ReadsBeyond(1L << wide, fromTop) || !ReadsBeyond(0, fromTop))
        {
            return null;
        }

        while (wide - narrow > 1)
        {
            int middle = (narrow + wide) / 2;
            (narrow, wide) = ReadsBeyond(1L << middle, fromTop) ? (middle, wide) : (narrow, middle);
        }

        return 1L << wide;
    }

    private bool IsFixed(long width, bool fromTop) =>
        new NarrowBand(probe with { Bandwidth = M / 2 }, quantity).ReadsBeyond(width / 2, fromTop);
}
