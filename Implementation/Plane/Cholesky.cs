namespace Eckhoff.Plane;

/// <summary>
/// A + D = LLᵀ, for the lower triangle of A and a diagonal D. On normal equations it keeps fewer digits than
/// <see cref="Algebra.Regression{T}"/>, but one A serves several D, and the next Gauss-Newton step corrects its rounding.
/// </summary>
internal sealed class Cholesky
{
    /// <summary>The share of the diagonal that is added to it, so that rounding cannot make a pivot negative.</summary>
    private const double Ridge = 1e-13;

    private readonly double[][] lower;

    public Cholesky(double[][] matrix, double[] diagonal)
    {
        lower = new double[diagonal.Length][];
        for (int i = 0; i < lower.Length; i++)
        {
            var row = lower[i] = matrix[i][..(i + 1)];
            Whiten(row.AsSpan(0, i));
            double whole = row[i] + diagonal[i];
            row[i] = Math.Sqrt(Math.Max(whole - Products.Dot(row.AsSpan(0, i), row.AsSpan(0, i)), 0) + Ridge * whole);
        }
    }

    public double Pivot(int i) => lower[i][i];

    /// <summary>v ← L⁻¹v, where v is zero before the first of the given entries.</summary>
    public void Whiten(Span<double> v, int first = 0)
    {
        for (int i = 0; i < v.Length; i++)
        {
            var row = lower[first + i];
            v[i] = (v[i] - Products.Dot(row.AsSpan(first, i), v[..i])) / row[first + i];
        }
    }

    /// <summary>(A + D)⁻¹b. It overwrites b.</summary>
    public double[] Solve(double[] b)
    {
        Whiten(b);
        for (int i = b.Length - 1; i >= 0; i--)
        {
            b[i] /= lower[i][i];
            Products.AddScaled(b.AsSpan(0, i), -b[i], lower[i].AsSpan(0, i));
        }

        return b;
    }

    /// <summary>The lower triangle of (A + D)⁻¹.</summary>
    public double[][] Inverse()
    {
        var columns = Array.ConvertAll(lower, _ => new double[(lower.Length / Products.Width + 1) * Products.Width]);
        for (int i = 0; i < lower.Length; i++)
        {
            columns[i][i] = 1;
            Whiten(columns[i].AsSpan(i..lower.Length), i);
        }

        return Products.Of(columns, columns, ..);
    }
}
