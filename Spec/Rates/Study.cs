using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>An error, and the size below which rounding could explain it.</summary>
internal readonly record struct Measured(double Error, double Floor);

/// <summary>Measures a function at one bandwidth: one error for each law of a study.</summary>
internal delegate IEnumerable<Measured> Measurement(PiecewiseFunction f, long bandwidth);

/// <summary>
/// A convergence study. A law is refuted by one function whose errors fall significantly too slowly, which FsCheck
/// then shrinks. It holds if the envelope of all functions' errors has the slope, with its whole confidence interval.
/// </summary>
internal sealed record Study(Ladder Ladder, IReadOnlyList<Law> Laws, Measurement Measure)
{
    /// <summary>While an interval is too wide to decide, the number of functions doubles, this many times at most.</summary>
    private const int Doublings = 4;

    /// <summary>The factor of a function that the errors should be proportional to. Constants are in its units.</summary>
    public Func<PiecewiseFunction, double> Scale { get; init; } = f => f.TailSize / f.SmallestJump;

    public Evidence Over(Context context, int cases, params IEnumerable<FunctionClass> classes)
    {
        List<Run> runs = [];
        List<Evidence> draws = [];
        Run? failed = null;
        Outcome FastEnough(PiecewiseFunction f)
        {
            var run = new Run(f, Climb(f));
            var fits = Laws.Select((law, i) => (law with { IsSharp = false }).Fit(run.Points[i]));
            if (fits.FirstOrDefault(fit => fit.Verdict == Verdict.Refuted) is { } slow)
            {
                failed = run;
                return Outcome.That(false, $"{Describe(slow)}");
            }

            runs.Add(run);
            return Outcome.Pass;
        }

        for (int round = 0; ; round++)
        {
            foreach (var (index, functions) in classes.Index())
            {
                int count = cases << Math.Max(round - 1, 0);
                draws.Add(context.Branch($"{round}/{index}").ForAll(functions, count, "", FastEnough));
                if (draws[^1].Verdict == Verdict.Refuted)
                {
                    return Evidence.All(draws) with { Slopes = failed is null ? [] : Envelope([failed]) };
                }
            }

            var fits = Envelope(runs);
            if (round == Doublings || fits.All(fit => fit.Verdict != Verdict.Inconclusive))
            {
                return Evidence.All([.. draws, .. fits.Select((fit, i) => Judge(fit, runs, i))]);
            }
        }
    }

    private static string Describe(RateFit fit) =>
        $"{fit.Label}, d = {fit.Order}: "
        + (
            fit.Points.Where(point => !double.IsFinite(point.Error)).Select(point => point.Bandwidth).ToArray()
                is [var bandwidth, ..]
                ? Invariant($"at M = {bandwidth} the answer is incomplete, out of range or not a number.")
            : double.IsNaN(fit.Fitted) ? "too few errors stand above the rounding floor to fit a slope."
            : Invariant($"the slope is {fit.Fitted:0.00} ({fit.Low:0.00} to {fit.High:0.00}) on M = ")
                + Invariant($"{fit.Points[0].Bandwidth:G3}..{fit.Points[^1].Bandwidth:G3}, ")
                + Invariant($"and the claim is {fit.Claimed} with a tolerance of {fit.Tolerance}.")
        );

    /// <summary>The error that is largest against the law. Comparing logarithms keeps M^slope from overflowing.</summary>
    private static RatePoint Largest(IEnumerable<RatePoint> points, Law law) =>
        points.MaxBy(point => (!point.AtFloor, Math.Log(point.Error) - law.Slope * Math.Log(point.Bandwidth)));

    private static Evidence Judge(RateFit fit, List<Run> runs, int law) =>
        new(fit.Verdict, 0, "")
        {
            Slopes = [fit],
            Notes = fit.Verdict == Verdict.Inconclusive ? [Describe(fit)] : [],
            Witness =
                fit.Verdict == Verdict.Refuted
                    ? new($"{runs.First(run => run.Points[law][^1] == fit.Points[^1]).Function}", Describe(fit))
                    : null,
        };

    /// <summary>For each law, the largest error at each rung.</summary>
    private RatePoint[][] Climb(PiecewiseFunction f)
    {
        (long Bandwidth, Measured[] Errors)[][] rungs =
        [
            .. Enumerable
                .Range(0, Ladder.Rungs)
                .Select(rung =>
                    Ladder.Bandwidths(rung, f.Tail.Seed).Select(m => (m, Measure(f, m).ToArray())).ToArray()
                ),
        ];
        return
        [
            .. Laws.Select(
                (law, i) =>
                    rungs.Select(rung => Largest(rung.Select(at => Point(at.Bandwidth, at.Errors[i])), law)).ToArray()
            ),
        ];

        static RatePoint Point(long bandwidth, Measured measured) =>
            new(
                bandwidth,
                double.IsNaN(measured.Error) ? double.PositiveInfinity : measured.Error,
                measured.Error <= measured.Floor
            );
    }

    private RateFit[] Envelope(List<Run> runs) =>
        [
            .. Laws.Select(
                (law, i) =>
                    law.Fit(Envelope(runs, i, _ => 1)) with
                    {
                        Constant = law.Fit(Envelope(runs, i, Scale)).Constant,
                    }
            ),
        ];

    private RatePoint[] Envelope(List<Run> runs, int law, Func<PiecewiseFunction, double> unit) =>
        [
            .. Enumerable
                .Range(0, Ladder.Rungs)
                .Select(rung =>
                    Largest(
                        runs.Select(run =>
                            run.Points[law][rung] with
                            {
                                Error = run.Points[law][rung].Error / unit(run.Function),
                            }
                        ),
                        Laws[law]
                    )
                ),
        ];

    private sealed record Run(PiecewiseFunction Function, RatePoint[][] Points);
}
