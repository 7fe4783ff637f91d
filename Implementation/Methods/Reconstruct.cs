using Eckhoff.Methods;
using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>
/// Finds the jumps of a piecewise-smooth function from its Fourier coefficients. A method that cannot answer throws a
/// <see cref="ReconstructionException"/>.
/// </summary>
public static partial class Reconstruct
{
    /// <summary>The highest order of the paper's methods. Beyond it the roots of q leave the range of double.</summary>
    internal const int MaxAlgebraicOrder = 24;

    /// <summary>The most jumps of the paper's methods. Prony's step costs K⁴.</summary>
    internal const int MaxAlgebraicJumps = 100;

    /// <summary>The decimated method: locations to O(M^(−d−2)), the best possible rate. Batenkov, Algorithm 3.</summary>
    /// <param name="spectrum">The coefficients.</param>
    /// <param name="jumps">K, the number of jumps of f itself, from 1 to 100.</param>
    /// <param name="order">d, from 0 to 24: between the jumps f has d+1 derivatives.</param>
    /// <param name="separation">J, a lower bound on the distance between jumps. It is estimated if null.</param>
    public static Reconstruction<T> Full<T>(Spectrum<T> spectrum, int jumps, int order, double? separation = null)
        where T : struct, IReal<T> => FullMethod.Run(spectrum, Problem(jumps, order, separation), Window.BlurredBox<T>);

    /// <summary>
    /// The half-order method: magnitudes up to order floor(d/2), and locations to O(M^(−ceil(d/2)−1)).
    /// Batenkov, Algorithm 1.
    /// </summary>
    /// <inheritdoc cref="Full" path="/param"/>
    public static Reconstruction<T> Half<T>(Spectrum<T> spectrum, int jumps, int order, double? separation = null)
        where T : struct, IReal<T> =>
        ConsecutiveMethod.Run(spectrum, Problem(jumps, order, separation) with { Order = order / 2 });

    /// <summary>Eckhoff's method on consecutive coefficients. On a rough tail, locations to O(1/M) only.</summary>
    /// <inheritdoc cref="Full" path="/param"/>
    public static Reconstruction<T> Consecutive<T>(
        Spectrum<T> spectrum,
        int jumps,
        int order,
        double? separation = null
    )
        where T : struct, IReal<T> => ConsecutiveMethod.Run(spectrum, Problem(jumps, order, separation));

    /// <summary>Prony's method of order 0: locations to O(1/M), and a_0.</summary>
    /// <param name="spectrum">The coefficients.</param>
    /// <param name="jumps">K, the number of jumps of f itself, from 1 to 100.</param>
    public static Reconstruction<T> Prony<T>(Spectrum<T> spectrum, int jumps)
        where T : struct, IReal<T> => PronyMethod.Run(spectrum, Problem(jumps, 0, null).Jumps);

    private static JumpByJump Problem(int jumps, int order, double? separation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(jumps, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(jumps, MaxAlgebraicJumps);
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, MaxAlgebraicOrder);
        ArgumentOutOfRangeException.ThrowIfLessThan(separation ?? 1, double.Epsilon, nameof(separation));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(separation ?? 0, 2 * Math.PI / jumps, nameof(separation));
        return new(jumps, order, separation);
    }
}
