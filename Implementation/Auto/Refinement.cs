using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Improves the locations, the weights and the orders of a fit whose breakpoints are given.</summary>
internal static class Refinement
{
    public const int MaxOrder = 40;

    /// <summary>A cost must fall by this much to count as lower.</summary>
    private const double Margin = 1;

    private const int MaxSteps = 16;

    /// <summary>An amplitude within this many standard deviations of zero may be dropped.</summary>
    private const double Significance = 2.5;

    /// <summary>Whether a quarter of the equations, at least, would be left to judge the model by.</summary>
    public static bool HasRoom<T>(FitData<T> band, Hypothesis hypothesis, Breakpoint<T>[] breakpoints)
        where T : struct, IReal<T> =>
        breakpoints.Sum(point => point.Terms + 1) + hypothesis.Unknowns.Length <= 0.75 * band.Rows
        && breakpoints.All(point => point.Highest <= MaxOrder);

    /// <summary>A first fit of another model, with the weights of this one; or null, if it has no room or the budget is spent.</summary>
    public static Fit<T>? Start<T>(
        this Fit<T> fit,
        IEnumerable<Breakpoint<T>> breakpoints,
        Hypothesis hypothesis,
        FitData<T> band
    )
        where T : struct, IReal<T>
    {
        Breakpoint<T>[] others = hypothesis.Basis is SampledBasis grid
            ? grid.Supported([.. breakpoints])
            : [.. breakpoints];
        return HasRoom(band, hypothesis, others) && !band.Budget.IsSpent
            ? new(band, hypothesis, others, fit.Noise)
            : null;
    }

    /// <summary>The best fit of other breakpoints; or this one, if they have no room.</summary>
    public static Fit<T> With<T>(this Fit<T> fit, IEnumerable<Breakpoint<T>> breakpoints)
        where T : struct, IReal<T> => fit.Start(breakpoints, fit.Hypothesis, fit.Band)?.Settled() ?? fit;

    /// <summary>Takes steps until they stop paying. One that overshoots is tried shorter.</summary>
    /// <param name="fit">The start.</param>
    /// <param name="share">Of each step that is taken. With 0 only the weights change.</param>
    public static Fit<T> Settled<T>(this Fit<T> fit, double share = 1)
        where T : struct, IReal<T>
    {
        for (int step = 0; step < MaxSteps && double.IsFinite(fit.Cost); step++)
        {
            var next = fit.Next(share);
            next = fit.Beats(next) ? fit.Next(share / 4) : next;
            if (!next.Beats(fit))
            {
                return next.Cost < fit.Cost ? next : fit;
            }

            fit = next;
        }

        return fit;
    }

    public static bool Beats<T>(this Fit<T> fit, Fit<T> other)
        where T : struct, IReal<T> => fit.Cost < other.Cost - Margin;

    /// <summary>
    /// What a larger model must gain. A misfit that rises with k can be whittled away for ever, and must fall by a tenth.
    /// </summary>
    public static double Worthwhile<T>(this Fit<T> fit)
        where T : struct, IReal<T> => fit.Noise.Rises ? Math.Max(Margin, fit.Band.Rows / 10.0) : Margin;

    /// <summary>Gives every breakpoint more orders, or fewer, down to one.</summary>
    public static Fit<T> Raised<T>(this Fit<T> fit, int orders)
        where T : struct, IReal<T> =>
        fit.With(fit.Breakpoints.Select(point => point.Raised(Math.Max(orders, 1 - point.Terms))));

    /// <summary>Gives a free gain so many more terms.</summary>
    public static Fit<T> Lengthened<T>(this Fit<T> fit, int terms)
        where T : struct, IReal<T> =>
        fit.Hypothesis.Window.Effect == Effect.Free
            ? fit.Start(fit.Breakpoints, fit.Hypothesis.Lengthened(terms), fit.Band)?.Settled() ?? fit
            : fit;

    /// <summary>The next length that a search tries.</summary>
    public static Fit<T> Lengthened<T>(this Fit<T> fit)
        where T : struct, IReal<T> =>
        fit.Hypothesis.Settings.Length is var terms && terms < fit.Hypothesis.Window.Longest
            ? fit.Lengthened(terms < 4 ? 2 : 4)
            : fit;

    /// <summary>
    /// Lengthens a free gain and raises the orders while that pays: by two at least, since every other derivative may
    /// happen not to jump.
    /// </summary>
    public static IEnumerable<Fit<T>> Rungs<T>(this Fit<T> fit)
        where T : struct, IReal<T>
    {
        for (Fit<T>? next = fit; next is not null; next = next?.Cost < fit.Cost - fit.Worthwhile() ? next : null)
        {
            yield return fit = next;
            int orders = 2 + fit.Breakpoints.Select(point => point.Highest).DefaultIfEmpty().Min() / 8 * 2;
            next = new[] { fit.Lengthened(), fit.Raised(orders) }
                .Where(more => !more.Diverges())
                .MinBy(more => more.Cost);
        }
    }

    public static Fit<T> Climbed<T>(this Fit<T> fit)
        where T : struct, IReal<T> => fit.Rungs().Last();

    /// <summary>Drops highest orders that the data do not ask for, and with its last order a breakpoint.</summary>
    public static Fit<T> Trimmed<T>(this Fit<T> fit)
        where T : struct, IReal<T>
    {
        Breakpoint<T>[] kept =
        [
            .. fit.Breakpoints.Select(
                (point, j) =>
                    fit.Size(j, point.Highest) < Significance * fit.Deviation(j, point.Highest)
                        ? point.Raised(-1)
                        : point
            ),
        ];
        var trimmed = kept.SequenceEqual(fit.Breakpoints) ? fit : fit.With(kept.Where(point => point.Terms > 0));
        return trimmed.Cost < fit.Cost ? trimmed.Trimmed() : fit;
    }
}
