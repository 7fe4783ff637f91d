using Eckhoff.Auto;
using static EckhoffSpec.Tests.Implementation.Answers;
using Breakpoint = Eckhoff.Auto.Breakpoint<Eckhoff.Numbers.Real64>;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Each move of the search repairs the wrong model that it is for, and is not tried on a sound one.</summary>
internal static class MoveTests
{
    private const int Bandwidth = 32;
    private const double Cell = Math.PI / Bandwidth;

    [Tests]
    public static Test All =>
        Group(
            "auto/moves",
            Case("a sound model has no peak, alternative, removal or escape", Sound),
            Case("peaks are added one at a time, all at once, and as kinks", NewBreakpoints),
            Case("one of Prony's starts has the jumps", AlgebraicStart),
            Case("a jump that is a kink is read as one", JumpToKink),
            Case("a kink that hides a small jump is read as one, of either sign", KinkToJump),
            Case("the mirror image of a small jump on a kink is turned back", MirrorImage),
            Case("a breakpoint that is half a wave off comes back", HalfAWave),
            Case("a breakpoint that stands for two is split", Split),
            Case("a faint breakpoint, and one beside another, is dropped", Dropped)
        );

    private static Fit Fitted((double, double, int)[] jumps, params Breakpoint[] breakpoints) =>
        Bands.Of(Steps.Coefficients(Bandwidth, jumps).Noisy(_ => 1e-11)).At(breakpoints).Settled();

    private static Fit Cheapest(IEnumerable<Fit> candidates) => candidates.MinBy(fit => fit.Cost)!;

    private static void Sound()
    {
        var fit = Fitted(Steps.TwoJumps, new(-2, 0, 1), new(1, 0, 2));
        Assert.Equal(0, Moves.Peaks(fit).Length);
        Assert.Equal(0, Moves.Additions(fit, []).Concat(Moves.Removals(fit)).Count());
        Assert.Equal(
            0,
            Enumerable.Range(0, 2).Sum(j => Moves.Alternatives(fit, j).Concat(Moves.Escapes(fit, j)).Count())
        );
    }

    private static void NewBreakpoints()
    {
        var fit = Fitted([(-2, 1, 0), (0, 3, 0), (1, -2, 0), (2.5, 1.5, 0)], new Breakpoint(-2, 0, 0));
        Peak[] peaks = [new(0, 9, 3), new(1, 6, 2), new(-2 + 3 * Cell, 5, 1), new(2.5, 4, 1.5)];
        Fit[] additions = [.. Moves.Additions(fit, peaks)];
        Assert.Equal(2, additions.Length);
        AreAt(additions[0].Locations(), Cell / 2, -2, 0);
        AreAt(additions[1].Locations(), 1e-8, -2, 0, 1, 2.5);
        Assert.Equal(1, Moves.Additions(fit, peaks[..1]).Count());
        Fit[] singles = [.. Moves.NewBreakpoints(fit, peaks)];
        Assert.Equal("0123401234", string.Concat(singles.Select(more => more.Breakpoints[1].Lowest)));
        AreAt([.. singles[0].Locations(), singles[5].Locations().Last()], Cell / 2, -2, 0, 1);
    }

    private static void AlgebraicStart()
    {
        var steps = Steps.Coefficients(Bandwidth, (0.7, 1, 0), (1.1, -2, 0), (2, 1.5, 0)).Noisy(_ => 1e-11);
        foreach (bool isEven in (bool[])[false, true])
        {
            var band = Bands.Of(isEven, [.. steps.Select(c => isEven ? c.Real : c)]);
            var best = Cheapest(Moves.AlgebraicStarts(band.At().Settled()));
            AreAt(best.Locations().Select(Math.Abs), 1e-8, 0.7, 1.1, 2);
        }

        Assert.Equal(0, Moves.AlgebraicStarts(Bands.Of(Steps.Coefficients(Bandwidth)).At()).Count());
    }

    private static void JumpToKink()
    {
        var best = Cheapest(Moves.Alternatives(Fitted([(1, 2, 1), (1, 1, 2)], new Breakpoint(1.01, 0, 2)), 0));
        Assert.Equal(1, best.Breakpoints[0].Lowest);
        AreAt(best.Locations(), 1e-8, 1);
    }

    private static void KinkToJump()
    {
        foreach (double step in (double[])[-0.01, 0.01])
        {
            var kink = Fitted([(1, step, 0), (1, 2, 1), (1, 1, 2)], new Breakpoint(1, 1, 3));
            AreAt(Cheapest(Moves.Alternatives(kink, 0)).Locations(), 1e-6, 1);
        }
    }

    private static void MirrorImage()
    {
        var image = Fitted([(1, 0.02, 0), (1, 2, 1), (1, 1, 2)], new Breakpoint(0.98, 0, 3));
        Assert.True(image.Breakpoints[0].Location < 0.99);
        AreAt(Cheapest(Moves.Alternatives(image, 0)).Locations(), 1e-6, 1);
    }

    private static void HalfAWave()
    {
        foreach (double offset in (double[])[-Cell, Cell])
        {
            // The weights are those that a breakpoint of high order gets: only the top coefficients count.
            var band = Bands.Of(Steps.Coefficients(Bandwidth, (1, 1, 0), (1, 1, 1)));
            Fit off = new(band, [new(1 + offset, 0, 6)], new([(Math.Log(Bandwidth), 0), (0, 40)]));
            Assert.True(off.Diverges(0));
            var shifted = Moves.Alternatives(off, 0).ToArray()[offset < 0 ? ^2 : ^1];
            AreAt(shifted.Locations(), 1e-12, 1);
        }
    }

    private static void Split()
    {
        var merged = Fitted([(1, 1, 0), (1 + Cell, 1.5, 0)], new Breakpoint(1 + Cell / 2, 0, 12));
        AreAt(Cheapest(Moves.Escapes(merged, 0)).Locations(), 1e-8, 1, 1 + Cell);
    }

    private static void Dropped()
    {
        var faint = Fitted([(1, 1, 0), (-2, 1e-4, 0)], new(1, 0, 0), new(-2, 0, 0));
        AreAt(Moves.Escapes(faint, 1).Single().Locations(), 1e-4, 1);
        Assert.Equal(0, Moves.Escapes(faint, 0).Count());

        (double, double, int)[] jumps = [(-2, 1, 0), (1, 1, 0), (1 + Cell / 2, 0.1, 0)];
        var crowded = Fitted(jumps, new(-2, 0, 0), new(1, 0, 0), new(1 + Cell / 2, 0, 0));
        AreAt(Moves.Escapes(crowded, 1).Single().Locations(), Cell / 2, -2, 1);
        var onKink = Fitted(jumps, new(-2, 0, 0), new(1, 0, 0), new(1 + Cell / 2, 1, 1));
        Assert.Equal(0, Moves.Escapes(onKink, 1).Last().Breakpoints.Max(point => point.Lowest));
        Assert.Equal("2 2", string.Join(' ', Moves.Removals(crowded).Select(fit => fit.Breakpoints.Length)));
    }
}
