using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// What the search found in a spectrum, and what there is to doubt about it. It runs in <see cref="double"/> for every
/// number type: more digits then serve to raise the orders.
/// </summary>
internal sealed record Detection
{
    public const int LeastBandwidth = 8;
    private const int MaxBandwidth = 1 << 24;

    /// <summary>Sizes of a jump in the units of <see cref="FitData{T}"/>, where a sawtooth jumps by 2π to 4π.</summary>
    private const double Dominant = 6;
    private const double Notable = 0.3;

    /// <summary>With fewer spare equations a wrong model can fit by chance, and a missed jump can pass for noise.</summary>
    private const int LeastFreedom = 24;
    private const int AmpleFreedom = 80;

    /// <summary>Noise alone has a peak this high once in some thousand times.</summary>
    private const double Structured = 5;

    /// <summary>Another reading of a site is a rival if it costs less than this more.</summary>
    private const double Rivalry = 12;

    private readonly double leastVisible;

    private Detection(Fit<Real64> fit, bool isBest, int exponent)
    {
        (Fit, Exponent, leastVisible) = (fit, exponent, Scan.LeastVisible(fit));
        if (!isBest || (leastVisible > Search.Slight && IsLoose(fit)))
        {
            Objections =
            [
                "Jumps alone do not explain the coefficients: they are too few or filtered, or the function has a "
                    + "steep front or another singularity. Jumps may be missing, merged or false.",
            ];
        }
    }

    public Fit<Real64> Fit { get; }

    /// <summary>The coefficients are 2^Exponent times those that were fitted.</summary>
    public int Exponent { get; }

    /// <summary>Whether what the model leaves over could hide a jump as large as the function.</summary>
    public bool IsBlind => !(leastVisible < Dominant);

    /// <summary>Whether the model explains the data, with every site resolved.</summary>
    public bool IsClear => Objections.Length == 0 && Fit.IsResolved();

    /// <summary>Reasons why the statistics of the fit bound no error.</summary>
    public string[] Objections { get; private init; } = [];

    public static void RequireSize<T>(Spectrum<T> spectrum)
        where T : struct, IReal<T>
    {
        spectrum.Require(LeastBandwidth);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(spectrum.Bandwidth, MaxBandwidth, nameof(spectrum));
    }

    public static Detection Of<T>(Spectrum<T> spectrum, Hints hints, bool isEven = false)
        where T : struct, IReal<T>
    {
        int exponent = FitData.ExponentOf(spectrum);
        var data = FitData.Of<T, Real64>(spectrum, exponent, isEven);
        Detection Searched(double separation)
        {
            var (fit, isBest) = new Search(data, separation).Run(hints.Jumps ?? 0);
            return new(fit, isBest, exponent);
        }

        // A site of high order can hide a neighbour that it is not allowed, so the free search comes first.
        var free = Searched(0);
        return free.Fit.IsApart(hints.Separation)
            ? free
            : Searched(hints.Separation).Doubted("The data suggest jumps that are closer than the given separation.");
    }

    /// <summary>The same with one more objection, which concerns the sites or their absence.</summary>
    public Detection Doubted(string objection) => this with { Objections = [.. Objections, objection] };

    /// <summary>What to add to the statistical error of site j, for doubt about the model itself.</summary>
    public double Blur(int j) =>
        Objections.Length > 0 || !Fit.IsResolved(j)
            ? Fit.Band.Cell
            : Moves
                .Readings(Fit, j)
                .Where(rival => rival.Cost < Fit.Cost + Rivalry)
                .Select(rival => 2 * Circle.Distance(rival.Sites[j].Location, Fit.Sites[j].Location).Value)
                .DefaultIfEmpty()
                .Max();

    public IEnumerable<string> Doubts()
    {
        string size = Real.Format(Wide<Bits256>.ScaleB(leastVisible, Exponent), 2);
        return leastVisible > (Fit.Freedom < AmpleFreedom ? Search.Slight : Notable)
            ?
            [
                .. Objections,
                $"The data are too noisy or too few to show a jump smaller than about {size}, or a kink as weak.",
            ]
            : Objections;
    }

    private static bool IsLoose(Fit<Real64> fit) =>
        fit.Freedom < LeastFreedom || Scan.Peaks(fit).Any(peak => peak.Score > Structured) || IsSmeared(fit);

    /// <summary>
    /// Smoothing a jump multiplies its coefficients by 1 − (wk)² + …, which is a term of order −2. Around many jumps
    /// that misfit looks like noise, but such terms then explain far more of it than chance would.
    /// </summary>
    private static bool IsSmeared(Fit<Real64> fit)
    {
        var smeared = new Fit<Real64>(
            fit.Band,
            [.. fit.Sites.Select(site => site with { Lowest = site.Lowest - 2 })],
            fit.Noise
        );
        double explained = fit.Freedom * Math.Pow(fit.Scatter / smeared.Scatter, 2) - smeared.Freedom;
        return explained > 2 * (fit.Freedom - smeared.Freedom) + Structured * Structured;
    }
}
