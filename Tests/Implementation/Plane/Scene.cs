using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>A picture, and how it became data.</summary>
internal sealed record Scene(Picture Picture, int Bandwidth)
{
    /// <summary>In each part of each coefficient.</summary>
    public double Noise { get; init; }

    public int Seed { get; init; }

    /// <summary>The coefficients are damped by exp(−Blur·|k|²/M²).</summary>
    public double Blur { get; init; }

    /// <summary>The lower left and the upper right corner of a rectangle of height 1, which is added.</summary>
    public Complex[]? Corners { get; init; }

    /// <summary>The data are the values of the picture on a grid of 2M + 2 by 2M + 2.</summary>
    public bool IsSampled { get; init; }

    public ImageReconstruction Solve(IProgress<string>? progress = null) =>
        IsSampled
            ? Reconstruct.ImageFromSamples(OnGrid(2 * Bandwidth + 2, 2 * Bandwidth + 2, Picture.ValueAt), progress)
            : Reconstruct.Image(Coefficients(), progress);

    public Complex[][] Coefficients()
    {
        int m = Bandwidth;
        var (c, box) = (
            Picture.Coefficients(m, Noise, Seed),
            Corners is [var low, var high] ? Box(m, low, high) : null
        );
        return Matrix(2 * m + 1, 2 * m + 1, (i, j) =>
            (c[i][j] + (box?[i][j] ?? 0)) * Math.Exp(-Blur * ((i - m) * (i - m) + (j - m) * (j - m)) / m / m)
        );
    }
}
