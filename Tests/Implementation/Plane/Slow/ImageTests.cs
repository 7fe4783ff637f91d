using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Plane;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

internal static class ImageTests
{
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
                var answer = PictureAnswer.Of(new([], Background: 1), 16);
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
                Assert.AtMost(1e-7, new PictureAnswer(Oval, found).CurveError);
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
                Assert.AtMost(carried / 2, new PictureAnswer(Oval, Reconstruct.Image(noisy)).ValueError(0.1));
            }),
            Case("samples of a partial sum are its coefficients", () =>
            {
                var c = Oval.Coefficients(12, 14);
                var answer = new PictureAnswer(
                    Oval,
                    Reconstruct.ImageFromSamples(OnGrid(30, 25, z => PartialSum(c, z)))
                );
                Assert.AtMost(1e-7, [answer.CurveError, answer.ValueError(0.01)]);
            })
        );

    [Tests]
    public static Test OutsideTheClass =>
        Group(
            "plane/outside the class",
            Case("a corner is named, and the disc beside it is kept", () =>
                KeepsTheDisc(new(-2.4, -2.4), new(-0.3, -0.5), "corner")
            ),
            Case("a band round the torus is named, and the disc beside it is kept", () =>
                KeepsTheDisc(new(-Math.PI, -2.4), new(Math.PI, -0.9), "winds round")
            ),
            Case("curves that cross are named", () =>
            {
                var answer = PictureAnswer.Of(new([Disc(-0.6, 1.4, 1), Disc(0.7, 1.3, 0.6)]), 20);
                Assert.Contains("touch or cross", string.Concat(answer.Found.Warnings));
                Assert.AtMost(1e-3, answer.ValueError(0.2));
            }),
            Case("a texture is named, and its values are the partial sum", () =>
            {
                var white = new Picture([]).Coefficients(16, 1, seed: 1);
                var c = Matrix(33, 33, (i, j) => white[i][j] / (1 + double.Hypot(i - 16, j - 16)));
                var found = Reconstruct.Image(c);
                Assert.Contains("photograph", string.Concat(found.Warnings));
                Assert.AtMost(1e-12, Gaps(found.ValuesOnGrid(9), OnGrid(9, 9, z => PartialSum(c, z))));
            }),
            Case("a blurred edge is named, and its values are the partial sum", () =>
            {
                var sharp = Oval.Coefficients(16);
                var c = Matrix(33, 33, (i, j) =>
                    sharp[i][j] * Math.Exp(-3 * Math.Pow(double.Hypot(i - 16, j - 16) / 16, 2))
                );
                var found = Reconstruct.Image(c);
                Assert.Contains("blurred", string.Concat(found.Warnings));
                Assert.AtMost(1e-12, Gaps(found.ValuesOnGrid(9), OnGrid(9, 9, z => PartialSum(c, z))));
            }),
            Case("point samples fix a curve roughly, and keep their values", () =>
            {
                var samples = OnGrid(48, 48, Oval.ValueAt);
                var answer = new PictureAnswer(Oval, Reconstruct.ImageFromSamples(samples));
                Assert.Contains("do not ring", string.Concat(answer.Found.Warnings));
                Assert.AtMost(answer.Found.Curves.Single().Uncertainty, answer.CurveError);
                Assert.AtMost(1e-12, Gaps(answer.Found.ValuesOnGrid(48), samples));
            })
        );

    private static void IsFound(int bandwidth, Region[] regions)
    {
        var answer = PictureAnswer.Of(new(regions), bandwidth);
        Assert.True(answer.IsComplete.Passed && answer.IsQuiet.Passed, answer.IsComplete.Finding());
        Assert.AtMost(1e-7, [answer.CurveError, answer.JumpError, answer.ValueError(0.01)]);
    }

    private static void KeepsTheDisc(Complex low, Complex high, string cause)
    {
        var disc = Disc(new(1.3, 1.2), 1.1, 0.8);
        var c = Box(20, low, high);
        disc.AddTo(c);
        var answer = new PictureAnswer(new([disc]), Reconstruct.Image(c));
        Assert.Contains(cause, string.Concat(answer.Found.Warnings));
        var kept = answer.Found.Curves.MinBy(answer.Error)!;
        Assert.AtMost(Math.Min(kept.Uncertainty, 2e-3), answer.Error(kept));

        bool IsInBox(Complex z) =>
            z.Real >= low.Real && z.Real < high.Real && z.Imaginary >= low.Imaginary && z.Imaginary < high.Imaginary;
        var truth = OnGrid(25, 25, z => answer.Truth.ValueAt(z) + (IsInBox(z) ? 1 : 0));
        double Energy(double[][] values) => Gaps(values, truth).Sum(gap => gap * gap);
        Assert.AtMost(Energy(OnGrid(25, 25, z => PartialSum(c, z))), Energy(answer.Found.ValuesOnGrid(25)));
    }
}
