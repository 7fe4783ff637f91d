using System.Collections.Concurrent;
using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>
/// The sawtooth 1/2 − t/2π on [0, 2π) and its periodic integrals of mean zero. The n-th integral has a unit jump in its
/// n-th derivative. They come from integrating, so that no Bernoulli number is shared with the library.
/// </summary>
internal static class Sawtooth<T>
    where T : struct, IReal<T>
{
    private static readonly ConcurrentDictionary<int, T[]> Polynomials = [];

    /// <summary>The n-th integral at t = 2π·turn.</summary>
    public static T Integral(int n, T turn)
    {
        T s = turn - T.Floor(turn);
        T[] polynomial = Polynomial(n);
        T value = 0;
        for (int power = polynomial.Length - 1; power >= 0; power--)
        {
            value = value * s + polynomial[power];
        }

        return value;
    }

    /// <summary>In powers of t/2π, lowest first.</summary>
    private static T[] Polynomial(int n) => Polynomials.GetOrAdd(n, Integrate);

    private static T[] Integrate(int n)
    {
        if (n == 0)
        {
            return [0.5, -1];
        }

        T[] integral = [0, .. Polynomial(n - 1).Select((a, power) => 2 * T.Pi * a / (power + 1))];
        integral[0] = -integral.Select((a, power) => a / (power + 1)).Aggregate((a, b) => a + b);
        return integral;
    }
}
