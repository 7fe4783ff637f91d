using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

// The functions on which properties are checked, one at a time.
internal static partial class Functions
{
    /// <summary>Ψ is constant.</summary>
    public static Domain<PiecewiseFunction> PiecewisePolynomials =>
        Each(Of((0, 10), (1, 4)).With(TailFamily.None).Within(BoundsRange.Wide), 60, "d = 0..10, K = 1..4");

    public static Domain<Sized> PiecewisePolynomialsAtAnyBandwidth =>
        Sized.Over(Of((0, 5), (1, 3)).With(TailFamily.None).Within(BoundsRange.Wide), ("M", 2, 8), p => p.Cases(30));

    /// <summary>M is large enough for Eckhoff's joint system to find its samples.</summary>
    public static Domain<Sized> PiecewisePolynomialsWithEnoughSamples =>
        Sized.Over(Of((0, 4), (1, 3)).With(TailFamily.None).Within(BoundsRange.Moderate), ("M", 5, 12), p =>
            p.Cases(30)
        );

    public static Domain<PiecewiseFunction> WithOneJumpAndTheWorstTail =>
        Each(Of((0, 7), (1, 1)).With(TailFamily.WorstCase), 40, "proportionality at M = 2^24");

    /// <summary>Ψ is a trigonometric polynomial. The size is the number of points of a grid.</summary>
    public static Domain<Sized> WithBandLimitedTails =>
        Sized.Over(
            Of((0, 6), (1, 3)).With(TailFamily.WorstCase).Within(BoundsRange.Moderate),
            ("grid points", 0, 7),
            p => p.Choose(20, 60, 480)
        );

    /// <summary>Order 0, with tails at the bound.</summary>
    public static Domain<Sized> OfOrderZero =>
        Sized.Over(
            Of(0).With(TailFamily.RandomPhase).Within(BoundsRange.Wide),
            ("M", 8, 30),
            profile => profile.Choose(400, 400, 3200),
            isLarge: true
        );

    /// <summary>Two jumps of order 0 with R/B = 8, under a tail at that bound.</summary>
    public static FunctionClass WithHeavyTails =>
        new((0, 0), (2, 2), new(J: 1.5, A: 1, B: 1, R: 8)) { Tails = [TailFamily.RandomPhase] };

    public static Domain<Sized> WithHeavyTailsAtLargeBandwidths =>
        Sized.Over(WithHeavyTails, ("M", 17, 20), profile => profile.Choose(100, 100, 800)) with
        {
            Revision = 2,
        };

    /// <summary>Two jumps without a tail. Half of the gaps are simple fractions of the circle.</summary>
    public static Domain<Sized> WithTwoJumpsThatMayCollide
    {
        get
        {
            static Sized OnFraction(Sized input) =>
                input.Function is { Jumps: [var first, var second], Tail.Seed: var seed } f && seed % 2 == 0
                    ? input with
                    {
                        Function = f with
                        {
                            Jumps = [first with { Turn = -1.0 / (2 + seed % 3) }, second with { Turn = 0 }],
                        },
                    }
                    : input;
            var functions = Of((0, 3), (2, 2)).With(TailFamily.None).Within(BoundsRange.Wide);
            return Sized.Over(functions, ("M", 12, 30), profile => profile.Cases(30), prepare: OnFraction);
        }
    }

    /// <summary>The classes of the table of onsets. Each has tails at the bound.</summary>
    public static IEnumerable<Cell> ForTheOnset(Profile profile)
    {
        (int Count, double Gap)[] layouts = [(1, 1.5), (2, 1.5), (4, 1.5), (2, 0.15), (4, 0.15)];
        return from jumps in profile.Choose(layouts[1..2], [layouts[0], .. layouts[2..4]], layouts)
            from ratio in profile.Choose<double[]>([1], [1, 10], [0.01, 0.1, 1, 10, 100])
            from d in profile.Choose<int[]>([1], [0, 1, 3], [0, 1, 2, 3, 5])
            let functions = new FunctionClass((d, d), (jumps.Count, jumps.Count), new(jumps.Gap, A: 8, B: 1, R: ratio))
            select new Cell(functions.With(TailFamily.RandomPhase, TailFamily.WorstCase));
    }

    /// <summary>The same class, with bounds that are drawn for each function.</summary>
    public static FunctionClass Within(this FunctionClass functions, BoundsRange range) =>
        functions with
        {
            Spread = range,
        };

    /// <summary>To follow the range of a claim.</summary>
    public static string Words(this BoundsRange? range) =>
        range is null
            ? ""
            : $", B = {Powers(range.Scale)}, A/B = {Powers(range.Magnitudes)}, R/B = {Powers(range.Tail)}";

    private static string Powers((int Min, int Max) range) =>
        FormattableString.Invariant($"2^{range.Min}..2^{range.Max}").Replace('-', '−');

    private static Domain<PiecewiseFunction> Each(FunctionClass functions, int cases, string range) =>
        Domain.OfRandom(
            functions.Arbitrary,
            functions.Near,
            p => p.Cases(cases),
            range + functions.Spread.Words(),
            Labels,
            functions.Contains
        ) with
        {
            Revision = functions.Spread is null ? 1 : 2,
        };

    /// <summary>A class of one order, as a cell of a table whose columns are the orders.</summary>
    internal sealed record Cell(FunctionClass Functions)
    {
        public string Row =>
            $"K = {Functions.Jumps.Min}"
            + (Functions.Jumps.Min > 1 ? FormattableString.Invariant($", J = {Functions.Bounds.J}") : "")
            + FormattableString.Invariant($", R/B = {Functions.Bounds.R / Functions.Bounds.B}");

        public override string ToString() => $"{Row}, d = {Functions.Orders.Min}";
    }
}
