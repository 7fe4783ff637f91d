using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Jacobi;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Jacobi;
using static EckhoffSpec.Tests.Implementation.Answers;

namespace EckhoffSpec.Tests.Jacobi;

/// <summary>Jacobi series at the ends of what is allowed, and what they say of their errors.</summary>
internal static class EdgeTests
{
    [Tests]
    public static Test All =>
        Group("jacobi/edges", Case("a jump within a cell of an end is warned of, and one inside is not", () =>
            {
                Assert.Equal(0, Reconstruct.FromLegendre(Step(0.9, 32)).Warnings.Count);
                var both = Step(0.997, 32).Zip(Step(-0.2, 32), (a, b) => a + b);
                Names(Reconstruct.FromLegendre(both).Diagnostics, Cause.NearEnd);
            }), Case("a step at the middle is cut off to its right, in the values and in the mean", () =>
            {
                Assert.AtMost(
                    1e-15,
                    Math.Abs(new JacobiPolynomials<Real64>(0, 0, 8).LowCoefficients(0, 0).Single()[0].Value - 0.5)
                );
                Assert.Equal(1, JacobiPolynomials<Real64>.Piece(new(0, [new(1, 0)]), 0.5).Re.Value);
            }), Case("the highest order may be asked of a series of less than twice that degree", () =>
            {
                var found = Reconstruct.FromLegendre(Step(0.3, 70), jumps: 1, order: 40);
                Assert.AtMost(
                    1e-6,
                    [Math.Abs(found.Jumps[0].Location.Value - 0.3), Math.Abs(found.ValueAt(-0.5).Re.Value)]
                );
            }), Case("without jumps the values are the whole series, as uncertain as its Chebyshev form", () =>
            {
                double[] cosines = [.. Enumerable.Range(0, 25).Select(n => Math.Pow(0.6, n))];
                static double AtOne(int n) =>
                    Enumerable.Range(1, n).Aggregate(1.0, (product, j) => product * (j - 0.5) / j);
                var found = Reconstruct.FromJacobi(cosines.Select((a, n) => a / AtOne(n)), -0.5, -0.5, jumps: 0);
                Assert.AtMost(1e-13, Math.Abs(found.ValueAt(1).Re.Value - cosines.Sum()));

                // An orthonormal coefficient is a_n/√2, and one of the even function a_n/2.
                var ratio =
                    found.ValueUncertainty / Reconstruct.FromChebyshev(cosines, jumps: 0).ValueUncertainty!.Value;
                Assert.AtMost(1e-9, Math.Abs(ratio.Value - Math.Sqrt(2)));
            }), Case("at the jump itself the value is the right-hand one", () =>
            {
                var found = Reconstruct.FromLegendre(Step(0.3, 24));
                Assert.AtMost(1e-9, Math.Abs(found.ValueAt(found.Jumps[0].Location).Re.Value - 1));
            }), Case("a series with one real coefficient is still complex", () =>
            {
                var series = Step(0.3, 24).Select((a, n) => new Complex<Real64>(a, n == 0 ? 0 : 2 * a));
                Assert.AtMost(
                    1e-9,
                    Math.Abs(Reconstruct.FromJacobi<Real64>(series, 0, 0).Jumps[0].Magnitudes[0].Im.Value - 2)
                );
            }), Case("the noise is given in the units of the coefficients", () =>
            {
                // An orthonormal error of σ is one of σ√(2n + 1) in a Legendre coefficient.
                var normal = new MathNet.Numerics.Distributions.Normal(0, 1e-6, new Random(1));
                var noisy = Step(0.3, 100).Select((a, n) => a + normal.Sample() * Math.Sqrt(2 * n + 1));
                Assert.AtMost(
                    0.4,
                    Math.Abs(Math.Log(Reconstruct.FromLegendre(noisy).Noise.Value / (1e-6 * Math.Sqrt(201))))
                );
            }), Case("refusals name the range", () =>
            {
                Says(
                    Assert
                        .Throws<ArgumentOutOfRangeException>(() => Reconstruct.FromJacobi(Step(0, 16), 20.5, 0))
                        .Message,
                    "at most 20"
                );
                Says(
                    Assert
                        .Throws<ArgumentOutOfRangeException>(() => Reconstruct.FromLegendre(Step(0.3, 16)).ValueAt(1.5))
                        .Message,
                    "[-1, 1]"
                );
                Assert.Equal(0, Reconstruct.FromJacobi([1, .. new double[16]], 20, 0).Jumps.Count);
            }));

    private static double[] Step(double at, int degree) =>
        [.. new JacobiSeries<Real64>(0, 0, degree).Of(x => x < at ? 0 : 1, at).Select(a => a.Value)];
}
