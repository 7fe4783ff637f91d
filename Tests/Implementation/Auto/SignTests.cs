using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Implementation.Steps;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The signs by which the auto method tells one measurement from another, each on either side of its threshold.</summary>
internal static class SignTests
{
    [Tests]
    public static Test All => Group("auto/signs", Case("a spectrum may lack its right side too", () =>
            {
                var c = Coefficients(64, TwoJumps);
                var cut = Enumerable
                    .Range(-64, 129)
                    .Select(k => k > 32 ? 0 : Complex.ImaginaryOne * (k < 0 ? Complex.Conjugate(c[-k]) : c[k]));
                Assert.Equal("one-sided, missing above k = 32", Auto(Spectrum.OfComplex(cut)).Findings.Single());
            }), Case("in a cosine series an angle is as near as its mirror image", () =>
            {
                var c = Coefficients(16, TwoJumps);
                Assert.AtMost(1e-12, Math.Abs(Bands.Of(isEven: true, c).Distance(1, Math.Tau - 1.25) - 0.25));
                Assert.AtMost(1e-12, Math.Abs(Bands.Of(c).Distance(1, -1.25) - 2.25));
            }), Case("a clean step lies between two samples, on a grid and on a staggered one", () =>
            {
                bool IsBetween(bool isStaggered, double cells) =>
                    new SampledBasis(false, 21, isStaggered).IsBetweenSamples(Math.Tau * cells / 21 - Math.PI);
                Assert.Equal(
                    (true, false, false, true),
                    (IsBetween(false, 3.5), IsBetween(false, 3), IsBetween(true, 3.5), IsBetween(true, 3))
                );
            }), Case("only a Fourier series has grids, and restored signs rule out the one that is given", () =>
            {
                Assert.Equal(0, Origin.Grids(new SampledBasis(false, 21, false), [21]).Count());
                Assert.Equal(0, new Origin(10, 21, IsUnfolded: true).FilledGrids(FourierBasis.Exponentials).Count());
            }), Case("a faint breakpoint goes if it is near a jump, and stays if it is not", () =>
            {
                var band = Bands.Of(Coefficients(128, (1, 1, 0), (1.2, 1e-5, 0), (-2, 1e-5, 0)));
                var search = new Search(band, 0);
                var model = new Model(search, band.At(new(1, 0, 0), new(1.2, 0, 0), new(-2, 0, 0)), isBest: true, 0);
                AreAt(search.WithoutFaint(model).Fit.Locations(), 0.01, 1, -2);
            }), Case("a step in noisy samples is also tried in the cells beside it", () =>
            {
                SampledBasis grid = new(false, 65, false);
                var fit = Bands
                    .Of(Coefficients(32, (0, 1, 0)).Noisy(_ => 2e-2))
                    .In(grid)
                    .At(new Breakpoint<Real64>(0, 0, 0));
                double[] tried =
                [
                    .. Moves.Alternatives(fit, 0).Select(other => other.Locations().Single() / grid.Spacing),
                ];
                Assert.True(tried.Length == 2 && tried[0] <= tried[^1]);
            }), Case("values that are negative, complex or never near zero are no modulus", () =>
            {
                var sum = new Reconstruction<Real64>(Spectrum.OfReal(Coefficients(32, (-1, 1, 0), (1, -1, 0))), [], 0);
                Complex<Real64>[] folded =
                [
                    .. sum.ValuesOnGrid(65).Select(v => (Complex<Real64>)Real.Abs(v.Re + 1 / Math.PI)),
                ];
                Assert.True(Modulus.Unfolded(folded) is not null);
                static bool MayBe(params Complex[] values) =>
                    Modulus.MayBeFolded(Array.ConvertAll(values, Complex<Real64>.From));
                Assert.Equal((true, false, false), (MayBe(10, 0, 0.9), MayBe(10, 0, 1), MayBe(10, 0.9, -1e-9)));
                Assert.True(!MayBe(10, 0.9, new(1, 1e-9)));
            }), Case("a plain sum of an even number of samples passes through them", () =>
            {
                double[] values = [.. Enumerable.Range(0, 34).Select(i => 20 + Math.Sin(i * i))];
                var result = FromSamples(values, jumps: 0);
                Assert.AtMost(
                    1e-12,
                    result.ValuesOnGrid(34).Zip(values, (found, given) => Math.Abs(found.Re.Value - given))
                );
            }), Case("a number of jumps that is given is in the values, though they are unsure", () =>
            {
                var rough = Coefficients(64, (1, 1, 0)).Noisy(k => 0.06 / k);
                double Rise(int? jumps) =>
                    Auto(rough, jumps) is var f && f.Jumps[0].Location is var x
                        ? (f.ValueAt(x + 1e-9) - f.ValueAt(x - 0.0125)).Re.Value
                        : 0;
                Assert.True(Rise(null) < 0.4 && Rise(1) > 0.7);
            }), Case("an end that is equal by chance, or among too few values, is no repeat", () =>
            {
                static bool Repeats(int count, Func<double, double> f) =>
                    Samples.RepeatsFirst<Real64>([
                        .. Enumerable.Range(0, count).Select(i => new Complex<Real64>(f(i), 0)),
                    ]);
                Assert.Equal(
                    (false, true),
                    (
                        Repeats(17, i => Math.Sin(Math.Tau * i / 16 + 1)),
                        Repeats(18, i => Math.Sin(Math.Tau * i / 17 + 1))
                    )
                );
                Assert.True(Repeats(101, i => 1e-9 * Math.Sin(Math.Tau * i / 100 + 1)));
                Assert.True(!Repeats(101, i => 1e-9 * Math.Sin(Math.Tau * i / 101 + 1)));
                Assert.True(!Repeats(41, i => i % 40 == 0 ? 0
                        : i is 7 or 8 ? 5
                        : i % 5 + 1));
            }), Case("a repeated end is found at any scale, beside a jump, and in an even function", () =>
            {
                static bool Repeats(int cells, Func<double, double> f, double slip = 0) =>
                    Samples.RepeatsFirst<Real64>([
                        .. Enumerable
                            .Range(0, cells + 1)
                            .Select(i => new Complex<Real64>(f(Math.Tau * (i % cells) / cells) + i / cells * slip, 0)),
                    ]);
                Assert.True(Repeats(100, x => 1e6 * Math.Sin(x + 1), slip: 0.1));
                Assert.True(Repeats(100, x => 1e-9 * ((x + 2) % Math.Tau)));
                Assert.True(Repeats(17, Math.Cos));
            }), Case("a location in a Chebyshev series is uncertain by a rounding at least", () =>
            {
                Jump<Real64> exact = new(-1, [new(1, 0)]) { Uncertainty = 0 };
                ChebyshevReconstruction<Real64> inX = new(new(Spectrum.OfReal([0, 0]), [exact], 0));
                Assert.Equal(Real.Epsilon<Real64>(), inX.Jumps[0].Uncertainty);
            }), Case("the second part of a jump is its imaginary one", () => Assert.Equal(3, new Jump<Real64>(0, [new(2, 3)]).Part(1).Magnitudes[0].Re.Value)), Case("each warning names what helps", () =>
            {
                Says(Warning.Raised(9), "uncertainties allow");
                Says(Warning.Hidden("1"), "--jumps");
                Says(Warning.Vague(1, 2, isCrowded: true), "--separation");
            }));
}
