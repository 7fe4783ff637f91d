using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>Each jump by Algorithm 2, on the longest stride that fits. Batenkov, Algorithm 3.</summary>
internal static class FullMethod
{
    /// <summary>The share of the highest coefficients that the jumps may miss. In the asymptotic range it is O(1/M).</summary>
    private const double Suspect = 0.4;
    private const int Checks = 8;

    public static Reconstruction<T> Run<T>(Spectrum<T> spectrum, JumpByJump problem, WindowMaker<T> window)
        where T : struct, IReal<T>
    {
        var found = problem.Run(spectrum, window, (coefficient, highest, guess) =>
            DecimatedMethod.Solve(
                coefficient,
                problem.Order,
                highest / (problem.Order + 2),
                StrideRaising.Sharpen(coefficient, highest, guess)
            )
        );

        // Algorithm 2 solves its d+2 equations whatever the data are. Only other coefficients can show a wrong root,
        // and a wrong branch shows only between multiples of N, so these are spread unevenly over the highest third.
        var model = new SingularPart<T>(found.Jumps);
        double Total(Func<long, Complex<T>> term) =>
            Enumerable
                .Range(Checks, Checks)
                .Sum(n => term((long)(spectrum.Bandwidth * Math.Sqrt(n / (2.0 * Checks)))).MaxAbs.ToDouble());
        return Total(k => spectrum[k] - model.Coefficient(k)) <= Suspect * Total(k => spectrum[k])
            ? found
            : new(spectrum, found.Jumps, found.Order)
            {
                Warnings =
                [
                    "The result leaves the highest coefficients unexplained: try a lower order, or fewer jumps.",
                ],
            };
    }
}
