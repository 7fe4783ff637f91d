using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>
/// The equations of one jump of order d, on the d+2 indices k_j = first + j·stride.
/// The measurement m_k = 2π (ik)^(d+1) c_k is ω^k Σ α_ℓ k^ℓ plus noise, with ω = e^(−iξ) and α_ℓ = i^ℓ a_(d−ℓ).
/// A difference of order d+1 removes the polynomial, and leaves an equation in z = ω^stride alone.
/// Batenkov, (3.2) to (3.7); α as in docs/errata.md.
/// </summary>
internal sealed class EckhoffEquation<T>
    where T : struct, IReal<T>
{
    private readonly int order;
    private readonly long first;
    private readonly long stride;

    public EckhoffEquation(Func<long, Complex<T>> coefficient, int order, long first, long stride)
    {
        (this.order, this.first, this.stride) = (order, first, stride);
        Measurements = [.. Enumerable.Range(0, order + 2).Select(j => Measure(coefficient, first + j * stride))];
        var weights = DifferenceWeights.Of(order + 1);
        Polynomial = [.. Measurements.Select((m, j) => m * (T)(long)weights[j]).Reverse()];
    }

    /// <summary>m at the d+2 indices.</summary>
    public Complex<T>[] Measurements { get; }

    /// <summary>q(u) = Σ_j (−1)^j C(d+1, j) m_(k_j) u^(d+1−j), lowest power first.</summary>
    public Complex<T>[] Polynomial { get; }

    /// <summary>The jump, given a guess of its location that is right to well within π/stride.</summary>
    public Jump<T> Solve(T guess)
    {
        // z fixes ξ modulo 2π/stride. Measuring its angle from the guess takes the nearest of those branches.
        var expected = Complex<T>.Cis(-guess * stride);
        T location = guess - (RootNearestUnitCircle(expected) * expected.Conjugate).Arg / stride;
        return new(Circle.Wrap(location), Magnitudes(location));
    }

    /// <summary>The root that stands for z.</summary>
    /// <param name="centre">
    /// A point near z. At stride 1 all roots lie within O(1/M) of z, and double tells them apart only as offsets.
    /// </param>
    public Complex<T> RootNearestUnitCircle(Complex<T> centre)
    {
        var offsets = Horner.Shift(Polynomial, centre);
        var nearest = PolynomialRoots.Rough(offsets).MinBy(v => DistanceFromUnitCircle(centre + v));
        return centre + PolynomialRoots.Polish(offsets, nearest);
    }

    /// <summary>a_0..a_d from the first d+1 equations, which are linear once the location is known.</summary>
    public Complex<T>[] Magnitudes(T location)
    {
        var unwind = Vectors.Geometric(Complex<T>.Cis(location * first), Complex<T>.Cis(location * stride), order + 1);
        var alpha = Vandermonde.Solve(first, stride, unwind.Select((factor, j) => factor * Measurements[j]));
        return [.. alpha.Select((value, l) => value.TimesI(-l)).Reverse()];
    }

    /// <summary>||u| − 1|, from |u|² so as to need no wide square root and yet keep a tiny distance.</summary>
    private static double DistanceFromUnitCircle(Complex<T> u) =>
        Math.Abs((u.SquaredAbs - 1).ToDouble()) / (u.ToComplex().Magnitude + 1);

    private Complex<T> Measure(Func<long, Complex<T>> coefficient, long k)
    {
        T factor = 2 * T.Pi;
        for (int n = 0; n <= order; n++)
        {
            factor *= k;
        }

        return (coefficient(k) * factor).TimesI(order + 1);
    }
}
