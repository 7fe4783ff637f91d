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
}
