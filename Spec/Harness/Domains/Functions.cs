using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The classes of functions that claims draw from.</summary>
internal static partial class Functions
{
    /// <summary>Every family but the empty one, on which a method has no error to measure.</summary>
    public static IReadOnlyList<TailFamily> Tails { get; } =
    [.. Enum.GetValues<TailFamily>().Where(family => family != TailFamily.None)];

    public static FunctionClass Of(int order, int jumps = 1) => Of((order, order), (jumps, jumps));

    /// <summary>A/B = 8 and R/B = 1. J is 1.5, or less where K jumps would otherwise have no room to move.</summary>
    public static FunctionClass Of((int Min, int Max) orders, (int Min, int Max) jumps) =>
        new(orders, jumps, new Bounds(J: Math.Min(1.5, 5.0 / jumps.Max), A: 4, B: 0.5, R: 0.5));

    /// <summary>A study meets every family whatever the seed. The small profile keeps the two that are at the bound.</summary>
    public static IReadOnlyList<TailFamily> TailsOf(Profile profile) =>
        profile.Choose([TailFamily.RandomPhase, TailFamily.WorstCase], Tails, Tails);

    /// <summary>One class for each of those tails.</summary>
    public static IEnumerable<FunctionClass> ByTail(this FunctionClass functions, Profile profile) =>
        TailsOf(profile).Select(family => functions.With(family));

    /// <summary>from, from + 1, …, to.</summary>
    public static IEnumerable<int> Through(this int from, int to) => Enumerable.Range(from, Math.Max(0, to - from + 1));

    /// <summary>What a method is told about f: its spectrum, K, d and J.</summary>
    public static Request<T> Request<T>(this PiecewiseFunction f, Spectrum<T> spectrum)
        where T : struct, IReal<T> => new(spectrum, f.Jumps.Count, f.Order, f.Bounds.J);

    public static IEnumerable<string> Labels(PiecewiseFunction f)
    {
        yield return $"d = {f.Order}";
        yield return $"K = {f.Jumps.Count}";
        yield return $"tail: {f.Tail.Family.Words()}";
        if (f.Jumps.Any(jump => Math.Abs(jump.Turn) > 0.495))
        {
            yield return "edge: a jump at or near ±π";
        }

        if (f.SmallestJump == f.Bounds.B)
        {
            yield return "edge: |a_0| = B";
        }

        if (
            f
                .Jumps.Zip(f.Jumps.Skip(1))
                .Any(pair => 2 * Math.PI * (pair.Second.Turn - pair.First.Turn) < f.Bounds.J + 1e-12)
        )
        {
            yield return "edge: a gap of exactly J";
        }
    }

    public static string Words(this TailFamily family) =>
        family switch
        {
            TailFamily.RandomPhase => "random phase",
            TailFamily.WorstCase => "worst case",
            TailFamily.HigherJumps => "higher jumps",
            TailFamily.OtherPoints => "other points",
            TailFamily.Analytic => "analytic",
            _ => "none",
        };

    /// <summary>Checks a property on random functions of a class.</summary>
    public static Evidence ForAll(
        this Context context,
        FunctionClass functions,
        int cases,
        string range,
        Func<PiecewiseFunction, Outcome> property
    ) => context.ForAll(functions.Arbitrary, cases, range, property, Labels, functions.Contains);
}
