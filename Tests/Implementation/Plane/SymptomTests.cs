using System.Numerics;
using Eckhoff.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>The signs by which an edge is trusted, each on either side of its threshold.</summary>
internal static class SymptomTests
{
    private const double Lost = double.PositiveInfinity;

    private static readonly Symptoms Sound = new();
    private static readonly Symptoms Cornered = new() { Bend = 0.24 };
    private static readonly Symptoms Sampled = new() { IsAliased = true };

    /// <summary>The pixels that each adds to the uncertainty.</summary>
    private static readonly (Symptoms Edge, double Doubt)[] Verdicts =
    [
        (Sound, 0),
        (Sound with { Bend = 0.25, Spread = 2 }, 0),
        (Sound with { Spread = 2.1 }, Lost),
        (Sound with { IsStrained = true }, Lost),
        (Sound with { Misfit = 1e-4, OwnsMisfit = true }, 1e-3),
        (Sound with { Misfit = 2e-4, OwnsMisfit = true }, 1),
        (Sound with { Misfit = 0.04 }, 0.4),
        (Sound with { Misfit = 0.15 }, 1),
        (Sound with { Misfit = 0.16 }, Lost),
        (Sound with { Grip = 0, Spread = 0.1, Touches = true }, 0),
        (Sound with { Grip = 0, Spread = 0.11 }, 1),
        (Sound with { Grip = 0.05, Spread = 1, Touches = true }, 0),
        (Sound with { Grip = 0.04, Spread = 1, Touches = true }, Lost),
        (Cornered with { Grip = 0.05, Misfit = 0.03 }, 20),
        (Cornered with { Grip = 0.04 }, Lost),
        (Cornered with { Misfit = 0.04 }, Lost),
        (Cornered with { Touches = true }, Lost),
        (Sampled with { Grip = 0.05, Misfit = 0.6, Touches = true }, 1),
        (Sampled with { Misfit = 0.61 }, Lost),
        (Sampled with { Grip = 0.04 }, Lost),
    ];

    [Tests]
    public static Test All => Group("plane/symptoms", Case("an edge is exact, doubted or lost", () =>
            {
                foreach (var (edge, doubt) in Verdicts)
                {
                    Assert.Equal(doubt, edge.IsLost ? Lost : Math.Round(edge.Doubt, 9), $"{edge}");
                }
            }), Case("the cause is a small size, or else a corner, or else the misfit", () =>
            {
                Assert.Contains("near A is too small", (Cornered with { Length = 11 }).Cause("A", "B"));
                Assert.Contains("corner near B", (Sound with { Length = 12, Bend = 1.9 }).Cause("A", "B"));
                Assert.Contains("the data near A", (Sound with { Bend = 2 }).Cause("A", "B"));
            }), Case("densities are compared per unit of length, and over the whole curve", () =>
            {
                static bool IsStrained(params double[] densities) => Circle(0, 2, densities).IsStrained;
                Assert.Equal((false, true, true), (IsStrained(1, 1.9), IsStrained(1, 2.1), IsStrained(0, 0)));
                Assert.Equal((false, true), (IsStrained(1, 0, 0.1, 0.2), IsStrained(1, 0, 0.2, 0.2)));
                Assert.True(!(Circle(0, 1) with { Densities = [new([1], [0]), new([0, 1.4], [0, 0])] }).IsStrained);
            }), Case("an edge has its least jump, and the size of its last three harmonics", () =>
            {
                Series series = new([3, 0.5, 0.2, 0.1, 0.05], new double[5]);
                Edge edge = new(series, series, [new([-1, 0.75], [0, 0])], 0);
                Assert.AtMost(1e-12, [Math.Abs(edge.LeastHeight - 0.25), Math.Abs(edge.Tail - 0.7)]);
            }), Case("curves touch within half a pixel, and one touches itself only once it has been two pixels away", () =>
            {
                static Complex? Between(double gap) =>
                    Contact.Of(Circle(0, 1).Points(64), [Circle(2 + gap, 1).Points(64)], 0.125);
                Assert.Equal((true, false), (Between(0.06) is { Real: > 0.99 }, Between(0.07).HasValue));
                static bool Loops(double length) => Contact.Of([0, length, 0.01, -length], [], 0.125).HasValue;
                Assert.Equal((false, true), (Loops(0.24), Loops(0.25)));
                Assert.Equal(
                    null,
                    Contact.Of(
                        [0],
                        [
                            [0.0625],
                        ],
                        0.125
                    )
                );

                // The first point comes after the last, which is therefore distant from the second.
                Assert.Equal(Complex.Zero, Contact.Of([1, 0, 2, 0.01], [], 0.125));
            }));
}
