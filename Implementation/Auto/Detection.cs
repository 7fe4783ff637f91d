using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// What the search found in a spectrum, and what there is to doubt about it. It runs in <see cref="double"/> for every
/// number type: more digits then serve to raise the orders.
/// </summary>
internal sealed class Detection
{
    public const int LeastBandwidth = 8;
    private const int MaxBandwidth = 1 << 24;

    /// <summary>A jump is seen for certain if its peak is this many standard deviations high.</summary>
    private const double Visible = 7;

    /// <summary>Sizes of a jump in the units of a band, in which a sawtooth jumps by 2π to 4π.</summary>
    private const double Dominant = 6;
    private const double Notable = 0.3;
    private const double Slight = 1e-4;

    /// <summary>With fewer spare equations than this, a wrong model can fit by chance.</summary>
    private const int LeastFreedom = 24;

    private readonly double leastVisible;

    private Detection(Fit<Real64> fit, int exponent)
    {
        (Fit, Exponent) = (fit, exponent);
        leastVisible = Visible * Scan.Sensitivity(fit);
    }

    public Fit<Real64> Fit { get; }

    /// <summary>The coefficients are 2^Exponent times those of the band.</summary>
    public int Exponent { get; }

    /// <summary>Whether what the model leaves over could hide a jump as large as the function.</summary>
    public bool IsBlind => !(leastVisible < Dominant);

    /// <summary>Whether the model is too poor, or too loosely checked, for its statistics to bound any error.</summary>
    public bool IsUnsound =>
        leastVisible > Slight && (Fit.Freedom < LeastFreedom || Scan.Peaks(Fit).Any(peak => peak.Score > Visible - 2));

    public static Detection Of<T>(Spectrum<T> spectrum, Hints hints, bool isEven = false)
        where T : struct, IReal<T>
    {
        spectrum.Require(LeastBandwidth);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(spectrum.Bandwidth, MaxBandwidth, nameof(spectrum));
        int exponent = Band.ExponentOf(spectrum);
        var band = Band.Of<T, Real64>(spectrum, exponent, isEven);
        return new(new Search(band, hints.Separation).Run(hints.Jumps ?? 0), exponent);
    }

    public IEnumerable<string> Doubts()
    {
        if (IsUnsound)
        {
            yield return "The coefficients are too few for this function, or it is not piecewise smooth: the model "
                + "does not explain them. Jumps may be missing, merged or false. Give more coefficients.";
        }

        if (leastVisible > Notable)
        {
            string size = Real.Format(Wide<Bits256>.ScaleB(leastVisible, Exponent), 2);
            yield return $"The data are too noisy or too few to show a jump smaller than about {size}.";
        }
    }
}
