using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>
/// Roots of a complex polynomial, given with its lowest power first. Aberth's iteration finds all of them in double,
/// where it is cheap, and Newton's carries the wanted ones to the working precision.
/// </summary>
internal static class PolynomialRoots
{
    private const int MaxSweeps = 500;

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
        if (degree > 0 && polynomial[0] == default)
        {
            return [default, .. Aberth(polynomial[1..])];
        }

        // Start on the circle of the roots' geometric mean, turned so that no symmetry of the polynomial is shared.
        Real64 radius = Math.Pow((polynomial[0] / polynomial[^1]).Abs.Value, 1.0 / degree);
        Complex<Real64>[] roots =
        [
            .. Enumerable.Range(0, degree).Select(i => Complex<Real64>.Cis((2 * Math.PI * i + 1) / degree) * radius),
        ];
        Complex<Real64>[] sizes = [.. polynomial.Select(a => (Complex<Real64>)a.MaxAbs)];
        bool settled = Enumerable.Range(0, MaxSweeps).Any(_ => !Sweep(polynomial, sizes, roots));
        return settled
            ? roots
            : throw new ReconstructionException(
                Failure.NoConvergence,
                $"No roots of the degree-{degree} equation were found in {MaxSweeps} steps. Try a lower order."
            );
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
