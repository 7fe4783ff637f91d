using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// Finds the regions greedily. Each round takes the highest ridge of the residual, races the changes that could explain
/// it, refits everything with the winner, and keeps the result if the score is better. Side lobes go with the curve that
/// made them, and weaker curves come to light.
/// </summary>
internal sealed class RegionSearch(Measurement measurement, Action<string> report)
{
    /// <summary>The search ends after this many rounds without progress. A vain one in mere noise counts twice.</summary>
    private const int Patience = 4;

    /// <summary>Jumps below this are not looked for, in a function of size 1.</summary>
    private const double Least = 1e-7;

    /// <summary>The search starts at no larger bandwidth, and on half as many lines. Under noise it ends on as many.</summary>
    private const int Start = 64;

    /// <summary>Growth that gains this much for an equation and an unknown has no rival. Imitations gain under 0.06.</summary>
    private const double Decisive = 0.08;

    private GaussNewton solver = new();

    /// <summary>The sound regions that the coefficients up to a bandwidth show.</summary>
    public Explanation Run(int top)
    {
        var now = Extend(new(new(measurement, Math.Min(top, Start), Start / 2), Apodisation.None, []));
        (var whole, solver) = (new Band(measurement, top, now.IsWhite ? Start : Start / 2), new());
        bool isWider = whole.Equations > now.Fit.Band.Equations || Math.Max(whole.Mx, whole.My) > Start;
        now = isWider ? Extend(solver.Converge(new(whole, now.Fit.Window, now.Fit.Regions), 0)) : now;

        // Noise hides the fine shape of a curve from the map, so every series is offered many more terms at once.
        solver = now.IsWhite ? new(reach: 32) : solver;
        now = now.IsWhite ? new(solver.Converge(now.Fit.With(now.Fit.Regions), 0)) : now;

        // A window, a patch, or more than an ellipse may have been needed on the way, and not now.
        now = now.Fit.Window.IsNone ? now : Better(now, now.Fit.With(now.Fit.Regions, Apodisation.None));
        for (int r = int.MaxValue; (r = Math.Min(r, now.Fit.Regions.Length) - 1) >= 0 && !solver.IsExhausted; )
        {
            var (all, old) = (now.Fit.Regions, now.Fit.Regions[r]);
            var oval = old.Curve.Order != 1 ? Proposals.Oval(old.Curve.Outline(whole.Cell / 2), whole.Cell) : null;
            Region[] instead = oval is null ? [] : [Region.Inside(oval).Resized(1, old.Degree)];
            Region[] rival = [.. all[..r], .. instead, .. all[(r + 1)..]];
            now = oval is not null || now.IsBeside(old, 0.8, all) ? Better(now, now.Fit.With(rival)) : now;
        }

        while (now.Sound is var sound && sound.Length < now.Fit.Regions.Length)
        {
            now = new(solver.Converge(now.Fit.With(sound, sound.Length == 0 ? Apodisation.None : null), 0, steps: 2));
        }

        return now;
    }

    private Explanation Better(Explanation now, Fit rival) =>
        solver.Converge(rival, 0, steps: 12) is var fit && fit.Cost < now.Fit.Cost ? new(fit) : now;

    private Explanation Extend(Fit start)
    {
        var (now, tried) = (new Explanation(start), new List<Complex>());
        for (int idle = 0, sound = now.Sound.Length; idle < Patience && !solver.IsExhausted; )
        {
            report($"looking for curves, with {now.Fit.Regions.Length} so far");

            // Every other vain round looks at another part of the band: the lower half, where a faint curve stands higher
            // above noise, or else the upper part, where a steep slope makes no ridge.
            int top = Math.Max(now.Residual.Top >> (tried.Count % 2), Reconstruct.LeastImageBandwidth);
            bool isUpper = tried.Count % 2 == 1 && !now.IsWhite;
            var map = isUpper ? now.Map : EdgeMap.Sharp(now.Residual.Cropped(top, top), measurement.Channels);
            var (seed, height) = map.Summit(tried, 3 * map.Cell);
            if (height < Least)
            {
                break;
            }

            var next = Changed(now, map, seed);
            double gain = (now.Fit.Cost - next.Cost) / next.Band.Equations;
            now = gain > 0 ? new(next) : now;

            // Any picture gains a little from one more curve. Progress is a curve that fits, or a tenth of the residual.
            bool isProgress = now.Sound.Length > sound || gain > 0.1;
            idle = isProgress ? 0 : idle + (height < map.Noise && gain < GaussNewton.Tolerance ? 2 : 1);
            (sound, tried) = (Math.Max(sound, now.Sound.Length), isProgress ? [] : [.. tried, seed]);
        }

        return now;
    }

    /// <summary>
    /// The fit after the change that gains most for each unknown: longer series, a new curve, others in place of the
    /// nearest, or another window. The plain gain would favour a long series that imitates a missing curve.
    /// </summary>
    private Fit Changed(Explanation now, EdgeMap map, Complex seed)
    {
        var (fit, cell, equations) = (now.Fit, now.Fit.Band.Cell, now.Fit.Band.Equations);
        double Distance(Region region) => Torus.Distance(seed, region.Curve.Outline(cell));
        Region[] near = [.. fit.Regions.Where(region => Distance(region) < 3 * map.Cell).OrderBy(Distance).Take(2)];
        (Fit Fit, Region[] Held, double Yield) Change(Region[] free, Func<Fit, Fit> improve)
        {
            // No change counts as fewer unknowns than an ellipse with its jump.
            var before = free == fit.Regions ? fit : solver.Converge(fit.Freeing(free), steps: 1);
            var after = improve(before);
            double gain = before.Cost - after.Cost - Fit.RegionCharge;
            return (after, [.. fit.Regions.Except(free)], gain / Math.Max(after.Unknowns - before.Unknowns, 7));
        }

        Fit Race(Fit local, int replaced, IEnumerable<IEnumerable<Region>> all) =>
            solver.Race(all.Select(one => local.With([.. local.Regions.Skip(replaced), .. one])), local);
        var growth = Change(near, local => solver.Converge(local, Decisive * equations / 40, steps: 2));
        var best = growth;
        if (growth.Yield < Decisive * equations)
        {
            // A neighbour moves in a race only if its polynomial is short, since a long one costs much and gains little.
            Region[] light = [.. near.Where(region => region.Degree < 4)];
            var traced = Walk.From(map, seed).SelectMany(ridge => Proposals.Along(ridge, map.Cell)).ToArray();
            Region[] births = [.. traced.Select(Region.Inside), Region.Inside(Proposals.Disc(now.Residual, fit.Noise))];

            // A constant is a false start for a jump that turns in sign or in phase.
            var turning = traced.Where(map.Turns).Select(c => Region.Inside(c).Resized(c.Order, 3 * fit.Model.Length));
            var swaps = near.Take(1).SelectMany(old => Proposals.InPlaceOf(old.Curve, cell));

            // Under a strong window no sharp curve gains, so the first is also tried under one.
            var windows =
                fit.Regions.Length == 0 && !measurement.IsExact
                    ? births.Take(2).Select(one => fit.With([one], Apodisation.Blur))
                    : Apodisation.Rivals(fit).Select(other => fit.With(fit.Regions, other));
            var changes = new[]
            {
                Change(light, local => Race(local, 0, births.Chunk(1))),
                Change([], local => Race(local, 0, turning.Chunk(1))),
                Change([.. near.Take(1).Union(light)], local =>
                    Race(local, 1, swaps.Select(s => s.Select(Region.Inside)))
                ),
                Change(fit.Regions, _ => solver.Race(windows, fit)),
            };
            best = changes.Prepend(growth).MaxBy(change => change.Yield);
        }

        var changed = best.Yield > 0 ? fit.With([.. best.Held, .. best.Fit.Regions], best.Fit.Window) : fit;
        double? price = best == growth ? growth.Yield / 40 : null;
        return solver.Converge(changed, changed == fit ? 0 : price);
    }
}
