using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The points behind one slope, as a case that can be saved. Each names its function, since an envelope has several.</summary>
/// <param name="Law">The label of the law.</param>
internal sealed record RateCase(string Law, IReadOnlyList<RateCase.Point> Points)
{
    public override string ToString() =>
        string.Join(
            '\n',
            Points
                .GroupBy(
                    point => $"{point.Function}",
                    point => point.Bandwidth,
                    (f, bandwidths) => $"{f}\nM = {string.Join(", ", bandwidths)}"
                )
                .Prepend(Law)
        );

    internal sealed record Point(PiecewiseFunction Function, long Bandwidth);
}
