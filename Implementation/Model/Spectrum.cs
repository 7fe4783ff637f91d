using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>
/// The Fourier coefficients c_k = (1/2π) ∫ f(t) e^(−ikt) dt over [−π, π], for |k| ≤ M. Batenkov, §1.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Spectrum<T>
    where T : struct, IReal<T>
{
    private readonly Func<long, Complex<T>> coefficient;

    internal Spectrum(long bandwidth, bool isReal, Func<long, Complex<T>> coefficient)
    {
        (Bandwidth, IsReal, this.coefficient) = (bandwidth, isReal, coefficient);
    }

    /// <summary>M, the highest index.</summary>
    public long Bandwidth { get; }

    /// <summary>Whether f is real, so that c_(−k) is the conjugate of c_k.</summary>
    public bool IsReal { get; }

    /// <summary>c_k, for |k| ≤ M.</summary>
    /// <exception cref="ReconstructionException">k is beyond M, or the coefficient is not finite.</exception>
    public Complex<T> this[long k]
    {
        get
        {
            Require(Math.Abs(k));
            var value = IsReal && long.IsNegative(k) ? coefficient(-k).Conjugate : coefficient(k);
            return value.IsFinite
                ? value
                : throw new ReconstructionException(Failure.NotFinite, $"The coefficient c_{k} is not finite.");
        }
    }

    /// <summary>Fails unless the coefficients reach this index.</summary>
    internal void Require(long highest)
    {
        if (highest > Bandwidth)
        {
            throw new ReconstructionException(
                Failure.TooFewCoefficients,
                $"The method needs coefficients up to k = {highest}, and they end at k = {Bandwidth}. "
                    + "Give more, or ask for a lower order or fewer jumps."
            );
        }
    }
}

/// <summary>Makes a <see cref="Spectrum{T}"/>.</summary>
public static class Spectrum
{
    /// <summary>From c_0..c_M of a real function.</summary>
    public static Spectrum<T> OfReal<T>(IEnumerable<Complex<T>> coefficients)
        where T : struct, IReal<T>
    {
        Complex<T>[] stored = [.. coefficients];
        return new(stored.Length - 1, isReal: true, k => stored[k]);
    }

    /// <summary>From c_0..c_M of a real function, in <see cref="double"/>.</summary>
    public static Spectrum<Real64> OfReal(IEnumerable<System.Numerics.Complex> coefficients) =>
        OfReal(coefficients.Select(Complex<Real64>.From));

    /// <summary>From a formula for c_0..c_M of a real function. Only the indices that are read are computed.</summary>
    public static Spectrum<T> OfReal<T>(long bandwidth, Func<long, Complex<T>> coefficient)
        where T : struct, IReal<T> => new(bandwidth, isReal: true, coefficient);

    /// <summary>From c_(−M)..c_M of a complex function.</summary>
    /// <exception cref="ArgumentException">The number of coefficients is even.</exception>
    public static Spectrum<T> OfComplex<T>(IEnumerable<Complex<T>> coefficients)
        where T : struct, IReal<T>
    {
        Complex<T>[] stored = [.. coefficients];
        return int.IsOddInteger(stored.Length)
            ? new(stored.Length / 2, isReal: false, k => stored[k + stored.Length / 2])
            : throw new ArgumentException($"c_(-M)..c_M is an odd number of values, not {stored.Length}.");
    }

    /// <summary>From c_(−M)..c_M of a complex function, in <see cref="double"/>.</summary>
    /// <exception cref="ArgumentException">The number of coefficients is even.</exception>
    public static Spectrum<Real64> OfComplex(IEnumerable<System.Numerics.Complex> coefficients) =>
        OfComplex(coefficients.Select(Complex<Real64>.From));
}
