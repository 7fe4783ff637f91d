using System.Runtime.CompilerServices;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// The memory that a run needs once the file is read, so that one that cannot fit is refused at once.
/// </summary>
internal static class Footprint
{
    /// <summary>The coefficients as read, moved to [−π, π), and in the method's hands.</summary>
    private const int Copies = 3;

    /// <summary>
    /// The bytes for each coefficient in auto's search for jumps, which runs in double, at the least.
    /// </summary>
    private const int Search = 100;

    public static void Require<T>(ReconstructOptions options, long rows)
        where T : struct, IReal<T>
    {
        bool isTransformed = options.Samples || options.Normalisation?.IsDiscrete() == true;
        long numbers =
            Copies * rows
            + Math.Max(
                isTransformed ? GridSums.Workspace(rows, rows) : 0,
                options.MostPoints == 0 ? 0 : 2 * rows + GridSums.Workspace(rows, options.MostPoints)
            );
        Memory.Require(
            numbers * Unsafe.SizeOf<Complex<T>>()
                + (options.Method == Method.Auto ? Search * (options.Modes ?? rows) : 0),
            $"Working on {rows} values at {Real.Digits<T>()} digits",
            $"Give fewer values{(typeof(T) == typeof(Real64) ? "" : ", or lower --digits")}{(options.Grid is null ? "" : ", or lower --grid")}."
        );
    }
}
