using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// The best model under each kind of measurement: plain, with a gain, as point samples, or on a narrower band. All but
/// the first start from a seed, a model that has the large jumps about right.
/// </summary>
/// <param name="data">The coefficients before any padding.</param>
/// <param name="strong">The same up to their knee, beyond which they are damped too far to be of use.</param>
/// <param name="envelope">Their sizes.</param>
/// <param name="separation">The least distance between two breakpoints.</param>
/// <param name="origin">What is known of where the coefficients come from.</param>
/// <param name="ranking">What chooses between models.</param>
internal sealed class Candidates(
    FitData<Real64> data,
    FitData<Real64> strong,
    Envelope envelope,
    double separation,
    Origin origin,
    Ranking ranking
)
{
    /// <summary>No band is narrower than this.</summary>
    public const int LeastTop = 10;

    /// <summary>A knee below this share of the band rules out point samples, and may be that of a ramp between kinks.</summary>
    public const double MostOfTheBand = 0.6;

    /// <summary>Each narrower band that is tried is this share of the one before.</summary>
    private const double Narrowing = 0.85;

    /// <summary>Samples that fill the band raise its last coefficient by π/2, which is more than this.</summary>
    private const double FullBoost = 1.4;

    public Model Plain() => Widened(new Search(data, separation).Run());

    /// <summary>The best model that is not plain.</summary>
    public Model Measured(Model seed)
    {
        var gained = Gained(seed);
        bool mayFill =
            strong.Top > MostOfTheBand * data.Top && !(gained.IsExact && gained.Fit.Gain.At(data.Top) < FullBoost);
        var sampled = Ranking.Likelier(
            mayFill ? Sampled(seed, gained.Evidence - 2 * Ranking.Decisive) : null,
            Resampled(gained)
        );
        bool hasFlatTop = gained.HasJumps && !gained.Fit.IsBoost() && !gained.IsExact;
        var narrow = hasFlatTop ? Narrower(gained).MaxBy(model => model.Evidence) : null;
        narrow = narrow?.Evidence > gained.Evidence / 2 ? Finished(narrow) : null;
        if (
            narrow is { IsClear: true }
            && (narrow.IsExact || (narrow is { IsTight: true, Rises: false } && narrow.Digits > gained.Digits))
        )
        {
            return narrow;
        }

        var finished = Finished(gained);
        var resampled = finished.Evidence > gained.Evidence + Ranking.Decisive ? Resampled(finished) : null;
        return new[] { sampled, resampled, narrow }.Aggregate(finished, ranking.Better);
    }

    /// <summary>The model of point samples that fill the band, if a first fit has at least the given evidence.</summary>
    public Model? Sampled(Model seed, double least) =>
        OnBestOf(origin.FilledGrids(data.Basis), data, seed, least, gain: null);

    /// <summary>
    /// The real part of a one-sided spectrum has its upper coefficients halved, and jumps of half the size fit those
    /// exactly. A measurement leaves the low coefficients alone, so where they show other sizes, they are right.
    /// </summary>
    public Model Unstepped(Model model)
    {
        static double Size(Fit<Real64> fit) => fit.Magnitudes(fit.Strongest, 0).Single().Abs.Value;
        return
            model is { IsHollow: true, Fit.Gain.Degree: 0 }
            && Narrower(model).LastOrDefault() is { IsTight: true, HasJumps: true, IsClear: true } low
            && Size(low.Fit) > 1.1 * Size(model.Fit)
            ? Finished(low)
            : model;
    }

    /// <summary>Searches on from a model, and afresh if that ends badly.</summary>
    private static Model Finished(Model start)
    {
        var best = start is { IsExact: true, IsClear: true } ? start : start.Search.From(start);
        best = best is { IsClear: false, Fit.Gain.Degree: > 0 } ? best.Search.WithoutFaint(best) : best;
        return Widened(
            best.HasJumps && (best.IsClear || best.IsExact) ? best : Ranking.Likelier(best, best.Search.Run())
        );
    }

    /// <summary>Noisy data have most of their signal at low k.</summary>
    private static Model Widened(Model model) =>
        model.IsNoisy && model.Search.Widened() is { } wide
            ? Ranking.Likelier(model, wide.From(wide.Carry(model.Fit)))
            : model;

    /// <summary>A first fit under a gain.</summary>
    private Model Gained(Model seed) =>
        Filtered(seed) is { IsClear: true, IsTight: true, HasJumps: true, Rises: false } filtered
            ? filtered
            : new Search(strong, separation, Gain.None).Carry(seed.Fit);

    /// <summary>
    /// A strong filter leaves few coefficients before its knee, but if it is exponential the rest can be used too.
    /// </summary>
    private Model? Filtered(Model seed)
    {
        if (envelope.Filter() is not var (top, gain))
        {
            return null;
        }

        var band = data.UpTo(top);
        FitData<Real64> undone = new(
            [.. band.Channels.Select(channel => channel.Select((c, k) => c / (Real64)gain.At(k)).ToArray())],
            band.Basis
        );
        var search = new Search(band, separation, gain);
        return seed.HasJumps && search.Carry(seed.Fit) is { IsTight: true } carried
            ? carried
            : search.Carry(new Search(undone, separation).Sketch().Fit);
    }

    /// <summary>
    /// A gain can stand in for aliasing. Its rise tells the number of samples, and the jumps then lie between them.
    /// </summary>
    private Model? Resampled(Model gained)
    {
        if (gained.Fit.Samples() is not { } n)
        {
            return null;
        }

        bool isDamped = !gained.Fit.IsBoost();
        var jumps = gained.Fit.Breakpoints.Where((point, j) => point.Lowest == 0 && !gained.Fit.IsFaint(j));
        var grids = Origin
            .Grids(data.Basis, [n, n - 1, n + 1])
            .Where(grid => grid.Count > 2 * data.Top + 2)
            .Concat(isDamped ? origin.FilledGrids(data.Basis) : [])
            .Where(grid => jumps.All(jump => grid.IsBetweenSamples(jump.Location.Value)));
        return isDamped
            ? OnBestOf(grids, strong, gained, gained.Evidence / 2, Gain.None)
            : OnBestOf(grids, strong, gained, gained.Evidence - Ranking.Decisive, gain: null);
    }

    private Model? OnBestOf(IEnumerable<SampledBasis> grids, FitData<Real64> band, Model seed, double least, Gain? gain)
    {
        var best = grids
            .Select(grid => band.UpTo(Math.Min(band.Top, (grid.Count - 1) / 2)).In(grid))
            .Select(sampled => new Search(sampled, separation, gain).Carry(seed.Fit))
            .MaxBy(model => model.Evidence);
        return best?.Evidence >= least ? Finished(best) : null;
    }

    /// <summary>A window with a flat top leaves the low coefficients exact, which no smooth gain can match.</summary>
    private IEnumerable<Model> Narrower(Model wide)
    {
        Model? last = null;
        for (
            double top = wide.Fit.Band.Top;
            top >= LeastTop && last is not { IsTight: true, Rises: false, IsHollow: false };
            top *= Narrowing
        )
        {
            if (wide.Fit.Gain.At((int)top) > 0.9 && top < data.Top)
            {
                yield return last = new Search(data.UpTo((int)top), separation).Carry(wide.Fit);
            }
        }
    }
}
