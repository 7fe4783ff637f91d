using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>What was stored for c_k, on an interval [a, b) of length L, with N samples f_j = f(a + jL/N).</summary>
internal enum Normalisation
{
    /// <summary>(1/L) ∫ f(x) e^(−2πikx/L) dx, as in the paper.</summary>
    Series,

    /// <summary>The integral without the factor 1/L.</summary>
    Integral,

    /// <summary>The integral with the factor 1/√L.</summary>
    Unitary,

    /// <summary>Σ f_j e^(−2πijk/N), from numpy.fft.fft or rfft.</summary>
    NumPy,

    /// <summary>The same sum, from fft.</summary>
    Matlab,

    /// <summary>The sum with the factor 1/N, NumPy's norm="forward".</summary>
    Forward,

    /// <summary>The sum with the factor 1/√N, NumPy's norm="ortho".</summary>
    Ortho,
}

/// <summary>Turns coefficients under a user's conventions into those of the same function moved to [−π, π).</summary>
/// <param name="Domain">One period.</param>
/// <param name="Normalisation">What was stored for c_k.</param>
/// <param name="PositiveExponent">The transform that made them has e^(+…) in place of e^(−…).</param>
/// <param name="Samples">N, for the normalisations that depend on it.</param>
internal sealed record FourierConvention<T>(
    Interval<T> Domain,
    Normalisation Normalisation,
    bool PositiveExponent,
    int Samples
)
    where T : struct, IReal<T>
{
    private T Divisor =>
        Normalisation switch
        {
            Normalisation.Integral => Domain.Length,
            Normalisation.Unitary => T.Sqrt(Domain.Length),
            Normalisation.NumPy or Normalisation.Matlab => Samples,
            Normalisation.Ortho => T.Sqrt(Samples),
            _ => 1,
        };

    /// <summary>
    /// From the point where the phases are zero to the centre, in periods. An FFT counts from sample 0.
    /// </summary>
    private T Shift => Normalisation.IsDiscrete() ? 0.5 : Domain.Centre / Domain.Length;

    /// <summary>From the stored values for k = 0..M of a real function, or for k = −M..M of a complex one.</summary>
    public Spectrum<T> ToSpectrum(IReadOnlyList<Complex<T>> stored, bool isReal)
    {
        int zero = isReal ? 0 : stored.Count / 2;
        var (divisor, shift) = (Divisor, Shift);
        var coefficients = Enumerable.Range(-zero, stored.Count).Select(k => Turn(Stored(k) / divisor, shift * k));
        return isReal ? Spectrum.OfReal(coefficients) : Spectrum.OfComplex(coefficients);

        Complex<T> Stored(int k) =>
            !PositiveExponent ? stored[zero + k]
            : isReal ? stored[k].Conjugate
            : stored[zero - k];
    }

    /// <summary>The N samples, from all of their FFT: the values as for the spectrum, and that for k = ±N/2.</summary>
    public Complex<T>[] ToSamples(IReadOnlyList<Complex<T>> stored, bool isReal, Complex<T> unpaired)
    {
        var bins = new Complex<T>[Samples];
        bins[Samples / 2] = unpaired;
        for (int i = 0; i < stored.Count; i++)
        {
            int k = isReal ? i : i - stored.Count / 2;
            bins[(Samples + k) % Samples] = stored[i];
            if (isReal)
            {
                bins[(Samples - k) % Samples] = stored[i].Conjugate;
            }
        }

        T divisor = Divisor;
        var sums = PositiveExponent ? Fft.Analyse(bins) : Fft.Synthesise(bins);
        return [.. sums.Select(sum => (isReal ? sum.Re : sum) / divisor)];
    }

    /// <summary>
    /// c·e^(2πi·turns). Whole and half turns are exact, where a rounded kπ would add noise that grows with k.
    /// </summary>
    private static Complex<T> Turn(Complex<T> c, T turns)
    {
        T fraction = turns - T.Floor(turns);
        return fraction == 0.5 ? -c : c * Complex<T>.Cis(2 * T.Pi * fraction);
    }
}

internal static class Normalisations
{
    /// <summary>The values are the FFT of samples, and not integrals.</summary>
    public static bool IsDiscrete(this Normalisation normalisation) => normalisation >= Normalisation.NumPy;
}
