using Eckhoff;
using Eckhoff.Jacobi;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Jacobi;

namespace EckhoffSpec.Tests.Jacobi;

internal static class JacobiTests
{
    /// <summary>With the two sums α + β at which the general formulas are 0/0.</summary>
    private static readonly (double Alpha, double Beta)[] Families =
    [
        (0, 0),
        (-0.5, -0.5),
        (0.3, -0.3),
        (-0.9, 2),
        (6, 0.5),
    ];

    [Tests]
    public static Test Model => Group("jacobi/model", Case("the generator expands P_2 of the DLMF into itself", () =>
            {
                // P_2^(1, 1/2) in powers of (x − 1)/2, by DLMF 18.5.7.
                var a = new JacobiSeries<Real64>(1, 0.5, 4).Of(
                    x => 3 + 13.5 * (x - 1) / 2 + 12.375 * (x - 1) * (x - 1) / 4,
                    0.2
                );
                Assert.AtMost(1e-13, a.Select((value, n) => Math.Abs(value.Value - (n == 2 ? 1 : 0))));
            }), Case("the columns and the low coefficients are those of quadrature", () =>
            {
                foreach (var ((alpha, beta), angle) in Families.Zip([1.1, -2, 0.4, 2.6, -1.3]))
                {
                    var polynomials = new JacobiPolynomials<Real64>(alpha, beta, 20);
                    var (basis, series) = (
                        new JacobiBasis<Real64>(polynomials),
                        new JacobiSeries<Real64>(alpha, beta, 20)
                    );
                    var fitted = new Jump<Real64>(angle, [(Real64)0, (Real64)0, (Real64)0, (Real64)1]);
                    var (x, size) = (basis.InX(fitted).Location, basis.InX(fitted).Magnitudes[3].Re);
                    var exact = series.Of(
                        y => size * (y - x) * (y - x) * (y - x) / 6 * ((y < x ? 0 : 1) - (x < 0 ? 1 : 0)),
                        x
                    );
                    Real64[] ours =
                    [
                        .. polynomials.LowCoefficients(x, 3).Last().Select(c => c * size),
                        .. basis.Coefficients([fitted], 20)[4..].Select(c => c.Re),
                    ];
                    Assert.AtMost(1e-13, exact.Select((a, n) => Math.Abs((a * polynomials.Norm(n) - ours[n]).Value)));
                }
            }), Case("the first column is minus the derivative of the second, but for a multiple of it", () =>
            {
                var basis = new JacobiBasis<Real64>(new(1, -0.5, 30));
                double[][] At(double t) =>
                    [
                        .. basis
                            .Columns<Real64>(new(t, 0, 0), 30, [7, 30], [1, 1])
                            .Select(column => Array.ConvertAll(column, c => c.Value)),
                    ];
                var (low, middle, high) = (At(0.9 - 1e-6), At(0.9), At(0.9 + 1e-6));
                double Multiple(int i) => ((high[1][i] - low[1][i]) / 2e-6 + 30 * middle[0][i]) / middle[1][i];
                Assert.AtMost(1e-6, Math.Abs(Multiple(0) - Multiple(1)));
            }));

    [Tests]
    public static Test Answers =>
        Group("jacobi/answers", Case("three jumps in Legendre series of degree 64 and 128", () =>
            {
                static Real64 F(Real64 x) =>
                    x < -0.55 ? Math.Exp(x.Value)
                    : x < 0.1 ? -Math.Cos(3 * x.Value)
                    : x < 0.62 ? 1 / (2 + x) + 1
                    : Math.Sin(2 * x.Value) - 1.5;
                double[] locations = [-0.55, 0.1, 0.62];
                foreach (var (degree, tolerance) in new[] { (64, 1e-7), (128, 1e-10) })
                {
                    var found = Reconstruct.FromLegendre(Expand(0, 0, degree, F, locations));
                    Assert.Equal(3, found.Jumps.Count);
                    Assert.AtMost(
                        tolerance,
                        found.Jumps.Zip(locations, (jump, x) => Math.Abs(jump.Location.Value - x))
                    );
                    Assert.AtMost(
                        1000 * tolerance,
                        new[] { -1, -0.5, 0.12, 0.6, 1 }.Select(x => (found.ValueAt(x) - F(x)).Abs.Value)
                    );
                }
            }), Case("a complex function in 31 digits, with the jump of its slope", () =>
            {
                var (alpha, at) = ((DoubleDouble)1 / 3, (DoubleDouble)(-3) / 10);
                var a = new JacobiSeries<DoubleDouble>(alpha, -0.5, 64).Of(x => x < at ? Exp(x) : x, at);
                var found = Reconstruct.FromJacobi(a.Select(c => new Complex<DoubleDouble>(c, 2 * c)), alpha, -0.5);
                var jump = found.Jumps.Single();
                Assert.AtMost(1e-22, Math.Abs((jump.Location - at).ToDouble()));
                Assert.AtMost(1e-17, Math.Abs((jump.Magnitudes[1].Im - 2 * (1 - Exp(at))).ToDouble()));
                Assert.AtMost(1e-18, Math.Abs((found.ValueAt(1).Im - 2).ToDouble()));
            }), Case("a smooth function has no jump, though its ends differ", () => Assert.Equal(0, Reconstruct.FromLegendre(Expand(0, 0, 40, x => Math.Exp(2 * x.Value), [])).Jumps.Count)), Case("a jump near an end is found within its uncertainty, or there is a warning", () =>
            {
                foreach (double cells in (double[])[-0.3, 0.7, -1.2, 2, -3, 6])
                {
                    double at = Math.Sign(cells) * Math.Cos(cells * Math.PI / 64);
                    var found = Reconstruct.FromLegendre(
                        Expand(0, 0, 64, x => Math.Exp(x.Value) + (x < at ? 0 : 1 + x / 2), [at])
                    );
                    bool isRight =
                        found.Jumps is [var jump] && Math.Abs(jump.Location.Value - at) <= jump.Uncertainty!.Value;
                    Assert.True(
                        isRight || (Math.Abs(cells) < 2 && found.Warnings.Count > 0),
                        $"{cells} cells from the end"
                    );
                }
            }), Case("a parameter or a point out of range is refused", () =>
            {
                double[] a = Expand(0, 0, 16, x => x < 0.2 ? 1 : 0, [0.2]);
                Assert.Throws<ArgumentOutOfRangeException>(() => Reconstruct.FromJacobi(a, -1, 0));
                Assert.Throws<ArgumentOutOfRangeException>(() => Reconstruct.FromJacobi(a, 0, double.NaN));
                Assert.Throws<ArgumentOutOfRangeException>(() => Reconstruct.FromLegendre(a).ValueAt(1.01));
            }));

    private static T Exp<T>(T x)
        where T : struct, IReal<T> => T.Exp(x);

    private static double[] Expand(double alpha, double beta, int degree, Func<Real64, Real64> f, double[] breaks) =>
        Array.ConvertAll(new JacobiSeries<Real64>(alpha, beta, degree).Of(f, breaks.Select(x => (Real64)x)), a =>
            a.Value
        );
}
