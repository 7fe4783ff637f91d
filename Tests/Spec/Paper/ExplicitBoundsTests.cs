using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Paper;

/// <summary>A bound that is too wide would pass every claim, so its formulas are checked apart.</summary>
internal static class ExplicitBoundsTests
{
    [Tests]
    public static Test All =>
        Group("explicit bounds", Case("C_17 sums the moduli in a row of the inverse Vandermonde matrix", () =>
            {
                foreach (var (d, l) in from d in 0.Through(10) from l in 0.Through(d) select (d, l))
                {
                    double Entry(int j) =>
                        Vandermonde
                            .Solve(1, 1, 0.Through(d).Select(i => new Complex<DoubleDouble>(i == j ? 1 : 0, 0)))[l]
                            .Abs.ToDouble();
                    Close(0.Through(d).Sum(Entry), ExplicitBounds.C17(d, l));
                }
            }), Case("at d = 2 the formulas give what a pencil does", () =>
            {
                // C = 5/8, e = C·4/20³ = 1/3200 and 4n²Γ = 648. Row 1 of the inverse is (−5/2, 4, −3/2).
                var bounds = new ExplicitBounds(2, A: 6, B: 2, R: 8);
                Close(6.0 / 98 + 648.0 / 3200, bounds.Theta(20));
                Close(1.0 / 2400, bounds.OnTheRoot(20, theta: 0.25));
                Close(8 * (1 + 45) * 8 / 400.0, bounds.OnAlpha(1, 20, theta: 0.25));
                Assert.Equal(39, bounds.Threshold);
                Assert.Equal(161, (bounds with { A = 200 }).Threshold);
            }), Case("the first stride is the least with θ < 1", () =>
            {
                var classes =
                    from d in 0.Through(10)
                    from a in new[] { 1, 1e3 }
                    from r in new[] { 1e-6, 1, 1e3 }
                    select new ExplicitBounds(d, a, 1, r);
                foreach (var bounds in classes)
                {
                    long first = bounds.FirstStride;
                    Assert.True(bounds.Theta(first) < 1 && (first == 1 || bounds.Theta(first - 1) >= 1));
                }
            }));

    private static void Close(double expected, double found) => Assert.True(Math.Abs(found / expected - 1) < 1e-13);
}
