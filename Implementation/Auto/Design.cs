using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>The weighted columns of a <see cref="Fit{T}"/>, laid out as <see cref="FitData{T}.Rows"/> says.</summary>
internal static class Design
{
    /// <summary>e^(−ikξ)(M/ik)^(ℓ+1), for ℓ from one below the lowest order of the site to its highest.</summary>
    public static T[][] Of<T>(FitData<T> band, Site<T> site, double[] weights)
        where T : struct, IReal<T>
    {
        T[][] columns = [.. Enumerable.Range(0, site.Terms + 1).Select(_ => new T[band.Rows])];
        for (int i = 0; i < weights.Length; i++)
        {
            T ratio = (T)band.Top / band.Indices[i];
            var entry = Complex<T>.Cis(-site.Location * band.Indices[i]) * (T)weights[i];
            int power = 0;
            for (; power > site.Lowest; power--)
            {
                entry = entry.TimesI() / ratio;
            }

            for (; power <= site.Highest + 1; power++)
            {
                if (power >= site.Lowest)
                {
                    Store(band, columns[power - site.Lowest], i, entry);
                }

                entry = new(entry.Im * ratio, -entry.Re * ratio);
            }
        }

        return columns;
    }

    public static T[] Data<T>(FitData<T> band, Complex<T>[] channel, double[] weights)
        where T : struct, IReal<T>
    {
        var column = new T[band.Rows];
        for (int i = 0; i < weights.Length; i++)
        {
            Store(band, column, i, channel[band.Indices[i]] * (T)weights[i]);
        }

        return column;
    }

    private static void Store<T>(FitData<T> band, T[] column, int i, Complex<T> entry)
        where T : struct, IReal<T>
    {
        column[i] = entry.Re;
        if (!band.IsEven)
        {
            column[band.Indices.Length + i] = entry.Im;
        }
    }
}
