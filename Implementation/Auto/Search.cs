using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>
/// Finds the sites and their orders: it makes the change to the model that lowers the cost most, until none does.
/// Orders rise one at a time, since a site of high order can imitate a neighbour that is not yet found.
/// </summary>
/// <param name="band">The data.</param>
/// <param name="separation">The least distance between two sites.</param>
internal sealed class Search(FitData<Real64> band, double separation)
{
    /// <summary>A model explains the data well if it could not hide a jump of this size.</summary>
    public const double Slight = 1e-4;

    private const int MaxRounds = 100;

    /// <summary>A search starts from one on this many times fewer coefficients, if that leaves so many.</summary>
    private const int Shortening = 16;
    private const int ShortEnough = 1024;

    /// <summary>For so many rounds in a row the model may be an imitation, on its way to a true one.</summary>
    private const int Patience = 6;

    /// <summary>
    /// The best model. If that only imitates the data, as with a steep front, the answer is the last model before it
    /// that had its sites resolved. Up to the given number, sites are admitted on less evidence.
    /// </summary>
    public (Fit Fit, bool IsBest) Run(int least)
    {
        // Adding one site at a time fails where they are so crowded that none stands out alone.
        var empty = new Fit(band, [], NoiseProfile.Flat).Settled();
        List<Fit> path = band.Top > Shortening * ShortEnough ? [empty, empty.With(FromLowerBand())] : [empty];
        Descend(path);
        if (Scan.LeastVisible(path[^1]) > Slight && Best(path[^1], Moves.AlgebraicStarts(empty)) is { } restart)
        {
            path.Add(restart);
            Descend(path);
        }

        var fit = path[^1].IsImitation() ? path.Last(Crowding.IsResolved).WithoutSatellites() : path[^1];
        return (Completed(fit, least), fit == path[^1]);
    }

    /// <summary>Each round scans all coefficients, so most rounds are better spent on a small part of them.</summary>
    private Site<Real64>[] FromLowerBand()
    {
        FitData<Real64> lower = new(
            [.. band.Channels.Select(channel => channel[..(band.Top / Shortening)])],
            band.IsEven
        );
        return new Search(lower, separation).Run(0).Fit.Sites;
    }

    private void Descend(List<Fit> path)
    {
        while (
            path.Count < MaxRounds && !path.TakeLast(Patience).All(Crowding.IsImitation) && Step(path[^1]) is { } better
        )
        {
            path.Add(better);
        }
    }

    private Fit Completed(Fit fit, int least) =>
        fit.Sites.Length < least
        && Cheapest(fit, Moves.NewSites(fit, Moves.Peaks(fit))) is { } more
        && more.Cost < fit.Cost + Fit.SiteCharge
            ? Completed(more, least)
            : fit;

    /// <summary>The costly changes are tried only when the cheap ones fail.</summary>
    private Fit? Step(Fit fit)
    {
        var peaks = Moves.Peaks(fit);
        var sites = Enumerable.Range(0, fit.Sites.Length);
        return Best(
            fit,
            [
                fit.Raised(1),
                .. Moves.Additions(fit, peaks),
                .. sites.SelectMany(j => Moves.Readings(fit, j)),
                .. Moves.Removals(fit),
            ]
        ) ?? Best(fit, [fit.Raised(2), .. Moves.NewSites(fit, peaks), .. sites.SelectMany(j => Moves.Escapes(fit, j))]);
    }

    private Fit? Best(Fit fit, IEnumerable<Fit> candidates) =>
        Cheapest(fit, candidates)?.Trimmed() is { } best && best.Beats(fit) ? best : null;

    private Fit? Cheapest(Fit fit, IEnumerable<Fit> candidates) =>
        candidates.Where(other => other != fit && other.IsApart(separation)).MinBy(other => other.Cost);
}
