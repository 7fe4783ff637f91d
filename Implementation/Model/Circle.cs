using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>Angles modulo 2π.</summary>
internal static class Circle
{
    /// <summary>The representative in [−π, π).</summary>
    public static T Wrap<T>(T angle)
        where T : struct, IReal<T>
    {
        T wrapped = angle - 2 * T.Pi * Real.Round(angle / (2 * T.Pi));

        // Rounding can leave it just outside, on either side. Both ends are the same point.
        return Real.Abs(wrapped) < T.Pi ? wrapped : -T.Pi;
    }

    public static T Distance<T>(T a, T b)
        where T : struct, IReal<T> => Real.Abs(Wrap(a - b));

    /// <summary>The least distance from one of these angles in [−π, π) to the next; 2π for a single one.</summary>
    public static double LeastGap<T>(IEnumerable<T> angles)
        where T : struct, IReal<T>
    {
        T[] sorted = [.. angles.OrderBy(angle => angle.ToDouble())];
        return sorted.Zip([.. sorted.Skip(1), sorted[0] + 2 * T.Pi], (from, to) => (to - from).ToDouble()).Min();
    }
}
