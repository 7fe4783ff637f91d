using MathNet.Numerics.LinearAlgebra;

namespace EckhoffSpec.Spec;

/// <summary>
/// The least worst-case location error of any method, to first order, for one jump of a real function (Batenkov,
/// Problem 20). It is 2πR/(|a_0|·E·M^(d+2)), where E is the least maximum over x = 1/M, 2/M, …, 1 of
/// |e(x)| = |x^(d+2) + Σ_(j=1..n) b_j x^(d+2−2j)|, with n = ceil(d/2). Noise of ν times the bound on the tail at M
/// divides e(x) by 1 + ν·x^(d+2). See docs/limit.md.
/// </summary>
/// <param name="Noise">ν.</param>
/// <param name="Coefficients">1, b_1, …, b_n.</param>
/// <param name="Lower">e alternates with this size on n+1 points, so E is no less (de la Vallée Poussin).</param>
/// <param name="Upper">The maximum of |e|, so E is no more.</param>
internal sealed record Minimax(
    int Order,
    int Bandwidth,
    double Noise,
    double[] Coefficients,
    double Lower,
    double Upper
)
{
    private const int MaxExchanges = 50;

    /// <summary>The limit in units of (2πR/|a_0|)·M^(−d−2).</summary>
    public double Constant => 1 / Upper;

    /// <summary>By Remez's exchange from evenly spaced points. It shares nothing with the optimal method's nodes.</summary>
    public static Minimax Of(int order, int bandwidth, double noise = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(bandwidth, order + 2);
        int points = (order + 3) / 2;
        int[] reference = [.. Enumerable.Range(1, points).Select(i => (int)((long)i * bandwidth / points))];
        for (int exchange = 1; ; exchange++)
        {
            var levelled = Levelled(order, bandwidth, noise, reference);
            int[] peaks = levelled.Peaks();
            if (peaks.SequenceEqual(reference) || exchange == MaxExchanges)
            {
                return levelled with { Upper = peaks.Max(k => Math.Abs(levelled.At(k))) };
            }

            reference = peaks;
        }
    }

    /// <summary>The constant as M → ∞: the leading coefficient of a Chebyshev polynomial.</summary>
    public static double Asymptote(int order) =>
        int.IsOddInteger(order)
            ? Math.Pow(2, order + 1)
            : Math.Pow(2 + 2 * Math.Cos(Math.PI / (order + 2)), order / 2 + 1) / 2;

    /// <summary>The worst case, in the same units, of least squares on k = 1..M with the weight k^(d+2).</summary>
    public static double OfLeastSquares(int order, int bandwidth)
    {
        var qr = Matrix<double>
            .Build.Dense(bandwidth, (order + 3) / 2, (k, j) => Term(order, 0, j, (k + 1.0) / bandwidth))
            .QR();
        return (qr.Q * qr.R.Inverse().Row(0)).L1Norm();
    }

    /// <summary>The limit for this bound on the tail and this jump.</summary>
    public double Error(double tailBound, double jump) =>
        Constant * 2 * Math.PI * tailBound / Math.Abs(jump) * Math.Pow(Bandwidth, -Order - 2);

    /// <summary>e(k/M).</summary>
    public double At(long k)
    {
        double sum = 0;
        for (int j = 0; j < Coefficients.Length; j++)
        {
            sum += Coefficients[j] * Term(Order, Noise, j, (double)k / Bandwidth);
        }

        return sum;
    }

    private static double Term(int order, double noise, int j, double x) =>
        Math.Pow(x, order + 2 - 2 * j) / (1 + noise * Math.Pow(x, order + 2));

    /// <summary>The e that has one size, and alternating signs, on the reference.</summary>
    private static Minimax Levelled(int order, int bandwidth, double noise, int[] reference)
    {
        double Entry(int i, int j) => Term(order, noise, j, (double)reference[i] / bandwidth);
        var solution = Matrix<double>
            .Build.Dense(reference.Length, reference.Length, Entry)
            .Solve(Vector<double>.Build.Dense(reference.Length, i => int.IsEvenInteger(i) ? 1 : -1));
        return new(order, bandwidth, noise, [.. solution / solution[0]], 1 / Math.Abs(solution[0]), double.NaN);
    }

    /// <summary>Where |e| is largest between its changes of sign. It has n of them, and can have no more.</summary>
    private int[] Peaks()
    {
        List<(int K, double Value)> peaks = [(1, At(1))];
        for (int k = 2; k <= Bandwidth; k++)
        {
            double value = At(k);
            if (value * peaks[^1].Value < 0)
            {
                peaks.Add((k, value));
            }
            else if (Math.Abs(value) > Math.Abs(peaks[^1].Value))
            {
                peaks[^1] = (k, value);
            }
        }

        return [.. peaks.Select(peak => peak.K)];
    }
}
