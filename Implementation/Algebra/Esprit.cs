using Eckhoff.Numbers;
using Complex = Eckhoff.Numbers.Complex<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Algebra;

/// <summary>
/// The nodes ω_j on the unit circle of sequences y_n ≈ Σ_j b_j ω_j^n, for any number of them. The columns of the Hankel
/// matrix span the vectors (ω_j^n)_n, and on that span a shift by one sample has the eigenvalues ω_j. Unlike
/// <see cref="MatrixPencil"/> it forms no polynomial, whose roots are ill-conditioned where many nodes crowd.
/// </summary>
internal sealed class Esprit
{
    private const int MaxSweeps = 50;

    private readonly List<Complex[]> basis = [];
    private readonly List<double> pivots = [];

    /// <summary>Gram-Schmidt with pivoting. A sequence that is reversed and conjugated has the same nodes.</summary>
    public Esprit(IEnumerable<Complex[]> sequences)
    {
        List<Complex[]> columns =
        [
            .. from forward in sequences
            from y in new[] { forward, [.. Enumerable.Reverse(forward).Select(z => z.Conjugate)] }
            from j in Enumerable.Range(0, y.Length / 3)
            select y[j..(j + y.Length - y.Length / 3 + 1)],
        ];
        while (columns.Count > 0 && basis.Count < columns[0].Length - 1)
        {
            var pivot = columns.MaxBy(column => Vectors.Energy(column).Value)!;
            pivots.Add(Math.Sqrt(Vectors.Energy(pivot).Value));
            if (!(pivots[^1] > 1e3 * Real.Epsilon<Real64>().Value * pivots[0]))
            {
                break;
            }

            columns.Remove(pivot);
            basis.Add(Array.ConvertAll(pivot, z => z / (Real64)pivots[^1]));
            columns.ForEach(column => Vectors.Deflate(column, basis[^1], 1));
        }
    }

    /// <summary>The numbers of nodes after which the pivots fall by more than a factor, steepest fall first.</summary>
    public IEnumerable<int> Counts(double fall) =>
        Enumerable
            .Range(1, Math.Max(0, pivots.Count - 1))
            .Where(count => pivots[count - 1] > fall * pivots[count])
            .OrderBy(count => pivots[count] / pivots[count - 1]);

    /// <summary>So many nodes, or all that the sequences have.</summary>
    public Complex[] Nodes(int count)
    {
        // The columns are orthonormal but for their last row, so the normal equations differ from I by rank one.
        var u = basis[..Math.Min(count, basis.Count)];
        double rest = 1 - u.Sum(column => column[^1].SquaredAbs.Value);
        Complex[] Solved(Complex[] shifted)
        {
            Complex[] x = [.. u.Select(column => Vectors.Inner<Real64>(column.AsSpan(..^1), shifted))];
            var along = x.Zip(u, (z, column) => z * column[^1]).Aggregate((a, b) => a + b) / (Real64)rest;
            return [.. x.Zip(u, (z, column) => z + column[^1].Conjugate * along)];
        }

        return Eigenvalues([.. u.Select(column => Solved(column[1..]))]);
    }

    /// <summary>
    /// The QR algorithm with Rayleigh shifts, on Hessenberg form. It overwrites the matrix.
    /// </summary>
    private static Complex[] Eigenvalues(Complex[][] a)
    {
        for (int j = 0; j < a.Length - 2; j++)
        {
            for (int i = j + 2; i < a.Length; i++)
            {
                RotateColumns(a, a.Length, RotateRows(a, a.Length, j + 1, i, j));
            }
        }

        for (int n = a.Length; n > 1; n--)
        {
            for (int sweep = 0; sweep < MaxSweeps && a[n - 1][n - 2].MaxAbs > 1e-14; sweep++)
            {
                // The second term breaks the ties of a real or a unitary matrix.
                var shift = a[n - 1][n - 1] + a[n - 1][n - 2] * new Complex(0.3, 0.4) * a[n - 1][n - 2].MaxAbs;
                Shift(a, n, -shift);
                var rotations = Enumerable.Range(0, n - 1).Select(j => RotateRows(a, n, j, j + 1, j)).ToList();
                rotations.ForEach(rotation => RotateColumns(a, n, rotation));
                Shift(a, n, shift);
            }
        }

        return [.. a.Select((row, i) => row[i])];
    }

    private static void Shift(Complex[][] a, int n, Complex shift)
    {
        for (int i = 0; i < n; i++)
        {
            a[i][i] += shift;
        }
    }

    /// <summary>The Givens rotation of rows p and q that clears the entry of q in a column.</summary>
    private static (int P, int Q, Complex C, Complex S) RotateRows(Complex[][] a, int n, int p, int q, int column)
    {
        var length = Real64.Sqrt(a[p][column].SquaredAbs + a[q][column].SquaredAbs);
        var (c, s) = length > 0 ? (a[p][column] / length, a[q][column] / length) : (Complex.One, default);
        for (int j = column; j < n; j++)
        {
            (a[p][j], a[q][j]) = (c.Conjugate * a[p][j] + s.Conjugate * a[q][j], c * a[q][j] - s * a[p][j]);
        }

        return (p, q, c, s);
    }

    private static void RotateColumns(Complex[][] a, int n, (int P, int Q, Complex C, Complex S) rotation)
    {
        var (p, q, c, s) = rotation;
        foreach (var row in a.AsSpan(..n))
        {
            (row[p], row[q]) = (row[p] * c + row[q] * s, row[q] * c.Conjugate - row[p] * s.Conjugate);
        }
    }
}
