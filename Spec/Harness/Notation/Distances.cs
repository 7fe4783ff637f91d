using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>Sizes of wide complex numbers, to the digits of a double.</summary>
internal static class Distances
{
    public static double Size(this Complex<Wide576> z) => z.ToComplex().Magnitude;

    /// <summary>The largest distance between a point and its partner. NaN if any is.</summary>
    public static double FarthestFrom(
        this IEnumerable<Complex<Wide576>> points,
        IEnumerable<Complex<Wide576>> partners
    ) => points.Zip(partners, (a, b) => (a - b).Size()).Aggregate(Math.Max);
}
