using System.Numerics;

namespace EckhoffSpec.Cli.Input;

/// <summary>Which k each of n values belongs to.</summary>
internal enum IndexOrder
{
    /// <summary>0, 1, …, n−1, for a real function.</summary>
    OneSided,

    /// <summary>From negative to positive, with k = 0 at position floor(n/2), as fftshift leaves them.</summary>
    Centred,

    /// <summary>0, 1, …, and then …, −2, −1, as fft returns them.</summary>
    Fft,
}

/// <summary>Tells the order of a list without indices from its symmetry, or else from where it is large.</summary>
internal static class IndexOrders
{
    /// <summary>A shorter list has no shape to speak of.</summary>
    private const int FewestForShape = 12;

    /// <summary>The position of c_k in a two-sided list of n values.</summary>
    public static int Position(this IndexOrder order, int k, int n) =>
        order == IndexOrder.Centred ? n / 2 + k : (k + n) % n;

    /// <summary>Null if the list could be read in more than one way.</summary>
    public static IndexOrder? Detect(Complex[] values)
    {
        IndexOrder[] symmetric =
        [
            .. new[] { IndexOrder.Centred, IndexOrder.Fft }.Where(order => IsSymmetric(values, order)),
        ];
        if (symmetric is [var only])
        {
            return only;
        }

        if (values.Length < FewestForShape)
        {
            return symmetric is [] ? IndexOrder.OneSided : null;
        }

        // One strong harmonic misleads the mean, and a spectrum that is mostly zeros misleads the median.
        var byMean = ByShape(values, sizes => sizes.Average(), factor: 2);
        var byMedian = ByShape(values, sizes => sizes.Order().ElementAt(sizes.Length / 2), factor: 1.5);
        return byMean == byMedian || (symmetric.Length == 2 && byMean != IndexOrder.OneSided) ? byMean : null;
    }

    /// <summary>Whether c_(−k) is near the conjugate of c_k, as for a real function with some noise.</summary>
    private static bool IsSymmetric(Complex[] values, IndexOrder order)
    {
        var (difference, size) = (0.0, 0.0);
        for (int k = 1; k <= (values.Length - 1) / 2; k++)
        {
            var (plus, minus) = (values[order.Position(k, values.Length)], values[order.Position(-k, values.Length)]);
            difference += (plus - Complex.Conjugate(minus)).Magnitude;
            size += plus.Magnitude;
        }

        return difference < 0.01 * size;
    }

    private static IndexOrder ByShape(Complex[] values, Func<double[], double> typical, double factor)
    {
        // Neighbours are taken together because every other coefficient may vanish. c_0 can have any size, and is left
        // out.
        double Size(int from, int to) =>
            typical([.. Enumerable.Range(from, to - from).Select(i => Math.Max(Magnitude(i), Magnitude(i + 1)))]);
        double Magnitude(int i) => i == values.Length / 2 ? 0 : values[i].Magnitude;

        int n = values.Length;
        var (head, middle, tail) = (Size(1, n / 4), Size(3 * n / 8, 5 * n / 8), Size(3 * n / 4, n - 1));
        return middle > factor * Math.Max(head, tail) ? IndexOrder.Centred
            : Math.Min(head, tail) > factor * middle && tail > head / 10 ? IndexOrder.Fft
            : IndexOrder.OneSided;
    }
}
