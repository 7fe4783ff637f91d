using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;
using Disc = Eckhoff.Certificates.Ball<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Certificates;

/// <summary>
/// A condition that holds at every jump, for any real weights w_k. Let F(x) = Σ w_k·ik·y_k·e^(ikx) and
/// S_ℓ(t) = Σ w_k (ik)^(−ℓ) e^(ikt). Then at a jump ξ with magnitudes a_ℓ,
///     F(ξ) = a_0 + a_0·(S_0(0) − 1) + Σ_(ℓ≥1) a_ℓ·S_ℓ(0) + Σ_(other jumps) Σ_ℓ a′_ℓ·S_ℓ(ξ − ξ′).
/// S_ℓ(0) is real for even ℓ and imaginary for odd ℓ. Summing by parts p times bounds the last sum:
///     |Σ v_k e^(ikt)| ≤ Σ |Δ^p v_k| ÷ (2 sin(J/2))^p  for J ≤ t ≤ 2π − J.
/// </summary>
internal sealed class WindowTest
{
    /// <summary>Every p gives a bound, and the least of those up to this is taken.</summary>
    private const int MostDifferences = 8;

    private readonly Assumptions assumed;
    private readonly int first;

    /// <summary>The coefficients of F and of F′, and a bound on |F″|.</summary>
    private readonly Disc[] terms;
    private readonly Disc[] slopes;
    private readonly double curvature;

    /// <summary>The weights are those of k = first, first + 1, ….</summary>
    public WindowTest(Premises premises, int first, IReadOnlyList<double> weights)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(first);
        (assumed, this.first) = (premises.Assumed, first);
        terms = TimesIk([.. weights.Select((w, i) => premises.Data[first + i].ToDouble() * w)]);
        slopes = TimesIk(terms);
        curvature = SumOfSizes(TimesIk(slopes)).MaxAbs;

        Disc[] v = [.. weights.Select(w => (Disc)w)];
        Disc[] slack = [0.0, 0.0];
        for (int l = 0; l <= assumed.Order; l++)
        {
            var magnitude = Disc.Within(assumed.MaxMagnitude(l));
            var others = magnitude * Leak(v) * (assumed.Jumps - 1);
            slack = [slack[0] + others, slack[1] + others];
            slack[l % 2] += magnitude * v.Aggregate((Disc)(l == 0 ? -1.0 : 0.0), (sum, x) => sum + x);
            v = [.. v.Select((x, i) => x / (first + i))];
        }

        (RealSlack, ImaginarySlack) = (slack[0].MaxAbs, slack[1].MaxAbs);
    }

    /// <summary>At least |Re F(ξ) − a_0|.</summary>
    public double RealSlack { get; }

    /// <summary>At least |Im F(ξ)|.</summary>
    public double ImaginarySlack { get; }

    /// <summary>What is left of the range of a_0 for a jump on this arc. It is empty if none can lie there.</summary>
    public Enclosure<Big> Narrow(Enclosure<Big> arc, Enclosure<Big> size)
    {
        // Taylor's theorem about the middle. The offset is real, so the two parts are expanded apart.
        var z = Disc.Cis(((Ball<Big>)arc.Middle).ToDouble());
        var offset = Disc.Within(arc.Radius);
        var (value, slope) = (Sum(terms, z), Sum(slopes, z));
        var remainder = offset * offset * curvature / 2;
        var re = (value.Re + slope.Re * offset + remainder + Disc.Within(RealSlack)).Ends;
        var im = (value.Im + slope.Im * offset + remainder + Disc.Within(ImaginarySlack)).Ends;
        return im.Lower > 0 || im.Upper < 0
            ? new(1, 0)
            : size.Meet(new(re.Lower.Value, re.Upper.Value)).Beyond(assumed.MinJump);
    }

    private static Disc SumOfSizes(Disc[] v) => v.Aggregate((Disc)0.0, (sum, x) => sum + x.MaxAbs);

    private Disc[] TimesIk(Disc[] v) => [.. v.Select((x, i) => x.TimesI(1) * (first + i))];

    /// <summary>Σ v_k z^k, by Horner's rule.</summary>
    private Disc Sum(Disc[] v, Disc z)
    {
        Disc sum = 0.0;
        for (int k = first + v.Length - 1; k >= 1; k--)
        {
            sum = (k >= first ? sum + v[k - first] : sum) * z;
        }

        return sum;
    }

    /// <summary>At least |Σ v_k e^(ikt)| wherever t is J or more from 0.</summary>
    private double Leak(Disc[] v)
    {
        double chord = Math.Max(0, (Disc.Cis((Disc)assumed.Separation / 2).Im * 2.0).Ends.Lower.Value);
        double least = double.PositiveInfinity;
        for (int p = 0; p <= MostDifferences; p++)
        {
            double bound = SumOfSizes(v).MaxAbs;
            least = bound < least ? bound : least;
            v = [.. v.Append(0.0).Zip(v.Prepend(0.0), (x, before) => (x - before) / chord)];
        }

        return least;
    }
}
