using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>The layout of a column of the fit: the real parts at all indices, and then any imaginary parts.</summary>
internal static class Design
{
    public static T[][] Blank<T>(IBasis basis, int columns, int indices)
        where T : struct, IReal<T> =>
        [.. Enumerable.Range(0, columns).Select(_ => new T[basis.IsReal ? indices : 2 * indices])];

    /// <summary>One channel of the data, weighted, and turned back by an angle.</summary>
    public static T[] Data<T>(FitData<T> band, Complex<T>[] channel, double[] weights, double phase)
        where T : struct, IReal<T>
    {
        var (column, turn) = (new T[band.Rows], Complex<T>.Cis(-phase));
        for (int i = 0; i < weights.Length; i++)
        {
            Store(column, i, weights.Length, channel[band.Indices[i]] * turn * (T)weights[i]);
        }

        return column;
    }

    public static void Store<T>(T[] column, int i, int indices, Complex<T> entry)
        where T : struct, IReal<T>
    {
        column[i] = entry.Re;
        if (column.Length > indices)
        {
            column[indices + i] = entry.Im;
        }
    }
}
