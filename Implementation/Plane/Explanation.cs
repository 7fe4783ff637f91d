namespace Eckhoff.Plane;

/// <summary>Some edges, and what they leave of the data.</summary>
/// <param name="Fit">The edges.</param>
/// <param name="Residual">The data less the model.</param>
internal sealed record Explanation(EdgeFit Fit, Coefficients Residual)
{
    /// <summary>A pass of the search must leave less than this share of what there was before it.</summary>
    private const double Progress = 0.7;

    /// <summary>The fine map of the residual.</summary>
    public EdgeMap Misfit { get; } = EdgeMap.Fine(Residual);

    /// <summary>The ridges in the residual that did not close.</summary>
    public IReadOnlyList<Ridge> Strays { get; init; } = [];

    /// <summary>Whether noise alone is left, and is what limits a curve. More equations then help.</summary>
    public bool IsLimitedByNoise =>
        Misfit.Highest < Misfit.Noise
        && Misfit.Noise < Diagnosis.Rough
        && Fit.Edges.Any(edge => edge.Deviation > 1e-10);

    public static Explanation Of(EdgeFit fit)
    {
        var data = fit.Band.Data;
        return new(
            fit,
            fit.Edges.Aggregate(data, (rest, edge) =>
                rest.Less(edge.Share(data, (m, k) => k == 0 ? 0 : Math.Pow(data.Top / k, 2 * m + 2)))
            )
        );
    }

    /// <summary>
    /// Whether it leaves less than another: at the highest ridge, or on average. A fit can lower the average of a rough
    /// picture without having found anything.
    /// </summary>
    public bool Improves(Explanation before) =>
        Misfit.Highest < Progress * before.Misfit.Highest
        || (Fit.Level < Progress * before.Fit.Level && Misfit.Noise < Diagnosis.Rough);
}
