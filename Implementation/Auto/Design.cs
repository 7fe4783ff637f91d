using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>The layout of a column of the fit: the real parts at all indices, and then any imaginary parts.</summary>
internal static class Design
{
    public static T[][] Blank<T>(IBasis basis, int columns, int indices)
        where T : struct, IReal<T> =>
        [.. Enumerable.Range(0, columns).Select(_ => new T[basis.IsReal ? indices : 2 * indices])];

    public static T[] Data<T>(FitData<T> band, Complex<T>[] channel, double[] weights)
        where T : struct, IReal<T>
    {
        var column = new T[band.Rows];
        for (int i = 0; i < weights.Length; i++)
        {
            Store(column, i, weights.Length, channel[band.Indices[i]] * (T)weights[i]);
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
