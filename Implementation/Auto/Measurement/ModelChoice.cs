using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// Finds how the data were measured, by the evidence for each answer: as plain coefficients, exact or noisy; under a
/// gain; as point samples; or spoilt above some k. A search under the wrong answer is slow and ends in false jumps, so a
/// sketch of the large jumps decides which is tried first.
/// </summary>
internal sealed class ModelChoice
{
    private readonly FitData<Real64> data;
    private readonly FitData<Real64> strong;
    private readonly Envelope envelope;
    private readonly double separation;
    private readonly Origin origin;
    private readonly Ranking ranking;
    private readonly Candidates candidates;

    /// <param name="data">The coefficients before any padding.</param>
    /// <param name="envelope">Their sizes.</param>
    /// <param name="separation">The least distance between two breakpoints.</param>
    /// <param name="origin">What is known of where the coefficients come from.</param>
    public ModelChoice(FitData<Real64> data, Envelope envelope, double separation, Origin origin)
    {
        (this.data, this.envelope, this.separation, this.origin) = (data, envelope, separation, origin);
        int knee = envelope.Knee();
        strong = knee >= Candidates.LeastTop ? data.UpTo(knee) : data;
        ranking = new(data.Top, origin.Samples is not null);
        candidates = new(data, strong, envelope, separation, origin, ranking);
    }

    /// <summary>The best model; or the sketch, if the best is neither tight nor clear.</summary>
    public Model Run()
    {
        var sketch = new Search(strong, separation).Sketch();
        var plain = strong == data && !new TrialGain(sketch.Fit).Pays ? candidates.Plain() : null;
        var trial = plain is { IsClear: true, Rises: false } ? new TrialGain(plain.Fit) : null;
        if (plain is not null && trial is { Pays: false } && (plain.HasJumps || envelope.Filter() is null))
        {
            bool mayBeAliased = origin.Samples is not null || trial.MayHideAliasing;
            return candidates.Unstepped(
                mayBeAliased ? ranking.Better(plain, candidates.Sampled(plain, plain.Evidence / 2)) : plain
            );
        }

        var measured = candidates.Measured(plain is { IsClear: true, HasJumps: true } ? plain : sketch);
        bool isSound = measured.IsClear && Ranking.IsPlausible(measured);
        bool mayBeRamp = measured.Fit.IsBlur() && measured.Fit.Band.Top < Candidates.MostOfTheBand * data.Top;

        // Exact data fit a narrower band too, so that alone does not spare the plain search.
        bool isAltered = strong != data || measured.Fit.HasGain() || measured.Fit.Band.Basis is SampledBasis;
        if (plain is null && isSound && isAltered && measured.IsTight && !mayBeRamp)
        {
            return candidates.Unstepped(measured);
        }

        plain ??= candidates.Plain();
        bool isWindow = isSound && measured.Fit.IsBlur() && IsSplit(plain) && !(mayBeRamp && plain.IsTight);
        var best = isWindow ? measured : ranking.Better(plain, measured);
        bool isBelievable =
            best.IsClear
            || best.IsExact
            || (best is { IsTight: true, Rises: false } && (best.Digits > Model.CloseDigits || !best.HasJumps));
        return !isBelievable && Search.BestSketch(strong, separation) is { HasJumps: true } rough
            ? rough.Doubted()
            : candidates.Unstepped(best);
    }

    /// <summary>
    /// Hann's window turns a jump into three that are a cell apart, and Lanczos's into two kinks, both exactly.
    /// </summary>
    private static bool IsSplit(Model model) =>
        model.HasJumps && model.Fit.Gap(model.Fit.Strongest) < 2.5 * model.Fit.Band.Cell;
}
