namespace Eckhoff.Auto;

/// <summary>What the caller knows. Null leaves it to the data.</summary>
internal sealed class Hints
{
    public Hints(int? jumps, int? order, double? separation)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(jumps ?? 0, nameof(jumps));
        ArgumentOutOfRangeException.ThrowIfNegative(order ?? 0, nameof(order));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order ?? 0, Refinement.MaxOrder, nameof(order));
        if (separation is not (null or (> 0 and <= 2 * Math.PI)))
        {
            throw new ArgumentOutOfRangeException(nameof(separation), separation, "It must be in (0, 2π].");
        }

        (Jumps, Order, Separation) = (jumps, order, separation ?? 0);
    }

    public int? Jumps { get; }

    public int? Order { get; }

    public double Separation { get; }
}
