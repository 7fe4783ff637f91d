using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>What an amplitude A and a phase φ stand for: A cos(kx ± φ) or A sin(kx ± φ).</summary>
internal readonly record struct PhaseForm(bool IsSine, bool IsLag)
{
    /// <summary>
    /// (a_k, b_k), from A·e^(iφ). The constant term is A cos φ, or in a sine form A itself if φ is 0 or π.
    /// </summary>
    public Complex<T> ToPair<T>(Complex<T> polar, int k)
        where T : struct, IReal<T>
    {
        var lead = IsLag ? polar.Conjugate : polar;
        bool isPlainConstant = k == 0 && Real.Abs(lead.Im) < Real.Abs(lead.Re);
        return IsSine && !isPlainConstant ? new(lead.Im, lead.Re) : lead.Conjugate;
    }
}
