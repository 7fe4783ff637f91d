using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>
/// c_k = −(R/K)·Σ_j e^(−ik(ξ_j + π/N))/k^(d+2) up to k = (d+3)N. At k = N, 2N, … its sign alternates against the jump's,
/// so that every term of the difference in Algorithm 2 turns the root the same way.
/// </summary>
internal sealed class WorstCaseTail<T>(PiecewiseFunction f) : IPart<T>
    where T : struct, IReal<T>
{
    private const long MaxTerms = 1 << 20;

    private readonly Wave<T>[] jumps = [.. f.Jumps.Select(jump => Wave<T>.At(jump.Turn))];
    private readonly Wave<T> alternation = new(1, 2 * f.Tail.Stride);
    private readonly long last = (f.Order + 3) * f.Tail.Stride;
    private readonly T size = -(T)f.TailSize / f.Jumps.Count;
    private Complex<T>[]? terms;

    public IEnumerable<double> Breaks => [];

    public Complex<T> Coefficient(long k)
    {
        Complex<T> sum = default;
        foreach (var wave in jumps)
        {
            sum += wave[k];
        }

        return k > last ? default : sum * alternation[k] * (JumpSum<T>.Power((T)1 / k, f.Order + 2) * size);
    }

    public T ValueAt(T turn)
    {
        terms ??=
            last <= MaxTerms
                ? [.. Enumerable.Range(1, (int)last).Select(k => Coefficient(k))]
                : throw new NotSupportedException($"The values of a worst-case tail need (d+3)N ≤ {MaxTerms}.");
        var step = Complex<T>.Cis(2 * T.Pi * turn);
        Complex<T> sum = default;
        for (int k = terms.Length; k >= 1; k--)
        {
            sum = (sum + terms[k - 1]) * step;
        }

        return 2 * sum.Re;
    }
}
