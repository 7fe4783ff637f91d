using System.Diagnostics.CodeAnalysis;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// Finds how the data were measured, by the evidence for each answer: as plain coefficients, exact or noisy; under a
/// gain; as point samples; or spoilt above some k. A search under the wrong answer is slow and ends in false jumps, so a
/// sketch of the large jumps decides which is tried first.
/// </summary>
internal sealed class ModelChoice
{
    /// <summary>The evidence by which a less plain answer must win.</summary>
    private const double Decisive = 10;

    /// <summary>Each narrower band that is tried is this share of the one before.</summary>
    private const double Narrowing = 0.85;
    private const int LeastTop = 10;

    /// <summary>A blur that leaves less than this share of the band may be a ramp between two kinks.</summary>
    private const double MostOfTheBand = 0.6;

    /// <summary>Samples that fill the band raise its last coefficient by π/2, which is more than this.</summary>
    private const double FullBoost = 1.4;

    private readonly FitData<Real64> data;
    private readonly double separation;
    private readonly Origin origin;

    private readonly Envelope envelope;

    /// <summary>The coefficients up to where they are damped too far to be of use.</summary>
    private readonly FitData<Real64> strong;

    /// <param name="data">The coefficients before any padding.</param>
    /// <param name="envelope">Their sizes.</param>
    /// <param name="separation">The least distance between two breakpoints.</param>
    /// <param name="origin">What is known of where the coefficients come from.</param>
    public ModelChoice(FitData<Real64> data, Envelope envelope, double separation, Origin origin)
    {
        (this.data, this.envelope, this.separation, this.origin) = (data, envelope, separation, origin);
        int knee = envelope.Knee();
        strong = knee >= LeastTop ? data.UpTo(knee) : data;
    }

    /// <summary>The best model; or the sketch, if the best is neither tight nor clear.</summary>
    public Model Run()
    {
        var sketch = new Search(strong, separation).Sketch();
        var plain = strong == data && !GainPays(sketch) ? Plain() : null;
        if (plain is { IsClear: true, Rises: false } && (plain.HasJumps ? !GainPays(plain) : envelope.Filter() is null))
        {
            bool mayBeAliased = origin.Samples is not null || (plain.HasJumps && !plain.IsExact && plain.IsLevel);
            return Unstepped(mayBeAliased ? Better(plain, Sampled(plain, plain.Evidence / 2)) : plain);
        }

        var measured = Measured(plain is { IsClear: true, HasJumps: true } ? plain : sketch);
        bool isSound =
            measured.IsClear
            && IsPlausible(measured)
            && !(measured.Fit.IsBlur() && measured.Fit.Band.Top < MostOfTheBand * data.Top);
        if (plain is null && isSound && measured.IsTight)
        {
            return Unstepped(measured);
        }

        plain ??= Plain();
        var best = isSound && measured.Fit.IsBlur() && IsSplit(plain) ? measured : Better(plain, measured);
        bool isBelievable =
            best.IsClear
            || best.IsExact
            || (best is { IsTight: true, Rises: false } && (best.Digits > Model.CloseDigits || !best.HasJumps));
        return !isBelievable && Search.BestSketch(strong, separation) is { HasJumps: true } rough
            ? rough.Doubted()
            : Unstepped(best);
    }

    private static bool GainPays(Model model) =>
        model.HasJumps
        && model.Fit.Regained(2) is var gained
        && gained.Cost < model.Fit.Cost - Decisive / 2
        && gained.HasGain();

    /// <summary>
    /// Hann's window turns a jump into three that are a cell apart, and Lanczos's into two kinks, both exactly.
    /// </summary>
    private static bool IsSplit(Model model) =>
        model.HasJumps && model.Fit.Gap(model.Fit.Strongest) < 2.5 * model.Fit.Band.Cell;

    /// <summary>Searches on from a model, and afresh if that ends badly.</summary>
    private static Model Finished(Model start)
    {
        var best = start is { IsExact: true, IsClear: true } ? start : start.Search.From(start);
        best = best is { IsClear: false, Fit.Gain.Degree: > 0 } ? best.Search.WithoutFaint(best) : best;
        return Widened(best.HasJumps && (best.IsClear || best.IsExact) ? best : Likelier(best, best.Search.Run()));
    }

    /// <summary>Noisy data have most of their signal at low k.</summary>
    private static Model Widened(Model model) =>
        model.IsNoisy && model.Search.Widened() is { } wide ? Likelier(model, wide.From(wide.Carry(model.Fit))) : model;

    [return: NotNullIfNotNull(nameof(one))]
    private static Model? Likelier(Model? one, Model? other) =>
        one is null || other?.Evidence > one.Evidence ? other : one;

    private Model Better(Model held, Model? other) =>
        other is not null
        && IsPlausible(other)
        && (other.Evidence - Handicap(other) > held.Evidence - Handicap(held) || (held.HasJumps && !IsPlausible(held)))
            ? other
            : held;

    /// <summary>The coefficients beyond a knee are damped, so the gain before it cannot be a boost.</summary>
    private bool IsPlausible(Model model) =>
        model.HasJumps
        && model.Fit.IsPlausible()
        && !(strong != data && model.Fit.Band.Top == strong.Top && model.Fit.Gain.At(strong.Top) > 1 && !model.Rises);

    /// <summary>Values on a grid are taken for point samples unless they decisively ring. Coefficients are not.</summary>
    private double Handicap(Model model) =>
        (model.Fit.Gain.Degree > 0 || model.Fit.Band.Top < data.Top - 1 ? Decisive : 0)
        + (
            model.Fit.Band.Basis is not SampledBasis ? 0
            : origin.Samples is null ? Decisive
            : -Decisive
        );

    private Model Plain() => Widened(new Search(data, separation).Run());

    /// <summary>The best model that is not plain.</summary>
    private Model Measured(Model seed)
    {
        var gained = Gained(seed);
        bool mayFill =
            strong.Top > MostOfTheBand * data.Top
            && !(gained.IsExact && strong == data && gained.Fit.Gain.At(data.Top) < FullBoost);
        var sampled = Likelier(mayFill ? Sampled(seed, gained.Evidence - 2 * Decisive) : null, Resampled(gained));
        if (sampled is { IsClear: true, IsTight: true, Rises: false } && Better(gained, sampled) == sampled)
        {
            return sampled;
        }

        bool hasFlatTop = gained.HasJumps && !gained.Fit.IsBoost() && !(gained.IsExact && !gained.Rises);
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
        var resampled = finished.Evidence > gained.Evidence + Decisive ? Resampled(finished) : null;
        return new[] { sampled, resampled, narrow }.Aggregate(finished, Better);
    }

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

    /// <summary>The model of point samples that fill the band, if a first fit has at least the given evidence.</summary>
    private Model? Sampled(Model seed, double least) =>
        OnBestOf(origin.FilledGrids(data.Basis), data, seed, least, gain: null);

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
        return OnBestOf(
            grids,
            strong,
            gained,
            isDamped ? 0.7 * gained.Evidence : gained.Evidence - Decisive,
            isDamped ? Gain.None : null
        );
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

    /// <summary>
    /// The real part of a one-sided spectrum has its upper coefficients halved, and jumps of half the size fit those
    /// exactly. A measurement leaves the low coefficients alone, so where they show other sizes, they are right.
    /// </summary>
    private Model Unstepped(Model model)
    {
        static double Size(Fit<Real64> fit) => fit.Size(fit.Strongest, 0) * fit.Band.Top;
        return
            model is { IsHollow: true, Fit.Gain.Degree: 0 }
            && Narrower(model).LastOrDefault() is { IsTight: true, HasJumps: true, IsClear: true } low
            && Size(low.Fit) > 1.1 * Size(model.Fit)
            ? Finished(low)
            : model;
    }
}
