using Eckhoff.Numbers;

namespace Eckhoff.Baselines;

/// <summary>
/// Σ σ(k/M)·c_k e^(ikx) with σ(η) = exp(−α|η|^p). Away from the jumps its error is O(M^(−p)) for even p, and it finds
/// no jump. With α = 0 it is the partial sum.
/// </summary>
internal static class ExponentialFilter
{
    /// <summary>From a real function's coefficients.</summary>
    public static Reconstruction<Real64> Apply(Spectrum<Real64> spectrum, int order, double strength)
    {
        long m = spectrum.Bandwidth;
        var filtered = Spectrum.OfReal<Real64>(m, k =>
            spectrum[k] * (Real64)Math.Exp(-strength * Math.Pow((double)k / m, order))
        );
        return new(filtered, [], order: 0);
    }
}
