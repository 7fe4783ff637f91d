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

    /// <summary>
    /// The size of a jump that is too large to miss in silence. In these units a sawtooth jumps by 2π to 4π.
    /// </summary>
    private const double Notable = 0.3;

    /// <summary>With fewer spare equations a missed jump can pass for noise.</summary>
    private const int AmpleFreedom = 80;

    /// <summary>Another model of a breakpoint is a rival if it costs less than this more.</summary>
    private const double Rivalry = 12;

    /// <summary>A blur whose knee is below this share of M leaves fronts that the plain sum resolves.</summary>
    private const double Resolved = 0.25;

    private readonly FitData<Real64> data;
    private readonly Envelope envelope;
    private readonly List<string> objections = [];

    /// <summary>A wrong sign in an unfolded modulus looks like noise, or like a faint jump.</summary>
    private readonly bool hasDoubtfulSigns;

    private Detection(FitData<Real64> data, int exponent, Hints hints, Origin origin)
    {
        (this.data, envelope, Exponent) = (data, new(data), exponent);

        // A breakpoint of high order can hide a neighbour that it is not allowed, so the free search comes first.
        Model = new ModelChoice(data, envelope, 0, origin).Run();
        if (!Fit.IsApart(hints.Separation))
        {
            Model = new ModelChoice(data, envelope, hints.Separation, origin).Run();
            objections.Add(Warning.TooClose);
        }

        Model = Model.Search.Completed(Model, hints.Jumps ?? 0);
        hasDoubtfulSigns = origin.IsUnfolded && !(Model.IsTight && Model.Digits > Model.CloseDigits);
        bool isPlain = Fit.Band.Basis == data.Basis && Fit.Gain.Degree == 0;
        if (hints.Jumps is null or 0 && HasSmoothFronts())
        {
            objections.Add(Warning.SmoothFronts);
            Model = new Search(data, 0).Nothing();
        }
        else if (HasSpikes(isPlain))
        {
            objections.Add(Warning.NoDecay);
            Model = isPlain ? Model : new Search(data, 0).Nothing();
        }
        else if (!Model.HasJumps && envelope.Filter() is not null)
        {
            objections.Add(Warning.SmoothFronts);
        }
        else if (!Model.Explains)
        {
            objections.Add(Model.IsShortOfData ? Warning.TooFew : Warning.FineDetail);
        }
    }

    public Model Model { get; }

    public Fit<Real64> Fit => Model.Fit;

    /// <summary>The coefficients are 2^Exponent times those that were fitted.</summary>
    public int Exponent { get; }

    /// <summary>The last k before any padding. The band of the fit may end sooner.</summary>
    public int Bandwidth => data.Top;

    /// <summary>Whether the statistics of the fit bound its errors.</summary>
    public bool IsTrusted => objections.Count == 0;

    /// <summary>Whether the coefficients are as large at the top as at the bottom, and no jumps account for it.</summary>
    public bool IsFormless => !(Model.HasJumps && Model.IsClear) && envelope.IsLevel(1, Math.Max(4, data.Top / 8), 0.2);

    /// <summary>The number of point samples whose aliasing the data show.</summary>
    public int? Samples =>
        (Fit.Band.Basis as SampledBasis)?.Count ?? (Fit.IsBoost() || !Model.Rises ? Fit.Samples() : null);

    /// <summary>Whether those samples were fitted as such, and not only inferred from a gain.</summary>
    public bool IsSampled => Fit.Band.Basis is SampledBasis;

    /// <summary>
    /// What the measurement adds to the uncertainty of every location. A blur may hide aliasing, and a residual that
    /// rises is a part of the measurement that was not modelled.
    /// </summary>
    public double Resolution =>
        Samples is { } count ? 2 * Math.PI / count
        : Fit.IsBlur() ? data.Cell
        : hasDoubtfulSigns || (Model.Rises && !Model.IsTight) ? Fit.Band.Cell / 4
        : 0;

    public static void RequireSize<T>(Spectrum<T> spectrum)
        where T : struct, IReal<T>
    {
        spectrum.Require(LeastBandwidth);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(spectrum.Bandwidth, MaxBandwidth, nameof(spectrum));
    }

    public static Detection Of<T>(Spectrum<T> spectrum, Hints hints, IBasis basis, Origin origin)
        where T : struct, IReal<T>
    {
        int exponent = FitData.ExponentOf(spectrum);
        return new(FitData.Of<T, Real64>(spectrum, exponent, basis), exponent, hints, origin);
    }

    /// <summary>What to add to the statistical error of breakpoint j, for doubt about the model itself.</summary>
    public double Ambiguity(int j) =>
        !IsTrusted || !Fit.IsResolved(j) || (hasDoubtfulSigns && Fit.IsFaint(j))
            ? Fit.Band.Cell
            : Moves
                .Alternatives(Fit, j)
                .Where(rival => rival.Cost < Fit.Cost + Rivalry)
                .Select(rival => 2 * Circle.Distance(rival.Breakpoints[j].Location, Fit.Breakpoints[j].Location).Value)
                .DefaultIfEmpty()
                .Max();

    public IEnumerable<string> Warnings()
    {
        if (Samples is { } count)
        {
            yield return IsSampled ? Warning.Aliased(count) : Warning.Raised(count);
        }

        if (Fit.IsBlur())
        {
            yield return Warning.Blurred;
        }

        foreach (string objection in objections)
        {
            yield return objection;
        }

        if (!(Model.LeastVisible <= (Fit.Freedom < AmpleFreedom ? Search.Slight : Notable)))
        {
            yield return Warning.Hidden(Real.Format(Wide<Bits256>.ScaleB(Model.LeastVisible, Exponent), 2));
        }
    }

    /// <summary>
    /// A blurred jump and a smooth front are the same data. One that the plain sum resolves is left as it is.
    /// </summary>
    private bool HasSmoothFronts() =>
        Fit.Gain.At(Fit.Band.Top) < 0.5
        && (envelope.DiesOut || Fit.Band.Top < Resolved * data.Top)
        && (Fit.IsBlur() || !Model.IsClear);

    /// <summary>
    /// Whether the top coefficients are level, and not with noise. In power, those of jumps fall by 4 in an octave, and
    /// those of their point samples by more than 2. A model can fit a spike, but not clearly and plainly.
    /// </summary>
    private bool HasSpikes(bool isPlain) =>
        envelope.IsLevel(data.Top / 4, data.Top / 2, 0.65)
        && !(Model.IsClear && (isPlain || Model.IsNoisy))
        && (Model.Digits > 1 || !Model.IsBest);
}
