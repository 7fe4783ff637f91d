using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>
/// Roots of a complex polynomial, given with its lowest power first. Aberth's iteration finds all of them in double,
/// where it is cheap, and Newton's carries the wanted ones to the working precision.
/// </summary>
internal static class PolynomialRoots
{
    private const int MaxSweeps = 500;

    /// <summary>Stands in for a zero coefficient, and is just large enough to have all its bits.</summary>
    private const double Negligible = 1e-290;

    /// <summary>All roots, to the working precision if they are simple.</summary>
    public static Complex<T>[] All<T>(Complex<T>[] polynomial)
        where T : struct, IReal<T> => [.. Rough(polynomial).Select(root => Polish(polynomial, root))];

    /// <summary>All roots, to the precision of double.</summary>
    public static IEnumerable<Complex<T>> Rough<T>(Complex<T>[] polynomial)
        where T : struct, IReal<T>
    {
        int scale = polynomial[^1].Exponent;
        var roots = Aberth([.. polynomial.Select(a => Complex<Real64>.From(a.ScaleB(-scale).ToComplex()))]);
        return roots.Select(root => Complex<T>.From(root.ToComplex()));
    }

    /// <summary>Each of Newton's steps doubles the correct bits, of which a rough root is trusted to have 16.</summary>
    public static Complex<T> Polish<T>(Complex<T>[] polynomial, Complex<T> root)
        where T : struct, IReal<T>
    {
        for (int correct = 16; correct < T.Bits; correct *= 2)
        {
            var (value, slope) = Horner.EvaluateWithSlope(polynomial, root);
            root -= slope == default ? default : value / slope;
        }

        return root;
    }

    private static Complex<Real64>[] Aberth(Complex<Real64>[] polynomial)
    {
        int degree = polynomial.Length - 1;
        Complex<Real64>[] sizes = [.. polynomial.Select(a => (Complex<Real64>)(a.MaxAbs + Negligible))];
        Complex<Real64>[] roots = [.. StartingPoints([.. sizes.Select(size => Math.Log(size.Re.Value))])];
        bool settled = Enumerable.Range(0, MaxSweeps).Any(_ => !Sweep(polynomial, sizes, roots));
        return settled
            ? roots
            : throw new ReconstructionException(
                Failure.NoConvergence,
                $"No roots of the degree-{degree} equation were found in {MaxSweeps} steps. Try a lower order."
            );
    }

    /// <summary>
    /// An edge of the upper convex hull of (n, log|a_n|) counts the roots of one size (Bini). One circle for all
    /// would not do: the wanted root can be 1e-170 of the others.
    /// </summary>
    private static IEnumerable<Complex<Real64>> StartingPoints(double[] logs)
    {
        for (int from = 0; from < logs.Length - 1; )
        {
            double LogRadius(int span) => (logs[from] - logs[from + span]) / span;
            int count = Enumerable.Range(1, logs.Length - 1 - from).MinBy(LogRadius);
            for (int i = 0; i < count; i++)
            {
                // The turn by a radian or more keeps the points off any axis of symmetry of the polynomial.
                yield return Complex<Real64>.Cis(2 * Math.PI * i / count + from + 1) * Real64.Exp(LogRadius(count));
            }

            from += count;
        }
    }

    /// <summary>Moves each root whose residual is more than rounding explains. Returns whether any moved.</summary>
    private static bool Sweep(Complex<Real64>[] polynomial, Complex<Real64>[] sizes, Complex<Real64>[] roots)
    {
        bool moved = false;
        for (int i = 0; i < roots.Length; i++)
        {
            var (value, slope) = Horner.EvaluateWithSlope(polynomial, roots[i]);
            var rounding = Horner.Evaluate(sizes, roots[i].Abs).Re * Real.Epsilon<Real64>() * (8 * roots.Length);
            if (value.MaxAbs <= rounding)
            {
                continue;
            }

            Complex<Real64> repulsion = default;
            for (int j = 0; j < roots.Length; j++)
            {
                repulsion += j == i ? default : Complex<Real64>.One / (roots[i] - roots[j]);
            }

            roots[i] -= value / (slope - value * repulsion);
            moved = true;
        }

        return moved;
    }
}
