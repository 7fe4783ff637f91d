using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The coefficients that the fit reads, scaled to size 1. A complex function is two real ones, its real and its
/// imaginary part, that share their jump locations: each is a channel.
/// </summary>
internal sealed class FitData<T>
    where T : struct, IReal<T>
{
    /// <summary>Beyond this many coefficients the fit reads a sample, and its cost stops growing with M.</summary>
    private const int MaxIndices = 1024;

    /// <summary>A search that runs out of work starts again on this many. They hold 40 jumps of order 6.</summary>
    private const int FewIndices = 256;

    /// <summary>Noise is held in doubles, and its square must not vanish.</summary>
    private const double LeastNoise = 1e-120;

    private readonly int? first;

    /// <param name="channels">The scaled c_k of each channel, from k = 0.</param>
    /// <param name="basis">The series that they belong to.</param>
    /// <param name="first">The lowest k that is fitted. By default the basis chooses it.</param>
    /// <param name="top">The highest. By default it is the last of the channels.</param>
    public FitData(Complex<T>[][] channels, IBasis basis, int? first = null, int? top = null)
    {
        (Channels, Top, Basis, this.first) = (channels, top ?? channels[0].Length - 1, basis, first);
        Indices = Sample(first ?? basis.FirstIndex(Top), Top, MaxIndices);
    }

    /// <summary>M.</summary>
    public int Top { get; }

    public IBasis Basis { get; }

    /// <summary>The scaled c_k of each channel, at index k.</summary>
    public Complex<T>[][] Channels { get; }

    /// <summary>The error that every scaled coefficient is taken to have, at the least.</summary>
    public double Floor { get; } = 4 * Real.Epsilon<T>().ToDouble() + LeastNoise;

    /// <summary>The work that fits of these coefficients may still do, on whatever band.</summary>
    public Budget Budget { get; private init; } = new();

    /// <summary>The k that are fitted, in rising order.</summary>
    public int[] Indices { get; private init; }

    /// <summary>Their logarithms.</summary>
    public double[] Logs => field ??= Array.ConvertAll(Indices, k => Math.Log(k));

    /// <summary>The equations of one channel: the real parts at all indices, and then the imaginary parts.</summary>
    public int Rows => Basis.IsReal ? Indices.Length : 2 * Indices.Length;

    /// <summary>π/M, the distance that a partial sum resolves.</summary>
    public double Cell => Math.PI / Top;

    /// <summary>The distance between two angles. In a real series an angle and its negative are one place.</summary>
    public double Distance(double a, double b) =>
        Math.Min(
            Math.Abs(Math.IEEERemainder(a - b, 2 * Math.PI)),
            Basis.IsReal ? Math.Abs(Math.IEEERemainder(a + b, 2 * Math.PI)) : Math.PI
        );

    /// <summary>The same coefficients up to another k.</summary>
    public FitData<T> UpTo(int top) => top == Top ? this : new(Channels, Basis, first, top) { Budget = Budget };

    /// <summary>The same, from the same sample of them. A denser one would have more evidence for any model.</summary>
    public FitData<T> Narrowed(int top) =>
        top == Top || top < 2 * Indices[0] || Top - Indices[0] < Indices.Length
            ? UpTo(top)
            : new(Channels, Basis, first, top) { Budget = Budget, Indices = [.. Indices.Where(k => k <= top)] };

    /// <summary>A sample of them, on which a fit takes a half of the work or less.</summary>
    public FitData<T> Thinned() =>
        Indices.Length <= 2 * FewIndices
            ? this
            : new(Channels, Basis, first, Top) { Budget = Budget, Indices = Sample(Indices[0], Top, FewIndices) };

    /// <summary>With all the low coefficients that a fit can use.</summary>
    public FitData<T> Widened() => new(Channels, Basis, first: 2, Top) { Budget = Budget };

    /// <summary>
    /// Dense at low k, where noisy data have their signal. Uneven, so that no two locations look alike.
    /// </summary>
    private static int[] Sample(int first, int last, int count)
    {
        if (last - first < count)
        {
            return [.. Enumerable.Range(first, last - first + 1)];
        }

        double Position(int i) => (i + i * i * Math.Sqrt(2) % 1) / count;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => first + i + (int)((last - first - count) * Position(i) * Position(i))),
        ];
    }
}

/// <summary>Makes a <see cref="FitData{T}"/>.</summary>
internal static class FitData
{
    /// <summary>
    /// The binary exponent of the largest coefficient but the mean. That says nothing of jumps, and must only stay in range.
    /// </summary>
    public static int ExponentOf<T>(Spectrum<T> spectrum)
        where T : struct, IReal<T>
    {
        T largest = T.ScaleB(spectrum[0].MaxAbs, -900);
        for (long k = 1; k <= spectrum.Bandwidth; k++)
        {
            largest = Real.Max(largest, spectrum.Size(k));
        }

        return new Complex<T>(largest, 0).Exponent;
    }

    public static Spectrum<T> Scaled<T>(this Spectrum<T> spectrum, int exponent)
        where T : struct, IReal<T> => new(spectrum.Bandwidth, spectrum.IsReal, k => spectrum[k].ScaleB(exponent));

    /// <summary>A scaled spectrum, in another number type or the same.</summary>
    public static FitData<TTo> Of<T, TTo>(Spectrum<T> spectrum, IBasis basis, int? first = null)
        where T : struct, IReal<T>
        where TTo : struct, IReal<TTo>
    {
        Complex<TTo> At(long k) => spectrum[k] is var c && c is Complex<TTo> same ? same : c.Convert<TTo>();
        Complex<TTo>[] Read(Func<int, Complex<TTo>> coefficient) =>
            [default, .. Enumerable.Range(1, (int)spectrum.Bandwidth).Select(coefficient)];
        return new(
            spectrum.IsReal
                ? [Read(k => At(k))]
                :
                [
                    Read(k => (At(k) + At(-k).Conjugate).ScaleB(-1)),
                    Read(k => (At(k) - At(-k).Conjugate).ScaleB(-1).TimesI(-1)),
                ],
            basis,
            first
        );
    }

    public static Spectrum<T> UpTo<T>(this Spectrum<T> spectrum, long top)
        where T : struct, IReal<T> => new(top, spectrum.IsReal, k => spectrum[k]);

    /// <summary>The jump in one channel: of the function's real part (0), or of its imaginary part (1).</summary>
    public static Jump<T> Part<T>(this Jump<T> jump, int channel)
        where T : struct, IReal<T> =>
        new(jump.Location, [.. jump.Magnitudes.Select(a => (Complex<T>)a.TimesI(-channel).Re)]);

    /// <summary>The size of c_k and c_(−k), to within √2.</summary>
    public static T Size<T>(this Spectrum<T> spectrum, long k)
        where T : struct, IReal<T> => Real.Max(spectrum[k].MaxAbs, spectrum[-k].MaxAbs);
}
