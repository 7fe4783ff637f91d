using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>
/// An interval with Start &lt; End. The methods work on one of their own, and a user's is mapped to it.
/// </summary>
internal readonly record struct Interval<T>(T Start, T End)
    where T : struct, IReal<T>
{
    public static Interval<T> Fourier => new(-T.Pi, T.Pi);

    public static Interval<T> Chebyshev => new(-1, 1);

    public T Length => End - Start;

    public T Centre => (Start + End) / 2;

    /// <summary>Point i of the grid that divides the interval into so many cells.</summary>
    public T GridPoint(int i, int count) => Centre + Length / 2 * (2L * i - count) / count;

    /// <summary>
    /// A jump of g on the source interval as the jump of f on this one, where f(x) = g(t) and x is linear in t.
    /// By the chain rule a_ℓ is divided by (dx/dt)^ℓ.
    /// </summary>
    public Jump<T> Receive(Jump<T> jump, Interval<T> source)
    {
        if (source == this)
        {
            return jump;
        }

        T stretch = Length / source.Length;
        var magnitudes = new Complex<T>[jump.Magnitudes.Count];
        T power = 1;
        for (int l = 0; l < magnitudes.Length; l++, power *= stretch)
        {
            magnitudes[l] = jump.Magnitudes[l] / power;
        }

        // Far from the origin, rounding x can cost more than the method lost.
        T rounding = 2 * Real.Epsilon<T>() * Real.Max(Real.Abs(Start), Real.Abs(End));
        T location = Start + (jump.Location - source.Start) * stretch;
        return new(location < End ? location : End - rounding, magnitudes)
        {
            Uncertainty = jump.Uncertainty * stretch + rounding,
        };
    }
}
