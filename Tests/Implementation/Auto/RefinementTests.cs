using Eckhoff.Auto;
using Breakpoint = Eckhoff.Auto.Breakpoint<Eckhoff.Numbers.Real64>;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The orders of given breakpoints, and how the breakpoints stand to each other.</summary>
internal static class RefinementTests
{
    private const int Bandwidth = 32;
    private const double Cell = Math.PI / Bandwidth;

    [Tests]
    public static Test All =>
        Group(
            "auto/refinement",
            Case("a quarter of the equations stay spare, and no order passes 40", Room),
            Case("climbing passes orders that do not jump, and trimming comes back to the true one", Orders),
            Case("breakpoints are resolved from 1.1 cells, and three within 2.2 cells are overfitted", Resolution),
            Case("only a far weaker breakpoint within six cells is a satellite", Satellites),
            Case("a long band is sampled densely at its start, to its end, and with no period", Sampling)
        );

    private static Fit<Eckhoff.Numbers.Real64> StepsAt(params (double Cells, double Size)[] steps) =>
        Bands
            .Of(Steps.Coefficients(Bandwidth, [.. steps.Select(step => (step.Cells * Cell, step.Size, 0))]))
            .At([.. steps.Select(step => new Breakpoint(step.Cells * Cell, 0, 0))]);

    private static void Room()
    {
        // Thirty indices give sixty equations, and a breakpoint has one unknown more than it has terms.
        var (band, wide) = (Bands.Of(Steps.Coefficients(Bandwidth)), Bands.Of(Steps.Coefficients(128)));
        Assert.True(Refinement.HasRoom(band, [new(0, 0, 20), new(1, 1, 22)]));
        var empty = band.At();
        Assert.True(empty.With([new(0, 0, 21), new(1, 1, 22)]) == empty);
        Assert.True(
            Refinement.HasRoom(wide, [new(0, 0, 40)]) && !Refinement.HasRoom(wide, [new(0, 0, 41), new(1, 0, 0)])
        );
    }

    private static void Orders()
    {
        var data = Steps.Coefficients(Bandwidth, (1, 1, 0), (1, 2, 2), (1, 3, 4), (1, -9, 5), (-2, 1, 0));
        var start = Bands.Of(data.Noisy(_ => 1e-12)).At(new(1, 0, 0), new(-2, 0, 0)).Settled();
        var climbed = start.Climbed();
        Assert.Equal((6, 6), (climbed.Breakpoints[0].Highest, climbed.Breakpoints[1].Highest));
        var trimmed = climbed.With([.. climbed.Breakpoints, new(2.5, 0, 0)]).Trimmed();
        Assert.Equal("5 0", string.Join(' ', trimmed.Breakpoints.Select(breakpoint => breakpoint.Highest)));
        Assert.Equal("4 0", string.Join(' ', trimmed.Raised(-1).Breakpoints.Select(breakpoint => breakpoint.Highest)));
    }

    private static void Resolution()
    {
        Assert.True(StepsAt((0, 1), (1.15, 1)).IsResolved() && !StepsAt((0, 1), (1.05, 1), (9, 1)).IsResolved());
        Assert.True(StepsAt((0, 1), (2.1, 1), (4.2, 1), (20, 1)).IsOverfitted());
        Assert.True(!StepsAt((0, 1), (2.1, 1), (4.4, 1)).IsOverfitted());
    }

    private static void Satellites()
    {
        var kept = StepsAt((0, 1), (5.5, 0.4), (-5.5, 0.6), (20, 1), (26.5, 0.1)).WithoutSatellites();
        Answers.AreAt(kept.Locations(), Cell / 2, 0, -5.5 * Cell, 20 * Cell, 26.5 * Cell);
    }

    private static void Sampling()
    {
        foreach (int bandwidth in (int[])[1055, 1056, 100_000])
        {
            int[] indices = Bands.Of(new System.Numerics.Complex[bandwidth + 1]).Indices;
            Assert.Equal((1024, 32), (indices.Length, indices[0]));
            Assert.True(indices.Zip(indices[1..]).All(pair => pair.First < pair.Second));
            Assert.True(indices[^1] <= bandwidth && indices[^1] > 0.995 * bandwidth);
            Assert.True(indices[512] - 544 < 0.3 * (bandwidth - 1050));
        }

        Assert.True(Bands.Of(new System.Numerics.Complex[1001]).Indices.SequenceEqual(Enumerable.Range(32, 969)));

        // With indices on a parabola, the differences would be an arithmetic progression.
        int[] far = Bands.Of(new System.Numerics.Complex[100_001]).Indices;
        Assert.True(Enumerable.Range(900, 100).Average(i => Math.Abs(far[i + 1] - 2 * far[i] + far[i - 1])) > 20);
    }
}
