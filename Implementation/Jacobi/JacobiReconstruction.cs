using Eckhoff.Auto;
using Eckhoff.Jacobi;
using Eckhoff.Numbers;

namespace Eckhoff;

/// <summary>A function on [−1, 1], reconstructed from its Legendre or Jacobi series. Batenkov, §7, item 1.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class JacobiReconstruction<T>
    where T : struct, IReal<T>
{
    private readonly JacobiPolynomials<T> polynomials;
    private readonly Jump<T>[] removed;
    private readonly Complex<T>[] given;
    private readonly Complex<T>[] remainder;
    private readonly int exponent;

    internal JacobiReconstruction(Complex<T>[] coefficients, T alpha, T beta, Hints hints)
    {
        // The low coefficients of a jump of order ℓ take polynomials up to degree 2ℓ.
        int top = coefficients.Length - 1;
        polynomials = new(alpha, beta, Math.Max(top, 2 * Refinement.MaxOrder));
        given = [.. coefficients.Select((a, n) => a * polynomials.Norm(n))];
        var basis = new JacobiBasis<T>(polynomials);
        var solution = AutoMethod.Solve(
            new Spectrum<T>(top, given.All(c => c.Im == 0), n => given[Math.Abs(n)]),
            hints,
            basis
        );
        removed = [.. solution.Removed.Select(basis.InX)];
        remainder = [.. given.Select((_, n) => n <= solution.Remainder.Bandwidth ? solution.Remainder[n] : default)];
        foreach (var jump in removed)
        {
            foreach (
                var (magnitude, low) in jump.Magnitudes.Zip(
                    polynomials.LowCoefficients(jump.Location, jump.Magnitudes.Count - 1)
                )
            )
            {
                for (int n = 0; n < low.Length; n++)
                {
                    remainder[n] -= magnitude * low[n];
                }
            }
        }

        // The solution's bound is for cosines of size 2. A Jacobi polynomial is largest at an end.
        T AtEnd(T x) => Real.Abs(polynomials.Derivatives(x, 1, 0, 1).ElementAt(top)[0]);
        ValueUncertainty = solution.ValueUncertainty * Real.Max(1, Real.Max(AtEnd(-1), AtEnd(1)) / 2);
        Jumps = solution.Unscaled(
            [.. solution.Jumps.Select(basis.InX).OrderBy(jump => jump.Location.ToDouble())],
            out int order
        );
        bool isNearEnd = Jumps.Any(jump => Math.Abs(jump.Location.ToDouble()) > Math.Cos(Math.PI / top));
        Diagnostics = isNearEnd ? [.. solution.Diagnostics, new(Cause.NearEnd)] : solution.Diagnostics;
        (Order, exponent, Noise) = (order, solution.Exponent, solution.Noise / polynomials.Norm(top));
        (Findings, Warnings) = (Diagnostics.Findings(), Diagnostics.Warnings());
    }

    /// <summary>The jumps, sorted. Locations, uncertainties and derivatives are in x.</summary>
    public IReadOnlyList<Jump<T>> Jumps { get; }

    /// <inheritdoc cref="Reconstruction{T}.Order"/>
    public int Order { get; }

    /// <inheritdoc cref="Reconstruction{T}.Warnings"/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc cref="Reconstruction{T}.Findings"/>
    public IReadOnlyList<string> Findings { get; }

    /// <summary>As <see cref="Reconstruction{T}.ValueUncertainty"/>, with distances measured in θ = arccos x.</summary>
    public T ValueUncertainty { get; }

    /// <summary>The root-mean-square error found in the highest coefficients.</summary>
    public T Noise { get; }

    /// <inheritdoc cref="Reconstruction{T}.Diagnostics"/>
    internal IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>f̃(x), at a cost of O(M). At a jump it is the right-hand value.</summary>
    /// <exception cref="ArgumentOutOfRangeException">x is outside [−1, 1].</exception>
    public Complex<T> ValueAt(T x) =>
        Real.Abs(x) <= 1
            ? removed
                .Aggregate(polynomials.Sum(remainder, x), (sum, jump) => sum + JacobiPolynomials<T>.Piece(jump, x))
                .ScaleB(exponent)
            : throw new ArgumentOutOfRangeException(nameof(x), x, "A Jacobi series is defined on [-1, 1].");

    /// <summary>The series as it was given.</summary>
    internal Complex<T> PartialSumAt(T x) => polynomials.Sum(given, x);
}
