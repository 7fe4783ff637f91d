using Eckhoff.Algebra;
using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;
using Site = Eckhoff.Auto.Site<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>The changes to a model that the search tries, each fitted. One that has no room gives the old fit.</summary>
internal static class Moves
{
    /// <summary>Sites within so many cells can stand in for each other.</summary>
    private const double Neighbourhood = 4;

    /// <summary>The highest derivative in which a kink is looked for.</summary>
    private const int MaxLowest = 4;

    /// <summary>The most jumps of an algebraic start, and the most coefficients that it reads.</summary>
    private const int MaxNodes = 8;
    private const int MaxSamples = 96;

    /// <summary>A lower peak is noise.</summary>
    private const double LeastScore = 3;

    /// <summary>The rounding errors of kξ repeat with k, and look like jumps of up to this size.</summary>
    private const double LeastMagnitude = 1e-11;

    /// <summary>A site this much weaker than the strongest may only be making up for a missing order.</summary>
    private const double Faint = 1e-3;

    /// <summary>None if the residual falls faster than any site's coefficients: then it belongs to the smooth part.</summary>
    public static Peak[] Peaks(Fit fit) =>
        fit.Noise.Decay > MaxLowest + 3
            ? []
            : [.. Scan.Peaks(fit).Where(peak => peak.Score > LeastScore && peak.Magnitude > LeastMagnitude)];

    /// <summary>Prony's nodes of k·c_k, for each number of jumps. Batenkov, Algorithm 1, step 1.</summary>
    public static IEnumerable<Fit> AlgebraicStarts(Fit empty)
    {
        var band = empty.Band;
        var indices = Enumerable.Range(0, band.Top + 1).Skip(band.Top / 4).TakeLast(MaxSamples);
        Complex<Real64>[] samples = [.. indices.Select(k => band.Channels[0][k] * (Real64)k)];
        return Enumerable
            .Range(1, Math.Min(MaxNodes, samples.Length / 2))
            .Select(count => MatrixPencil.Polynomial(samples, count))
            .Where(polynomial => polynomial.All(coefficient => coefficient.IsFinite))
            .Select(polynomial => PolynomialRoots.All(polynomial).Where(node => !band.IsEven || node.Im > 0))
            .Select(nodes => empty.With(nodes.Select(node => new Site(-node.Arg, 0, 0))).Climbed());
    }

    /// <summary>The highest peak as a jump; and all peaks that are clear of the sites, at once.</summary>
    public static IEnumerable<Fit> Additions(Fit fit, Peak[] peaks)
    {
        Peak[] clear = [.. peaks.Where(peak => Crowding.Gap(fit.Sites, peak.Location) > Neighbourhood * fit.Band.Cell)];
        Peak[][] choices =
        [
            [.. peaks.Take(1)],
            clear,
        ];
        return choices
            .Where(choice => choice.Length > 0)
            .DistinctBy(choice => (choice[0], choice.Length))
            .Select(choice => Add(fit, choice, 0));
    }

    /// <summary>Each of the two highest peaks, as a jump and as each kind of kink.</summary>
    public static IEnumerable<Fit> NewSites(Fit fit, Peak[] peaks) =>
        peaks.Take(2).SelectMany(peak => Enumerable.Range(0, MaxLowest + 1).Select(lowest => Add(fit, [peak], lowest)));

    /// <summary>The model without a site that a neighbour could stand in for.</summary>
    public static IEnumerable<Fit> Removals(Fit fit) =>
        Enumerable
            .Range(0, fit.Sites.Length)
            .Where(j => fit.Gap(j) < Neighbourhood * fit.Band.Cell)
            .Select(j => Replace(fit, j));

    /// <summary>Other readings of site j, which no small step would reach.</summary>
    public static IEnumerable<Fit> Readings(Fit fit, int j)
    {
        var site = fit.Sites[j];
        int leading = Enumerable.Range(0, MaxLowest + 1).MaxBy(order => fit.Size(j, order) * Math.Pow(3, order));
        if (leading > site.Lowest)
        {
            // A small jump on a kink is nearly the kink where its two sides meet, or the opposite jump beyond that.
            var offset = -(fit.Amplitude(j, leading - 1) / fit.Amplitude(j, leading)).Re / fit.Band.Top;
            yield return Replace(fit, j, site.Moved(offset) with { Lowest = leading });
            yield return Replace(fit, j, site.Moved(2 * offset));
        }

        if (fit.IsStrained(j))
        {
            // It may have settled half a wave of the top coefficients away, with the opposite sign.
            yield return Replace(fit, j, new Site(site.Location + fit.Band.Cell, 0, 1)).Climbed();
            yield return Replace(fit, j, new Site(site.Location - fit.Band.Cell, 0, 1)).Climbed();
        }

        if (site.Lowest > 0)
        {
            var jump = site with { Lowest = site.Lowest - 1 };
            yield return Replace(fit, j, jump.Moved(fit.Band.Cell / 16));
            yield return Replace(fit, j, jump.Moved(-fit.Band.Cell / 16));
        }
    }

    /// <summary>
    /// The ways out of a local minimum at a suspect site: split it, drop it, or drop its neighbours. Each is a loss
    /// until the orders have adapted to it.
    /// </summary>
    public static IEnumerable<Fit> Escapes(Fit fit, int j)
    {
        var (fresh, cell) = (new Site(fit.Sites[j].Location, 0, 0), fit.Band.Cell);
        if (fit.IsStrained(j))
        {
            yield return Replace(fit, j, fresh.Moved(cell / 4), fresh.Moved(-cell / 4)).Climbed();
        }

        if (fit.IsStrained(j) || fit.Strength(j) < Faint * Enumerable.Range(0, fit.Sites.Length).Max(fit.Strength))
        {
            yield return Replace(fit, j).Climbed();
        }

        if (fit.Gap(j) < cell)
        {
            yield return fit.With(fit.Sites.Where((other, i) => i == j || Crowding.Gap([other], fresh.Location) > cell))
                .Climbed();
        }
    }

    private static Fit Replace(Fit fit, int j, params Site[] sites) =>
        fit.With([.. fit.Sites[..j], .. sites, .. fit.Sites[(j + 1)..]]);

    private static Fit Add(Fit fit, IEnumerable<Peak> peaks, int lowest) =>
        fit.With([.. fit.Sites, .. peaks.Select(peak => new Site(peak.Location, lowest, lowest))]);
}
