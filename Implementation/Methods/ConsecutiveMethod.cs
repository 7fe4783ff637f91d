using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>
/// Each jump from its d+2 highest coefficients. At the full order this is Eckhoff's method, and at half the order of
/// smoothness it is Batenkov, Algorithm 1.
/// </summary>
internal static class ConsecutiveMethod
{
    public static Reconstruction<T> Run<T>(Spectrum<T> spectrum, JumpByJump problem)
        where T : struct, IReal<T> =>
        problem.Run(spectrum, Window.BlurredBox<T>, (coefficient, highest, guess) =>
            new EckhoffEquation<T>(coefficient, problem.Order, highest - problem.Order - 1, stride: 1).Solve(guess)
        );
}
