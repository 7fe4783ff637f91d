using Eckhoff.Auto;
using Eckhoff.Numbers;

namespace Eckhoff.Jacobi;

/// <summary>
/// The coefficients of a jump in a Jacobi series. By Rodrigues' formula, for n > ℓ,
/// ∫_ξ^1 w p_n (x−ξ)^ℓ/ℓ! dx = w(ξ) (1−ξ²)^(ℓ+1) p_n^(ℓ+1)(ξ) / Π_(j≤ℓ) (n−j)(n+j+α+β+1).
/// For n ≤ ℓ they are taken to be zero, which changes the function by a polynomial.
/// </summary>
/// <remarks>
/// The fit works in the angle t of ξ = cos t, where a cell is π/M wide everywhere. Its J_ℓ is that integral divided by
/// (−sin t)^ℓ, and by the amplitude with which the integral for ℓ = 0 oscillates.
/// </remarks>
internal sealed class JacobiBasis<TWork>(JacobiPolynomials<TWork> polynomials) : IBasis
    where TWork : struct, IReal<TWork>
{
    /// <summary>An angle stays this far from the ends, where the weight may be infinite.</summary>
    private const double Clearance = 1e-6;

    private readonly JacobiPolynomials<Real64> inDouble =
        polynomials as JacobiPolynomials<Real64>
        ?? new(polynomials.Alpha.ToDouble(), polynomials.Beta.ToDouble(), polynomials.Top);

    public bool IsReal => true;

    /// <summary>
    /// The smooth part is not periodic, and falls through more decades in the low coefficients than the weights can
    /// follow. Chosen on shocks in elements of degree 12 to 32, and on 800 generated series of degree 64 and 128.
    /// </summary>
    public int FirstIndex(int top) => Math.Min(top / 3, Math.Min((int)(1.5 * Math.Sqrt(top)), 32));

    public T[][] Columns<T>(Breakpoint<T> point, int top, int[] indices, double[] weights)
        where T : struct, IReal<T>
    {
        var family = Family<T>();
        var (x, slope, amplitude) = Place(family, point.Location);
        var columns = Design.Blank<T>(this, point.Terms + 1, indices.Length);
        var (n, i) = (0, 0);
        foreach (
            var p in family
                .Derivatives(x, amplitude * Math.Sign(slope.ToDouble()), slope / top, point.Highest + 2)
                .Take(indices[^1] + 1)
        )
        {
            for (; i < indices.Length && indices[i] == n; i++)
            {
                T factor = weights[i];
                for (int j = 0; j < p.Length && j <= n; j++)
                {
                    factor = j == 0 ? factor : factor * top * top / family.Eigenvalue(n, j - 1);
                    if (j >= point.Lowest)
                    {
                        columns[j - point.Lowest][i] = factor * p[j];
                    }
                }
            }

            n++;
        }

        return columns;
    }

    public Complex<T>[] Coefficients<T>(IReadOnlyList<Jump<T>> jumps, int top)
        where T : struct, IReal<T>
    {
        var sums = new Complex<T>[top + 1];
        var (indices, weights) = (Enumerable.Range(0, top + 1).ToArray(), Enumerable.Repeat(1.0, top + 1).ToArray());
        foreach (var jump in jumps)
        {
            var columns = Columns<T>(new(jump.Location, 0, jump.Magnitudes.Count - 1), top, indices, weights);
            T unit = 2 * T.Pi;
            foreach (var (magnitude, column) in jump.Magnitudes.Zip(columns[1..]))
            {
                T amplitude = magnitude.Re / (unit *= top);
                for (int n = 0; n <= top; n++)
                {
                    sums[n] += amplitude * column[n];
                }
            }
        }

        return sums;
    }

    /// <summary>A jump of the fit, with its location and its derivatives in x.</summary>
    public Jump<TWork> InX(Jump<TWork> jump)
    {
        var (x, slope, amplitude) = Place(polynomials, jump.Location);

        // The fit takes its residuals to be independent. The rounding errors of the recurrence are not, nor is the tail of
        // a pole near the interval: on generated series the errors reach four times its estimate.
        double spread = jump.Uncertainty.GetValueOrDefault().ToDouble();
        TWork angle =
            jump.Uncertainty.GetValueOrDefault() * (1 + Math.Min(9, 0.01 * Math.PI / polynomials.Top / spread));
        TWork reach = angle * (angle / 2 + Real.Abs(slope)) + 2 * Real.Epsilon<TWork>();
        TWork factor = slope / (4 * amplitude);
        return new(x, [.. jump.Magnitudes.Select(a => a * (factor /= slope))]) { Uncertainty = reach < 2 ? reach : 2 };
    }

    /// <summary>x, dx/dt, and √(πw·|sin t|/2), the inverse of the amplitude of the p_n there.</summary>
    private static (T X, T Slope, T Amplitude) Place<T>(JacobiPolynomials<T> family, T angle)
        where T : struct, IReal<T>
    {
        var (sin, cos) = T.SinCos(angle / 2);
        T Clear(T value) => Real.Abs(value) < Clearance ? Clearance : value;
        (sin, cos) = (Clear(sin), Clear(cos));
        T x = Real.Abs(sin) < Real.Abs(cos) ? 1 - 2 * sin * sin : 2 * cos * cos - 1;
        return (x, -2 * sin * cos, T.Sqrt(T.Pi * family.Weight(sin * sin, cos * cos) * Real.Abs(sin * cos)));
    }

    /// <summary>The search runs in double, and the last fit in the working precision.</summary>
    private JacobiPolynomials<T> Family<T>()
        where T : struct, IReal<T> => polynomials as JacobiPolynomials<T> ?? (JacobiPolynomials<T>)(object)inDouble;
}
