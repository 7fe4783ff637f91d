using System.Numerics;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;
using static Eckhoff.Reconstruct;

namespace EckhoffSpec.Tests.Automatic;

internal static class AutoTests
{
    private static readonly (double, double, int)[] TwoJumps = [(-2, 0.5, 0), (-2, 1, 1), (1, -2, 0), (1, 3, 2)];

    private static readonly AnalyticFunction Bump = new([new(0.6, new(Form.Gaussian, 0, 1, 0.1, 0.9), Step: 1)]);

    [Tests]
    public static Test Inputs => Group("auto/inputs", Case("a constant, or a pure tone, has no jump", () =>
            {
                foreach (int tone in (int[])[0, 3, 40, 64])
                {
                    var result = Auto(Enumerable.Range(0, 65).Select(k => k == tone ? Complex.One : 0));
                    Finds(result, 0);
                    Assert.AtMost(1e-14, Math.Abs(result.ValueAt(0).Re.Value - (tone == 0 ? 1 : 2)));
                }
            }), Case("a trigonometric polynomial has no jump, with a warning", () =>
            {
                var random = new Random(1);
                var result = Auto(
                    Enumerable
                        .Range(0, 65)
                        .Select(k => k < 12 ? new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5) : 0)
                );
                Assert.Equal(0, result.Jumps.Count);
                Assert.Contains("vanish beyond k = 11", result.Warnings.Single());
            }), Case("zeros after a cut are padding", () => Finds(Auto([.. Steps.Coefficients(42, TwoJumps), .. new Complex[22]]), 1e-13, -2, 1)), Case("a tone among the fitted coefficients does not move a jump", () => Finds(Auto(Steps.Coefficients(128, TwoJumps).Select((c, k) => k == 20 ? c + 0.5 : c)), 1e-10, -2, 1)), Case("jumps in the second and the third derivative alone are found", () => Finds(Auto(Steps.Coefficients(128, (-2, 1, 2), (0.3, 1, 3), (1, 1, 0))), 1e-10, -2, 0.3, 1)), Case("a small jump on a kink is not mistaken for its mirror image", () =>
            {
                var result = Auto(Steps.Coefficients(64, (1, 1e-4, 0), (1, 2, 1), (1, 1, 2)));
                Finds(result, 1e-9, 1);
                Assert.AtMost(1e-9, Math.Abs(result.Jumps[0].Magnitudes[0].Re.Value - 1e-4));
            }), Case("six crowded jumps are found from 24 coefficients", () =>
            {
                double[] places = [-2.9, -2.4, -1.9, -1.3, -0.8, -0.3];
                Finds(Auto(Steps.Coefficients(24, [.. places.Select((x, j) => (x, j % 3 - 0.7, 0))])), 1e-12, places);
            }), Case("twenty jumps from 40000 coefficients", () =>
            {
                double[] places = [.. Enumerable.Range(0, 20).Select(j => 0.3 * j - 3 + Math.Sin(j) / 10)];
                Finds(
                    Auto(
                        Steps.Coefficients(
                            40_000,
                            [.. places.SelectMany(x => new[] { (x, 2 + Math.Sin(9 * x), 0), (x, x, 1) })]
                        )
                    ),
                    1e-13,
                    places
                );
            }), Case("a steep front is one jump, with a warning and a cell's uncertainty", () =>
            {
                var result = Auto(
                    Steps.Coefficients(128, (1, 1, 0)).Select((c, k) => k == 0 ? c : c * 0.01 * k / Math.Sinh(0.01 * k))
                );
                Assert.AtMost(1e-3, Math.Abs(result.Jumps.Single().Location.Value - 1));
                Assert.True(result.Jumps[0].Uncertainty >= Math.PI / 128);
                Assert.Contains("steep front", result.Warnings[0]);
            }), Case("heavy noise brings the size of the jumps that it may hide", () => Assert.Contains("smaller than about", Auto((Target.Noisy with { Noise = 3e-3 }).Spoil(Steps.Coefficients(128, TwoJumps))).Warnings[0])), Case("the value at a jump is the right-hand one", () =>
            {
                var result = Auto(
                    Target.Rounded.Spoil(
                        Steps.Coefficients(
                            128,
                            (-Math.PI / 2, 2, 0),
                            (0, -2, 0),
                            (-Math.PI, 1, 0),
                            (Math.PI / 2, -1, 0)
                        )
                    )
                );
                double[] expected = [-0.25, 1.75, -0.25, -1.25];
                Assert.AtMost(
                    1e-4,
                    result.ValuesOnGrid(4).Zip(expected, (value, e) => Math.Abs(value.Re.Value - e)).Max()
                );
            }), Case("too few and infinite coefficients are refused", () =>
            {
                Fails(Failure.TooFewCoefficients, () => Auto([]));
                Fails(Failure.TooFewCoefficients, () => Auto(Steps.Coefficients(7, TwoJumps)));
                Fails(Failure.NotFinite, () => Auto([.. Steps.Coefficients(30, TwoJumps), double.NaN]));
                Fails(Failure.NotFinite, () => Auto([double.NaN, .. Steps.Coefficients(30, TwoJumps)[1..]]));
                Assert.Throws<ArgumentOutOfRangeException>(() => Auto(Spectrum.OfReal<Real64>(1L << 40, _ => default)));
            }));

    [Tests]
    public static Test Hints =>
        Group(
            "auto/hints",
            Case("the true number of jumps changes nothing", () =>
                Finds(Auto(Steps.Coefficients(64, TwoJumps), jumps: 2), 1e-13, -2, 1)
            ),
            Case("fewer jumps keep the strongest, with a warning", () =>
            {
                var result = Auto(Steps.Coefficients(64, TwoJumps), jumps: 1);
                Assert.AtMost(1e-13, Math.Abs(result.Jumps.Single().Location.Value - 1));
                Assert.Contains("show 2 jump(s)", result.Warnings.Single());
            }),
            Case("more jumps than the data show are refused", () =>
                Fails(Failure.NoJump, () => Auto(Steps.Coefficients(64, TwoJumps), jumps: 3))
            ),
            Case("the order is the one given, and the uncertainty allows for it", () =>
            {
                foreach (int order in (int[])[0, 1, 5])
                {
                    var jump = Auto(Bump.Coefficients(64), order: order).Jumps.Single();
                    Assert.Equal(order + 1, jump.Magnitudes.Count);
                    Assert.AtMost(jump.Uncertainty!.Value.Value, Math.Abs(jump.Location.Value - 0.6));
                }
            }),
            Case("an order without room is refused", () =>
                Fails(Failure.TooFewCoefficients, () => Auto(Steps.Coefficients(16, TwoJumps), order: 12))
            ),
            Case("jumps closer than the separation are not both reported", () =>
            {
                var result = Auto(Steps.Coefficients(128, (1, 1, 0), (1.2, 0.01, 0)), separation: 0.5);
                Assert.Equal(1, result.Jumps.Count);
                Assert.Contains("closer than the given separation", string.Concat(result.Warnings));
            }),
            Case("hints out of range are refused", () =>
            {
                (int?, int?, double?)[] bad =
                [
                    (-1, null, null),
                    (null, -1, null),
                    (null, 41, null),
                    (null, null, 0),
                    (null, null, double.NaN),
                ];
                foreach (var (jumps, order, separation) in bad)
                {
                    Assert.Throws<ArgumentOutOfRangeException>(() =>
                        Auto(Steps.Coefficients(16, TwoJumps), jumps, order, separation)
                    );
                }
            })
        );

    [Tests]
    public static Test Digits => Group("auto/digits", Case("more digits give more accuracy", () =>
            {
                Assert.AtMost(1e-26, ErrorIn(Bump.Coefficients<DoubleDouble>(128)));
                Assert.AtMost(1e-35, ErrorIn(Bump.Coefficients<Wide<Bits256>>(128)));
            }), Case("doubles read into a wide type are taken at their own precision", () =>
            {
                var result = Auto(Spectrum.OfReal(Bump.Coefficients(64).Select(Complex<Wide<Bits256>>.From)));
                Assert.AtMost(1e-13, Math.Abs(result.Jumps.Single().Location.ToDouble() - 0.6));
                Assert.True(result.Noise!.Value.ToDouble() is > 1e-21 and < 1e-17);
            }), Case("a wide type may hold a scale that double cannot", () => Assert.AtMost(1e-13, ErrorIn([.. Bump.Coefficients(64).Select(c => Complex<Wide<Bits256>>.From(c).ScaleB(-5000))]))));

    [Tests]
    public static Test OtherData =>
        Group("auto/other data", Case("a sample on a jump may hold the mean of its sides", () =>
            {
                var result = FromSamples(Answer.Grid(64).Select(x => (double)Math.Sign(x)));
                Assert.Equal(2, result.Jumps.Count);
                Assert.Equal(-Math.PI, result.Jumps[0].Location.Value);
                Assert.AtMost(2 * Math.PI / 64, Math.Abs(result.Jumps[1].Location.Value));
                Assert.AtMost(1e-12, Math.Abs(result.ValueAt(0.33).Re.Value - 1));
                Assert.Contains("within a cell", result.Warnings.Single());
            }), Case("complex point samples keep both parts", () =>
            {
                var result = FromSamples(
                    Answer.Grid(64).Select(x => new Complex<Real64>(x > 1 ? 1 : 0, x > 1 ? -2 : 0))
                );
                Assert.AtMost(1e-12, (result.Jumps[1].Magnitudes[0] - new Complex<Real64>(1, -2)).Abs.Value);
            }), Case("samples of a smooth function have no jump", () => Finds(FromSamples(Answer.Grid(64).Select(x => Math.Exp(Math.Sin(x)))), 0)), Case("too few samples, and NaN, are refused", () =>
            {
                Fails(Failure.TooFewCoefficients, () => FromSamples([]));
                Fails(Failure.TooFewCoefficients, () => FromChebyshev([1.0, 2.0]));
                Fails(Failure.NotFinite, () => FromSamples([double.NaN, .. new double[40]]));
            }), Case("Chebyshev magnitudes are derivatives in x", () =>
            {
                AnalyticFunction f = new([
                    new(-Math.PI, new(Form.Constant, 0, 0, 0, 0)),
                    new(1.5, new(Form.Cubic, 1, 2, 0.6, 0.5)),
                ]);
                var result = FromChebyshev(f.ChebyshevCoefficients(128));
                double[] expected =
                [
                    f.Magnitude(1, 0),
                    f.Magnitude(1, 1) * Math.PI,
                    f.Magnitude(1, 2) * Math.PI * Math.PI,
                    0.75 * Math.Pow(Math.PI, 3),
                ];
                Assert.AtMost(
                    1e-4,
                    expected.Select((a, l) => Math.Abs(result.Jumps.Single().Magnitudes[l].Re.Value - a)).Max()
                );
                Assert.AtMost(1e-8, Math.Abs((result.ValueAt(1.5 / Math.PI).Re - f.ValueAt<Real64>(1.5)).Value));
                Assert.Throws<ArgumentOutOfRangeException>(() => result.ValueAt(1.01));
            }));

    private static double ErrorIn<T>(Complex<T>[] coefficients)
        where T : struct, IReal<T> =>
        Real.Abs(Auto(Spectrum.OfReal(coefficients)).Jumps.Single().Location - 0.6).ToDouble();

    private static void Finds(Reconstruction<Real64> result, double tolerance, params double[] locations)
    {
        Assert.Equal("", string.Join(' ', result.Warnings));
        Assert.Equal(locations.Length, result.Jumps.Count);
        foreach (var (location, jump) in locations.Zip(result.Jumps))
        {
            Assert.AtMost(tolerance, Math.Abs(jump.Location.Value - location));
        }
    }

    private static void Fails(Failure reason, Action action) =>
        Assert.Equal(reason, Assert.Throws<ReconstructionException>(action).Reason);
}
