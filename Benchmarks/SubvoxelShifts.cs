using System.Numerics;
using Eckhoff.Plane;

namespace EckhoffSpec.Benchmarks;

/// <summary>
/// The method of Kellner, Dhital, Kiselev and Reisert (2016), which is usual in MRI. Each pixel is taken from the shifted
/// grid that rings least on one side of it, and is interpolated back. It is run along each axis on a share of the picture.
/// </summary>
internal static class SubvoxelShifts
{
    private const int Shifts = 20;

    /// <summary>The values on the grid of 2M + 1 points, for a square of coefficients.</summary>
    public static double[][] Apply(Coefficients data)
    {
        int side = 2 * data.Top + 1;
        double Low(int k) => 1 + double.CosPi(2.0 * k / side);
        var along = AlongX(data.Select((kx, ky, c) => c * Low(ky) / (Low(kx) + Low(ky))));
        var across = AlongX(data.Select((kx, ky, _) => data[ky, kx] * Low(ky) / (Low(kx) + Low(ky))));
        return [.. along.Select((row, i) => row.Select((value, j) => value + across[j][i]).ToArray())];
    }

    public static double[][] RealSum(this Coefficients data, int side) =>
        Array.ConvertAll(data.SumOnGrid(side), row => Array.ConvertAll(row, z => z.Real));

    private static double[][] AlongX(Coefficients data)
    {
        int side = 2 * data.Top + 1;
        var grids = Enumerable
            .Range(-Shifts, 2 * Shifts + 1)
            .Select(s => 0.5 * s / Shifts)
            .Select(shift =>
                (
                    Shift: shift,
                    Values: data.Select((kx, _, c) => c * Complex.FromPolarCoordinates(1, kx * shift * Math.Tau / side))
                        .RealSum(side)
                )
            )
            .ToArray();
        double Pixel(int i, int j)
        {
            double At(double[][] values, int offset) => values[i][(j + offset + side) % side];
            double Variation(double[][] values, int way) =>
                Enumerable.Range(1, 3).Sum(n => Math.Abs(At(values, way * n) - At(values, way * (n + 1))));
            var (shift, best) = grids.MinBy(grid => Math.Min(Variation(grid.Values, 1), Variation(grid.Values, -1)));
            return double.Lerp(At(best, 0), At(best, shift > 0 ? -1 : 1), Math.Abs(shift));
        }

        return [.. Enumerable.Range(0, side).Select(i => Enumerable.Range(0, side).Select(j => Pixel(i, j)).ToArray())];
    }
}
