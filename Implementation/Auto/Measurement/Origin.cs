namespace Eckhoff.Auto;

/// <summary>What is known of where coefficients come from.</summary>
/// <param name="Bandwidth">The highest k that was given, not counting padding.</param>
/// <param name="Samples">The number of values whose transform they are, if it is known and they are not padded.</param>
/// <param name="IsUnfolded">Whether those values were moduli, whose signs have been restored.</param>
internal sealed record Origin(int Bandwidth, int? Samples = null, bool IsUnfolded = false)
{
    /// <summary>The grids of these sizes that start at −π, or half a cell later. Only a Fourier series has any.</summary>
    public static IEnumerable<SampledBasis> Grids(IBasis basis, int[] counts) =>
        from count in basis is FourierBasis ? counts : []
        from isStaggered in (bool[])[false, true]
        select new SampledBasis(basis.IsReal, count, isStaggered);

    /// <summary>The grids whose whole transform the coefficients could be. Point samples are never folded.</summary>
    public IEnumerable<SampledBasis> FilledGrids(IBasis basis) =>
        Samples is { } count
            ? Grids(basis, [count]).Take(IsUnfolded ? 0 : 1)
            : Grids(basis, [2 * Bandwidth, 2 * Bandwidth + 1, 2 * Bandwidth + 2]);
}
