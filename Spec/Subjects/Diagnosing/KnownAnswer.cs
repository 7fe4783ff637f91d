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
                    : Factor(probe, ratios[0].Real)
            : null;
    }

    /// <summary>Every magnitude is off by one factor. It is a constant only if other functions have it too.</summary>
    private static string? Factor(Probe probe, double factor)
    {
        // In units of the first answer. The a_0 of that function is 1.
        double Answer(double scale, double turn, long bandwidth) =>
            (probe with { Function = probe.Function with { Mean = scale * probe.Function.Mean } })
                .Lone([.. probe.Function.Jumps[0].Magnitudes.Select(a => scale * a)], bandwidth, turn)
                .Answer()
                is [{ Magnitudes: [var found, ..] }]
                ? found.Re.ToDouble() / factor
                : double.NaN;
        bool IsOneOf(params double[] sizes) => sizes.Any(size => IsNear(Math.Abs(factor) / size, 1));
        return IsNear(Answer(8, Diagnosis.Aside, Bandwidth), 1)
                ? "a normalisation that is not undone: the magnitudes stay the same when the function is multiplied by 8."
            : IsNear(Answer(-3, -0.125, 2 * Bandwidth), -3)
                ? Invariant($"a constant factor: every magnitude is {factor:G4} times the truth.")
                    + (
                        IsOneOf(
                            Math.Tau,
                            1 / Math.Tau,
                            Math.PI,
                            1 / Math.PI,
                            Math.Sqrt(Math.Tau),
                            1 / Math.Sqrt(Math.Tau)
                        )
                            ? " Check the 2π in c_k."
                            : ""
                    )
                    + (factor < 0 ? " Check the sign: a_ℓ is the right-hand value less the left-hand one." : "")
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
