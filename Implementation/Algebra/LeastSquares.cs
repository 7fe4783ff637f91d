using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>
/// Linear least squares by modified Gram-Schmidt. The right-hand side is deflated like one more column, which is
/// backward stable (Björck) where multiplying by the computed Q is not. Dependent columns give NaN.
/// </summary>
internal sealed class LeastSquares<T>
    where T : struct, IReal<T>
{
    private readonly List<(Complex<T>[] Direction, T Energy, Complex<T>[] Above)> factors = [];

    public LeastSquares(IEnumerable<Complex<T>[]> columns)
    {
        foreach (var column in columns)
        {
            var (above, rest) = Project(column);
            factors.Add((rest, Vectors.Energy(rest), above));
        }
    }

    /// <summary>The combination of the columns that is nearest the target, and the squared distance.</summary>
    public (Complex<T>[] Solution, T Residual) Solve(Complex<T>[] target)
    {
        var (solution, rest) = Project(target);
        for (int j = solution.Length - 1; j > 0; j--)
        {
            for (int i = 0; i < j; i++)
            {
                solution[i] -= factors[j].Above[i] * solution[j];
            }
        }

        return (solution, Vectors.Energy(rest));
    }

    private (Complex<T>[] Components, Complex<T>[] Remainder) Project(Complex<T>[] vector)
    {
        Complex<T>[] rest = [.. vector];
        return ([.. factors.Select(factor => Vectors.Deflate(rest, factor.Direction, factor.Energy))], rest);
    }
}
