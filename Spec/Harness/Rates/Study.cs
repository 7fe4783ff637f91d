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
    public Evidence Over(Context context, int cases, params IEnumerable<FunctionClass> classes)
    {
        List<Climb> climbs = [];
        List<Evidence> draws = [];
        Outcome Record(PiecewiseFunction f)
        {
            climbs.Add(Climb.Of(f, this));
            return climbs[^1].IsComplete();
        }

        for (int round = 0; ; round++)
        {
            foreach (var (index, functions) in classes.Index())
            {
                int count = cases << Math.Max(round - 1, 0);
                draws.Add(context.Branch($"{round}/{index}").ForAll(functions, count, "", Record));
                if (draws[^1].Verdict == Verdict.Refuted)
                {
                    return Evidence.All(draws);
                }
            }

            // A refutation has to survive one doubling, since the first few functions may all be lucky.
            RateFit[] fits = [.. Laws.Select((_, law) => Fit(climbs, law))];
            int refuted = Array.FindIndex(fits, fit => fit.Verdict == Verdict.Refuted);
            if (fits.All(fit => fit.Verdict == Verdict.Holds) || (refuted >= 0 && round > 0) || round == Doublings)
            {
                var witness =
                    refuted < 0 || !Shrinks ? null : Culprit(context, classes, climbs, fits[refuted], refuted);
                return Evidence.All([.. draws, .. fits.Select(Judge)]) with { Witness = witness };
            }
        }
    }

    private static Evidence Judge(RateFit fit) =>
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
        IEnumerable<FunctionClass> classes,
        List<Climb> climbs,
        RateFit fit,
        int law
    )
    {
        var top = fit.Points.Last(point => !point.AtFloor);
        var culprit = climbs.First(climb => climb.Points[law].Contains(top)).Function;
        var shrinker = classes.First(functions => functions.Contains(culprit)).Arbitrary.Shrinker;
        Outcome FastEnough(PiecewiseFunction f)
        {
            var own = (Laws[law] with { IsSharp = false }).Fit(Climb.Of(f, this).Points[law]);
            return Outcome.That(own.Verdict != Verdict.Refuted, $"{own.Describe()}");
        }

        return context.ForAll(Arb.From(Gen.Constant(culprit), shrinker), 1, "", FastEnough).Witness
            ?? new($"{culprit}", $"On the envelope, of which this function is the top: {fit.Describe()}");
    }
}
