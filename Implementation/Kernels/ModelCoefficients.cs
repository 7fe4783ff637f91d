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

    private readonly (Jump<T> Jump, T[] Cos, T[] Sin)[] waves;
    private readonly T[] re;
    private readonly T[] im;
    private readonly T[] inverses;

    private ModelCoefficients(IEnumerable<Jump<T>> jumps, int block)
    {
        (re, im, inverses) = (new T[block], new T[block], new T[block]);
        waves =
        [
            .. from jump in jumps
            let turns = Enumerable.Range(0, block).Select(n => Complex<T>.Cis(-jump.Location * n)).ToArray()
            select (jump, Array.ConvertAll(turns, turn => turn.Re), Array.ConvertAll(turns, turn => turn.Im)),
        ];
    }

    /// <summary>c_first and the coefficients after it. Without packs, doubles too take the scalar form.</summary>
    public static Complex<T>[] Of(IEnumerable<Jump<T>> jumps, long first, int count, bool inPacks = true)
    {
        int block = Math.Min(MaxBlock, (count / Pack.Width + 1) * Pack.Width);
        var kernel = new ModelCoefficients<T>(jumps, block);
        var coefficients = new Complex<T>[count];
        for (int done = 0; done < count; )
        {
            // The lowest k have the largest coefficients, so a block starts just below them, with a small phase.
            long toLowest = -Lowest - (first + done);
            int length = (int)Math.Min(Math.Min(block, count - done), toLowest > 0 ? toLowest : block);
            kernel.Fill(first + done, inPacks && typeof(T) == typeof(Real64));
            for (int n = 0; n < length; n++)
            {
                coefficients[done++] = new(kernel.re[n], kernel.im[n]);
            }
        }

        return coefficients;
    }

    private void Fill(long first, bool inPacks)
    {
        for (int n = 0; n < inverses.Length; n++)
        {
            (re[n], im[n], inverses[n]) = (default, default, first + n == 0 ? default : (T)1 / (first + n));
        }

        foreach (var (jump, cos, sin) in waves)
        {
            var terms = Terms(jump, first);
            if (inPacks)
            {
                var packs = Array.ConvertAll(terms, term => (Pack.Filled(term.Re), Pack.Filled(term.Im)));
                Loops<Pack>.AddWave(Packed(re, im), Packed(cos, sin), packs, Pack.Of<T>(inverses));
            }
            else
            {
                Loops<T>.AddWave(new(re, im), new(cos, sin), terms, inverses);
            }
        }
    }

    /// <summary>The coefficients of the powers of 1/k, the highest first, with the block's factor taken in.</summary>
    private static (T Re, T Im)[] Terms(Jump<T> jump, long first)
    {
        var factor = Complex<T>.Cis(-jump.Location * first) / (2 * T.Pi);
        var terms = new (T, T)[jump.Magnitudes.Count];
        for (int power = 1; power <= terms.Length; power++)
        {
            var (x, y) = (jump.Magnitudes[power - 1] * factor).TimesI(-power);
            terms[^power] = (x, y);
        }

        return terms;
    }

    private static Split<Pack> Packed(T[] x, T[] y) => new(Pack.Of<T>(x), Pack.Of<T>(y));
}
