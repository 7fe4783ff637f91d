using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The systems of Algorithm 2: a function with one jump, and a stride N.</summary>
internal static class Systems
{
    private static FunctionClass OneJump => Functions.Of((0, 10), (1, 1)).Within(BoundsRange.Wide);

    public static Domain<DecimatedSystem> AtAnyStride =>
        Sized.Over(OneJump, ("N", 1, 36), profile => Math.Max(40, profile.Cases(200))).Select(Build);

    public static Domain<DecimatedSystem> FromModestStrides => Large(OneJump, 8, cases: 200);

    public static Domain<DecimatedSystem> AtLargeStrides => Large(OneJump, 16, cases: 80);

    /// <summary>N is so large that the terms of second order are below 1e-10 of the first.</summary>
    public static Domain<DecimatedSystem> ToFirstOrder => Large(OneJump, 20, cases: 100);

    public static Domain<DecimatedSystem> ToFirstOrderOnWorstTails =>
        Large(OneJump.With(TailFamily.WorstCase), 20, cases: 100);

    /// <summary>ξN = π/2, so that z and its conjugate point in opposite directions.</summary>
    public static Domain<DecimatedSystem> AtARightAngle =>
        Domain
            .OfEvery(1.Through(3).Select(d => new Sized(Plain(d, turn: 1.0 / 4096), "N", 1024)), "ξN = π/2, d = 1..3")
            .Select(Build) with
        {
            Revision = 2,
        };

    /// <summary>One jump, whose magnitudes are all 1, under the worst tail with R = 1.</summary>
    public static PiecewiseFunction Plain(int order, double turn) =>
        new(
            new(J: 1, A: 1, B: 1, R: 1),
            [new(turn, [.. Enumerable.Repeat(1.0, order + 1)])],
            new(TailFamily.WorstCase, 1, 0, 1),
            0
        );

    private static Domain<DecimatedSystem> Large(FunctionClass functions, int fromOctave, int cases) =>
        Sized
            .Over(functions, ("N", fromOctave, 30), profile => Math.Max(10, profile.Cases(cases)), isLarge: true)
            .Select(Build);

    private static DecimatedSystem Build(Context context, Sized input) =>
        new(input.Function, input.Size) { Substitute = context.Replay?.Substitute };
}
