using System.Numerics;
using Eckhoff;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>What is read from the sizes of a picture's coefficients, on matrices whose sizes are known.</summary>
internal static class LevelTests
{
    [Tests]
    public static Test All =>
        Group("plane/levels", Case("the size is that of the variation, or a millionth of the mean", () =>
            {
                static double Size(double mean, double wave) => new Coefficients(8, 8, (x, y) => (x, y) == (0, 0) ? mean
                        : (x, y) == (2, 3) ? wave
                        : 0).Size();
                Assert.Equal((8, 1024, 1), (Size(0, 6), Size(2e9, 6), Size(0, 0)));
            }), Case("noise begins two rings after the last that stands out, and spares the mean and the tones", () =>
            {
                // The rings alternate, so that the least of them is not their level.
                static Coefficients Rings(int loud) => new(20, 20, (x, y) => (x, y) == (12, 0) ? 0.05
                        : Math.Round(double.Hypot(x, y)) is var ring && ring > 0 && ring <= loud ? 1
                        : 0.012 - 0.005 * (ring % 2));
                var (noise, level) = (Rings(5).Noise(), Rings(0).Noise());
                Assert.Equal((0, 0.007, 0, 0.012), (noise[7, 0], noise[7, 1], noise[12, 0], noise[0, 12]));
                Assert.Equal((0, 0.012), (level[2, 0], level[2, 1]));
            }), Case("without a curve no noise is dropped, since it may be the picture", () =>
            {
                var c = new Picture([], Background: 1).Coefficients(10, 1e-6, seed: 1);
                var found = Reconstruct.Image(c);
                Assert.Equal(0, found.Warnings.Count);
                Assert.AtMost(1e-12, Math.Abs(found.ValueAt(1, 2) - PartialSum(c, new(1, 2))));
            }), Case("one loud ring at the end of the band rules out a smooth function", () =>
            {
                static bool IsSmooth(double last) =>
                    new Coefficients(20, 20, (x, y) =>
                        Math.Exp(-double.Hypot(x, y)) + ((x, y) == (0, 20) ? last : 0)
                    ).IsSmooth();
                Assert.Equal((true, false), (IsSmooth(0), IsSmooth(1)));
            }), Case("a band's error is that of its residuals, in ten rings of equal counts", () =>
            {
                var band = new Band(new(20, 20, (_, _) => 0)).Resized(800);
                double[] radii = [.. band.Indices.Select(k => double.Hypot(k.X, k.Y))];
                double Residual(int row) => radii[row / 8 * 4 + row % 4] is var r ? 1 / (r * r * band.ErrorAt(r)) : 0;
                double[] last = [.. radii.Order().TakeLast(40)];
                double found = band.Reweighted([.. Enumerable.Range(0, 800).Select(Residual)]).ErrorAt(99);
                Assert.AtMost(1e-12, Math.Abs(found - Math.Sqrt(last.Average(r => Math.Pow(r, -4)))));
            }), Case("the noise that excuses an imaginary part is measured beyond half of the band", () =>
            {
                var c = Matrix(17, 17, (i, j) => (i, j) == (8, 8) ? 1
                    : Math.Abs(i - 8) == 4 ? new Complex(0, 0.01)
                    : 0);
                Assert.Throws<ReconstructionException>(() => Reconstruct.Image(c));
            }), Case("the points above a height include those at it", () =>
            {
                var map = EdgeMap.Fine(Stored(Oval.Coefficients(8)));
                Assert.Equal(map.Summit, map.Above(map.Highest).First());
            }));
}
