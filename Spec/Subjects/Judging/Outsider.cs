using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>What can fairly be asked of a method that is not ours.</summary>
internal static class Outsider
{
    /// <summary>The M by which a method for one jump is past its start. Every coefficient is sent as text, so it is modest.</summary>
    public const long Bandwidth = 2048;

    /// <summary>The range of a largest M that a user may name. The least leaves every ladder two octaves.</summary>
    public const long LeastReach = 2 * Bandwidth;
    public const long MostReach = 1 << 21;

    /// <summary>No claim tries a higher order.</summary>
    public const int HighestOrder = 10;

    /// <summary>With fewer, rounding hides every rate.</summary>
    public const int LeastDigits = 6;

    /// <summary>Beyond so many turns, too few digits of a location are left to place it.</summary>
    private const double MostTurns = 1e6;

    /// <summary>Errors and floors are measured in double, whose range ends not far below 10 to minus this.</summary>
    private const int MostDigits = 290;

    /// <summary>The digits that its locations must have: it may lose a tenth of them, or one in double.</summary>
    public static int TrustedDigits(this Abilities abilities) =>
        abilities.Digits switch
        {
            < 15 and var few => few,
            <= 17 and var native => Math.Min(native, 16) - 1,
            var many => Math.Min(many - 2 - many / 10, MostDigits),
        };

    /// <summary>The highest order that it can be judged at, or −1.</summary>
    public static int ShownOrder(this Abilities abilities) =>
        abilities.MaxJumps < 1 || abilities.Digits < LeastDigits || abilities.MinOrder > HighestOrder
            ? -1
            : Math.Min(abilities.MaxOrder, HighestOrder);

    /// <summary>log2 of the first M of a ladder. Several jumps need room for a window, and get twice as many.</summary>
    public static int Bottom(int jumps) => jumps == 1 ? 9 : 10;

    /// <summary>The M from whose octave on every function is held to the subject's constant.</summary>
    public static long Settled(int jumps) => Bandwidth * Math.Min(jumps, 2);

    /// <summary>
    /// The top of a ladder. Most methods treat all orders alike, so only the lowest two go far, and the run stays short.
    /// </summary>
    public static long Reach(this Settings settings, int order, int jumps) =>
        settings.MaxBandwidth
        ?? settings.HighestReach()
            >> (
                (order - settings.Subject!.Abilities.MinOrder, jumps) switch
                {
                    (0, 1) => 0,
                    (1, 1) or (0, _) => 1,
                    _ => 3,
                }
            );

    /// <summary>A ladder whose slope has not settled goes on to this M.</summary>
    public static long HighestReach(this Settings settings) =>
        settings.MaxBandwidth ?? 1L << settings.Profile.Choose(17, 17, 19);

    /// <summary>The same function, moved by so many turns.</summary>
    public static PiecewiseFunction Moved(this PiecewiseFunction f, double turns) =>
        f with
        {
            Jumps =
            [
                .. f
                    .Jumps.Select(jump => jump with { Turn = jump.Turn + turns - Math.Floor(jump.Turn + turns + 0.5) })
                    .OrderBy(jump => jump.Turn),
            ],
        };

    /// <summary>With a rough tail, the hardest function of its class: the full R, and |a_0| = B.</summary>
    /// <param name="family">In place of its own.</param>
    public static PiecewiseFunction Sharpened(this PiecewiseFunction f, TailFamily? family = null) =>
        (family ?? f.Tail.Family) is not (TailFamily.WorstCase or TailFamily.RandomPhase)
            ? f
            : f with
            {
                Tail = f.Tail with { Family = family ?? f.Tail.Family, Level = 1 },
                Jumps =
                [
                    .. f.Jumps.Select(jump =>
                        jump with
                        {
                            Magnitudes = [Math.CopySign(f.Bounds.B, jump.Magnitudes[0]), .. jump.Magnitudes.Skip(1)],
                        }
                    ),
                ],
            };

    /// <summary>A location is a point of the circle, so one that is whole turns outside [−π, π] is no fault.</summary>
    public static Jump<T> OnCircle<T>(Jump<T> jump)
        where T : struct, IReal<T>
    {
        T turns = Real.Round(jump.Location / (2 * T.Pi));
        return Real.Abs(turns) <= MostTurns ? jump with { Location = jump.Location - 2 * T.Pi * turns } : jump;
    }
}
