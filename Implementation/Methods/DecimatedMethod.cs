using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>One jump from its coefficients at N, 2N, …, (d+2)N. Batenkov, Algorithm 2.</summary>
internal static class DecimatedMethod
{
    /// <summary>The guess of the location must be right to o(1/N).</summary>
    public static Jump<T> Solve<T>(Func<long, Complex<T>> coefficient, int order, long stride, T guess)
        where T : struct, IReal<T> => new EckhoffEquation<T>(coefficient, order, stride, stride).Solve(guess);
}
