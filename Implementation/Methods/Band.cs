using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>2πik·c_k on consecutive indices that end at a given one, and do not reach below half of it.</summary>
internal sealed class Band<T>
    where T : struct, IReal<T>
{
    private readonly long first;
    private readonly int scale;

    public Band(Spectrum<T> spectrum, long last, int maxCount)
    {
        int count = (int)Math.Min(maxCount, last / 2);
        first = last - count + 1;
        Complex<T>[] values =
        [
            .. Enumerable.Range(0, count).Select(n => (spectrum[first + n] * (2 * T.Pi * (first + n))).TimesI()),
        ];
        scale = values.MaxBy(value => value.MaxAbs.ToDouble()).Exponent;
        Samples = [.. values.Select(value => value.ScaleB(-scale))];
        Size = RootMeanSquare(Vectors.Energy(Samples));
    }

    /// <summary>The values times a power of two, such that their squares neither overflow nor vanish.</summary>
    public Complex<T>[] Samples { get; }

    /// <summary>The root mean square of the values.</summary>
    public T Size { get; }

    /// <summary>The a_0 that fit best at these locations, and the root mean square of what they leave.</summary>
    public (Complex<T>[] Magnitudes, T Misfit) Fit(T[] locations)
    {
        var waves = locations.Select(location =>
            Vectors.Geometric(Complex<T>.Cis(-location * first), Complex<T>.Cis(-location), Samples.Length)
        );
        var (solution, residual) = new LeastSquares<T>(waves).Solve(Samples);
        return ([.. solution.Select(magnitude => magnitude.ScaleB(scale))], RootMeanSquare(residual));
    }

    private T RootMeanSquare(T energy) => T.ScaleB(T.Sqrt(energy / Samples.Length), scale);
}
