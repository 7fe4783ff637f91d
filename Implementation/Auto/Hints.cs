using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>What the caller knows. Null leaves it to the data.</summary>
internal sealed record Hints(int? Jumps, int? Order, double Separation)
{
    /// <summary>The data are the function's own coefficients: nothing is guessed, and nothing is dropped as noise.</summary>
    public bool IsExact { get; init; }

    /// <summary>H, if the data are known to be H(k)·c_k plus noise. It reaches as far as they do.</summary>
    public Spectrum<Real64>? Response { get; init; }

    /// <summary>Whether the measurement is known, so that there is one hypothesis.</summary>
    public bool IsStated => IsExact || Response is not null;

    public static Hints Checked(int? jumps, int? order, double? separation)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(jumps ?? 0, nameof(jumps));
        ArgumentOutOfRangeException.ThrowIfNegative(order ?? 0, nameof(order));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order ?? 0, Refinement.MaxOrder, nameof(order));
        return separation is null or (> 0 and <= 2 * Math.PI)
            ? new(jumps, order, separation ?? 0)
            : throw new ArgumentOutOfRangeException(nameof(separation), separation, "It must be in (0, 2π].");
    }

    /// <summary>|H(k)| for k = 0..top, as a share of its largest value. Of two sides the smaller counts.</summary>
    public double[] Gains(int top)
    {
        double[] sizes =
        [
            .. Enumerable.Range(0, top + 1).Select(k => Math.Min(Response![k].Abs.Value, Response[-k].Abs.Value)),
        ];
        double largest = sizes.Max();
        return [.. sizes.Select(size => size / largest)];
    }

    /// <summary>The data as if H were just its <see cref="Gains"/>. White noise stays white.</summary>
    public Spectrum<T> Aligned<T>(Spectrum<T> data)
        where T : struct, IReal<T>
    {
        double[] gains = Gains((int)data.Bandwidth);
        return new(data.Bandwidth, data.IsReal, k =>
            gains[Math.Abs(k)] > 0 ? data[k] / Response![k].Convert<T>() * (T)gains[Math.Abs(k)] : default
        );
    }

    /// <summary>How many of the jumps that were found to report.</summary>
    public int Keep(int found) =>
        Jumps > found
            ? throw new ReconstructionException(
                Failure.NoJump,
                $"The data show {found} jump(s), and {Jumps} were asked for. Ask for fewer, or leave the number open."
            )
            : Jumps ?? found;
}
