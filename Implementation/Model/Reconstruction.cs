using Eckhoff.Conventions;
using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>
/// The jumps that a method found, and the approximation that they give:
/// f̃ = Φ̃ + Σ_(|k|≤M) (c_k(f) − c_k(Φ̃)) e^(ikx). Batenkov, (2.5).
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Reconstruction<T>
    where T : struct, IReal<T>
{
    private readonly SingularPart<T> singular;
    private readonly Lazy<(long K, Complex<T> Value)[]> smooth;
    private readonly bool isReal;

    /// <summary>For a real function, the imaginary parts of the magnitudes are errors, and are dropped.</summary>
    internal Reconstruction(Spectrum<T> spectrum, IEnumerable<Jump<T>> jumps, int order)
    {
        (isReal, Order) = (spectrum.IsReal, order);
        Jumps = Sorted(jumps);
        singular = new(Jumps);
        smooth = new(() => SmoothTerms(spectrum, Jumps));
    }

    /// <summary>From Φ̃, as the jumps that it carries, and the coefficients of f̃ − Φ̃.</summary>
    internal Reconstruction(IEnumerable<Jump<T>> jumps, int order, IEnumerable<Jump<T>> removed, Spectrum<T> remainder)
    {
        (isReal, Order) = (remainder.IsReal, order);
        Jumps = Sorted(jumps);
        singular = new(Sorted(removed));
        smooth = new(() => SmoothTerms(remainder, []));
    }

    /// <summary>The jumps, sorted by location.</summary>
    public IReadOnlyList<Jump<T>> Jumps { get; }

    /// <summary>The highest derivative whose jumps were estimated.</summary>
    public int Order { get; }

    /// <summary>Reasons to distrust the result.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>What was found about the way the data were measured, such as "damped above k = 24".</summary>
    public IReadOnlyList<string> Findings { get; internal init; } = [];

    /// <summary>
    /// An estimated bound on the error of the values that lie a cell, π/M, or more from every jump and from its range
    /// of uncertainty. It is null from a method that gives none.
    /// </summary>
    public T? ValueUncertainty { get; internal init; }

    /// <summary>The root-mean-square error found in the highest coefficients, or null from a method that finds none.</summary>
    public T? Noise { get; internal init; }

    /// <summary>The findings and the warnings of the auto method, as values.</summary>
    internal IReadOnlyList<Auto.Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>The values are 2^Exponent times those of Φ̃ and the coefficients that were given with it.</summary>
    internal int Exponent { get; init; }

    /// <summary>f̃(x), at a cost of O(M). At a jump it is the right-hand value.</summary>
    public Complex<T> ValueAt(T x)
    {
        var sum = singular.ValueAt(x);
        foreach (var (k, value) in smooth.Value)
        {
            sum += value * Complex<T>.Cis(x * k);
        }

        return Project(sum).ScaleB(Exponent);
    }

    /// <summary>f̃ at x_i = −π + 2πi/count for i = 0..count−1, by one FFT.</summary>
    public IReadOnlyList<Complex<T>> ValuesOnGrid(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return [.. StreamOnGrid(count)];
    }

    /// <summary>The same values one by one, in memory that does not grow with their number.</summary>
    internal IEnumerable<Complex<T>> StreamOnGrid(int count) =>
        GridSums
            .Of(smooth.Value, count)
            .Select((sum, i) => Project(sum + singular.ValueAt(T.Pi * (2L * i - count) / count)).ScaleB(Exponent));

    /// <summary>The terms of the sum. For a real function, k and −k are one term of which the real part counts.</summary>
    private (long, Complex<T>)[] SmoothTerms(Spectrum<T> spectrum, IReadOnlyList<Jump<T>> jumps)
    {
        long first = isReal ? 0 : -spectrum.Bandwidth;
        var terms = new (long, Complex<T>)[spectrum.Bandwidth - first + 1];
        var model = new Complex<T>[terms.Length];
        ModelCoefficients<T>.Write(model, jumps, first);
        for (long k = first; k <= spectrum.Bandwidth; k++)
        {
            terms[k - first] = (k, (spectrum[k] - model[k - first]) * (T)(isReal && k != 0 ? 2 : 1));
        }

        return terms;
    }

    private Jump<T>[] Sorted(IEnumerable<Jump<T>> jumps) =>
        [
            .. jumps
                .Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Select(Project)] })
                .OrderBy(jump => jump.Location.ToDouble()),
        ];

    private Complex<T> Project(Complex<T> z) => isReal ? z.Re : z;
}
