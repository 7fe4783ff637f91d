using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>What the sizes of the coefficients say before any fit. Those of jumps fall like 1/k.</summary>
internal sealed class Envelope
{
    /// <summary>Beyond the knee, k·|c_k| is below this share of what it was at a third of that k.</summary>
    private const double Damped = 0.3;

    /// <summary>A filter is fitted to the coefficients above this share of the largest, if they fall that far.</summary>
    private const double Deep = 1e-9;

    private readonly int top;

    /// <summary>|c_k|², and the largest of it from k on.</summary>
    private readonly double[] power;
    private readonly double[] later;

    public Envelope(FitData<Real64> band)
    {
        top = band.Top;
        (power, later) = (new double[top + 1], new double[top + 2]);
        for (int k = top; k > 0; k--)
        {
            foreach (var channel in band.Channels)
            {
                power[k] += channel[k].SquaredAbs.Value;
            }

            later[k] = Math.Max(later[k + 1], power[k]);
        }
    }

    /// <summary>
    /// Whether the last fifth of the coefficients is a hundredth of what a jump would leave. No window does that.
    /// </summary>
    public bool DiesOut => later[4 * top / 5] * top * top < 1e-4 * Enumerable.Range(1, top).Max(k => power[k] * k * k);

    /// <summary>
    /// The k from which the coefficients are damped for good, or M. The last few may be small by chance.
    /// </summary>
    public int Knee()
    {
        var sums = new double[top + 1];
        for (int k = 1; k <= 0.9 * top; k++)
        {
            sums[k] = sums[k - 1] + power[k] * k * k;
            if (k >= 4 && later[k] * k * k < Damped * Damped * (sums[k / 2] - sums[k / 4]) / (k / 2 - k / 4))
            {
                return k;
            }
        }

        return top;
    }

    /// <summary>Whether the upper half has more than this share of the mean power from k = first to last.</summary>
    public bool IsLevel(int first, int last, double share)
    {
        // A few tones are a smooth function.
        double[] upper = power[(top / 2 + 1)..];
        return upper.Average() > share * power[first..(last + 1)].Average()
            && upper.Count(p => p > later[top / 2 + 1] / 100) >= 4;
    }

    /// <summary>
    /// The exponential filter of order 4 or more that the sizes follow, and the last k that it leaves legible. The
    /// coefficients of a smooth function fall like those of a filter of order 1 or 2.
    /// </summary>
    public (int Top, Gain Gain)? Filter()
    {
        int last = Array.FindIndex(later, 1, p => p < Deep * Deep * later[1]) - 1;
        if (last < Detection.LeastBandwidth || last == top || power[last] > Deep * later[1])
        {
            return null;
        }

        // Every other coefficient may be zero.
        int[] indices = [.. Enumerable.Range(2, last - 1).Where(k => power[k] > later[k] / 1000)];
        double[] logs = [.. indices.Select(k => Math.Log(power[k] * k * k) / 2)];
        (int Order, double Strength, double Explained) Line(int order)
        {
            double[] x = [.. indices.Select(k => Math.Pow((double)k / last, order))];
            double mean = x.Average();
            double product = x.Zip(logs, (u, y) => (u - mean) * y).Sum();
            double slope = product / x.Sum(u => (u - mean) * (u - mean));
            return (order, -slope, slope * product);
        }

        var best = Enumerable.Range(1, Gain.MaxDegree).Select(half => Line(2 * half)).MaxBy(line => line.Explained);
        return best.Order > 2 && indices.Length > 4 ? (last, Gain.Exponential(last, best.Order, best.Strength)) : null;
    }
}
