using Eckhoff.Numbers;

namespace Eckhoff.Baselines;

/// <summary>
/// The local subvoxel shift of Kellner, Dhital, Kiselev and Reisert (2016), for a real function. A partial sum rings with
/// a period of two voxels, 2π/(2M+1) each, so on some shifted grid it is sampled at the zeros of the ringing. Each point
/// takes the shift with the least total variation on one side of it, and interpolates linearly on that grid.
/// </summary>
/// <param name="Nearest">The variation is summed over the differences from so many voxels away,</param>
/// <param name="Farthest">up to so many.</param>
internal sealed record SubvoxelShift(int Nearest, int Farthest)
{
    /// <summary>The shifts tried across one voxel.</summary>
    private const int Shifts = 40;

    /// <summary>
    /// At x_i = −π + 2πi/count. Each is what the method gives for an image that has a voxel's centre there.
    /// </summary>
    public double[] ValuesOnGrid(Spectrum<Real64> spectrum, int count)
    {
        int size = Shifts * (2 * (int)spectrum.Bandwidth + 1);
        double[] sum =
        [
            .. new Reconstruction<Real64>(spectrum, [], order: 0).ValuesOnGrid(size).Select(value => value.Re.Value),
        ];
        double At(int point, int voxels) => sum[((point + voxels * Shifts) % size + size) % size];
        double Variation(int point, int side) =>
            Enumerable
                .Range(Nearest, Farthest - Nearest + 1)
                .Sum(n => Math.Abs(At(point, side * n) - At(point, side * (n + 1))));
        double Value(double position)
        {
            int best = Enumerable
                .Range((int)Math.Round(position) - Shifts / 2, Shifts + 1)
                .MinBy(point => Math.Min(Variation(point, -1), Variation(point, 1)));
            double offset = (position - best) / Shifts;
            return double.Lerp(At(best, 0), At(best, Math.Sign(offset)), Math.Abs(offset));
        }

        return [.. Enumerable.Range(0, count).Select(i => Value((double)i * size / count))];
    }
}
