using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// Solvers keep Legendre and Jacobi modes under other scalings, which look like a damped series. Where the series as
/// it stands draws a remark, it is tried under those too, and the user is told if one draws fewer and no warning.
/// Between two fits that are both in doubt, a count of remarks decides nothing.
/// </summary>
internal sealed record JacobiScaling<T>(JacobiProblem<T> Given) : Problem<T>
    where T : struct, IReal<T>
{
    public static JacobiScaling<T> Of(JacobiProblem<T> given) => new(given) { Description = given.Description };

    public override Result<T> Solve()
    {
        static int Remarks(Result<T> result) => result.Warnings.Count + result.Findings.Count;
        var stated = Given.Solve();
        foreach (bool areMoments in Remarks(stated) == 0 ? [] : new[] { false, true })
        {
            if (
                Rescaled(areMoments) is { Jumps.Count: > 0, Warnings.Count: 0 } other
                && Remarks(other) < Remarks(stated)
            )
            {
                string factor =
                    Given.Options.Basis == Basis.Legendre ? "n + 1/2" : "1/h_n, where h_n is the squared norm of P_n";
                string warning =
                    $"The series fits better as {(areMoments ? "the moments of f against P_n" : "one in orthonormal polynomials")}. "
                    + $"If it is, the sizes and values are wrong: multiply a_n by {(areMoments ? "" : "the square root of ")}{factor}.";
                return stated with { Warnings = [.. stated.Warnings, warning] };
            }
        }

        return stated;
    }

    private Result<T>? Rescaled(bool areMoments)
    {
        var a = JacobiProblem<T>.Parameter("--alpha", Given.Options.Alpha);
        var b = JacobiProblem<T>.Parameter("--beta", Given.Options.Beta);

        // The squared norms h_n, but for a common factor, by their ratios (DLMF 18.3).
        var scaled = Given.Coefficients.ToArray();
        T h = 1;
        for (int n = 1; n < scaled.Length; n++)
        {
            h *= (a + n) * (b + n) / ((a + b + 2 * n + 1) * n) * (n == 1 ? 1 : (a + b + 2 * n - 1) / (a + b + n));
            scaled[n] /= areMoments ? h : T.Sqrt(h);
        }

        try
        {
            return (Given with { Coefficients = scaled }).Solve();
        }
        catch (ReconstructionException)
        {
            return null;
        }
    }
}
