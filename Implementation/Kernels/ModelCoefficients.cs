using System.Numerics;
using System.Runtime.InteropServices;
using Eckhoff.Numbers;

namespace Eckhoff.Kernels;

/// <summary>
/// c_k(Φ) on a run of consecutive k, block by block. Within a block e^(−ikξ) is one factor for the block times an entry
/// of a table, so no error builds up as it would by repeated turning. Batenkov, (2.2).
/// </summary>
internal sealed class ModelCoefficients<T>
    where T : struct, IReal<T>
{
    private const int MaxBlock = 512;
    private const int Lowest = 4;

    private readonly (Jump<T> Jump, ArraySegment<T> Cos, ArraySegment<T> Sin)[] waves;
    private readonly T[] offsets;
    private readonly ArraySegment<T> inverses;
    private readonly ArraySegment<T> re;
    private readonly ArraySegment<T> im;

    private ModelCoefficients(IEnumerable<Jump<T>> jumps, int block)
    {
        offsets = [.. Enumerable.Range(0, block).Select(n => (T)n)];
        (inverses, re, im) = (Pack.Aligned<T>(block), Pack.Aligned<T>(block), Pack.Aligned<T>(block));
        waves = [.. jumps.Select(jump => (jump, Pack.Aligned<T>(block), Pack.Aligned<T>(block)))];
        foreach (var (jump, cos, sin) in waves)
        {
            for (int n = 0; n < block; n++)
            {
                (cos[n], sin[n]) = Complex<T>.Cis(-jump.Location * n);
            }
        }
    }

    /// <summary>Writes c_first and the coefficients after it. Without packs, doubles too take the scalar form.</summary>
    public static void Write(Span<Complex<T>> coefficients, IEnumerable<Jump<T>> jumps, long first, bool inPacks = true)
    {
        var kernel = new ModelCoefficients<T>(
            jumps,
            Math.Min(MaxBlock, (coefficients.Length / Pack.Width + 1) * Pack.Width)
        );
        if (inPacks && typeof(T) == typeof(Real64))
        {
            kernel.Write(coefficients, first, Pack.Filled);
        }
        else
        {
            kernel.Write(coefficients, first, x => x);
        }
    }

    private static Span<TLane> Lanes<TLane>(Span<T> x)
        where TLane : struct => MemoryMarshal.Cast<T, TLane>(x);

    private void Write<TLane>(Span<Complex<T>> rest, long k, Func<T, TLane> spread)
        where TLane : struct,
            IAdditionOperators<TLane, TLane, TLane>,
            ISubtractionOperators<TLane, TLane, TLane>,
            IMultiplyOperators<TLane, TLane, TLane>,
            IDivisionOperators<TLane, TLane, TLane>
    {
        int most = waves.Aggregate(0, (count, wave) => Math.Max(count, wave.Jump.Magnitudes.Count));
        var terms = Lanes<(TLane, TLane)>(Pack.Aligned<T>(2 * Pack.Width * most));
        while (!rest.IsEmpty)
        {
            Loops<TLane>.Divide(Lanes<TLane>(inverses), spread(1), spread(k), Lanes<TLane>(offsets));
            if (k <= 0 && -k < inverses.Count)
            {
                inverses[(int)-k] = 0; // c_0(Φ) = 0.
            }

            re.AsSpan().Clear();
            im.AsSpan().Clear();
            foreach (var (jump, cos, sin) in waves)
            {
                Loops<TLane>.AddWave(
                    new(Lanes<TLane>(re), Lanes<TLane>(im)),
                    new(Lanes<TLane>(cos), Lanes<TLane>(sin)),
                    Terms(jump, k, spread, terms),
                    Lanes<TLane>(inverses)
                );
            }

            // The lowest k have the largest coefficients, so a block starts just below them, with a small phase.
            int length = (int)Math.Min(Math.Min(re.Count, rest.Length), k < -Lowest ? -Lowest - k : MaxBlock);
            Interleave(rest[..length], re, im);
            rest = rest[length..];
            k += length;
        }
    }

    /// <summary>The coefficients of the powers of 1/k, the highest first, with the block's factor taken in.</summary>
    private static Span<(TLane, TLane)> Terms<TLane>(
        Jump<T> jump,
        long first,
        Func<T, TLane> spread,
        Span<(TLane, TLane)> room
    )
    {
        var factor = Complex<T>.Cis(-jump.Location * first) / (2 * T.Pi);
        var terms = room[..jump.Magnitudes.Count];
        for (int power = 1; power <= terms.Length; power++)
        {
            var (x, y) = (jump.Magnitudes[power - 1] * factor).TimesI(-power);
            terms[^power] = (spread(x), spread(y));
        }

        return terms;
    }

    private static void Interleave(Span<Complex<T>> block, ReadOnlySpan<T> re, ReadOnlySpan<T> im)
    {
        for (int n = 0; n < block.Length; n++)
        {
            block[n] = new(re[n], im[n]);
        }
    }
}
