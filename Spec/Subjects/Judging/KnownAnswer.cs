using System.Numerics;
using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// Asks for one jump without a tail, and reads from the ratios of answer to truth which formula slipped.
/// </summary>
internal static class KnownAnswer
{
    private const long Bandwidth = 256;
    private const double Turn = 0.15625;

    /// <summary>What a subject in double keeps of its highest magnitude, with a margin.</summary>
    private const double Tolerance = 1e-4;

    public static string? Examine(Probe failing)
    {
        // Below order 3 the patterns cannot be told apart.
        int d = Math.Max(failing.Function.Order, Math.Min(3, failing.Subject.Abilities.ShownOrder()));
        double[] a = [.. 0.Through(d).Select(l => 1 + l / 8.0)];
        var f = new PiecewiseFunction(failing.Function.Bounds, [new(Turn, a)], new(TailFamily.None, 1, 0, 1), 0);
        if (failing.Subject.Solve(f.Request(f.Truth<Wide256>().Spectrum(Bandwidth))) is not [var jump])
        {
            return "the number of jumps: a request for one was not answered with one.";
        }

        double location = jump.Location.ToDouble();
        Complex[] ratios = [.. jump.Magnitudes.Zip(a, (found, truth) => found.ToComplex() / truth)];
        return Math.Abs(location + Math.Tau * Turn) < Tolerance
                ? "the sign of the location: ω = e^(−iξ), so ξ = −arg ω."
            : ratios.Length > d && IsAlphaAsPrinted(ratios, d)
                ? "α as printed: it is α_ℓ = i^ℓ·a_(d−ℓ), and not i^(d+1−ℓ)·a_(d−ℓ)."
            : Missing(ratios, d) ?? (Math.Abs(location - Math.Tau * Turn) < 1e-9 ? Distorted(ratios, d) : null);
    }

    private static bool IsNear(Complex a, Complex b) => (a - b).Magnitude < Tolerance;

    /// <summary>
    /// Dividing α by the printed power leaves i^(d−2ℓ−1), of which the subject may keep the real part.
    /// </summary>
    private static bool IsAlphaAsPrinted(Complex[] ratios, int d) =>
        ratios
            .Index()
            .All(ratio => IsNear(ratio.Item.Real, Complex.Pow(Complex.ImaginaryOne, d - 2 * ratio.Index - 1).Real));

    private static string? Missing(Complex[] ratios, int d)
    {
        int given = Array.FindLastIndex(ratios, ratio => ratio != 0) + 1;
        string fault =
            given == d ? "one order too low"
            : given == d / 2 + 1 ? "half order"
            : "too low an order";
        return given > d ? null : $"{fault}: only {given} of the {d + 1} magnitudes are given at order {d}.";
    }

    private static string? Distorted(Complex[] ratios, int d) =>
        IsNear(ratios[^1], 1) ? null
        : d > 0 && ratios[..^1].All(ratio => IsNear(ratio, 1))
            ? Invariant(
                $"the highest derivative: a_{d} is {ratios[^1].Real:G4} times the truth, and the others are right."
            )
        : ratios.All(ratio => IsNear(ratio, ratios[0]))
            ? Invariant(
                $"a constant factor: every magnitude is {ratios[0].Real:G4} times the truth. Check 2π and the sign."
            )
        : null;
}
