using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Generators;

/// <summary>The functions of PC(d+1, K) that satisfy the bounds, for d and K in the given inclusive ranges.</summary>
public sealed record FunctionClass((int Min, int Max) Orders, (int Min, int Max) Jumps, Bounds Bounds)
{
    /// <summary>The tails to draw from: all of them, unless set.</summary>
    public IReadOnlyList<TailFamily> Tails { get; init; } = Enum.GetValues<TailFamily>();

    /// <summary>The generator with its shrinker. Both stay inside the class.</summary>
    /// <exception cref="ArgumentException">The class is empty.</exception>
    public Arbitrary<PiecewiseFunction> Arbitrary =>
        Arb.From(new FunctionGenerator(this).Function(), f => FunctionShrinker.Candidates(f).Where(Contains));

    /// <summary>The same class with other tails.</summary>
    public FunctionClass With(params TailFamily[] tails) => this with { Tails = tails };

    /// <summary>Whether the function is in the class.</summary>
    public bool Contains(PiecewiseFunction f) =>
        f.Order >= Orders.Min
        && f.Order <= Orders.Max
        && f.Jumps.Count >= Jumps.Min
        && f.Jumps.Count <= Jumps.Max
        && Tails.Contains(f.Tail.Family)
        && f.TailSize <= Bounds.R
        && f.SmallestJump >= Bounds.B
        && f.Jumps.All(jump => jump.Turn is >= -0.5 and < 0.5 && jump.Magnitudes.All(a => Math.Abs(a) <= Bounds.A))
        && f.Jumps.Zip([.. f.Jumps.Skip(1).Select(next => next.Turn), f.Jumps[0].Turn + 1])
            .All(pair => pair.Second - pair.First.Turn >= Bounds.J / (2 * Math.PI));
}
