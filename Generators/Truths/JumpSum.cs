using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>At this point consecutive derivatives jump by the given sizes.</summary>
internal sealed record Break<T>(double Turn, T[] Sizes);

/// <summary>The piecewise polynomial of mean zero that has the given breaks and no other.</summary>
/// <param name="lowest">The derivative that the first size of each break belongs to.</param>
internal sealed class JumpSum<T>(int lowest, IEnumerable<Break<T>> breaks) : IPart<T>
    where T : struct, IReal<T>
{
    private static readonly T InverseTurn = 1 / (2 * T.Pi);

    private readonly (Break<T> Break, Wave<T> Wave)[] terms = [.. breaks.Select(b => (b, Wave<T>.At(b.Turn)))];

    public IEnumerable<double> Breaks => terms.Select(term => term.Break.Turn);

    /// <summary>Integration by parts: a jump b of the n-th derivative adds b·e^(−ikξ)/(2π (ik)^(n+1)).</summary>
    public Complex<T> Coefficient(long k)
    {
        T inverse = (T)1 / k;
        T square = -inverse * inverse;
        Complex<T> sum = default;
        foreach (var ((_, sizes), wave) in terms)
        {
            // Σ b_n/(ik)^n has its even terms in the real part, and its odd terms in the imaginary part.
            sum += new Complex<T>(EveryOther(sizes, 0, square), -inverse * EveryOther(sizes, 1, square)) * wave[k];
        }

        return sum * OverPowerOfI(Power(inverse, lowest + 1) * InverseTurn, lowest + 1);
    }

    public T ValueAt(T turn)
    {
        T sum = 0;
        foreach (var ((at, sizes), _) in terms)
        {
            for (int n = 0; n < sizes.Length; n++)
            {
                sum += sizes[n] * Sawtooth<T>.Integral(lowest + n, turn - at);
            }
        }

        return sum;
    }

    private static T EveryOther(T[] sizes, int parity, T square)
    {
        T sum = default;
        for (int n = sizes.Length - 1 - (sizes.Length - 1 + parity) % 2; n >= 0; n -= 2)
        {
            sum = sum * square + sizes[n];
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
