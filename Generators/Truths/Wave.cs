using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>
/// k ↦ e^(−2πi·k·p/q) for k ≥ 0. The phase is reduced in integers, so k = 2^60 is as accurate as k = 1. Neighbouring
/// k share a factor, and cost one product each.
/// </summary>
internal sealed class Wave<T>(Int128 p, Int128 q)
    where T : struct, IReal<T>
{
    private const int Block = 32;

    private readonly Complex<T>?[] withinBlock = new Complex<T>?[Block];
    private (long Index, Complex<T> Value) block = (0, Complex<T>.One);

    /// <summary>k ↦ e^(−ikξ) for ξ = 2π·turn.</summary>
    public static Wave<T> At(double turn) => new((long)Math.ScaleB(turn, 62), 1L << 62);

    public Complex<T> this[long k]
    {
        get
        {
            long offset = k % Block;
            if (block.Index != k - offset)
            {
                block = (k - offset, Directly(k - offset));
            }

            return block.Value * WithinBlock(offset);
        }
    }

    /// <summary>Two sines and cosines serve the whole block, at the price of a few roundings.</summary>
    private Complex<T> WithinBlock(long offset) =>
        withinBlock[offset] ??= offset switch
        {
            0 => Complex<T>.One,
            1 or 6 => Directly(offset),
            < 6 => WithinBlock(offset - 1) * WithinBlock(1),
            _ => WithinBlock(offset - 6) * WithinBlock(6),
        };

    private Complex<T> Directly(long k) => Complex<T>.Cis(-2 * T.Pi * (long)(k * p % q) / (long)q);
}
