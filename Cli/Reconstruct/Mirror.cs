using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// A function on an interval is solved for on the circle, with the interval as (−π, 0) and its mirror image as (0, π).
/// Each jump then occurs twice. The ends of the interval may jump too, and are no jumps of the function.
/// </summary>
internal static class Mirror
{
    /// <summary>
    /// Solves for so many jumps inside the interval, where it is not known how many of its ends jump.
    /// </summary>
    /// <param name="solve">For so many jumps on the circle.</param>
    /// <param name="shift">What to add to a location to have the ends at −π and 0.</param>
    public static (Reconstruction<T> Found, Jump<T>[] Inside) Solve<T>(
        Func<int?, Reconstruction<T>> solve,
        int? jumps,
        T shift = default
    )
        where T : struct, IReal<T>
    {
        var found = solve(null);
        var inside = Inside(found, shift);
        if (jumps is { } count && count != inside.Length)
        {
            found = solve(found.Jumps.Count + 2 * (count - inside.Length));
            inside = Inside(found, shift);
        }

        return (found, inside);
    }

    /// <summary>
    /// A jump at an end is its own mirror image. One inside has a partner that is nearer to its image.
    /// </summary>
    private static Jump<T>[] Inside<T>(Reconstruction<T> found, T shift)
        where T : struct, IReal<T>
    {
        Jump<T>[] all = [.. found.Jumps.Select(jump => jump with { Location = jump.Location + shift })];
        double Distance(Jump<T> a, Jump<T> b) =>
            Math.Abs(Math.IEEERemainder((a.Location + b.Location).ToDouble(), Math.Tau));
        return
        [
            .. all.Where(jump =>
                jump.Location < 0 && !ReferenceEquals(all.MinBy(other => Distance(jump, other)), jump)
            ),
        ];
    }
}
