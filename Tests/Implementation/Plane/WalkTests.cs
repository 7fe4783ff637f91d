using System.Numerics;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using EckhoffSpec.Tests.Implementation;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>Walks on ridges that fade or end.</summary>
internal static class WalkTests
{
    [Tests]
    public static Test All => Group("plane/walks", Case("a walk that has lost its ridge gives up after ten steps", () =>
            {
                // The jump across the x-axis dies away on both sides of the origin.
                static Complex Fading(int x, int y) => Math.Exp(-x * x / 8.0) * new Complex(0, -y / (y * y + 4.0));
                var map = EdgeMap.Sharp(new(32, 32, Fading));
                Walk.Steering straight = new(Turns: 0, Foresight: 1, Centres: true);
                var ridge = new Walk(map, crease: 0, straight, straight).From(map.Summit);
                int low = ridge.Points.Count(point => map.At(point).Magnitude < 0.01 * map.Highest);
                Assert.Equal((Ending.Open, 9), (ridge.Ending, low));
            }), Case("a pass of the search gives up after twelve ridges that are no edges", () =>
            {
                // Sixteen edges, each of which winds round the torus.
                static Complex Stripes(int x, int y) => x == 0 && y % 16 == 8 ? new Complex(0, -1.0 / y) : 0;
                Assert.Equal(12, EdgeSearch.Run(new(42, 42, Stripes), _ => { }).Strays.Count);
            }), Case("a ridge is an edge at any scale but zero, and is found with its largest jump", () =>
            {
                foreach (double scale in (double[])[1e-3, 1e3])
                {
                    Region region = new(Outline.Ellipse, 0, 1.5, 0, [new(scale, 0.3, 0)]);
                    var map = EdgeMap.Sharp(Stored(new Picture([region]).Coefficients(16)));
                    var ridge = Walk.Rivals(map, map.Summit).Single();
                    Assert.True(ridge.IsEdge(map) && !ridge.IsEdge(EdgeMap.Sharp(new(16, 16, (_, _) => 0))));
                    Assert.AtMost(0.1, Math.Abs(ridge.ToEdge(map).FirstHeight / region.JumpAt(1.5) - 1));
                }
            }), Group("through a jump that changes its sign", Cases.In<HardWalk>("walks.jsonl").Select(hard => Case($"picture {hard.Number}", () => Follows(hard)))));

    /// <summary>One of the rivals goes round the true curve, within a pixel and a half.</summary>
    private static void Follows(HardWalk hard)
    {
        var (map, region) = (EdgeMap.Sharp(Stored(hard.Scene.Coefficients())), hard.Scene.Picture.Regions.Single());
        Complex[] truth = [.. Enumerable.Range(0, 256).Select(j => region.Centre + region.At(Math.Tau * j / 256))];
        bool IsAlong(Complex[] one, Complex[] other) =>
            one.All(point => Torus.Distance(point, other) < 1.5 * map.Pixel);
        var rivals = Walk.Rivals(map, map.Summit);
        Assert.True(
            rivals.Any(ridge => ridge.IsEdge(map) && IsAlong(ridge.Points, truth) && IsAlong(truth, ridge.Points))
        );
        Assert.Equal(hard.Rivals, rivals.Length);
    }

    private sealed record HardWalk(int Number, Scene Scene, int Rivals);
}
