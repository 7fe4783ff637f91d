using Eckhoff.Numbers;
using Eckhoff.Optimal;

namespace Eckhoff;

public static partial class Reconstruct
{
    /// <summary>
    /// For a real function whose order is known: the locations with the least worst-case error, to first order, over
    /// all tails |c_k(Ψ)| ≤ R·k^(−d−2). With one jump it attains that limit at every M, and with several as M·J grows.
    /// It starts from <see cref="Full"/>, and fails where that does.
    /// </summary>
    /// <inheritdoc cref="Full" path="/param"/>
    /// <exception cref="ReconstructionException">
    /// The function is not real, or M is below about 8(d+3)/J for several jumps, or the data do not fit the model.
    /// </exception>
    public static Reconstruction<T> Optimal<T>(Spectrum<T> spectrum, int jumps, int order, double? separation = null)
        where T : struct, IReal<T>
    {
        var start = spectrum.IsReal
            ? Full(spectrum, jumps, order, separation)
            : throw new ReconstructionException(
                Failure.ModelMismatch,
                "The optimal method is for real functions, and this one is complex. Use the full method."
            );
        double? gap = jumps == 1 ? null : separation ?? Circle.LeastGap(start.Jumps.Select(jump => jump.Location));
        return new(spectrum, new OptimalMethod<T>(spectrum, order, gap).Refine(start.Jumps), order)
        {
            Warnings = start.Warnings,
        };
    }
}
