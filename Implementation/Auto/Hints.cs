namespace Eckhoff.Auto;

/// <summary>What the caller knows. Null leaves it to the data.</summary>
internal sealed record Hints(int? Jumps, int? Order, double Separation)
{
    public static Hints Checked(int? jumps, int? order, double? separation)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(jumps ?? 0, nameof(jumps));
        ArgumentOutOfRangeException.ThrowIfNegative(order ?? 0, nameof(order));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order ?? 0, Refinement.MaxOrder, nameof(order));
        return separation is null or (> 0 and <= 2 * Math.PI)
            ? new(jumps, order, separation ?? 0)
            : throw new ArgumentOutOfRangeException(nameof(separation), separation, "It must be in (0, 2π].");
    }

    /// <summary>How many of the jumps that were found to report.</summary>
    public int Keep(int found) =>
        Jumps > found
            ? throw new ReconstructionException(
                Failure.NoJump,
                $"The data show {found} jump(s), and {Jumps} were asked for. Ask for fewer, or leave the number open."
            )
            : Jumps ?? found;

    public string[] Surplus(int found) =>
        Jumps < found ? [$"The data show {found} jump(s). Only the {Jumps} strongest are reported and removed."] : [];
}
