using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>A point where f or a derivative jumps. Batenkov, §2.</summary>
/// <typeparam name="T">The number type.</typeparam>
/// <param name="Location">ξ, in [−π, π).</param>
/// <param name="Magnitudes">a_ℓ = f^(ℓ)(ξ+) − f^(ℓ)(ξ−) for ℓ = 0, 1, ….</param>
public sealed record Jump<T>(T Location, IReadOnlyList<Complex<T>> Magnitudes)
    where T : struct, IReal<T>
{
    /// <summary>An estimated bound on the error of the location, or null from a method that gives none.</summary>
    public T? Uncertainty { get; init; }

    /// <summary>A point this near to the left counts as the jump itself, and has the right-hand value.</summary>
    internal T Reach { get; init; }
}
