using System.Numerics;
using Eckhoff;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>The maps, ridges and curves from which the fit starts, on shapes for which they are known.</summary>
internal static class CurveTests
{
    private static readonly Complex Centre = new(0.4, -0.3);

    [Tests]
    public static Test All =>
        Group("plane/curves", Case("an ellipse has its length, its sharpest bend and outlines as fine as asked", () =>
            {
                var ellipse = Ellipse(0, 2, 1);
                var (radius, point) = ellipse.SharpestBend();
                Assert.AtMost(1e-6, Math.Abs(ellipse.Length - 9.688448220547675));
                Assert.AtMost(0.03, [Math.Abs(radius - 0.5), Math.Abs(Math.Abs(point.Real) - 2)]);
                Assert.Equal((256, 8, 64), (ellipse.Outline(0.1).Length, ellipse.Outline(100).Length, ellipse.Detail));
                Assert.Equal((64, 128, 256), (ellipse.Nodes(6), ellipse.Nodes(7), ellipse.Nodes(35)));
            }), Case("a curve is reported with its centre in the square", () =>
            {
                JumpCurve curve = new(Ellipse(new(7, -6), 2, 1), 0.1, unit: 4);
                Assert.AtMost(
                    1e-14,
                    [
                        Math.Abs(curve.PointAt(0).X - (9 - Math.Tau)),
                        Math.Abs(curve.PointAt(0).Y - (Math.Tau - 6)),
                        Math.Abs(curve.JumpAt(1) - 2),
                    ]
                );
                Assert.Equal("(0.72, 0)", Caller.Of(null).Name(new(7, -1e-9)));
            }), Case("a series goes through its values, and keeps its slack when it is continued", () =>
            {
                var series = Series.Through(
                    Enumerable.Range(0, 8).Select(j => 3 + Math.Sin(Math.Tau * j / 4) + double.CosPi(j)),
                    5,
                    1
                ) with
                {
                    Slack = [9, 9, 9, 2, 4, 1],
                };
                Assert.AtMost(1e-14, Math.Abs(series.At(0.3) - 3 - Math.Sin(0.6)));
                Assert.AtMost(
                    1e-14,
                    [Math.Abs(series.Unknown(0) - 3), Math.Abs(series.Unknown(3)), Math.Abs(series.Unknown(4) + 1)]
                );
                Assert.Equal((4.0, 8), (series.Resized(7).Slack[^1], series.Resized(7).Slack.Length));
            }), Case("a grid interpolates a long wave to the fourth order", () =>
            {
                var grid = Grid.For(16);
                grid[1, -2] = 1;
                grid.Synthesise();
                Assert.AtMost(5e-5, (grid.At(new(0.77, -2.1)) - Torus.Cis(0.77 + 4.2)).Magnitude);
            }), Case("a jump makes a ridge of its own height and direction, on both maps", () =>
            {
                foreach (var map in new[] { EdgeMap.Sharp(Round()), EdgeMap.Fine(Round()) })
                {
                    var top = Centre + 1.5 * Complex.ImaginaryOne;
                    Assert.AtMost(
                        0.05,
                        [(map.At(top) / 0.7 + Complex.ImaginaryOne).Magnitude, Math.Abs(map.Highest / 0.7 - 1)]
                    );
                    Assert.AtMost(0.05, Math.Abs(map.Near(top + 0.75 * map.Pixel * Complex.ImaginaryOne) / 0.7 - 1));
                    Assert.AtMost(
                        0.05,
                        [Math.Abs(Torus.Distance(map.Summit, Centre) - 1.5), Math.Abs(map.CreaseAt(top)) / 4, map.Noise]
                    );
                    Assert.Equal(map.Summit, map.Above(0.6).First());
                }
            }), Case("a smooth bump beside a jump is kept off both maps", () =>
            {
                var bumpy = Round()
                    .Select((x, y, c) => c + 3 * Math.Exp(-(x * x + y * y) / 16.0) * Torus.Cis(3.0 * (x + y)));
                Assert.AtMost(
                    1.2,
                    new[] { EdgeMap.Sharp(bumpy), EdgeMap.Fine(bumpy) }.Select(map => map.Highest / 0.7)
                );
            }), Case("the noise of a map is above all that a Gaussian field reaches, and not far", () =>
            {
                var white = new Picture([]).Coefficients(20, 1, seed: 1);
                var map = EdgeMap.Fine(Stored(white));
                Assert.True(map.Noise / map.Highest is > 1.1 and < 2);
            }), Case("a walk goes once round a disc, and its ridge gives the curve and the jump", () =>
            {
                var map = EdgeMap.Sharp(Round());
                var ridge = Walk.Rivals(map, map.Summit).Single();
                Assert.True(ridge.IsEdge(map) && !(ridge with { Ending = Ending.Open }).IsEdge(map));
                Assert.AtMost(1.5, Math.Abs(ridge.Points.Length - Math.Tau * 1.5 / (0.6 * map.Pixel)));
                Assert.AtMost(0.1, Math.Abs(ridge.Bending() * ridge.Points.Length / Math.Pow(3 * Math.Tau, 2) - 1));
                foreach (
                    var edge in new[] { ridge, ridge with { Points = [.. ridge.Points.Reverse()] } }.Select(way =>
                        way.ToEdge(map)
                    )
                )
                {
                    Assert.AtMost(
                        0.06 * map.Pixel,
                        edge.Points(32).Select(point => Math.Abs(Torus.Distance(point, Centre) - 1.5))
                    );
                    Assert.AtMost(
                        0.03,
                        edge.Densities[0].Sample(16).Append(edge.FirstHeight).Select(jump => Math.Abs(jump - 0.7))
                    );
                    Assert.AtMost(0.02, edge.Normals(32).Select(normal => Math.Abs(normal.Magnitude - 1.5)));
                    Assert.AtMost(
                        1e-9,
                        [Math.Abs(edge.Deviation / map.Pixel - 0.02), Math.Abs(edge.X.Slack[0] / edge.Y.Slack[0] - 1)]
                    );
                }
            }), Case("a ridge that zigzags, or leaves the jump, is no edge", () =>
            {
                var map = EdgeMap.Sharp(Round());
                bool IsEdge(Func<int, double> radius) =>
                    new Ridge(
                        [.. Enumerable.Range(0, 100).Select(i => Centre + radius(i) * Torus.Cis(Math.Tau * i / 100))],
                        Ending.Closed
                    ).IsEdge(map);
                Assert.Equal((true, false), (IsEdge(_ => 1.5), IsEdge(i => 1.5 + 0.15 * Math.Sin(Math.Tau * i / 10))));
            }), Case("a walk along a band winds round the torus", () =>
            {
                var band = Box(16, new(-Math.PI, -1), new(Math.PI, 1));
                var map = EdgeMap.Sharp(Stored(band));
                Assert.Equal(Ending.Winding, Walk.Rivals(map, map.Summit)[0].Ending);
            }), Case("a model is cut to the unknowns that it may have", () =>
            {
                static Series Seen(Series series) => series.Resized(30) with { Seen = 30 };
                var rich = Ellipse(0, 2, 1) is var edge
                    ? edge.With([.. edge.All.Append(edge.Densities[0]).Select(Seen)])
                    : edge;
                int Unknowns(int limit) => Relevance.Resized([rich, rich], 64, limit).Sum(one => one.Unknowns);
                Assert.True(Unknowns(400) is > 330 and <= 400 && Unknowns(1) > 1 && Unknowns(9999) > 700);
            }));

    private static Edge Ellipse(Complex centre, double a, double b) =>
        new(new([centre.Real, a], [0, 0]), new([centre.Imaginary, new(0, -b)], [0, 0]), [new([0.5], [0])], 1e-9);

    private static Coefficients Round() => Stored(new Picture([Disc(Centre, 1.5, 0.7)]).Coefficients(20));
}
