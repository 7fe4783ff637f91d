using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

// The functions on which properties are checked, one at a time.
internal static partial class Functions
{
    /// <summary>Ψ is constant.</summary>
    public static Domain<PiecewiseFunction> PiecewisePolynomials(int cases = 40, string detail = "") =>
        new(
            (context, property) =>
                context.ForAll(
                    Of((0, 10), (1, 4)).With(TailFamily.None),
                    context.Profile.Cases(cases),
                    $"d = 0..10, K = 1..4{detail}",
                    property
                )
        );

    public static Domain<PiecewiseFunction> WithOneJumpAndTheWorstTail(string range) =>
        new(
            (context, property) =>
                context.ForAll(Of((0, 7), (1, 1)).With(TailFamily.WorstCase), context.Profile.Cases(40), range, property)
        );

    /// <summary>Ψ is a trigonometric polynomial. Each comes with the number of points of a grid.</summary>
    public static Domain<(PiecewiseFunction Function, int Points)> WithBandLimitedTails =>
        new(
            (context, property) =>
                Sized.ForAll(
                    context,
                    Of((0, 6), (1, 3)).With(TailFamily.WorstCase),
                    ("grid points", 0, 7),
                    context.Profile.Choose(20, 60, 480),
                    (f, points) => property((f, (int)points))
                )
        );
}
