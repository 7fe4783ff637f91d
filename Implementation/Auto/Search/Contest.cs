using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>
/// The rules of the search: which hypotheses take part, and the one score by which any two models of the data compare.
/// </summary>
internal sealed class Contest
{
    /// <summary>
    /// The log of the prior odds against each departure from plain data: a window, a phase, aliasing, a narrower band.
    /// </summary>
    public const double Departure = 10;

    private readonly Origin origin;
    private readonly Dictionary<int, Fit> empties = [];
    private readonly List<Fit> seen = [];

    /// <param name="data">The coefficients before any padding.</param>
    /// <param name="hints">What the caller knows.</param>
    /// <param name="origin">Where the coefficients come from.</param>
    public Contest(FitData<Real64> data, Hints hints, Origin origin)
    {
        (Data, Hints, this.origin) = (data, hints, origin);
        Plain = new(
            origin.Bandwidth,
            data.Basis,
            hints.Response is null ? Window.None : Window.Stated(hints.Gains(data.Top)),
            []
        );
    }

    public FitData<Real64> Data { get; }

    public Hints Hints { get; }

    /// <summary>The data as they are, or under the response that the caller has stated.</summary>
    public Hypothesis Plain { get; }

    /// <summary>The model with no jump.</summary>
    public Fit Nothing => Empty(Data.Top);

    /// <summary>The same on a narrower band.</summary>
    public Fit Empty(int top) =>
        empties.TryGetValue(top, out var empty)
            ? empty
            : empties[top] = new Fit(Data.Narrowed(top), Plain, [], NoiseProfile.Flat).Settled();

    /// <summary>The widest band of a hypothesis. The last coefficient of a Chebyshev interpolant is halved.</summary>
    public FitData<Real64> Whole(Hypothesis hypothesis) =>
        hypothesis.Basis is SampledBasis { IsReal: true } ? Empty(Data.Top - 1).Band : Data;

    /// <summary>A search for many jumps that the caller counts on may take as long as one of 25 coefficients for each.</summary>
    public void RenewBudget() => Data.Budget.Renew(Math.Max(Data.Top, 25 * Hints.Jumps ?? 0));

    /// <summary>The same contest on a sample of the coefficients, if they are many.</summary>
    public Contest? Thinned() => Data.Thinned() is var thin && thin != Data ? new(thin, Hints, origin) : null;

    public bool IsNarrow(Fit fit) => fit.Band.Top < Data.Top - 1;

    /// <summary>
    /// The hypotheses that differ from one in its window, its basis or its phase. Each comes with all its starting values.
    /// </summary>
    public IEnumerable<Hypothesis[]> Others(Hypothesis held)
    {
        var (series, isFourier) = (Data.Basis, Data.Basis is FourierBasis);
        Window[] windows = isFourier ? [.. Window.All] : [.. Window.All, Window.Aliasing];
        IBasis[][] bases =
        [
            [series],
            isFourier && origin.Samples is { } count ? [new SampledBasis(series.IsReal, count, 0)] : [],
            isFourier
                ?
                [
                    .. SampledBasis.Rise.Starts.Select(rise =>
                        SampledBasis.Rising(series.IsReal, Plain.Bandwidth, rise)
                    ),
                ]
                : [],
        ];
        Hypothesis[][] others =
        [
            .. windows.Select(window =>
                window.Starts.Select(θ => held with { Window = window, Settings = θ }).ToArray()
            ),
            .. bases.Select(kind =>
                kind.Where(basis => basis != held.Basis).Select(basis => held with { Basis = basis }).ToArray()
            ),
            series.IsReal ? [] : [held with { Phase = held.Phase is null ? 0 : null }],
        ];
        return Hints.IsStated ? [] : others.Where(starts => starts.Length > 0);
    }

    /// <summary>The log of the Bayes factor of a model against there being no jump.</summary>
    public double Evidence(Fit fit) => Empty(fit.Band.Top).Cost - fit.Cost;

    /// <summary>To how many decimal digits the jumps explain the coefficients, on average.</summary>
    public double Digits(Fit fit) => Evidence(fit) / (fit.Band.Rows * fit.Band.Channels.Length) / Math.Log(10);

    /// <summary>The log of its posterior odds. Values on a grid are taken for point samples unless they ring.</summary>
    public double Score(Fit fit)
    {
        var hypothesis = fit.Hypothesis;
        bool[] departures =
        [
            hypothesis.Settings.Length > 0,
            hypothesis.Phase is not null,
            IsNarrow(fit),
            hypothesis.Basis is SampledBasis { Offset: null },
        ];
        bool isOnGrid = hypothesis.Basis is SampledBasis { Offset: not null } && fit.Breakpoints.Length > 0;
        return Evidence(fit) - Departure * (departures.Count(departs => departs) - (isOnGrid ? 1 : 0));
    }

    public bool Admits(Fit fit) =>
        fit.IsBelievable()
        && (Digits(fit) < Trust.CloseDigits || fit.DepartsClearly())
        && fit.Indices().All(j => fit.Gap(j) >= Hints.Separation);

    /// <summary>The admitted candidate with the highest score, if it beats the model that is held.</summary>
    public Fit Best(Fit held, params IEnumerable<Fit> candidates)
    {
        Fit[] admitted = [.. candidates.Where(other => other != held && IsNear(other, held) && Admits(other))];
        var best = admitted.MaxBy(Score) ?? held;
        best = best != held && best.Trimmed() is var trimmed && Admits(trimmed) ? trimmed : best;
        best = Score(best) > Score(held) + held.Worthwhile() ? best : held;
        seen.AddRange(admitted);
        seen.RemoveAll(other => !IsNear(other, best));
        return best;
    }

    /// <summary>The admitted models that were met, and that the data hardly tell from this one.</summary>
    public IEnumerable<Fit> Rivals(Fit fit) =>
        seen.Where(other => IsNear(other, fit) && Evidence(other) > Evidence(fit) - Departure);

    private bool IsNear(Fit other, Fit fit) => Score(other) > Score(fit) - 2 * Departure;
}

/// <summary>What is known of where coefficients come from.</summary>
/// <param name="Bandwidth">The highest k that was measured on either side, to which a window would be tied.</param>
/// <param name="Samples">The number of values, if the coefficients are the transform of what may be point samples.</param>
internal sealed record Origin(int Bandwidth, int? Samples = null);
