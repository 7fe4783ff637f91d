using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// Jumps from samples of the function itself. Nothing in them tells where in its cell a jump is, so there is no use in
/// their spectrum: a cell holds a jump if the third differences across it dwarf those on either side.
/// </summary>
internal static class PointSamples
{
    private const int HighestOrder = 2;
    private const double Contrast = 20;

    /// <summary>Third differences below this share of the largest sample may be rounding errors.</summary>
    private const double Negligible = 1e-11;

    /// <summary>Null if no cell stands out.</summary>
    public static Reconstruction<T>? Run<T>(Complex<T>[] values, Hints hints)
        where T : struct, IReal<T>
    {
        int[] found = [.. RoughCells(values)];
        if (found.Length == 0)
        {
            return null;
        }

        int order = Math.Min(hints.Order ?? HighestOrder, HighestOrder);
        int[] cells = [.. found.Take(hints.Keep(found.Length))];
        Jump<T>[] jumps = [.. cells.Select(cell => JumpIn(values, cell, order))];
        var singular = new SingularPart<T>(jumps);
        var smooth = Samples.Transform(Remainder(values, singular, cells));
        return new(new(smooth.Bandwidth, smooth.IsReal, k => smooth[k] + singular.Coefficient(k)), jumps, order)
        {
            Warnings =
            [
                "The values are point samples of a sharp function, not of a ringing partial sum. They fix a jump only "
                    + "to within a cell of the grid, and jumps fewer than 6 cells apart may be missed.",
                .. hints.Surplus(found.Length),
            ],
        };
    }

    /// <summary>The cells that hold a jump, the strongest first. Cell i lies between samples i and i+1.</summary>
    private static IEnumerable<int> RoughCells<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        T size = values.Aggregate((T)0, (largest, value) => Real.Max(largest, value.MaxAbs));
        double[] third = [.. values.Select((v, i) => ((Extrapolated(values, i, 1) - v).Abs / size).ToDouble())];
        double[] across = [.. third.Select((d, i) => At(third, i - 2) + At(third, i - 1) + d)];
        double typical = third.Order().ElementAt(third.Length / 2);

        // A difference is named by its first sample. These, counted from a cell, keep a sample clear of it.
        int[] beside = [-5, -4, 2, 3];
        return Enumerable
            .Range(0, values.Length)
            .Where(i =>
                across[i] > Contrast * Math.Max(typical, beside.Max(offset => At(third, i + offset))) + Negligible
            )
            .Where(i => across[i] > At(across, i + 1) && across[i] >= At(across, i - 1))
            .OrderByDescending(i => across[i]);
    }

    /// <summary>The jump in the middle of a cell, between the parabolas through three samples on each side.</summary>
    private static Jump<T> JumpIn<T>(Complex<T>[] values, int cell, int order)
        where T : struct, IReal<T>
    {
        // A jump in the last cell is most likely the end of the interval.
        T width = 2 * T.Pi / values.Length;
        T share = cell == values.Length - 1 ? 1 : 0.5;
        var left = Parabola(values, cell - 2, share + 2, width);
        var right = Parabola(values, cell + 3, share - 3, width);
        return new(
            Circle.Wrap(T.Pi * (2 * (cell + share) / values.Length - 1)),
            [.. right.Zip(left, (r, l) => r - l).Take(order + 1)]
        )
        {
            Uncertainty = width,
        };
    }

    /// <summary>The value and two derivatives, so many cells from the middle one of three samples.</summary>
    private static Complex<T>[] Parabola<T>(Complex<T>[] values, int middle, T cells, T width)
        where T : struct, IReal<T>
    {
        var (before, at, after) = (At(values, middle - 1), At(values, middle), At(values, middle + 1));
        var (slope, bend) = ((after - before).ScaleB(-1), after - at - at + before);
        return [at + (slope + bend * (cells / 2)) * cells, (slope + bend * cells) / width, bend / (width * width)];
    }

    /// <summary>The samples of f − Φ. One on a jump may hold anything between the two sides, and is not used.</summary>
    private static Complex<T>[] Remainder<T>(Complex<T>[] values, SingularPart<T> singular, int[] cells)
        where T : struct, IReal<T>
    {
        int n = values.Length;
        Complex<T>[] rest = [.. values.Select((value, i) => value - singular.ValueAt(T.Pi * (2L * i - n) / n))];
        foreach (int cell in cells)
        {
            rest[cell] = Extrapolated(rest, cell, -1);
            rest[(cell + 1) % n] = Extrapolated(rest, cell + 1, 1);
        }

        return rest;
    }

    /// <summary>Sample i as the next three in one direction foretell it.</summary>
    private static Complex<T> Extrapolated<T>(Complex<T>[] values, int i, int direction)
        where T : struct, IReal<T> =>
        (At(values, i + direction) - At(values, i + 2 * direction)) * (T)3 + At(values, i + 3 * direction);

    private static TItem At<TItem>(TItem[] periodic, int i) => periodic[(i + periodic.Length) % periodic.Length];
}
