using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>Each jump by Algorithm 2, on the longest stride that fits. Batenkov, Algorithm 3.</summary>
internal static class FullMethod
{
    public static Reconstruction<T> Run<T>(Spectrum<T> spectrum, JumpByJump problem, WindowMaker<T> window)
        where T : struct, IReal<T> =>
        problem.Run(spectrum, window, (coefficient, highest, guess) =>
            DecimatedMethod.Solve(
                coefficient,
                problem.Order,
                highest / (problem.Order + 2),
                StrideRaising.Sharpen(coefficient, highest, guess)
            )
        );
}
