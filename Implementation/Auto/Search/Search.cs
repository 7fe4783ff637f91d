using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>
/// Looks for the winner of a <see cref="Contest"/>, over hypotheses, bands, breakpoints and orders. It only proposes:
/// every model that it moves to has been admitted, and has a higher score. It runs in <see cref="double"/> for every
/// number type.
/// </summary>
internal sealed class Search(Contest contest)
{
    /// <summary>A band narrows by this factor at a time.</summary>
    private const double Narrowing = 0.85;

    /// <summary>Each round scans all coefficients, so more than this many start from a search on a sixteenth of them.</summary>
    private const int Long = 1 << 14;

    /// <summary>A model that explains fewer digits than this, half of the size of the data, has found little.</summary>
    public const double Poor = 0.3;

    /// <summary>A large smooth part hides the number of nodes. If nothing else works, each up to this is tried.</summary>
    private const int Few = 8;

    private const int MaxRounds = 60;

    private Fit Nothing => contest.Nothing;

    /// <summary>
    /// 1. Sketch the large jumps, and descend from there. Unless that explains the data as plain coefficients, also try
    /// 2. a start that does not go jump by jump, 3. a singularity that is no jump, 4. a window of no family, and
    /// 5. the band below a misfit.
    /// </summary>
    public Fit Run()
    {
        contest.RenewBudget();
        var sketch = Sketch();
        var best = Descended(sketch);
        if (Unhalved(best) is { } whole)
        {
            return whole;
        }

        if (
            IsExact(best)
            || (
                IsPlain(best)
                && !best.IsStructured()
                && (best.Breakpoints.Length == 0 || (best.Noise.IsLevel && contest.Digits(best) > 1))
            )
        )
        {
            return best;
        }

        // Crowded jumps do not stand out one by one, and a window can stand in for a close pair or a high kink too
        // well for any small step to undo.
        var few = Enumerable.Range(1, contest.Digits(best) < Poor ? Few : 0);
        var algebraic = Moves
            .Algebraic(Nothing, [contest.Hints.Jumps ?? 0, .. few])
            .Where(contest.Admits)
            .Select(fit => fit.Climbed());
        var splits = Moves.Splits(Nothing.With(best.Leaders()));
        var kinks =
            IsPlain(best) || contest.Digits(sketch) > Poor
                ? Nothing
                : Improved(Nothing.With(sketch.Breakpoints), Moves.Usual);
        var start = contest.Best(Nothing, [.. algebraic, .. splits, kinks]);
        best = contest.Score(start) > contest.Score(best) ? Descended(start) : best;
        if (contest.Data.Budget.IsSpent && !IsExact(best) && contest.Thinned() is { } thin)
        {
            var other = From(new Search(thin).Run());
            return contest.Best(best, other);
        }

        if (IsExact(best) || contest.Hints.IsStated)
        {
            return best;
        }

        // A free gain imitates much, so it comes last. The wrong windows may have used up the budget.
        var singular = contest.Best(best, Singular(best));
        contest.RenewBudget();
        if (singular != best)
        {
            // Under noise a positive power also imitates a window with a long tail.
            return singular.Hypothesis[0] > 0 && contest.Digits(singular) < Trust.CloseDigits
                ? contest.Best(singular, Freed(best))
                : singular;
        }

        best = Freed(best) is var freed && freed != best ? Improved(freed, Moves.Usual, Moves.Escapes) : best;
        return best.Noise.Rises || best.Hypothesis.Window.Effect == Effect.Free ? BelowMisfit(best) : best;
    }

    /// <summary>
    /// The jumps that stand out, at low order, on the band where they do so most. Such a model has no way to fit what
    /// the measurement has done to them, so it is about right whatever that was.
    /// </summary>
    public Fit Sketch()
    {
        if (contest.Data.Top > Long && contest.Data.UpTo(contest.Data.Top / 16) is var part)
        {
            var lower = new Search(new(part, contest.Hints, new(part.Top))).Run();
            contest.RenewBudget();
            return contest.Best(Nothing, [Sketch(Nothing.With(lower.Lowered())), .. AsPlain(lower, lower.Band.Top)]);
        }

        var best = Nothing;
        foreach (int top in Tops(stride: 3).Take(5))
        {
            (var wider, best) = (best, contest.Best(best, Sketch(contest.Empty(top))));
            if (best == wider && contest.Digits(best) > Poor)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The breakpoints of a model of other data, fitted to these with no window. It is no search.</summary>
    public Fit Carried(Fit other, IBasis basis)
    {
        var fit = Nothing.Start(other.Lowered(), contest.Plain with { Basis = basis }, contest.Data)?.Settled()
            ?? Nothing;
        return Sketch(contest.Best(fit, fit.Raised(2)));
    }

    /// <summary>A model of fewer of the same coefficients, improved.</summary>
    public Fit From(Fit other)
    {
        contest.RenewBudget();
        var fit = other.Start(other.Breakpoints, other.Hypothesis, contest.Empty(other.Band.Top).Band)?.Settled()
            ?? Nothing;
        return Improved(fit);
    }

    /// <summary>With breakpoints admitted on less evidence, up to the number that the caller gave.</summary>
    public Fit Completed(Fit fit) =>
        fit.Listed().Length < contest.Hints.Jumps
        && Moves
            .Escapes(fit)
            .Concat(Moves.Algebraic(Nothing, contest.Hints.Jumps.Value))
            .Where(more => more.Breakpoints.Length > fit.Breakpoints.Length && !more.Diverges())
            .MaxBy(contest.Score)
            is { } best
        && contest.Score(best) > contest.Score(fit) - Fit.BreakpointCharge
            ? Completed(best)
            : fit;

    private static (int, int, int) Shape(Fit fit) =>
        (fit.Breakpoints.Length, fit.Hypothesis.Unknowns.Length, fit.Band.Top);

    private static double Size(Fit fit) => fit.Band.Top * fit.Strength(fit.Strongest);

    /// <summary>Whether another hypothesis could change nothing that matters.</summary>
    private bool IsExact(Fit fit) =>
        contest.Digits(fit) > 2 * Trust.CloseDigits && !fit.Noise.Rises && fit.Band == contest.Data;

    /// <summary>Whether it guesses nothing of the measurement, and has found either jumps or that there are none.</summary>
    private bool IsPlain(Fit fit) =>
        fit.Band == contest.Data
        && fit.Hypothesis.Unknowns.Length == 0
        && (
            fit.Breakpoints.Length > 0
            || (Scan.LeastVisible(fit) < Reading.Slight && contest.Hints.Jumps is null or 0 && !fit.Band.MayBeDamped())
        );

    /// <summary>The ends of ever narrower bands.</summary>
    private IEnumerable<int> Tops(int stride) =>
        Enumerable
            .Range(0, contest.Hints.IsStated ? 1 : MaxRounds)
            .Select(step => (int)(contest.Data.Top * Math.Pow(Narrowing, stride * step)))
            .TakeWhile((top, step) => step == 0 || top >= 1.5 * AutoMethod.LeastBandwidth);

    private Fit Sketch(Fit fit)
    {
        var more = Moves.WithDistantPeaks(fit, order: 1);
        return more.Beats(fit) && contest.Admits(more) ? Sketch(more) : fit.Trimmed();
    }

    /// <summary>Races the hypotheses and improves the winner, for as long as that changes what a race would start from.</summary>
    private Fit Descended(Fit fit)
    {
        // A sketch that is good to a digit and a half is under no strong window, and is improved first.
        fit = IsPlain(fit) && contest.Digits(fit) > 1.5 ? fit : Race(fit);
        for (int round = 0; round < MaxRounds; round++)
        {
            var improved = Improved(fit);
            fit = Shape(improved) == Shape(fit) || IsPlain(improved) || IsExact(improved) ? improved : Race(improved);
            if (fit == improved)
            {
                break;
            }
        }

        return fit;
    }

    /// <summary>
    /// Every hypothesis gets the breakpoints at low order. Then the worse half is dropped and the others get two more
    /// orders, until one is left.
    /// </summary>
    private Fit Race(Fit held)
    {
        var (fit, points) = (held, held.Lowered().ToList());
        if (points.Count == 0)
        {
            // Weighted by their own size, coefficients that die out show no peak. Weighted as those of a jump, they do.
            fit = new(contest.Data, contest.Plain, [], NoiseProfile.OfJump);
            points =
                contest.Hints.Jumps > 0 || fit.Band.MayBeDamped()
                    ? [.. fit.Peaks.Select(peak => new Breakpoint<Real64>(peak.Location, 0, 0))]
                    : [];
        }

        if (points.Count == 0)
        {
            return held;
        }

        List<Fit> field =
        [
            .. contest.Others(fit.Hypothesis).SelectMany(starts => Entered(fit, points, starts)),
            .. AsPlain(fit.With(points), Tops(stride: 2).Skip(1).Take(2).Append(fit.Band.Top).Distinct()),
        ];
        while (field.Count > 1)
        {
            var better = field
                .OrderByDescending(contest.Admits)
                .ThenByDescending(contest.Score)
                .Take(Math.Min(field.Count / 2, 4));
            field = [.. better.Select(entrant => contest.Best(entrant, entrant.Raised(2)))];
        }

        return contest.Best(held, field.Select(winner => contest.Best(winner, winner.Climbed())));
    }

    /// <summary>Makes the change that gains most, until none does. Costly ones are tried only when the others fail.</summary>
    private Fit Improved(Fit fit) => Improved(fit, Moves.Usual, Remeasured, Moves.Escapes);

    private Fit Improved(Fit fit, params Func<Fit, IEnumerable<Fit>>[] changes)
    {
        for (
            int round = 0;
            round < MaxRounds
                && changes.Select(change => contest.Best(fit, change(fit))).FirstOrDefault(best => best != fit)
                    is { } better;
            round++
        )
        {
            fit = better;
        }

        return fit;
    }

    /// <summary>
    /// A slight gain shows only at high order. So each hypothesis that can be slight is also tried on the model as it
    /// is, and so are the next bands.
    /// </summary>
    private IEnumerable<Fit> Remeasured(Fit fit) =>
        fit.Breakpoints.Length == 0 || IsExact(fit)
            ? []
            : contest
                .Others(fit.Hypothesis)
                .Select(starts =>
                    starts[0].Settings == fit.Hypothesis.Settings
                        ? starts
                        : starts.Where(start => start.Settings is [] or [< 0.01])
                )
                .SelectMany(starts => Entered(fit, fit.Breakpoints, starts, contest.IsNarrow(fit) ? fit.Band : null))
                .Concat(AsPlain(fit, (int)(fit.Band.Top * Narrowing), (int)(fit.Band.Top / Narrowing)));

    /// <summary>The fit of a hypothesis from the best of its starting values, if there is room for it.</summary>
    private IEnumerable<Fit> Entered(
        Fit fit,
        IReadOnlyList<Breakpoint<Real64>> points,
        IEnumerable<Hypothesis> starts,
        FitData<Real64>? band = null
    ) =>
        starts
            .Select(start => fit.Start(points, start, band ?? contest.Whole(start)))
            .OfType<Fit>()
            .OrderBy(first => first.Cost)
            .Take(1)
            .Select(first => first.Settled());

    /// <summary>The breakpoints of a model with no window, on other bands.</summary>
    private IEnumerable<Fit> AsPlain(Fit fit, params IEnumerable<int> tops) =>
        tops.Where(top => top >= AutoMethod.LeastBandwidth && !contest.Hints.IsStated)
            .SelectMany(top =>
                Entered(
                    fit,
                    fit.Breakpoints,
                    [contest.Plain with { Basis = fit.Hypothesis.Basis }],
                    contest.Empty(Math.Min(top, contest.Data.Top)).Band
                )
            );

    /// <summary>
    /// The highest peaks, or the places of a model, as singularities, if their power is not that of a jump or a kink.
    /// Three more unknowns also fit an unknown filter a little better, so it must be close, have half as much evidence
    /// again, or clearly win and leave only white noise.
    /// </summary>
    private IEnumerable<Fit> Singular(Fit best) =>
        from points in new[]
        {
            Moves.DistantPeaks(Nothing, order: 0),
            [.. best.Leaders().Select(point => point with { Lowest = 0, Highest = 0 })],
        }
        where contest.Hints.Jumps is null or 0
        from first in Entered(
            Nothing,
            points,
            from θ in Window.Singularity.Starts
            from phase in contest.Data.Basis.IsReal ? [null] : new double?[] { 0, 1, 2 }
            select contest.Plain with
            {
                Window = Window.Singularity,
                Settings = θ,
                Phase = phase,
            }
        )
        let fit = first.Climbed()
        let power = fit.Hypothesis[0]
        where Math.Abs(power - Math.Max(0, Math.Round(power))) > 0.15
        where
            contest.Digits(fit) > (contest.Evidence(fit) > 1.5 * contest.Evidence(best) ? Poor : Trust.CloseDigits)
            || (
                fit.Noise.IsLevel && !fit.IsStructured() && contest.Score(fit) > contest.Score(best) + Contest.Departure
            )
        select fit;

    /// <summary>
    /// Where no hypothesis accounts for the top of the band, as in the output of a solver: the widest band below it on
    /// which the jumps leave only noise. It has less evidence, but it can be trusted.
    /// </summary>
    private Fit BelowMisfit(Fit fit) =>
        Explained(fit).FirstOrDefault(narrow => contest.Digits(narrow) > contest.Digits(fit), fit);

    /// <summary>
    /// A damped model under each <see cref="FreeGain"/>, from low orders. Any aliasing may have served only to bend the
    /// wrong window, and must earn its place again.
    /// </summary>
    private Fit Freed(Fit fit) =>
        (contest.IsNarrow(fit) || fit.Hypothesis.Effect is Effect.Blur or Effect.Filter)
            ? contest.Best(
                fit,
                from basis in new[] { contest.Data.Basis, fit.Hypothesis.Basis }.Distinct()
                from start in (fit.Hypothesis with { Basis = basis }).Freed()
                from first in Entered(fit, fit.Leaders(), [start])
                from rung in first.Rungs()
                select rung
            )
            : fit;

    /// <summary>
    /// The real part of a one-sided spectrum has its upper coefficients halved, and jumps of half the size fit those
    /// exactly. A measurement leaves the low coefficients alone, so where they show larger jumps, they are right.
    /// </summary>
    private Fit? Unhalved(Fit fit)
    {
        int k = Math.Max(12, fit.Band.Top / 8);
        return
            contest.Digits(fit) > Trust.CloseDigits
            && fit.Hypothesis.Unknowns.Length == 0
            && fit.Scatter * fit.Noise.At(k) * k > Size(fit) / 10
            ? Explained(fit)
                .FirstOrDefault(narrow => contest.Digits(narrow) > Trust.CloseDigits && Size(narrow) > 1.5 * Size(fit))
            : null;
    }

    /// <summary>The breakpoints of a model with no window, on each narrower band where they leave only noise.</summary>
    private IEnumerable<Fit> Explained(Fit fit) =>
        from top in Tops(stride: 1)
        where top < fit.Band.Top
        let narrow = new[] { contest.Data.Basis, fit.Hypothesis.Basis }
            .Distinct()
            .SelectMany(basis =>
                Entered(fit, [.. fit.Lowered()], [contest.Plain with { Basis = basis }], contest.Empty(top).Band)
            )
            .Select(first => first.Climbed().Trimmed())
            .MaxBy(contest.Score)
        where narrow is { Breakpoints.Length: > 0 } && contest.Admits(narrow) && !narrow.IsStructured()
        select narrow;
}
