using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>
/// A function on [−1, 1], reconstructed from its Chebyshev series through g(θ) = f(cos θ). Batenkov, §7, item 1.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class ChebyshevReconstruction<T>
    where T : struct, IReal<T>
{
    private readonly Reconstruction<T> angular;

    internal ChebyshevReconstruction(Reconstruction<T> angular)
    {
        // On (−π, 0) the cosine rises, so left and right mean the same in θ and in x.
        this.angular = angular;
        Jumps = [.. angular.Jumps.Where(jump => jump.Location < 0 && jump.Location > -T.Pi).Select(InX)];
    }

    /// <summary>The jumps, sorted. Locations, uncertainties and derivatives are in x.</summary>
    public IReadOnlyList<Jump<T>> Jumps { get; }

    /// <inheritdoc cref="Reconstruction{T}.Order"/>
    public int Order => angular.Order;

    /// <inheritdoc cref="Reconstruction{T}.Warnings"/>
    public IReadOnlyList<string> Warnings => angular.Warnings;

    /// <inheritdoc cref="Reconstruction{T}.Findings"/>
    public IReadOnlyList<string> Findings => angular.Findings;

    /// <summary>As <see cref="Reconstruction{T}.ValueUncertainty"/>, with distances measured in θ = arccos x.</summary>
    public T? ValueUncertainty => angular.ValueUncertainty;

    /// <summary>The root-mean-square error found in the highest coefficients.</summary>
    public T? Noise => angular.Noise * 2;

    /// <inheritdoc cref="Reconstruction{T}.Diagnostics"/>
    internal IReadOnlyList<Auto.Diagnostic> Diagnostics => angular.Diagnostics;

    /// <summary>f̃(x), at a cost of O(M). At a jump it is the right-hand value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">x is outside [−1, 1].</exception>
    public Complex<T> ValueAt(T x) =>
        Real.Abs(x) <= 1
            ? angular.ValueAt(-T.Atan2(T.Sqrt((1 - x) * (1 + x)), x))
            : throw new ArgumentOutOfRangeException(nameof(x), x, "A Chebyshev series is defined on [-1, 1].");

    private static Jump<T> InX(Jump<T> jump)
    {
        var turn = Complex<T>.Cis(jump.Location);
        T spread = jump.Uncertainty.GetValueOrDefault();
        return new(turn.Re, [.. DerivativesInX([.. jump.Magnitudes], turn)])
        {
            Uncertainty = spread * (spread / 2 - turn.Im) + Real.Epsilon<T>(),
        };
    }

    /// <summary>Applies d/dx = (−1/sin θ) d/dθ again and again to the derivatives in θ, by Leibniz's rule.</summary>
    private static IEnumerable<Complex<T>> DerivativesInX(Complex<T>[] derivatives, Complex<T> turn)
    {
        for (; derivatives.Length > 0; derivatives = derivatives[1..])
        {
            yield return derivatives[0];

            // With h = dg/dx, g^(n+1) = Σ_m C(n, m) cos^(m+1)(θ) h^(n−m). Entry n+1 becomes h^(n).
            for (int n = 0; n + 1 < derivatives.Length; n++)
            {
                T binomial = n;
                for (int m = 1; m <= n; binomial = binomial * (n - m) / (m + 1), m++)
                {
                    derivatives[n + 1] -= derivatives[n + 1 - m] * (binomial * turn.TimesI(m + 1).Re);
                }

                derivatives[n + 1] /= -turn.Im;
            }
        }
    }
}
