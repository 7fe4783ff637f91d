using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>An error, and the size below which rounding could explain it.</summary>
internal readonly record struct Measured(double Error, double Floor);

/// <summary>Measures a function at one bandwidth: one error for each law of a study.</summary>
internal delegate IEnumerable<Measured> Measurement(PiecewiseFunction f, long bandwidth);

/// <summary>
/// A convergence study. A law is judged on the envelope of the errors of many functions. One function's slope would not
/// do: its error can be small by luck on the low rungs, and that contradicts no upper bound.
/// </summary>
internal sealed record Study(Ladder Ladder, IReadOnlyList<Law> Laws, Measurement Measure)
{
    /// <summary>While an interval is too wide to decide, the number of functions doubles, this many times at most.</summary>
    private const int Doublings = 4;

    public Unit Unit { get; init; } = Units.TailOverJump;

    /// <summary>Whether a witness is worth its cost.</summary>
    public bool Shrinks { get; init; } = true;

    /// <summary>Draws so many functions from each class, and more until every law is decided.</summary>
    public Evidence Over(Context context, int cases, params IEnumerable<FunctionClass> classes) =>
        context.At<RateCase>(
            Judge,
            kept =>
                Laws.Any(law => law.Label == kept.Law)
                && kept.Points.Count <= Ladder.Rungs * Ladder.Samples
                && kept.Points.All(point =>
                    classes.Any(functions => functions.Contains(point.Function))
                    && Math.Log2(point.Bandwidth) is var height
                    && height >= Ladder.Bottom - 1
                    && height <= Ladder.Top
                ),
            site => Draw(context.Unsaved, site, cases, classes)
        );

    private Evidence Draw(Context context, Site<RateCase> site, int cases, IEnumerable<FunctionClass> classes)
    {
        List<Climb> climbs = [];
        List<Evidence> draws = [];
        PiecewiseFunction? unanswered = null;
        Outcome Record(PiecewiseFunction f)
        {
            var outcome = Outcome.UnlessDeclined(() =>
            {
                climbs.Add(Climb.Of(f, this));
                return Climb.IsComplete(climbs[^1].Points);
            });
            unanswered = outcome.Passed ? unanswered : f;
            return outcome;
        }

        for (int round = 0; ; round++)
        {
            foreach (var (index, functions) in classes.Index())
            {
                int count = cases << Math.Max(round - 1, 0);
                draws.Add(context.Branch($"{round}/{index}").ForAll(functions, count, "", Record));
                if (draws[^1].Verdict == Verdict.Refuted)
                {
                    var samples = Enumerable
                        .Range(0, Ladder.Rungs)
                        .SelectMany(rung => Ladder.Bandwidths(rung, unanswered!.Tail.Seed));
                    var saved = site.Save(
                        new(Laws[0].Label, [.. samples.Select(m => new RateCase.Point(unanswered!, m))]),
                        default
                    );
                    return Evidence.All(draws) with { Witness = draws[^1].Witness! with { Case = saved.Case } };
                }
            }

            // A refutation has to survive one doubling, since the first few functions may all be lucky.
            RateFit[] fits = [.. Laws.Select((_, law) => Fit(climbs, law))];
            int refuted = Array.FindIndex(fits, fit => fit.Verdict == Verdict.Refuted);
            if (fits.All(fit => fit.Verdict == Verdict.Holds) || (refuted >= 0 && round > 0) || round == Doublings)
            {
                var witness =
                    refuted < 0 || !Shrinks ? null : Culprit(context, site, classes, climbs, fits[refuted], refuted);
                return Evidence.All([.. draws, .. fits.Select(EvidenceOf)]) with { Witness = witness };
            }
        }
    }

    private static Evidence EvidenceOf(RateFit fit) =>
        new(fit.Verdict, 0, "") { Slopes = [fit], Notes = fit.Verdict == Verdict.Inconclusive ? [fit.Describe()] : [] };

    private RateFit Fit(List<Climb> climbs, int law)
    {
        var scaled = Laws[law].Fit(Envelope(climbs, law, Unit));
        return Laws[law].Fit(Envelope(climbs, law, Units.One)) with
        {
            Constant = scaled.Constant,
            Scaled = (Unit.Name, scaled.Points),
        };
    }

    private RatePoint[] Envelope(List<Climb> climbs, int law, Unit unit)
    {
        RatePoint InUnits(Climb climb, RatePoint point) => point with { Error = point.Error / unit.Of(climb.Function) };
        RatePoint At(int rung) => Laws[law].Largest(climbs.Select(climb => InUnits(climb, climb.Points[law][rung])));
        return [.. Enumerable.Range(0, Ladder.Rungs).Select(At)];
    }

    /// <summary>The function on top of the envelope, shrunk by FsCheck for as long as its own slope is too slow.</summary>
    private Witness Culprit(
        Context context,
        Site<RateCase> site,
        IEnumerable<FunctionClass> classes,
        List<Climb> climbs,
        RateFit fit,
        int law
    )
    {
        PiecewiseFunction Owner(RatePoint point) => climbs.First(climb => climb.Points[law].Contains(point)).Function;
        var culprit = Owner(fit.Points.Last(point => !point.AtFloor));
        var shrinker = classes.First(functions => functions.Contains(culprit)).Arbitrary.Shrinker;
        (RateFit Fit, Func<RatePoint, PiecewiseFunction> Owner) refutation = (fit, Owner);
        Outcome FastEnough(PiecewiseFunction f)
        {
            var own = (Laws[law] with { IsSharp = false }).Fit(Climb.Of(f, this).Points[law]);
            refutation = own.Verdict == Verdict.Refuted ? (own, _ => f) : refutation;
            return OutcomeOf(own);
        }

        var witness = context.ForAll(Arb.From(Gen.Constant(culprit), shrinker), 1, "", FastEnough).Witness
            ?? new($"{culprit}", $"On the envelope, of which this function is the top: {fit.Describe()}");
        var points = refutation.Fit.Points.Select(point => new RateCase.Point(
            refutation.Owner(point),
            (long)point.Bandwidth
        ));
        return witness with
        {
            Input =
                witness.Input
                + (culprit.Tail.Family == TailFamily.WorstCase ? "\nA worst-case tail is aimed anew at each M." : ""),
            Case = site.Save(new(fit.Label, [.. points]), OutcomeOf(refutation.Fit)).Case,
        };
    }

    /// <summary>The slope through the given points. An answer that is incomplete at one of them refutes any.</summary>
    private Outcome Judge(RateCase kept)
    {
        RatePoint[][] samples =
        [
            .. kept.Points.Select(point =>
                Measure(point.Function, point.Bandwidth)
                    .Select(measured => Climb.Point(point.Bandwidth, measured))
                    .ToArray()
            ),
        ];
        var (index, law) = Laws.Index().First(known => known.Item.Label == kept.Law);
        return Climb.IsComplete(samples) is { Passed: false } incomplete
            ? incomplete
            : OutcomeOf(law.Fit([.. samples.Select(sample => sample[index])]));
    }

    private static Outcome OutcomeOf(RateFit fit) =>
        Outcome.That(fit.Verdict != Verdict.Refuted, $"{fit.Describe()}") with
        {
            Judged = new($"The slope of log error against log M: {fit.Label}", fit.Fitted, fit.Claimed + fit.Tolerance)
            {
                Points = fit.Points,
            },
        };
}
