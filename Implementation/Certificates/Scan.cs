namespace Eckhoff.Certificates;

/// <summary>
/// The first stage of the search: it offers windows to <see cref="WindowTest"/>, on bands that end at …, M/4, M/2 and M.
/// Low bands clear most of the circle on a coarse grid, so that the high ones are tested on a few short arcs.
/// </summary>
internal static class Scan
{
    /// <summary>k·h for the highest k and the half-width h of the finest arc. Taylor's remainder is then under 0.5% of F.</summary>
    private const double Finest = 0.1;

    /// <summary>Up to this k a test of the whole circle takes milliseconds, so even a weak one is worth making.</summary>
    private const int Cheap = 64;

    /// <summary>Where a band starts, as a share of its end, and the power of the sine. High powers leak less, and are wider.</summary>
    private static readonly (double Start, int Power)[] Windows = [(0, 2), (0, 4), (0.25, 2), (0.5, 2), (0.5, 4)];

    public static Sites Run(Premises premises, Budget budget)
    {
        var (sites, assumed) = (new Sites(premises), premises.Assumed);
        var bands =
            from halvings in Enumerable.Range(0, 31).Reverse()
            let last = (premises.Data.Count - 1) >> halvings
            from window in Windows
            let first = Math.Max(assumed.TailFrom, 1 + (int)(window.Start * last))
            where first < last
            select (first, last, window.Power);
        foreach (var (first, last, power) in bands.Distinct())
        {
            if (!budget.Pays(40 * Budget.Narrow * premises.PerJump * last))
            {
                break;
            }

            // To rule out an arc on which F vanishes, the test must know a_0 to within B.
            double[] weights = Sine(last - first + 1, power);
            var test = new WindowTest(premises, first, weights);
            double slack =
                test.RealSlack + weights.Select((w, i) => w * (first + i) * premises.Data[first + i].Radius).Sum();
            double perArc = 4 * Budget.Narrow * (last + 50);
            if (
                slack < (last <= Cheap ? assumed.MaxMagnitude(0) : assumed.MinJump)
                && budget.Pays(perArc * sites.All.Count)
            )
            {
                sites.Refine(test, arc => last * arc.Radius > Finest && budget.Pays(2 * perArc));
            }
        }

        return sites;
    }

    /// <summary>The stretches of the circle between the sites, on [−π, 3π].</summary>
    public static (double Middle, double Width)[] Gaps(Sites sites)
    {
        var arcs = sites.All.Select(site => (Start: site.Arc.Lower.ToDouble(), End: site.Arc.Upper.ToDouble()));
        (double Start, double End)[] unrolled =
        [
            .. from turns in Enumerable.Range(-1, 3)
            from arc in arcs
            select (arc.Start + turns * Math.Tau, arc.End + turns * Math.Tau),
        ];
        return
        [
            .. unrolled
                .Zip(unrolled.Skip(1), (left, right) => ((left.End + right.Start) / 2, Width: right.Start - left.End))
                .Where(gap => gap.Width > 0),
        ];
    }

    private static double[] Sine(int count, int power)
    {
        double[] weights =
        [
            .. Enumerable.Range(1, count).Select(i => Math.Pow(Math.Sin(Math.PI * i / (count + 1)), power)),
        ];
        double sum = weights.Sum();
        return [.. weights.Select(w => w / sum)];
    }
}
