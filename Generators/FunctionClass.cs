using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators;

/// <summary>The functions of PC(d+1, K) that satisfy the bounds, for d and K in the given inclusive ranges.</summary>
public sealed record FunctionClass((int Min, int Max) Orders, (int Min, int Max) Jumps, Bounds Bounds)
{
    /// <summary>The tails to draw from: all of them, unless set.</summary>
    public IReadOnlyList<TailFamily> Tails { get; init; } = Enum.GetValues<TailFamily>();

    /// <summary>If set, each function has bounds of its own from this range.</summary>
    internal BoundsRange? Spread { get; init; }

    /// <summary>The generator with its shrinker. Both stay inside the class.</summary>
    /// <exception cref="ArgumentException">The class is empty.</exception>
    public Arbitrary<PiecewiseFunction> Arbitrary =>
        Arb.From(Spread?.Generator(Bounds).SelectMany(ScaledTo) ?? new FunctionGenerator(this).Function(), f =>
            WithTheUsualBounds(f).Concat(FunctionShrinker.Candidates(f)).Where(Contains)
        );

    /// <summary>The same class with other tails.</summary>
    public FunctionClass With(params TailFamily[] tails) => this with { Tails = tails };

    /// <summary>Whether the function is in the class.</summary>
    public bool Contains(PiecewiseFunction f) => Contains(f, Spread is null ? Bounds : f.Bounds);

    /// <summary>Functions with these bounds, and with a mean that is of the size of their jumps.</summary>
    private Gen<PiecewiseFunction> ScaledTo(Bounds bounds) =>
        new FunctionGenerator(this with { Bounds = bounds })
            .Function()
            .Select(f => f with { Mean = f.Mean * bounds.B });

    private PiecewiseFunction[] WithTheUsualBounds(PiecewiseFunction f) =>
        Spread is null || f.Bounds with { J = Bounds.J } == Bounds ? [] : [BoundsRange.Resized(f, Bounds)];

    private bool Contains(PiecewiseFunction f, Bounds bounds) =>
        f.Order >= Orders.Min
        && f.Order <= Orders.Max
        && f.Jumps.Count >= Jumps.Min
        && f.Jumps.Count <= Jumps.Max
        && Tails.Contains(f.Tail.Family)
        && f.TailSize <= bounds.R
        && f.SmallestJump >= bounds.B
        && f.Jumps.All(jump => jump.Turn is >= -0.5 and < 0.5 && jump.Magnitudes.All(a => Math.Abs(a) <= bounds.A))
        && f.Jumps.Zip([.. f.Jumps.Skip(1).Select(next => next.Turn), f.Jumps[0].Turn + 1])
            .All(pair => pair.Second - pair.First.Turn >= bounds.J / (2 * Math.PI));
}
