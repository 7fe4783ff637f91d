namespace Eckhoff.Numbers;

/// <summary>exp and log for the types that the hardware lacks.</summary>
internal static class Exponential<T>
    where T : struct, IReal<T>
{
    private const int Halvings = 6;

    private static readonly T LogTwo = Constants.LogTwo<T>();
    private static readonly T[] Taylor = Constants.InverseFactorials<T>(Math.ScaleB(0.5, -Halvings));

    public static T Exp(T x)
    {
        double octaves = Math.Round(x.ToDouble() / Math.Log(2));
        if (!(Math.Abs(octaves) < 1e9))
        {
            return octaves < 0 ? 0 : double.NaN;
        }

        T reduced = T.ScaleB(x - LogTwo * octaves, -Halvings);
        T excess = 0;
        for (int n = Taylor.Length - 1; n >= 1; n--)
        {
            excess = (excess + Taylor[n]) * reduced;
        }

        // Squaring e^r would double its rounding error each time. Squaring through e^r − 1 does not.
        for (int i = 0; i < Halvings; i++)
        {
            excess *= excess + 2;
        }

        return T.ScaleB(excess + 1, (int)octaves);
    }

    public static T Log(T x)
    {
        if (!(x > 0 && x.IsFinite))
        {
            return double.NaN;
        }

        // log x = guess + 2 atanh((y−1)/(y+1)) with y = x e^(−guess). Near x = 1 the guess must be zero, or the
        // rounding of y would swamp the small result.
        double guess = Math.Log(T.ScaleB(x, -x.Exponent).ToDouble()) + x.Exponent * Math.Log(2);
        guess = Math.Abs(guess) < 0.5 ? 0 : guess;
        T y = x * Exp(-guess);
        T ratio = (y - 1) / (y + 1);
        return guess + T.ScaleB(OddPowers.Sum(ratio, ratio * ratio), 1);
    }
}
