using System.Numerics;
using Eckhoff.Plane;

namespace Eckhoff;

/// <summary>
/// A real function on [−π, π)², reconstructed from its Fourier coefficients. Batenkov, §7, item 5. Its values are a
/// function with the jumps that were found, plus the partial sum of the rest.
/// </summary>
public sealed class ImageReconstruction
{
    private readonly Coefficients data;
    private readonly Coefficients remainder;
    private readonly (NearField Field, double Uncertainty)[] fields;
    private readonly double unit;
    private readonly PixelValues? pixels;

    internal ImageReconstruction(Coefficients given, Caller caller, PixelValues? pixels = null)
    {
        unit = given.Size();
        data = given.Select((_, _, c) => c / unit).Trimmed();

        // Aliasing spoils the upper half of the band of point samples. Their values need no near fields.
        int Lower(int bandwidth) => Math.Max(bandwidth / 2, Math.Min(bandwidth, 16));
        var search = EdgeSearch.Run(
            pixels is null ? data : new(Lower(data.Mx), Lower(data.My), (kx, ky) => data[kx, ky]),
            caller.Report
        );
        var diagnosis = new Diagnosis(search, caller, unit, isAliased: pixels is not null);
        fields =
        [
            .. diagnosis
                .Edges.Where(_ => pixels is null)
                .Select(kept => (new NearField(kept.Edge, data), kept.Uncertainty)),
        ];
        var clean = diagnosis is { Warnings.Count: 0, Edges.Count: > 0 } ? data.Less(search.Residual.Noise()) : data;
        remainder = fields.Aggregate(clean, (rest, near) => rest.Less(near.Field.Coefficients()));
        Curves =
        [
            .. diagnosis
                .Edges.Select(kept => new JumpCurve(kept.Edge, kept.Uncertainty, unit))
                .OrderByDescending(curve => curve.Length),
        ];
        (Warnings, this.pixels) = ([.. diagnosis.Warnings.Distinct()], pixels);
    }

    /// <summary>The curves, from the longest down.</summary>
    public IReadOnlyList<JumpCurve> Curves { get; }

    /// <summary>What the curves do not explain, and why. It is empty if the data fit the model.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>f̃(x, y), at a cost of O(M²). Within its uncertainty of a curve, it is the partial sum.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is not finite.</exception>
    public double ValueAt(double x, double y)
    {
        var point = double.IsFinite(x + y)
            ? new Complex(x, y)
            : throw new ArgumentOutOfRangeException(double.IsFinite(x) ? nameof(y) : nameof(x));
        return pixels?.At(point) ?? unit * (Near(point) + remainder.SumAt(point) ?? data.SumAt(point));
    }

    /// <summary>The values at y = −π + 2πi/n and x = −π + 2πj/n, in row i and column j.</summary>
    /// <exception cref="ArgumentOutOfRangeException">n is not positive.</exception>
    public double[][] ValuesOnGrid(int n)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n);
        var (values, sums) = (remainder.SumOnGrid(n), data.SumOnGrid(n));
        Parallel.For(0, n, i =>
        {
            for (int j = 0; j < n; j++)
            {
                var point = new Complex(2.0 * j / n - 1, 2.0 * i / n - 1) * Math.PI;
                values[i][j] = pixels?.At(point) ?? unit * (Near(point) + values[i][j] ?? sums[i][j]);
            }
        });
        return values;
    }

    /// <summary>The partial sum of the data, on the grid of <see cref="ValuesOnGrid"/>.</summary>
    internal double[][] PartialSumOnGrid(int n) =>
        [.. data.SumOnGrid(n).Select(row => Array.ConvertAll(row, value => unit * value))];

    /// <summary>What the curves add at a point, or null if it is not known on which side of one it lies.</summary>
    private double? Near(Complex point)
    {
        double? sum = 0;
        foreach (var (field, uncertainty) in fields)
        {
            var (value, distance) = field.At(point);
            sum += distance > uncertainty ? value : null;
        }

        return sum;
    }
}
