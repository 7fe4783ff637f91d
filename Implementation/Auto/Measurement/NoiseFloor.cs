namespace Eckhoff.Auto;

/// <summary>
/// Where the coefficients of a smooth function sink into white noise. A floor that slopes may as well be texture of the
/// function itself, and is not called noise.
/// </summary>
internal sealed class NoiseFloor
{
    /// <summary>A coefficient is worth its noise if it has this many times its power. Mallows' rule has 2.</summary>
    private const double Worth = 2.5;

    /// <summary>A floor spans at least this ratio of k.</summary>
    private const double Span = 2.5;

    /// <summary>With fewer coefficients, what the fit leaves of exact data passes for a floor.</summary>
    private const int LeastCount = 16;

    /// <summary>
    /// One that holds over this share of the data's power must span a wider ratio. On rows of photographs, texture
    /// often passes for such a floor over a ratio of 3 to 5. With no jumps beside it, it may be thin lines, whose spectrum
    /// is level over any ratio, and it is kept.
    /// </summary>
    private const double Loud = 1e-3;
    private const double LoudSpan = 8;

    /// <summary>
    /// The power of texture falls like 1/k² or so. That of a floor must surely fall more slowly than k to this power.
    /// </summary>
    private const double Steepest = 1.2;

    private readonly double[] power;
    private readonly double level;

    /// <param name="power">|r_k|² from k = 0.</param>
    /// <param name="rounding">The size of a rounding error. Coefficients so small are not worth dropping.</param>
    /// <param name="total">The power of all the data but their mean.</param>
    /// <param name="hasJumps">Whether jumps were taken from the data.</param>
    public NoiseFloor(double[] power, double rounding, double total, bool hasJumps)
    {
        int top = power.Length - 1;
        double[] upper = power[(top / 2 + 1)..];

        // A few tones are not noise. Ten times the median is seven times the mean of complex noise.
        double limit = 20 * upper.Order().ElementAt(upper.Length / 2);
        (this.power, level) = (power, upper.Where(p => p <= limit).Average());
        var (excess, most) = (0.0, 0.0);
        for (int k = 1; k <= top; k++)
        {
            excess += Math.Min(power[k], k > 2 * Signal + 4 ? Worth * 2 * level : double.MaxValue) - Worth * level;
            (Signal, excess) = excess > most ? (k, 0) : (Signal, excess);
        }

        double span =
            level * top <= Loud * total ? Span
            : hasJumps ? LoudSpan
            : double.PositiveInfinity;
        IsWhite =
            Math.Sqrt(level) > 100 * rounding && (Signal + 1) * span <= top && top - Signal >= LeastCount && IsLevel();
        Error = IsWhite ? 4 * Math.Sqrt(level) * (Signal + 4) : 7 * upper.Sum(Math.Sqrt);
    }

    /// <summary>The last k of the run of coefficients that stand above the floor.</summary>
    public int Signal { get; }

    public bool IsWhite { get; }

    /// <summary>
    /// A bound on the error of the sum. Under white noise it is the noise that is kept and the signal that is lost.
    /// Otherwise it is the upper half of the coefficients all in phase, and 3.5 times over: that covers the missing
    /// tail of a function, and the low coefficients of noise that falls like 1/k.
    /// </summary>
    public double Error { get; }

    /// <summary>Whether noise alone would reach this power less than once in a thousand spectra.</summary>
    public bool StandsOut(int k) => power[k] > 2 * (Math.Log(power.Length) + 5) * level;

    /// <summary>
    /// Regresses the power above the signal on log k. The slope must be small, and zero within its error.
    /// </summary>
    private bool IsLevel()
    {
        int[] indices = [.. Enumerable.Range(0, power.Length).Skip(Signal + 1).Where(k => !StandsOut(k))];
        double middle = indices.Average(k => Math.Log(k));
        double mean = indices.Average(k => power[k]);
        double lever = indices.Sum(k => Math.Pow(middle - Math.Log(k), 2));
        double exponent = indices.Sum(k => (middle - Math.Log(k)) * power[k]) / mean / lever;
        double deviation = Math.Sqrt(indices.Average(k => Math.Pow(power[k] / mean - 1, 2)) / lever);
        return exponent < 3 * deviation && exponent + 2 * deviation < Steepest;
    }
}
