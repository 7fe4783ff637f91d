using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>Turns a fit into jumps, each with a bound on the error of its location.</summary>
internal sealed class Estimate<T>
    where T : struct, IReal<T>
{
    private const double Deviations = 3;

    /// <summary>An uncertainty above this many cells earns a warning.</summary>
    private const double Vague = 0.25;

    private readonly Fit<T> fit;
    private readonly int exponent;

    /// <summary>How far off each jump may well be, short of taking in points that are clearly apart from it.</summary>
    private readonly double[] reaches;
    private readonly double[] uncertainties;

    public Estimate(Fit<T> fit, Detection detection)
    {
        // The terms that were left out bias a location without showing in the residuals. One more order reveals it.
        var richer = fit.Raised(1);
        double[] errors =
        [
            .. fit.Sites.Select(
                (site, j) =>
                    Circle.Distance(site.Location, richer.Sites[j].Location).ToDouble()
                    + Deviations * Math.Max(fit.LocationDeviation(j), richer.LocationDeviation(j))
                    + 4 * Real.Epsilon<T>().ToDouble()
            ),
        ];
        bool isUnsound = detection.IsUnsound;
        uncertainties =
        [
            .. errors.Select(
                (error, j) => Math.Min(Math.PI, error + (isUnsound || detection.Fit.IsStrained(j) ? fit.Band.Cell : 0))
            ),
        ];
        (exponent, reaches) = (detection.Exponent, [.. errors.Select(error => Math.Min(error, Vague * fit.Band.Cell))]);
        this.fit = new(fit.Band, [.. fit.Sites.Select(Wrapped)], fit.Noise);
    }

    /// <summary>
    /// The highest order that improves the values. A term removes an error of about a_ℓ/M^ℓ, and adds one of some
    /// roundings of a_ℓ, since Φ and its own series cancel. Higher terms serve only to fit the lower ones.
    /// </summary>
    public int UsefulOrder
    {
        get
        {
            int limit = (int)((T.Bits - 4) / Math.Log2(fit.Band.Top));
            return fit.Sites.Select(site => Math.Clamp(limit, site.Lowest, site.Highest)).DefaultIfEmpty().Max();
        }
    }

    /// <summary>The jumps, by what they add to the last coefficient.</summary>
    public Jump<T>[] StrongestFirst(int order) =>
        [
            .. Enumerable
                .Range(0, fit.Sites.Length)
                .OrderByDescending(j => fit.Size(j, fit.Sites[j].Lowest) + fit.Size(j, fit.Sites[j].Lowest + 1))
                .Select(j => new Jump<T>(
                    fit.Sites[j].Location,
                    [.. fit.Magnitudes(j, order).Select(a => a.ScaleB(exponent))]
                )
                {
                    Uncertainty = uncertainties[j],
                    Reach = reaches[j],
                }),
        ];

    /// <summary>In an even function each site is two jumps, with a_ℓ(−ξ) = (−1)^(ℓ+1) a_ℓ(ξ), that share its amplitudes.</summary>
    public IEnumerable<Jump<T>> WithImages(IEnumerable<Jump<T>> jumps) =>
        fit.Band.IsEven
            ? jumps.SelectMany(jump =>
                new[]
                {
                    jump with
                    {
                        Magnitudes = [.. jump.Magnitudes.Select(a => a.ScaleB(-1))],
                    },
                    jump with
                    {
                        Location = -jump.Location,
                        Magnitudes = [.. jump.Magnitudes.Select((a, l) => a.ScaleB(-1).TimesI(2 * l + 2))],
                    },
                }
            )
            : jumps;

    public IEnumerable<string> Doubts()
    {
        int vague = uncertainties.Count(uncertainty => uncertainty > Vague * fit.Band.Cell);
        if (vague > 0)
        {
            yield return $"The data do not resolve {vague} of the {fit.Sites.Length} jumps: see the uncertainties. "
                + "Such a jump may be a steep front, several jumps close together, or too weak for the noise.";
        }
    }

    /// <summary>A site that cannot be told from the end of the interval is put at −π, and not just below π.</summary>
    private Site<T> Wrapped(Site<T> site, int j)
    {
        T location = Circle.Wrap(site.Location);
        return site with { Location = Circle.Distance(location, T.Pi) <= reaches[j] ? -T.Pi : location };
    }
}
