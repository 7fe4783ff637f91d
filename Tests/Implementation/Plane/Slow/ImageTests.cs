using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Plane;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

internal static class ImageTests
{
    /// <summary>With Toft's contrasts, and scaled from [−1, 1]² to the square.</summary>
    private static Region[] Phantom =>
        [
            .. new (double A, double B, double X, double Y, double Degrees, double Adds)[]
            {
                (0.92, 0.69, 0, 0, 90, 1),
                (0.874, 0.6624, 0, -0.0184, 90, -0.8),
                (0.31, 0.11, 0.22, 0, 72, -0.2),
                (0.41, 0.16, -0.22, 0, 108, -0.2),
                (0.25, 0.21, 0, 0.35, 90, 0.1),
                (0.046, 0.046, 0, 0.1, 0, 0.1),
                (0.046, 0.046, 0, -0.1, 0, 0.1),
                (0.046, 0.023, -0.08, -0.605, 0, 0.1),
                (0.023, 0.023, 0, -0.606, 0, 0.1),
                (0.046, 0.023, 0.06, -0.605, 90, 0.1),
            }.Select(e => new Region(
                Outline.Ellipse,
                Math.PI * new Complex(e.X, e.Y),
                Complex.FromPolarCoordinates(Math.PI * e.A, double.DegreesToRadians(e.Degrees)),
                (1 - e.B / e.A) / 0.6,
                [new(e.Adds, 0, 0)]
            )),
        ];

    [Tests]
    public static Test InTheClass =>
        Group(
            "plane/in the class",
            Case("a horseshoe with tips of a pixel", () =>
                IsFound(24, [new(Outline.Horseshoe, new(3, 2), new(1, 2), 0.5, [new(1, 0, 0)])])
            ),
            Case("a jump that changes its sign", () =>
                IsFound(24, [new(Outline.Ellipse, 0, 2, 0.5, [new(1, new(0, 0.8), new(0, 0.4))])])
            ),
            Case("nested curves two and a half pixels apart", () => IsFound(24, [Disc(0, 2, 1), Disc(0.02, 1.65, 1)])),
            Case("a jump a thousand times weaker than its neighbour", () =>
                IsFound(20, [Disc(-1.4, 1.2, 1), Disc(1.5, 0.9, 1e-3)])
            ),
            Case("a smooth function has no curve, and keeps its values", () =>
            {
                var answer = PictureAnswer.Of(new(new([], Background: 1), 16));
                Assert.Equal(0, answer.Found.Curves.Count + answer.Found.Warnings.Count);
                Assert.AtMost(1e-13, answer.ValueError(0));
            }),
            Case("zero is zero", () =>
                Assert.Equal(0, Reconstruct.Image(Matrix(17, 17, (_, _) => Complex.Zero)).ValueAt(1, 2))
            ),
            Case("values are right up to the curve, on both sides", () =>
            {
                var found = Reconstruct.Image(Oval.Coefficients(16));
                var region = Oval.Regions[0];
                Complex[] points =
                [
                    .. new[] { 1 - 1e-7, 1 + 1e-7, 0.99, 1.2 }.Select(scale => region.Centre + scale * region.At(1)),
                ];
                Assert.AtMost(1e-7, points.Select(z => Math.Abs(found.ValueAt(z.Real, z.Imaginary) - Oval.ValueAt(z))));
            }),
            Case("neither the scale nor a border of zeros matters", () =>
            {
                var c = Oval.Coefficients(12);
                var found = Reconstruct.Image(
                    Matrix(41, 41, (i, j) =>
                        Math.Max(Math.Abs(i - 20), Math.Abs(j - 20)) > 12 ? 0 : 1e-200 * c[i - 8][j - 8]
                    )
                );
                Assert.AtMost(1e-7, new PictureAnswer(new(Oval, 12), found).CurveError);
                Assert.AtMost(1e-6, Math.Abs(1e200 * found.ValueAt(0, 0) - Oval.ValueAt(0)));
            }),
            Case("noise is taken out of the values", () =>
            {
                var (exact, noisy) = (Oval.Coefficients(32), Oval.Coefficients(32, 1e-6, seed: 1));
                double carried = Gaps(
                        OnGrid(12, 12, z => PartialSum(noisy, z)),
                        OnGrid(12, 12, z => PartialSum(exact, z))
                    )
                    .Max();
                Assert.AtMost(carried / 2, new PictureAnswer(new(Oval, 32), Reconstruct.Image(noisy)).ValueError(0.1));
            }),
            Case("samples of a partial sum are its coefficients", () =>
            {
                var c = Oval.Coefficients(12, 14);
                var answer = new PictureAnswer(
                    new(Oval, 12),
                    Reconstruct.ImageFromSamples(OnGrid(30, 25, z => PartialSum(c, z)))
                );
                Assert.AtMost(1e-7, [answer.CurveError, answer.ValueError(0.01)]);
            })
        );

    [Tests]
    public static Test OfOtherKinds =>
        Group(
            "plane/other kinds",
            Case("Shepp and Logan's phantom has its ten ellipses", () => IsFound(32, Phantom)),
            Case("a rectangle beside a disc", () => KeepsBoth(new(-2.4, -2.4), new(-0.3, -0.5), curves: 2)),
            Case("a band round the torus beside a disc", () =>
                KeepsBoth(new(-Math.PI, -2.4), new(Math.PI, -0.9), curves: 3)
            ),
            Case("a complex function with lines missing", () =>
            {
                var answer = PictureAnswer.Of(new(Oval with { Phase = [1, 0.3, 0.2] }, 18) { Missing = 6 });
                Assert.AtMost(1e-5, [answer.CurveError, answer.JumpError, answer.ValueError(0.01)]);
            }),
            Case("a texture is named, and its values are the partial sum", () =>
            {
                var white = new Picture([]).Coefficients(16, 1, seed: 1);
                var c = Matrix(33, 33, (i, j) => white[i][j] / (1 + double.Hypot(i - 16, j - 16)));
                var found = Reconstruct.Image(c);
                Assert.Contains("plain sum", found.Warnings.Single());
                Assert.AtMost(1e-12, Gaps(found.ValuesOnGrid(9), OnGrid(9, 9, z => PartialSum(c, z))));
            }),
            Case("point samples fix a curve roughly, and keep their values", () =>
            {
                var samples = OnGrid(48, 48, Oval.ValueAt);
                var answer = new PictureAnswer(new(Oval, 23), Reconstruct.ImageFromSamples(samples));
                Assert.Contains("do not ring", string.Concat(answer.Found.Warnings));
                Assert.AtMost(answer.Found.Curves.Single().Uncertainty, answer.CurveError);
                Assert.AtMost(1e-12, Gaps(answer.Found.ValuesOnGrid(48), samples));
            })
        );

    private static void IsFound(int bandwidth, Region[] regions)
    {
        var answer = PictureAnswer.Of(new(new(regions), bandwidth));
        Assert.True(answer.IsComplete.Passed && answer.IsQuiet.Passed, answer.IsComplete.Finding());
        Assert.AtMost(1e-7, [answer.CurveError, answer.JumpError, answer.ValueError(0.01)]);
    }

    private static void KeepsBoth(Complex low, Complex high, int curves)
    {
        var (disc, c) = (Disc(new(1.3, 1.2), 1.1, 0.8), Box(20, low, high));
        disc.AddTo(c);
        var found = Reconstruct.Image(c);
        bool IsInBox(Complex z) =>
            z.Real >= low.Real && z.Real < high.Real && z.Imaginary >= low.Imaginary && z.Imaginary < high.Imaginary;
        Assert.Equal((curves, 0), (found.Curves.Count, found.Warnings.Count));
        Assert.AtMost(
            1e-9,
            Gaps(found.ValuesOnGrid(25), OnGrid(25, 25, z => new Picture([disc]).ValueAt(z) + (IsInBox(z) ? 1 : 0)))
        );
    }
}
