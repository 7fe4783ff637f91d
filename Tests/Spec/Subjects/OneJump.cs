using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>
/// Algorithm 2 as a reader of the paper might write it, with a setting for each place where one can differ.
/// </summary>
internal sealed record OneJump<T>
    where T : struct, IReal<T>
{
    /// <summary>
    /// The order that it works to, from the one that it is asked for. Higher magnitudes are given as zero.
    /// </summary>
    public Func<int, int> Order { get; init; } = d => d;

    /// <summary>The first sample and the stride, from M and the order.</summary>
    public Func<long, int, (long First, long Stride)> Samples { get; init; } = (m, d) => (m / (d + 2), m / (d + 2));

    /// <summary>0 for the root nearest to the unit circle.</summary>
    public int Root { get; init; }

    /// <summary>The power of i in α_ℓ, from ℓ and the order.</summary>
    public Func<int, int, int> PowerOfI { get; init; } = (l, _) => l;

    /// <summary>By how much the stride of the first guess grows in each step.</summary>
    public long Growth { get; init; } = 4;

    /// <summary>It keeps the imaginary parts of the magnitudes, as the paper does.</summary>
    public bool IsComplex { get; init; }

    public Func<Jump<T>, Jump<T>> Afterwards { get; init; } = jump => jump;

    public IReadOnlyList<Jump<T>> Solve(Request<T> request)
    {
        var c = request.Spectrum;
        int d = Order(request.Order);
        var (first, stride) = Samples(c.Bandwidth, d);
        T guess = 0;
        for (long step = 1; step <= c.Bandwidth / 2; step *= Growth)
        {
            guess = Locate(c, 0, c.Bandwidth - step, step, guess, root: 0);
        }

        T location = Locate(c, d, first, stride, guess, Math.Min(Root, d));
        var unturned = 0
            .Through(d)
            .Select(j => first + j * stride)
            .Select(k => Moment(c, d, k) * Complex<T>.Cis(location * k));
        var alpha = Vandermonde.Solve(first, stride, unturned);
        var magnitudes = 0
            .Through(request.Order)
            .Select(l => l > d ? default : alpha[d - l].TimesI(-PowerOfI(d - l, d)))
            .Select(a => IsComplex ? a : a.Re);
        return [Afterwards(new(location, [.. magnitudes]))];
    }

    private static Complex<T> Moment(Spectrum<T> c, int d, long k) =>
        Enumerable.Range(0, d + 1).Aggregate(c[k] * (2 * T.Pi), (m, _) => m.TimesI() * (T)k);

    private static T Locate(Spectrum<T> c, int d, long first, long stride, T guess, int root)
    {
        var q = new Complex<T>[d + 2];
        for (long j = 0, binomial = 1; j <= d + 1; binomial = -binomial * (d + 1 - j) / (j + 1), j++)
        {
            q[d + 1 - j] = Moment(c, d, first + j * stride) * (T)binomial;
        }

        var roots = PolynomialRoots.Rough(q).OrderBy(u => Math.Abs(u.Abs.ToDouble() - 1));
        T turned = -PolynomialRoots.Polish(q, roots.ElementAt(root)).Arg;
        return (turned + 2 * T.Pi * Real.Round((guess * stride - turned) / (2 * T.Pi))) / stride;
    }
}
