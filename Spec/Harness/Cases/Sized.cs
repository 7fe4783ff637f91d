using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>A function with a size, which is M or N as the claim says.</summary>
internal sealed record Sized(PiecewiseFunction Function, string Symbol, long Size)
{
    /// <summary>Checks a property on random functions, at sizes evenly spread in log between 2^from and 2^to.</summary>
    public static Evidence ForAll(
        Context context,
        FunctionClass functions,
        (string Symbol, double From, double To) size,
        int cases,
        Func<PiecewiseFunction, long, Outcome> property
    )
    {
        var inputs = functions.Arbitrary;
        long At(int permille) => (long)Math.Pow(2, size.From + (size.To - size.From) * permille / 1000);
        var generator =
            from f in inputs.Generator
            from permille in Gen.Choose(0, 1000)
            select new Sized(f, size.Symbol, At(permille));
        IEnumerable<Sized> Shrink(Sized input) =>
            inputs
                .Shrinker(input.Function)
                .Select(f => input with { Function = f })
                .Concat(input.Size > At(0) ? [input with { Size = At(0) }] : []);
        string range = FormattableString.Invariant(
            $"d = {Span(functions.Orders)}, K = {Span(functions.Jumps)}, {size.Symbol} = {Span((At(0), At(1000)))}"
        );
        return context.ForAll(
            Arb.From(generator, Shrink),
            cases,
            range,
            input => property(input.Function, input.Size),
            input => Functions.Labels(input.Function)
        );
    }

    public override string ToString() => $"{Function}\n{Symbol} = {Size}";

    private static string Span((long Min, long Max) range) =>
        range.Min == range.Max ? $"{range.Min}" : $"{range.Min}..{range.Max}";
}
