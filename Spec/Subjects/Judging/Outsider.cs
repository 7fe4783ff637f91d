using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>What can fairly be asked of a method that is not ours. docs/protocol.md gives the reasons.</summary>
internal static class Outsider
{
    /// <summary>
    /// Every coefficient is sent as text. Several jumps need room for a window, and get twice as many.
    /// </summary>
    public const long Bandwidth = 2048;

    private const int HighestOrder = 10;

    /// <summary>Errors and floors are measured in double, whose range ends not far below 10 to minus this.</summary>
    private const int MostDigits = 290;

    /// <summary>The digits that its locations must have: it may lose a tenth of them, or two in double.</summary>
    public static int TrustedDigits(this Abilities abilities) =>
        abilities.Digits <= 17
            ? Math.Min(abilities.Digits, 16) - 1
            : Math.Min(abilities.Digits - 2 - abilities.Digits / 10, MostDigits);

    /// <summary>The highest order whose rate its digits can show, or −1.</summary>
    public static int ShownOrder(this Abilities abilities) =>
        0.Through(HighestOrder).TakeWhile(order => abilities.Ladder(order, jumps: 1) is not null).Count() - 1;

    /// <summary>
    /// It ends where the bandwidth does, or where rounding would hide the worst error of Algorithm 2. Null if the
    /// subject lacks the ability, or if less than two octaves are left.
    /// </summary>
    public static Ladder? Ladder(this Abilities abilities, int order, int jumps)
    {
        if (order > abilities.MaxOrder || jumps > abilities.MaxJumps)
        {
            return null;
        }

        int digits = abilities.TrustedDigits();

        // Thirty times the floor, for functions with R*/B* = 2π.
        double ceiling = Spec.Ladder.Ceiling(order, digits, margin: 30 / Math.Tau);
        double top = Math.Min(Math.Log2((double)abilities.MaxBandwidth * Math.Min(jumps, 2)), ceiling);
        double bottom = Math.Log2(jumps == 1 ? 16 * Math.Max(4, order + 3) : 64 * (order + 3));
        return top - bottom < 2 ? null : new(bottom, top, Rungs: 12, Samples: 1, digits);
    }

    /// <summary>
    /// A location is a point of the circle, so one that is a turn or two outside [−π, π] is no fault.
    /// </summary>
    public static Jump<T> OnCircle<T>(Jump<T> jump)
        where T : struct, IReal<T>
    {
        T turns = Real.Round(jump.Location / (2 * T.Pi));
        return Real.Abs(turns) <= 2 ? jump with { Location = jump.Location - 2 * T.Pi * turns } : jump;
    }
}
