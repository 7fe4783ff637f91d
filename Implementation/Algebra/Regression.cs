using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>
/// A = QU by modified Gram-Schmidt, with orthogonal columns in Q and a unit diagonal in U. A right-hand side is treated
/// as one more column, which makes the solution backward stable even where Q has lost its orthogonality.
/// </summary>
internal sealed class Regression<T>
    where T : struct, IReal<T>
{
    private readonly T[][] q;
    private readonly T[][] u;
    private readonly T[] squares;

    /// <summary>Factors the columns, and overwrites them.</summary>
    public Regression(T[][] columns)
    {
        (q, u, squares) = (columns, new T[columns.Length][], new T[columns.Length]);
        for (int j = 0; j < q.Length; j++)
        {
            u[j] = Project(q[j], j);
            squares[j] = Columns.Dot<T>(q[j], q[j]);
        }
    }

    /// <summary>The length of what column j adds to the columns before it.</summary>
    public T Pivot(int j) => T.Sqrt(squares[j]);

    /// <summary>The entry (i, j) of R in A = QR with orthonormal Q.</summary>
    public T Triangle(int i, int j) =>
        Pivot(i)
        * (
            i < j ? u[j][i]
            : i == j ? 1
            : 0
        );

    /// <summary>Turns b into its residual against the first columns, and returns its coordinates along Q.</summary>
    public T[] Project(T[] b, int count)
    {
        var coordinates = new T[count];
        for (int i = 0; i < count; i++)
        {
            coordinates[i] = Columns.Dot<T>(q[i], b) / squares[i];
            Columns.AddScaled<T>(b, -coordinates[i], q[i]);
        }

        return coordinates;
    }

    /// <summary>The sum of the leading columns of Q, with these coordinates.</summary>
    public T[] Combination(T[] coordinates, int rows)
    {
        var sum = new T[rows];
        for (int i = 0; i < coordinates.Length; i++)
        {
            Columns.AddScaled<T>(sum, coordinates[i], q[i]);
        }

        return sum;
    }

    /// <summary>The solution in as many leading columns as there are coordinates. It overwrites them.</summary>
    public T[] Solve(T[] coordinates)
    {
        for (int j = coordinates.Length - 1; j > 0; j--)
        {
            Columns.AddScaled<T>(coordinates, -coordinates[j], u[j]);
        }

        return coordinates;
    }

    /// <summary>The standard deviation of each unknown, if every row has an independent error of size 1.</summary>
    public double[] Deviations()
    {
        var variances = new double[q.Length];
        for (int j = 0; j < q.Length; j++)
        {
            var unit = new T[j + 1];
            unit[j] = 1 / Pivot(j);
            AddSquares(variances, Solve(unit), 1);
        }

        return Array.ConvertAll(variances, Math.Sqrt);
    }

    /// <summary>The standard deviation of the sum of the last unknowns times these factors.</summary>
    public double Deviation(double[] factors)
    {
        // Forward substitution in Uᵀ. The earlier unknowns have the factor zero, and so has their part of the solution.
        int first = q.Length - factors.Length;
        var solution = new double[factors.Length];
        double variance = 0;
        for (int j = 0; j < factors.Length; j++)
        {
            solution[j] =
                factors[j] - Enumerable.Range(0, j).Sum(i => u[first + j][first + i].ToDouble() * solution[i]);
            variance += solution[j] * solution[j] / squares[first + j].ToDouble();
        }

        return Math.Sqrt(variance);
    }

    /// <summary>The share of each row's own error that the fit absorbs: the diagonal of the hat matrix.</summary>
    public double[] Leverages(int rows)
    {
        var leverages = new double[rows];
        for (int j = 0; j < q.Length; j++)
        {
            AddSquares(leverages, q[j], 1 / squares[j].ToDouble());
        }

        return leverages;
    }

    private static void AddSquares(double[] sums, T[] values, double factor)
    {
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i].ToDouble();
            sums[i] += factor * value * value;
        }
    }
}
