using Eckhoff.Algebra;
using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>
/// Isolates one jump by a window: c_k(f·h(· − ξ)) = Σ_(|n|≤W) h_n e^(inξ) c_(k+n). Batenkov, Algorithm 1, step 2.
/// The sum reads W coefficients past k, so the localised ones end at M − W, not at M as in the paper.
/// </summary>
internal sealed class Localisation<T>(Spectrum<T> spectrum, T[] window)
    where T : struct, IReal<T>
{
    // Every jump asks for the same few indices, and a spectrum may compute its coefficients on demand.
    private readonly Dictionary<long, Complex<T>[]> neighbourhoods = [];

    /// <summary>The highest index whose localised coefficient is known.</summary>
    public long Highest => spectrum.Bandwidth - Reach;

    private int Reach => window.Length - 1;

    /// <summary>The coefficients of f times the window at this centre.</summary>
    public Func<long, Complex<T>> Around(T centre)
    {
        var turns = Vectors.Geometric(Complex<T>.One, Complex<T>.Cis(-centre), window.Length);
        Complex<T>[] upper = [.. turns.Select((turn, n) => turn * window[n])];
        Complex<T>[] conjugateWeights = [.. upper.Skip(1).Reverse().Select(weight => weight.Conjugate), .. upper];
        var sum = new WindowSum<T>(conjugateWeights);
        return k => sum.Of(Neighbourhood(k));
    }

    private Complex<T>[] Neighbourhood(long k) =>
        neighbourhoods.GetValueOrDefault(k)
        ?? (neighbourhoods[k] = [.. Enumerable.Range(-Reach, 2 * Reach + 1).Select(n => spectrum[k + n])]);
}
