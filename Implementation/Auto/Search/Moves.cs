using Eckhoff.Algebra;
using Eckhoff.Numbers;
using Breakpoint = Eckhoff.Auto.Breakpoint<Eckhoff.Numbers.Real64>;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>The changes of the breakpoints that the search tries, each fitted. They know no hypothesis.</summary>
internal static class Moves
{
    /// <summary>The side lobes of a peak, and the misfit of a breakpoint, are large within so many cells.</summary>
    private const double Neighbourhood = 4;

    /// <summary>The highest derivative in which a kink is looked for.</summary>
    private const int MaxLowest = 4;

    /// <summary>The most coefficients that an algebraic start reads, unless more jumps are asked for.</summary>
    private const int MaxSamples = 144;

    /// <summary>Prony's nodes of k·c_k, for the likeliest numbers of jumps and those given. Batenkov, Algorithm 1, step 1.</summary>
    public static IEnumerable<Fit> Algebraic(Fit fit, params IEnumerable<int> jumps)
    {
        var band = fit.Band;
        int[] wanted = [.. jumps.Select(count => band.Basis.IsReal ? 2 * count : count)];
        var indices = Enumerable
            .Range(0, band.Top + 1)
            .Skip(Math.Max(2, band.Top / 10))
            .TakeLast(Math.Max(MaxSamples, 4 * wanted.Max()));
        var esprit = new Esprit(band.Channels.Select(channel => indices.Select(k => channel[k] * (Real64)k).ToArray()));

        // A node that is well off the unit circle belongs to the smooth part or to noise.
        return from count in esprit.Counts(fall: 1.5).Take(3).Concat(wanted).Distinct()
            where count > 0
            let nodes = esprit
                .Nodes(count)
                .Where(node => Math.Abs(Math.Log(node.Abs.Value)) < 0.1 && (!band.Basis.IsReal || node.Im > 0))
            let start = fit.Start(nodes.Select(node => new Breakpoint(-node.Arg, 0, 0)), fit.Hypothesis, band)
            where start is not null
            select start.Settled();
    }

    /// <summary>The model with all peaks of its residual that are clear of its breakpoints and of higher peaks.</summary>
    public static Fit WithDistantPeaks(Fit fit, int order) =>
        DistantPeaks(fit, order) is var points && points.Count > fit.Breakpoints.Length ? fit.With(points) : fit;

    /// <summary>Its breakpoints.</summary>
    public static List<Breakpoint> DistantPeaks(Fit fit, int order)
    {
        List<Breakpoint> points = [.. fit.Breakpoints];
        double clearance = Neighbourhood * fit.Band.Cell;
        foreach (var peak in Scan.Peaks(fit, clearance).Where(peak => peak.IsCandidate))
        {
            if (points.All(point => fit.Band.Distance(point.Location.Value, peak.Location) > clearance))
            {
                points.Add(new(peak.Location, 0, order));
            }
        }

        return points;
    }

    /// <summary>The changes that usually pay.</summary>
    public static IEnumerable<Fit> Usual(Fit fit)
    {
        // Terms that pay and yet diverge may be those of a kink in a high derivative.
        var raised = fit.Raised(2);
        var fullest = raised.Beats(fit) && raised.Diverges() ? raised : fit;
        return
        [
            raised,
            fit.Lengthened(),
            WithDistantPeaks(fit, 0),
            .. fullest.Indices().SelectMany(j => Alternatives(fullest, j)),
        ];
    }

    /// <summary>
    /// The ways out of a local minimum: one more order, a jump or a kink at the highest peak, and the loss of weak
    /// breakpoints that a neighbour could stand in for.
    /// </summary>
    public static IEnumerable<Fit> Escapes(Fit fit)
    {
        yield return fit.Raised(1);
        foreach (var peak in fit.Peaks.Where(peak => peak.IsCandidate).Take(1))
        {
            foreach (int lowest in Enumerable.Range(0, MaxLowest + 1))
            {
                yield return fit.With([.. fit.Breakpoints, new(peak.Location, lowest, lowest)]);
            }
        }

        if (fit.Indices().Any(fit.IsSatellite))
        {
            yield return fit.With(fit.Breakpoints.Where((_, j) => !fit.IsSatellite(j))).Climbed();
        }
    }

    /// <summary>
    /// The best split of one breakpoint into a close pair, at each order. The new one starts as a bare step: with
    /// derivatives on both, their locations lie along a curved valley, in which Gauss-Newton stalls.
    /// </summary>
    public static IEnumerable<Fit> Splits(Fit fit)
    {
        var start = fit.With(fit.Breakpoints.Select(point => point with { Highest = point.Lowest + 6 }));
        var splits =
            from j in start.Indices().OrderByDescending(j => start.Size(j, 2) + start.Size(j, 3)).Take(2)
            let point = start.Breakpoints[j]
            from centre in (double[])[-0.4, 0, 0.4]
            from side in (double[])[-0.25, 0.25]
            let host = point.Moved(centre * fit.Band.Cell)
            select Replace(start, j, host, new(host.Location + side * fit.Band.Cell, 0, 0));
        return splits.MinBy(split => split.Cost) is { } best && best.Beats(start) ? Ladder(best) : [];
    }

    /// <summary>The model at each higher order that pays. A close pair may diverge at one, and settle at the next.</summary>
    private static IEnumerable<Fit> Ladder(Fit fit)
    {
        for (Fit? last = null; last is null || fit.Beats(last); (last, fit) = (fit, fit.Raised(1)))
        {
            yield return fit;
        }
    }

    /// <summary>The breakpoints with two terms at most.</summary>
    public static IEnumerable<Breakpoint> Lowered(this Fit fit) =>
        fit.Breakpoints.Select(point => point with { Highest = Math.Min(point.Highest, point.Lowest + 1) });

    /// <summary>Other models of breakpoint j, which no small step would reach.</summary>
    private static IEnumerable<Fit> Alternatives(Fit fit, int j)
    {
        var point = fit.Breakpoints[j];
        int leading = Enumerable.Range(0, MaxLowest + 1).MaxBy(order => fit.Size(j, order) * Math.Pow(3, order));
        if (leading > point.Lowest)
        {
            // A small jump on a kink is nearly the kink where its two sides meet, or the opposite jump beyond that.
            var offset = -(fit.Amplitude(j, leading - 1) / fit.Amplitude(j, leading)).Re / fit.Band.Top;
            yield return Replace(fit, j, point.Moved(offset) with { Lowest = leading });
            yield return Replace(fit, j, point.Moved(2 * offset));
        }

        if (point.Lowest > 0)
        {
            var jump = point with { Lowest = point.Lowest - 1 };
            yield return Replace(fit, j, jump.Moved(fit.Band.Cell / 16));
            yield return Replace(fit, j, jump.Moved(-fit.Band.Cell / 16));
        }
    }

    private static Fit Replace(Fit fit, int j, params Breakpoint[] breakpoints) =>
        fit.With([.. fit.Breakpoints[..j], .. breakpoints, .. fit.Breakpoints[(j + 1)..]]);
}
