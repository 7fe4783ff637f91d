using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The systems of Algorithm 2: a function with one jump, and a stride N.</summary>
internal static class Systems
{
    private static FunctionClass OneJump => Functions.Of((0, 10), (1, 1));

    public static Domain<DecimatedSystem> AtAnyStride => Of(OneJump, 1, 36, cases: 200, least: 40);

    public static Domain<DecimatedSystem> FromModestStrides => Of(OneJump, 8, 36, cases: 300);

    public static Domain<DecimatedSystem> AtLargeStrides => Of(OneJump, 16, 30, cases: 100);

    public static Domain<DecimatedSystem> OfLowOrderAtLargeStrides =>
        Of(Functions.Of((0, 7), (1, 1)), 16, 30, cases: 100, least: 20);

    /// <summary>N is so large that the terms of second order are below 1e-10 of the first.</summary>
    public static Domain<DecimatedSystem> ToFirstOrder => Of(OneJump, 20, 30, cases: 100);

    public static Domain<DecimatedSystem> ToFirstOrderOnWorstTails =>
        Of(OneJump.With(TailFamily.WorstCase), 20, 30, cases: 100);

    /// <summary>N = 2^from..2^to.</summary>
    private static Domain<DecimatedSystem> Of(FunctionClass functions, int from, int to, int cases, int least = 0) =>
        new(
            (context, property) =>
                Sized.ForAll(context, functions, ("N", from, to), Math.Max(least, context.Profile.Cases(cases)), (f, n) =>
                    property(new(f, n))
                )
        );
}
