using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// Asks for one jump without a tail, and reads from the ratios of answer to truth which formula slipped.
/// </summary>
internal static class KnownAnswer
{
    private const long Bandwidth = 256;

    /// <summary>What a subject in double keeps of its highest magnitude, with a margin.</summary>
    private const double Tolerance = 1e-4;

    public static string? SignOfLocation(Probe failing)
    {
        var step = failing.Lone([1, .. new double[failing.Function.Order]], Bandwidth);
        return
            step.Answer() is [var jump]
            && Math.Abs(jump.Location.ToDouble() + Math.Tau * step.Function.Jumps[0].Turn) < Math.Tau / Bandwidth
            ? "the sign of the location: ω = e^(−iξ), so ξ = −arg ω."
            : null;
    }

    /// <param name="quantity">The magnitude that failed.</param>
    public static string? Magnitudes(Probe failing, Quantity quantity)
    {
        int order = failing.Function.Order;
        if (failing.Answer().FirstOrDefault(jump => jump.Magnitudes.Count <= quantity.Derivative) is { } lacking)
        {
            return $"missing magnitudes: {lacking.Magnitudes.Count} of {order + 1} are given at order {order}. "
                + "A method that finds only locations should greet with \"magnitudes\": false.";
        }

        // Order 3 is the lowest that tells the patterns apart. The failing order must show the same.
        string? cause = Pattern(failing, order, quantity);
        int telling = Math.Min(3, failing.Subject.Abilities.ShownOrder());
        return cause is not null && order < telling ? Pattern(failing, telling, new(telling)) : cause;
    }

    /// <summary>Null unless the location is right, and this magnitude is wrong.</summary>
    private static string? Pattern(Probe failing, int d, Quantity quantity)
    {
        double[] a = [.. 0.Through(d).Select(l => 1 + l / 8.0)];
        var probe = failing.Lone(a, Bandwidth);
        if (probe.Answer() is not [var jump] || jump.Magnitudes.Count <= d || probe.Error(Quantity.Location) > 1e-9)
        {
            return null;
        }

        Complex[] ratios = [.. jump.Magnitudes.Zip(a, (found, truth) => found.ToComplex() / truth)];
        string times = Invariant($"{ratios[^1].Real:G4} times the truth");
        return IsAlphaAsPrinted(ratios, d)
                ? "α as printed. The slip is the paper's own (alpha-definition): it has α_ℓ = i^(d+1−ℓ)·a_(d−ℓ) "
                    + "before (3.2). Use α_ℓ = i^ℓ·a_(d−ℓ)."
            : IsNear(ratios[quantity.Derivative!.Value], 1) ? null
            : d > 0 && ratios[..^1].All(ratio => IsNear(ratio, 1))
                ? $"the highest derivative: a_{d} is {times}, and the others are right."
            : ratios.All(ratio => IsNear(ratio, ratios[0]) && IsNear(ratio.Imaginary, 0))
                ? IsNear(ratios[0], 0)
                        ? "magnitudes that are all zero. A method that finds only locations should greet with \"magnitudes\": false."
                    : $"a constant factor: every magnitude is {times}. Check 2π and the sign."
            : null;
    }

    private static bool IsNear(Complex a, Complex b) => (a - b).Magnitude < Tolerance;

    /// <summary>
    /// Dividing α by the printed power leaves i^(d−2ℓ−1), of which the subject may keep the real part. For even d that
    /// is only rounding, which is not the plain zero of a subject that gives no magnitudes.
    /// </summary>
    private static bool IsAlphaAsPrinted(Complex[] ratios, int d) =>
        ratios.Any(ratio => ratio != 0)
        && ratios
            .Select((ratio, l) => (Found: ratio, Printed: Complex.Pow(Complex.ImaginaryOne, d - 2 * l - 1)))
            .All(pair => IsNear(pair.Found, pair.Printed) || IsNear(pair.Found, pair.Printed.Real));
}
