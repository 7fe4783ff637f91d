using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace Example;

/// <summary>The code under test. Put your own method here.</summary>
public static class MyMethod
{
    /// <summary>The share of the coefficients that it reads. With 0.8 the rates still hold, and the baseline fails it.</summary>
    private const double Share = 1;

    public static IReadOnlyList<Jump<Real64>> Solve(Request<Real64> request)
    {
        var spectrum = Spectrum.OfReal((long)(Share * request.Spectrum.Bandwidth), k => request.Spectrum[k]);
        return Reconstruct.Full(spectrum, request.Jumps, request.Order, request.Separation).Jumps;
    }
}
