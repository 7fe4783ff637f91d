using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>Horner's scheme for floating-point polynomials, which are arrays with the lowest power first.</summary>
internal static class Horner
{
    public static Complex<T> Evaluate<T>(Complex<T>[] polynomial, T x)
        where T : struct, IReal<T>
    {
        Complex<T> value = default;
        for (int n = polynomial.Length - 1; n >= 0; n--)
        {
            value = value * x + polynomial[n];
        }

        return value;
    }

    public static (Complex<T> Value, Complex<T> Slope) EvaluateWithSlope<T>(Complex<T>[] polynomial, Complex<T> u)
        where T : struct, IReal<T>
    {
        var value = polynomial[^1];
        Complex<T> slope = default;
        for (int n = polynomial.Length - 2; n >= 0; n--)
        {
            slope = slope * u + value;
            value = value * u + polynomial[n];
        }

        return (value, slope);
    }

    /// <summary>The coefficients of p(centre + v) as a polynomial in v.</summary>
    public static Complex<T>[] Shift<T>(Complex<T>[] polynomial, Complex<T> centre)
        where T : struct, IReal<T>
    {
        Complex<T>[] shifted = [.. polynomial];
        for (int done = 0; done < shifted.Length; done++)
        {
            for (int n = shifted.Length - 2; n >= done; n--)
            {
                shifted[n] += shifted[n + 1] * centre;
            }
        }

        return shifted;
    }
}
