using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Improves the locations, the weights and the orders of a fit whose sites are given.</summary>
internal static class Refinement
{
    public const int MaxOrder = 40;

    /// <summary>A cost must fall by this much to count as lower.</summary>
    public const double Margin = 1;

    private const int MaxSteps = 16;

    /// <summary>An amplitude within this many standard deviations of zero may be dropped.</summary>
    private const double Significance = 2.5;

    /// <summary>Whether a quarter of the equations, at least, would be left to judge the model by.</summary>
    public static bool HasRoom<T>(FitData<T> band, Site<T>[] sites)
        where T : struct, IReal<T> =>
        sites.Sum(site => site.Terms + 1) <= 0.75 * band.Rows && sites.All(site => site.Highest <= MaxOrder);

    /// <summary>The best fit of other sites, starting from the weights of this one; or this one, if they have no room.</summary>
    public static Fit<T> With<T>(this Fit<T> fit, IEnumerable<Site<T>> sites)
        where T : struct, IReal<T>
    {
        Site<T>[] others = [.. sites];
        return HasRoom(fit.Band, others) ? new Fit<T>(fit.Band, others, fit.Noise).Settled() : fit;
    }

    /// <summary>Takes steps until they stop paying.</summary>
    public static Fit<T> Settled<T>(this Fit<T> fit)
        where T : struct, IReal<T>
    {
        for (int step = 0; step < MaxSteps && double.IsFinite(fit.Cost); step++)
        {
            var next = fit.Next();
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

    /// <summary>Gives every site more orders, or fewer, down to one.</summary>
    public static Fit<T> Raised<T>(this Fit<T> fit, int orders)
        where T : struct, IReal<T> => fit.With(fit.Sites.Select(site => site.Raised(Math.Max(orders, 1 - site.Terms))));

    /// <summary>Raises the orders while that pays: by two at least, since every other derivative may happen not to jump.</summary>
    public static Fit<T> Climbed<T>(this Fit<T> fit)
        where T : struct, IReal<T>
    {
        var raised = fit.Raised(2 + fit.Sites.Select(site => site.Highest).DefaultIfEmpty().Min() / 8 * 2);
        return raised.Beats(fit) && !fit.Sites.Where((_, j) => fit.IsStrained(j)).Any() ? raised.Climbed() : fit;
    }

    /// <summary>Drops highest orders that the data do not ask for, and with its last order a site.</summary>
    public static Fit<T> Trimmed<T>(this Fit<T> fit)
        where T : struct, IReal<T>
    {
        Site<T>[] kept =
        [
            .. fit.Sites.Select(
                (site, j) =>
                    fit.Size(j, site.Highest) < Significance * fit.Deviation(j, site.Highest) ? site.Raised(-1) : site
            ),
        ];
        var trimmed = kept.SequenceEqual(fit.Sites) ? fit : fit.With(kept.Where(site => site.Terms > 0));
        return trimmed.Cost < fit.Cost ? trimmed.Trimmed() : fit;
    }
}
