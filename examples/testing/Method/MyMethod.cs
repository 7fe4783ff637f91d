using System.Numerics;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Example;

/// <summary>The code under test: Algorithm 2, for one jump. Put your own method here.</summary>
public static class MyMethod
{
    /// <summary>The share of the coefficients that it reads. With 0.8 the rates still hold, and the baseline fails it.</summary>
    private const double Share = 1;

    private const int NewtonSteps = 8;

    public static IReadOnlyList<Jump<Real64>> Solve(Request<Real64> request)
    {
        var (c, d) = (request.Spectrum, request.Order);
        long m = (long)(Share * c.Bandwidth);
        long n = m / (d + 2);

        // A guess from two neighbours may be on the wrong branch, so the stride grows in steps.
        double xi = 0;
        for (long stride = 1; stride <= m / 2; stride *= 4)
        {
            xi -= (Moment(c, 0, m, xi) / Moment(c, 0, m - stride, xi)).Phase / stride;
        }

        // With the guess taken out of the moments, the wanted root of the polynomial is the one near 1.
        var polynomial = Enumerable
            .Range(0, d + 2)
            .Select(j => Math.Pow(-1, j) * SpecialFunctions.Binomial(d + 1, j) * Moment(c, d, n * (j + 1), xi));
        xi -= RootNearOne([.. polynomial]).Phase / n;

        // (3.7), for α_ℓ·N^ℓ, where α_ℓ = i^ℓ·a_(d−ℓ).
        var scaled = CreateMatrix
            .Dense<Complex>(d + 1, d + 1, (j, l) => Math.Pow(j + 1, l))
            .Solve(CreateVector.Dense(d + 1, j => Moment(c, d, n * (j + 1), xi)));
        var magnitudes = scaled.Select((alpha, l) => (alpha / Complex.Pow(new(0, n), l)).Real).Reverse();
        return [new(xi, [.. magnitudes.Select(a => new Complex<Real64>(a, 0))])];
    }

    /// <summary>2π(ik)^(d+1)·c_k·e^(ikξ), which is close to a polynomial in k if the jump is at ξ. See (3.3).</summary>
    private static Complex Moment(Spectrum<Real64> c, int d, long k, double xi) =>
        Math.Tau
        * Complex.Pow(new(0, k), d + 1)
        * new Complex(c[k].Re.Value, c[k].Im.Value)
        * Complex.FromPolarCoordinates(1, k * xi);

    /// <summary>Newton's method. The highest power comes first.</summary>
    private static Complex RootNearOne(Complex[] polynomial)
    {
        var z = Complex.One;
        for (int step = 0; step < NewtonSteps; step++)
        {
            var (value, slope) = (Complex.Zero, Complex.Zero);
            foreach (var coefficient in polynomial)
            {
                (value, slope) = (value * z + coefficient, slope * z + value);
            }

            z -= value / slope;
        }

        return z;
    }
}
