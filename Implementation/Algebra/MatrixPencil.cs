using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>
/// Prony's polynomial Π (u − ω_j) of samples y_n ≈ Σ_j b_j ω_j^n, in its matrix-pencil form. On 2K samples it is the
/// classical one. More samples separate close nodes, where the classical form multiplies noise by gap^(2−2K).
/// </summary>
internal static class MatrixPencil
{
    public static Complex<T>[] Polynomial<T>(Complex<T>[] samples, int nodes)
        where T : struct, IReal<T>
    {
        // Each column of the Hankel matrix is a combination of the (ω_j^n)_n. On their span, a shift by one sample
        // is a linear map whose eigenvalues are the ω_j.
        var basis = DominantColumns(samples, nodes);
        var unshifted = new LeastSquares<T>(basis.Select(column => column[..^1]));
        return Characteristic<T>([.. basis.Select(column => unshifted.Solve(column[1..]).Solution)]);
    }

    /// <summary>Gram-Schmidt with pivoting on the columns of the Hankel matrix.</summary>
    private static List<Complex<T>[]> DominantColumns<T>(Complex<T>[] samples, int count)
        where T : struct, IReal<T>
    {
        int width = samples.Length / 2;
        var columns = Enumerable.Range(0, width).Select(j => samples[j..^(width - 1 - j)]).ToList();
        List<Complex<T>[]> basis = [];
        while (basis.Count < count)
        {
            var pivot = columns.MaxBy(column => Vectors.Energy(column).ToDouble())!;
            columns.Remove(pivot);
            basis.Add(pivot);
            T energy = Vectors.Energy(pivot);
            columns.ForEach(column => Vectors.Deflate(column, pivot, energy));
        }

        return basis;
    }

    /// <summary>det(u − A) by the Faddeev-LeVerrier recurrence, which suits eigenvalues of one size.</summary>
    private static Complex<T>[] Characteristic<T>(Complex<T>[][] matrix)
        where T : struct, IReal<T>
    {
        int n = matrix.Length;
        var polynomial = new Complex<T>[n + 1];
        polynomial[n] = Complex<T>.One;
        var product = matrix;
        for (int step = 1; step <= n; step++)
        {
            var coefficient = -Sum(n, i => product[i][i]) / (T)step;
            polynomial[n - step] = coefficient;
            product =
            [
                .. matrix.Select(row =>
                    row.Select((entry, j) => entry * coefficient + Sum(n, i => row[i] * product[i][j])).ToArray()
                ),
            ];
        }

        return polynomial;
    }

    private static Complex<T> Sum<T>(int count, Func<int, Complex<T>> term)
        where T : struct, IReal<T> => Enumerable.Range(0, count).Select(term).Aggregate((a, b) => a + b);
}
