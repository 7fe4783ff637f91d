using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>A function with a size, which is M or N as the claim says.</summary>
/// <param name="Nominal">The size for a function with the usual bounds.</param>
/// <param name="IsLarge">The claim is for large sizes, and what is large depends on the bounds.</param>
internal sealed record Sized(PiecewiseFunction Function, string Symbol, long Nominal, bool IsLarge = false)
{
    /// <summary>Terms of higher order have the relative sizes R/(B·N) and A/(B·N). The usual A/B is 8.</summary>
    public long Size =>
        IsLarge
            ? (long)(Nominal * Math.Max(1, Math.Max(Function.Bounds.R, Function.Bounds.A / 8) / Function.Bounds.B))
            : Nominal;

    /// <summary>Random functions, at sizes evenly spread in log between 2^From and 2^To.</summary>
    /// <param name="prepare">Changes a case that was drawn, to favour some edge.</param>
    public static Domain<Sized> Over(
        FunctionClass functions,
        (string Symbol, double From, double To) size,
        Func<Profile, int> cases,
        bool isLarge = false,
        Func<Sized, Sized>? prepare = null
    )
    {
        var inputs = functions.Arbitrary;
        long At(int permille) => (long)Math.Pow(2, size.From + (size.To - size.From) * permille / 1000);
        var generator =
            from f in inputs.Generator
            from permille in Gen.Choose(0, 1000)
            let drawn = new Sized(f, size.Symbol, At(permille), isLarge)
            select prepare?.Invoke(drawn) ?? drawn;
        IEnumerable<Sized> Shrink(Sized input) =>
            inputs
                .Shrinker(input.Function)
                .Select(f => input with { Function = f })
                .Concat(input.Nominal > At(0) ? [input with { Nominal = At(0) }] : []);
        long Resized(long nominal, Random random) =>
            Math.Clamp((long)(nominal * Math.Pow(256, FunctionMoves.Step(random, 12))), At(0), At(1000));
        Sized Near(Sized input, Random random) =>
            random.Next(5) == 0
                ? input with
                {
                    Nominal = Resized(input.Nominal, random),
                }
                : input with
                {
                    Function = functions.Near(input.Function, random),
                };
        bool Contains(Sized input) =>
            functions.Contains(input.Function)
            && input.Symbol == size.Symbol
            && input.Size >= new Sized(input.Function, size.Symbol, At(0), isLarge).Size
            && input.Size <= new Sized(input.Function, size.Symbol, At(1000), isLarge).Size;
        string range = Range(functions, size) + (isLarge ? " times max(1, R/B, A/8B)" : "") + functions.Spread.Words();
        return Domain.OfRandom(
            Arb.From(generator, Shrink),
            Near,
            cases,
            range,
            input => Functions.Labels(input.Function),
            Contains
        ) with
        {
            Revision = functions.Spread is null ? 1 : 2,
        };
    }

    public static Evidence ForAll(
        Context context,
        FunctionClass functions,
        (string Symbol, double From, double To) size,
        int cases,
        Func<PiecewiseFunction, long, Outcome> property
    ) => Over(functions, size, _ => cases).Check(context, input => property(input.Function, input.Size));

    public static string Range(FunctionClass functions, (string Symbol, double From, double To) size) =>
        $"d = {Span(functions.Orders)}, K = {Span(functions.Jumps)}, "
        + $"{size.Symbol} = {Span(((long)Math.Pow(2, size.From), (long)Math.Pow(2, size.To)))}";

    public override string ToString() => $"{Function}\n{Symbol} = {Size}";

    private static string Span((long Min, long Max) range) =>
        range.Min == range.Max ? $"{range.Min}" : $"{range.Min}..{range.Max}";
}
