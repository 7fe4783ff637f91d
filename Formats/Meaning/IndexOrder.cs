using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>Which k each of n values belongs to.</summary>
internal enum IndexOrder
{
    /// <summary>0, 1, …, n−1, for a real function.</summary>
    OneSided,

    /// <summary>From negative to positive, with k = 0 in the middle, as fftshift leaves them.</summary>
    Centred,

    /// <summary>0, 1, …, and then …, −2, −1, as fft returns them.</summary>
    Fft,
}

/// <summary>Tells the order of a list without indices from its symmetry, or else from where it is large.</summary>
internal static class IndexOrders
{
    /// <summary>A shorter list has no shape to speak of.</summary>
    private const int FewestForShape = 12;

    /// <summary>The two-sided order in which the list is that of a real function, if there is just one.</summary>
    public static IndexOrder? BySymmetry<T>(Complex<T>[] values)
        where T : struct, IReal<T> => Symmetric(values) is [var only] ? only : null;

    /// <summary>
    /// The position of c_0 about which the list is symmetric, if there is one. An even list may run from −n/2 or from
    /// −n/2 + 1, and ifftshift in place of fftshift moves an odd one by a place.
    /// </summary>
    public static int? SymmetricZero<T>(Complex<T>[] values, IndexOrder order)
        where T : struct, IReal<T>
    {
        int n = values.Length;
        int[] places = order == IndexOrder.Fft ? [0] : [n / 2, n / 2 + (int.IsEvenInteger(n) ? -1 : 1)];
        return places.Where(zero => IsSymmetric(values, zero)).Cast<int?>().FirstOrDefault();
    }

    /// <summary>Null if the list could be read in more than one way.</summary>
    public static IndexOrder? Detect<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        var symmetric = Symmetric(values);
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

    /// <summary>Whether the list is not large where that order has its low harmonics.</summary>
    public static bool Contradicts<T>(Complex<T>[] values, IndexOrder order)
        where T : struct, IReal<T> =>
        values.Length >= FewestForShape
        && ByShape(values, sizes => sizes.Average(), factor: order == IndexOrder.Fft ? 1.2 : 2) != order;

    private static IndexOrder[] Symmetric<T>(Complex<T>[] values)
        where T : struct, IReal<T> =>
        [.. new[] { IndexOrder.Centred, IndexOrder.Fft }.Where(order => SymmetricZero(values, order) is not null)];

    /// <summary>Whether c_(−k) is near the conjugate of c_k, as for a real function with some noise.</summary>
    private static bool IsSymmetric<T>(Complex<T>[] values, int zero)
        where T : struct, IReal<T>
    {
        var (difference, size, n) = (0.0, 0.0, values.Length);
        for (int k = 1; k <= (n - 1) / 2; k++)
        {
            var (plus, minus) = (values[(zero + k) % n], values[(zero - k + n) % n]);
            difference += (plus - minus.Conjugate).ToComplex().Magnitude;
            size += plus.ToComplex().Magnitude;
        }

        return difference < 0.01 * size;
    }

    private static IndexOrder ByShape<T>(Complex<T>[] values, Func<double[], double> typical, double factor)
        where T : struct, IReal<T>
    {
        // Neighbours are taken together because every other coefficient may vanish. c_0 can have any size, and is left
        // out.
        double Size(int from, int to) =>
            typical([.. Enumerable.Range(from, to - from).Select(i => Math.Max(Magnitude(i), Magnitude(i + 1)))]);
        double Magnitude(int i) => i == values.Length / 2 ? 0 : values[i].ToComplex().Magnitude;

        int n = values.Length;
        var (head, middle, tail) = (Size(1, n / 4), Size(3 * n / 8, 5 * n / 8), Size(3 * n / 4, n - 1));
        return middle > factor * Math.Max(head, tail) ? IndexOrder.Centred
            : Math.Min(head, tail) > factor * middle && tail > head / 10 ? IndexOrder.Fft
            : IndexOrder.OneSided;
    }
}
