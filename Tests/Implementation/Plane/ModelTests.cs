using System.Numerics;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;
using Region = Eckhoff.Plane.Region;

namespace EckhoffSpec.Tests.Plane;

/// <summary>The generators and the parts of the model, each against something simpler.</summary>
internal static class ModelTests
{
    private static readonly (string Name, Curve Curve)[] Curves =
    [
        ("a closed curve", new([new(2.5, -0.2), new(1.5, 0.2), new(-0.1, 1.1), new(0.1, 0.05), new(0, -0.1)])),
        ("a polygon", new([new(-1, -1), new(2, -0.5), new(0.3, 0.1), new(-0.5, 3.5)], IsPolygon: true)),
        ("a front", new([new(0.2, 0.3), new(0.1, 0.3), new(0, 0.2)], Period: new(Math.Tau, Math.Tau))),
    ];

    [Tests]
    public static Test Generators =>
        Group(
            "plane/generators",
            Case("a disc has Airy's pattern", Airy),
            Case("a rectangle and a straight stripe are products of sincs", Sincs),
            Case("the coefficients of every motif, with a phase, are the sums of its values", Sums)
        );

    [Tests]
    public static Test Model =>
        Group(
            "plane/model",
            [
                .. Curves.Select(one =>
                    Case($"the coefficients inside {one.Name} are the sums of its values", () => Transforms(one.Curve))
                ),
                .. Curves[..2]
                    .Select(one => Case($"every column for {one.Name} is a derivative", () => Derivatives(one.Curve))),
                Case("Cholesky's factor solves and inverts", Inverts),
                Case("a jump makes a ridge of its own height, and noise stays below its level", Maps),
            ]
        );

    private static Region Filled(Curve curve) => Region.Inside(curve) with { Factors = [1, 0.3, -0.2, 0.1, 0.2, -0.1] };

    /// <summary>c_k by the rectangle rule. A jump limits it to about 1e-4.</summary>
    private static Complex Mean(Complex[][] values, int kx, int ky) =>
        OnGrid(values.Length, values.Length, z => Complex.Exp(new(0, -kx * z.Real - ky * z.Imaginary)))
            .Zip(values, (waves, row) => waves.Zip(row, Complex.Multiply).Aggregate(Complex.Add))
            .Aggregate(Complex.Add) / (values.Length * values.Length);

    private static void Airy()
    {
        var c = new Picture([Disc(new(1, -2), 1.3, 1)]).Coefficients(9, 12);
        static Complex Exact(int kx, int ky) =>
            double.Hypot(kx, ky) is var k and > 0
                ? 1.3
                    * MathNet.Numerics.SpecialFunctions.BesselJ(1, 1.3 * k)
                    / (Math.Tau * k)
                    * Complex.Exp(new(0, 2 * ky - kx))
                : 1.3 * 1.3 / (4 * Math.PI);
        Assert.AtMost(
            1e-14,
            c.SelectMany((row, i) => row.Select((entry, j) => (entry - Exact(j - 9, i - 12)).Magnitude))
        );
    }

    private static void Sincs()
    {
        static IEnumerable<double> Differences(Complex[][] a, Complex[][] b) =>
            a.Zip(b, (p, q) => p.Zip(q, Complex.Subtract).Max(z => z.Magnitude));
        Polygon box = new([new(-1, 0), new(2, 0), new(2, 1), new(-1, 1)]);
        Picture band = new([]) { Stripes = [new(Course.Up, 0.5, 0, 0, 1, 1)] };
        Assert.AtMost(
            1e-14,
            Differences(
                Box(8, -1, new(2, 1)),
                Matrix(17, 17, (i, j) => box.Integral(new(0, 8 - j), new(0, 8 - i)) / Math.Tau / Math.Tau)
            )
        );
        Assert.AtMost(1e-14, Differences(Box(8, new(-0.5, -Math.PI), new(1.5, Math.PI)), band.Coefficients(8)));
    }

    private static void Sums()
    {
        Picture picture = new([new(Outline.Ell, new(3, 1), new(1, 2), 0.3, [new(1, 0.2, new(0, 0.5))])], 0.3)
        {
            Stripes = [new(Course.Diagonal, 0.5, 0.4, 1, 0.9, -0.7)],
            Texture = [new(new(0.2, 0.1), new(0, 2), new(0, -1))],
            Phase = [0.5, 0.8, -0.4],
        };
        var (c, values) = (picture.Coefficients(3), OnGrid(499, 499, z => picture.ValueAt(z) * picture.PhaseAt(z)));
        Assert.AtMost(
            5e-4,
            new[] { (0, 0), (2, -1), (-2, 1), (1, 3) }.Select(k =>
                (c[3 + k.Item2][3 + k.Item1] - Mean(values, k.Item1, k.Item2)).Magnitude
            )
        );
    }

    private static void Transforms(Curve curve)
    {
        var (raster, sums) = (
            new Raster(Filled(curve)),
            new RegionTransform(Filled(curve), [0, 1, 3], [0, 2]).Whole(0)
        );
        var (points, values) = (OnGrid(301, 301, z => z), Matrix(301, 301, (_, _) => Complex.Zero));
        foreach (var (row, line) in values.Zip(points))
        {
            raster.AddTo(row, Array.ConvertAll(line, z => z.Real), line[0].Imaginary);
        }

        Complex[] gaps =
        [
            RegionTransform.Entry(sums, 0, 0, 1) - Mean(values, 0, 0),
            RegionTransform.Entry(sums, 2, 1, -1) - Mean(values, 3, -2),
        ];
        Assert.AtMost(1e-3, gaps.Select(gap => gap.Magnitude));
    }

    private static void Derivatives(Curve curve)
    {
        var region = Filled(curve);
        static RegionTransform Of(Region region) => new(region, [0, 5], [0, 7]);
        static Complex At(double[][] sums) => RegionTransform.Entry(sums, 1, 1, -1);
        static Complex[] Nudged(Complex[] all, int i, Complex by) => [.. all.Select((z, j) => i == j ? z + by : z)];
        Region Moved(int i, double by) =>
            i < 6
                ? region with
                {
                    Factors = Nudged(region.Factors, i, by),
                }
                : region with
                {
                    Curve = curve with { Terms = Nudged(curve.Terms, i / 2 - 3, i % 2 == 0 ? by : new Complex(0, by)) },
                };
        Complex Slope(int i) => (At(Of(Moved(i, 1e-6)).Whole(0)) - At(Of(Moved(i, -1e-6)).Whole(0))) / 2e-6;
        Assert.AtMost(
            1e-8,
            Of(region)
                .InFactors()
                .Concat(Of(region).InTerms(0))
                .Select((column, i) => (At(column) - Slope(i)).Magnitude)
        );
    }

    private static void Inverts()
    {
        Cholesky factor = new(
            [
                [3],
                [1, 1],
            ],
            [1, 2]
        );
        var (x, inverse) = (factor.Solve([6, 7]), factor.Inverse());
        Assert.AtMost(
            1e-11,
            new[] { x[0] - 1, x[1] - 2, 11 * inverse[0][0] - 3, 11 * inverse[1][0] + 1, 11 * inverse[1][1] - 4 }.Select(
                Math.Abs
            )
        );
    }

    private static void Maps()
    {
        var disc = Stored(new Picture([Disc(0, 2, 3)]).Coefficients(24));
        Assert.AtMost(
            0.2,
            new[] { EdgeMap.Sharp(disc, 1), EdgeMap.Fine(disc, 1) }.Select(map => (map.Gradient(2) + 3).Magnitude)
        );
        var noise = EdgeMap.Fine(Stored(new Picture([]).Coefficients(24, 1, seed: 1)), 1);
        Assert.AtMost(0.25, Math.Abs(noise.Summit([], 0).Height / noise.Noise - 0.75));
    }
}
