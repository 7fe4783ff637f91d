using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;
using Site = Eckhoff.Auto.Site<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>
/// Finds the sites and their orders: from the model with no jump, it makes the change that lowers the cost most, until
/// none does. Orders rise one at a time, since a site of high order can imitate a neighbour that is not yet found.
/// </summary>
/// <param name="band">The data.</param>
/// <param name="separation">The least distance between two sites.</param>
internal sealed class Search(Band<Real64> band, double separation)
{
    private const int MaxRounds = 100;

    /// <summary>The highest derivative in which a kink is looked for.</summary>
    private const int MaxLowest = 3;

    /// <summary>A lower peak is noise.</summary>
    private const double LeastScore = 3;

    /// <summary>The rounding errors of kξ repeat with k, and look like jumps of up to this size.</summary>
    private const double LeastMagnitude = 1e-11;

    /// <summary>Sites within this many cells can stand in for each other.</summary>
    private const double Neighbourhood = 4;

    /// <summary>The best model, if it has so many sites or more. To get there, sites are admitted on less evidence.</summary>
    public Fit Run(int least)
    {
        var fit = Descend(new Fit(band, [], NoiseProfile.Flat).Settled());
        while (fit.Sites.Length < least)
        {
            fit = NewSites(fit, Peaks(fit))
                .Where(more => more != fit && IsApart(more) && more.Cost < fit.Cost + Fit.SiteCharge)
                .MinBy(more => more.Cost)
                ?? throw new ReconstructionException(
                    Failure.NoJump,
                    $"The data show {fit.Sites.Length} jumps, and {least} were asked for. Ask for fewer, or leave the number open."
                );
        }

        return fit;
    }

    private static Peak[] Peaks(Fit fit) =>
        [.. Scan.Peaks(fit).Where(peak => peak.Score > LeastScore && peak.Magnitude > LeastMagnitude)];

    /// <summary>Each of the two highest peaks, as a jump and as each kind of kink.</summary>
    private static IEnumerable<Fit> NewSites(Fit fit, Peak[] peaks) =>
        peaks.Take(2).SelectMany(peak => Enumerable.Range(0, MaxLowest + 1).Select(lowest => Add(fit, [peak], lowest)));

    private Fit Descend(Fit fit)
    {
        for (int round = 0; round < MaxRounds; round++)
        {
            var peaks = Peaks(fit);
            var better = Best(fit, [fit.Raised(1), .. Additions(fit, peaks), .. Simplifications(fit)])
                ?? Best(fit, [fit.Raised(2), .. NewSites(fit, peaks), .. Rearrangements(fit)]);
            if (better is null)
            {
                return fit;
            }

            fit = better;
        }

        throw new ReconstructionException(
            Failure.NoConvergence,
            $"The search for jumps had not settled after {MaxRounds} rounds. The data may not be piecewise smooth."
        );
    }

    private static Fit Replace(Fit fit, int j, params Site[] sites) =>
        fit.With([.. fit.Sites[..j], .. sites, .. fit.Sites[(j + 1)..]]);

    private static Fit Add(Fit fit, IEnumerable<Peak> peaks, int lowest) =>
        fit.With([.. fit.Sites, .. peaks.Select(peak => new Site(peak.Location, lowest, lowest))]);

    private static double Gap(IEnumerable<Site> sites, Real64 location) =>
        sites.Select(site => Circle.Distance(site.Location, location).Value).Append(2 * Math.PI).Min();

    private static double Gap(Fit fit, int j) => Gap(fit.Sites.Where((_, i) => i != j), fit.Sites[j].Location);

    private Fit? Best(Fit fit, Fit[] candidates)
    {
        var best = candidates.Where(other => other != fit && IsApart(other)).MinBy(other => other.Cost)?.Trimmed();
        return best is not null && best.Beats(fit) && IsApart(best) ? best : null;
    }

    private bool IsApart(Fit fit) => Enumerable.Range(0, fit.Sites.Length).All(j => Gap(fit, j) >= separation);

    /// <summary>The highest peak as a jump; and all peaks that are clear of the sites, at once.</summary>
    private IEnumerable<Fit> Additions(Fit fit, Peak[] peaks)
    {
        Peak[] clear = [.. peaks.Where(peak => Gap(fit.Sites, peak.Location) > Neighbourhood * band.Cell)];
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

    /// <summary>A site without a neighbour, or as a kink, where its lowest order is weak.</summary>
    private IEnumerable<Fit> Simplifications(Fit fit)
    {
        foreach (var (j, site) in fit.Sites.Index())
        {
            if (Gap(fit, j) < Neighbourhood * band.Cell)
            {
                yield return Replace(fit, j);
            }

            if (site.Lowest < MaxLowest && IsWeak(fit, j))
            {
                yield return Replace(fit, j, site.Moved(KinkOffset(fit, j)) with { Lowest = site.Lowest + 1 });
            }
        }
    }

    /// <summary>The ways out of a local minimum.</summary>
    private IEnumerable<Fit> Rearrangements(Fit fit) =>
        fit.Sites.SelectMany((_, j) => Alternatives(fit, j).Select(sites => Replace(fit, j, sites)));

    private IEnumerable<Site[]> Alternatives(Fit fit, int j)
    {
        var site = fit.Sites[j];
        if (IsWeak(fit, j))
        {
            // A small jump on a kink is nearly the same function as the opposite jump on the other side of the kink.
            yield return [site.Moved(2 * KinkOffset(fit, j))];
        }

        if (site.Lowest > 0)
        {
            var jump = site with { Lowest = site.Lowest - 1 };
            yield return [jump.Moved(band.Cell / 16)];
            yield return [jump.Moved(-band.Cell / 16)];
        }

        if (fit.IsStrained(j))
        {
            var fresh = new Site(site.Location, 0, 0);
            yield return [fresh.Moved(band.Cell / 4), fresh.Moved(-band.Cell / 4)];
        }
    }

    private static bool IsWeak(Fit fit, int j) =>
        fit.Size(j, fit.Sites[j].Lowest) < 2 * fit.Size(j, fit.Sites[j].Lowest + 1);

    /// <summary>The move to where the two sides of the site would meet: −a_ℓ/a_(ℓ+1).</summary>
    private Real64 KinkOffset(Fit fit, int j) =>
        -(fit.Amplitude(j, fit.Sites[j].Lowest) / fit.Amplitude(j, fit.Sites[j].Lowest + 1)).Re / band.Top;
}
