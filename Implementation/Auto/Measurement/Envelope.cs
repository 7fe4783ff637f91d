using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>What the sizes of the coefficients say before any fit. Those of jumps fall like 1/k.</summary>
internal static class Envelope
{
    /// <summary>Whether the upper half is nearly as large as the lowest coefficients.</summary>
    public static bool IsLevel(this FitData<Real64> data) => data.IsLevel(1, Math.Max(4, data.Top / 8), share: 0.2);

    /// <summary>In power, the coefficients of jumps fall by 4 in an octave, and those of their samples by more than 2.</summary>
    public static bool HasLevelTop(this FitData<Real64> data) => data.IsLevel(data.Top / 4, data.Top / 2, share: 0.65);

    /// <summary>
    /// Whether the coefficients lose their next six digits in much fewer terms than their first three. Those of an
    /// analytic function take twice as many, and those of a Gaussian 0.73 as many.
    /// </summary>
    public static bool EndsLikeFilter(this FitData<Real64> data)
    {
        int Last(double size) => data.Channels.Max(channel => Array.FindLastIndex(channel, c => c.MaxAbs > size));
        var (third, ninth) = (Last(1e-3), Last(1e-9));
        return ninth < data.Top && ninth > third + 2 && ninth < 1.65 * third;
    }

    /// <summary>Whether jumps could lie under a window: the coefficients end like a filter, or are large in the upper half.</summary>
    public static bool MayBeDamped(this FitData<Real64> data) =>
        data.EndsLikeFilter()
        || data.Indices.Any(k => 2 * k > data.Top && data.Channels.Any(c => k * c[k].MaxAbs > 0.02));

    /// <summary>Whether the upper half has more than a share of the mean power from k = first to last.</summary>
    private static bool IsLevel(this FitData<Real64> data, int first, int last, double share)
    {
        double[] power =
        [
            .. Enumerable.Range(0, data.Top + 1).Select(k => data.Channels.Sum(c => c[k].SquaredAbs.Value)),
        ];
        double[] upper = power[(data.Top / 2 + 1)..];

        // A few tones are a smooth function.
        double largest = upper.Max();
        return upper.Average() > share * power[first..(last + 1)].Average() && upper.Count(p => p > largest / 100) >= 4;
    }
}
