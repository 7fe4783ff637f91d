using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>The coefficients of a file in the order of k, still under the conventions of whoever wrote them.</summary>
/// <param name="Values">For k = 0..M of a real function, or k = −M..M of a complex one.</param>
/// <param name="Description">How the indices were found, in words.</param>
internal sealed record CoefficientList<T>(Complex<T>[] Values, bool IsReal, string Description)
    where T : struct, IReal<T>
{
    /// <summary>How many values a two-sided file held: the length of the FFT, if one made it.</summary>
    public int? TwoSidedCount { get; init; }

    /// <summary>
    /// The value for k = ±N/2 in a two-sided file of even length N. It has no partner, and is not in Values.
    /// </summary>
    public Complex<T> Unpaired { get; init; }
}
