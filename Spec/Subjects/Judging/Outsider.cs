using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>What can fairly be asked of a method that is not ours. docs/protocol.md gives the reasons.</summary>
internal static class Outsider
{
    /// <summary>
    /// The top of a ladder: every coefficient is sent as text. Several jumps need room for a window, and get twice as many.
    /// </summary>
    public const long Bandwidth = 2048;

    private const int HighestOrder = 10;

    /// <summary>Beyond so many turns, too few digits of a location are left to place it.</summary>
    private const double MostTurns = 1e6;

    /// <summary>Errors and floors are measured in double, whose range ends not far below 10 to minus this.</summary>
    private const int MostDigits = 290;

    /// <summary>The digits that its locations must have: it may lose a tenth of them, or two in double.</summary>
    public static int TrustedDigits(this Abilities abilities) =>
        abilities.Digits <= 17
            ? Math.Min(abilities.Digits, 16) - 1
            : Math.Min(abilities.Digits - 2 - abilities.Digits / 10, MostDigits);

    /// <summary>The highest order whose rate its digits can show, or −1.</summary>
    public static int ShownOrder(this Abilities abilities) =>
        abilities
            .MinOrder.Through(HighestOrder)
            .TakeWhile(order => abilities.Ladder(order, jumps: 1) is not null)
            .LastOrDefault(-1);

    /// <summary>
    /// It ends where the bandwidth does, or where rounding would hide the worst error of Algorithm 2. Null if the
    /// subject lacks the ability, or if less than two octaves are left.
    /// </summary>
    public static Ladder? Ladder(this Abilities abilities, int order, int jumps)
    {
        if (!abilities.Offers(order) || jumps > abilities.MaxJumps)
        {
            return null;
        }

        int digits = abilities.TrustedDigits();
        double top = Math.Min(Math.Log2((double)abilities.MaxBandwidth * Math.Min(jumps, 2)), abilities.Ceiling(order));
        double bottom = Math.Log2(jumps == 1 ? 16 * Math.Max(4, order + 3) : 64 * (order + 3));
        return top - bottom < 2 ? null : new(bottom, top, Rungs: 12, Samples: 1, digits);
    }

    /// <summary>
    /// The M to leap to. A bend costs the lowest order only one order of accuracy, and takes the longest leap to see;
    /// the higher ones lose more, and a shorter leap keeps the run short. Several jumps cost more, and leap less far.
    /// </summary>
    public static long Reach(this Settings settings, int order, int jumps)
    {
        var abilities = settings.Subject!.Abilities;
        int height = (order - abilities.MinOrder, jumps) switch
        {
            (0, 1) => 17,
            (1, 1) or (0, _) => 16,
            (_, 1) or (1, _) => 14,
            _ => 12,
        };
        long wanted = settings.MaxBandwidth ?? 1L << (height + settings.Profile.Choose(0, 0, 2));
        return Math.Min(wanted, 1L << (int)Math.Min(abilities.Ceiling(order), 62));
    }

    /// <summary>The rough tails at their full size top the envelope at every rung, and so make it straight.</summary>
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

    /// <summary>log2 of the M at which the worst error of Algorithm 2 is 30 times the floor, for R*/B* = 2π.</summary>
    private static double Ceiling(this Abilities abilities, int order) =>
        Spec.Ladder.Ceiling(order, abilities.TrustedDigits(), margin: 30 / Math.Tau);
}
