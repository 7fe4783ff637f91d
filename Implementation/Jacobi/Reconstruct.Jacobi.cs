using Eckhoff.Auto;
using Eckhoff.Numbers;

namespace Eckhoff;

public static partial class Reconstruct
{
    /// <summary>Beyond this the weight spans more than double can hold.</summary>
    internal const int MaxJacobiParameter = 20;

    /// <summary>Reconstructs f = Σ a_n P_n^(α,β)(x) on [−1, 1], and gives its jumps in x.</summary>
    /// <param name="coefficients">a_0..a_M, with P_n^(α,β)(1) = C(n+α, n), as in SciPy and the DLMF.</param>
    /// <param name="alpha">The exponent of 1 − x in the weight: above −1, and at most 20. Zero for Legendre.</param>
    /// <param name="beta">The exponent of 1 + x, likewise.</param>
    /// <param name="jumps">The number of jumps, if it is known.</param>
    /// <param name="order">The highest derivative whose jumps are fitted.</param>
    /// <param name="separation">A lower bound on the distance between jumps, in x.</param>
    /// <exception cref="ArgumentOutOfRangeException">α, β or a hint is out of range.</exception>
    /// <exception cref="ReconstructionException">The data are too few, not finite, or do not fit the model.</exception>
    public static JacobiReconstruction<T> FromJacobi<T>(
        IEnumerable<Complex<T>> coefficients,
        T alpha,
        T beta,
        int? jumps = null,
        int? order = null,
        double? separation = null
    )
        where T : struct, IReal<T>
    {
        static T Checked(T value, string name) =>
            value > -1 && value <= MaxJacobiParameter
                ? value
                : throw new ArgumentOutOfRangeException(
                    name,
                    value,
                    $"It must be above -1, and at most {MaxJacobiParameter}."
                );

        // Distances are longer in the angle than in x, so the separation holds there too.
        return new(
            [.. coefficients],
            Checked(alpha, nameof(alpha)),
            Checked(beta, nameof(beta)),
            Hints.Checked(jumps, order, separation)
        );
    }

    /// <summary>The same, from real coefficients in <see cref="double"/>.</summary>
    /// <inheritdoc cref="FromJacobi{T}"/>
    public static JacobiReconstruction<Real64> FromJacobi(
        IEnumerable<double> coefficients,
        double alpha,
        double beta,
        int? jumps = null,
        int? order = null,
        double? separation = null
    ) => FromJacobi<Real64>(coefficients.Select(a => new Complex<Real64>(a, 0)), alpha, beta, jumps, order, separation);

    /// <summary>Reconstructs f = Σ a_n P_n(x) on [−1, 1], with P_n(1) = 1. It is the Jacobi series for α = β = 0.</summary>
    /// <inheritdoc cref="FromJacobi{T}"/>
    public static JacobiReconstruction<Real64> FromLegendre(
        IEnumerable<double> coefficients,
        int? jumps = null,
        int? order = null,
        double? separation = null
    ) => FromJacobi(coefficients, 0, 0, jumps, order, separation);
}
