using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>At this point the derivatives of order Lowest, Lowest + 1, … jump by the given sizes.</summary>
internal sealed record Break<T>(double Turn, int Lowest, T[] Sizes);

/// <summary>The piecewise polynomial of mean zero that has the given breaks and no other.</summary>
internal sealed class JumpSum<T>(IEnumerable<Break<T>> breaks) : IPart<T>
    where T : struct, IReal<T>
{
    private static readonly T InverseTurn = 1 / (2 * T.Pi);

    private readonly (Break<T> Break, Wave<T> Wave)[] terms = [.. breaks.Select(b => (b, Wave<T>.At(b.Turn)))];

    public IEnumerable<double> Breaks => terms.Select(term => term.Break.Turn);

    /// <summary>Integration by parts: a jump b of the n-th derivative adds b·e^(−ikξ)/(2π (ik)^(n+1)).</summary>
    public Complex<T> Coefficient(long k)
    {
        T inverse = (T)1 / k;
        Complex<T> sum = default;
        foreach (var ((_, lowest, sizes), wave) in terms)
        {
            T power = Power(inverse, lowest + 1);
            Complex<T> amplitude = default;
            for (int n = 0; n < sizes.Length; n++, power *= inverse)
            {
                amplitude += OverPowerOfI(power * sizes[n], lowest + n + 1);
            }

            sum += amplitude * wave[k];
        }

        return sum * InverseTurn;
    }

    public T ValueAt(T turn)
    {
        T sum = 0;
        foreach (var ((at, lowest, sizes), _) in terms)
        {
            for (int n = 0; n < sizes.Length; n++)
            {
                sum += sizes[n] * Sawtooth<T>.Integral(lowest + n, turn - at);
            }
        }

        return sum;
    }

    public static T Power(T x, int exponent)
    {
        T power = x;
        for (int n = 1; n < exponent; n++)
        {
            power *= x;
        }

        return power;
    }

    /// <summary>x / i^n.</summary>
    public static Complex<T> OverPowerOfI(T x, int n) =>
        (n % 4) switch
        {
            0 => new(x, default),
            1 => new(default, -x),
            2 => new(-x, default),
            _ => new(default, x),
        };
}
