using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// The best estimator of ξ from the samples of Algorithm 2, to first order, if the magnitudes are known to be real.
/// </summary>
/// <remarks>
/// Unwound at a guess that is h off, Re(m_k/i^(d+1)) is −h·a_0·k^(d+1) plus unknown multiples of k^(d−1), k^(d−3), …
/// Weights that keep the first power and cancel the others err by Σ|w_j|/j at worst. That is a linear programme, whose
/// optimum uses as many samples as there are powers. On those the weights are a divided difference in j².
/// </remarks>
internal sealed class RealEstimator
{
    private readonly (int Sample, long Divisor)[] terms;

    public RealEstimator(int order)
    {
        long Divisor(int j, int[] samples) =>
            samples.Where(i => i != j).Aggregate(order % 2 == 0 ? j : 1L, (product, i) => product * (j * j - i * i));
        terms = Subsets(order + 2, (order + 1) / 2 + 1)
            .Select(samples => samples.Select(j => (j, Divisor(j, samples))).ToArray())
            .MinBy(WorstCase)!;
    }

    /// <summary>Its worst error, in units of (R*/B*)·N^(−d−2).</summary>
    public double Constant => WorstCase(terms);

    /// <summary>|ξ̃ − ξ| after one correction of the answer of Algorithm 2.</summary>
    public double ErrorOn(DecimatedSystem system)
    {
        var (guess, n) = (system.Estimate, system.Stride);
        Wide576 Unwound(int j) =>
            (system.Noisy.Measurements[j - 1] * Complex<Wide576>.Cis(guess.Location * (j * n)))
                .TimesI(-system.Order - 1)
                .Re;
        Wide576 shift = terms.Aggregate((Wide576)0, (sum, term) => sum + Unwound(term.Sample) / term.Divisor);
        Wide576 unit = 0.Through(system.Order).Aggregate(guess.Magnitudes[0].Re, (product, _) => product * n);
        return Errors.Distance(guess.Location - shift / unit, system.Location);
    }

    private static double WorstCase((int Sample, long Divisor)[] terms) =>
        terms.Sum(term => 1.0 / Math.Abs(term.Divisor) / term.Sample);

    /// <summary>The subsets of 1..top with so many members.</summary>
    private static IEnumerable<int[]> Subsets(int top, int count) =>
        count == 0
            ?
            [
                [],
            ]
            : count
                .Through(top)
                .SelectMany(last => Subsets(last - 1, count - 1).Select(rest => (int[])[.. rest, last]));
}
