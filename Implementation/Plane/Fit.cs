namespace Eckhoff.Plane;

/// <summary>A model c_k ≈ H(k)·(the coefficients of some regions) of a band, with what it leaves and its score.</summary>
internal sealed class Fit
{
    /// <summary>The charges of auto's score: for an unknown, and for a departure from the plainest model.</summary>
    public const double TermCharge = Auto.Fit<Numbers.Real64>.TermCharge;
    public const double RegionCharge = Auto.Contest.Departure;

    /// <summary>The coefficients of other regions, which are held as they are.</summary>
    private readonly double[][] held;
    private readonly double[] leverages;

    /// <summary>A model that has yet to take a step. Only one with no region has a score.</summary>
    public Fit(Band band, Apodisation window, Region[] regions, double[][]? held = null, double[]? leverages = null)
    {
        this.held = held ??= Array.ConvertAll(band.Data, rows => new double[rows.Length]);
        (Band, Window, Regions, this.leverages) = (band, window, regions, leverages ??= new double[band.Rings.Count]);
        Transforms = Array.ConvertAll(regions, band.Transform);
        (Model, Gains) = (Sum(held, 1, Transforms), window.Gains(band));
        Residuals = [.. band.Data.Zip(Model, (data, model) => Products.Plus(data, -1, Products.Times(Gains, model)))];
        Noise = new(band, Residuals, leverages);
        Cost = regions.Length == 0 ? Noise.Cost : double.PositiveInfinity;
    }

    public Band Band { get; }

    public Apodisation Window { get; }

    public Region[] Regions { get; }

    public RegionTransform[] Transforms { get; }

    /// <summary>For each channel, before the window.</summary>
    public double[][] Model { get; }

    public double[] Gains { get; }

    public double[][] Residuals { get; }

    public RingNoise Noise { get; }

    /// <summary>Minus the logarithm of the evidence, in Laplace's approximation. It compares fits that hold the same.</summary>
    public double Cost { get; private set; }

    public int Unknowns => Regions.Sum(region => 2 * region.Curve.Terms.Length + Model.Length * region.Factors.Length);

    /// <summary>Of the curve and then of the polynomial, for each region.</summary>
    public int[] Orders => [.. Regions.SelectMany(region => new[] { region.Curve.Order, region.Degree })];

    /// <summary>The same data with other regions, or under another window.</summary>
    public Fit With(Region[] regions, Apodisation? window = null) =>
        new(Band, window ?? Window, regions, held, leverages);

    /// <summary>The same model, in which only some of the regions can change.</summary>
    public Fit Freeing(Region[] regions) => new(Band, Window, regions, Sum(Model, -1, regions.Select(Band.Transform)));

    /// <summary>The fit after a share of a step that starts here.</summary>
    public Fit After(Posterior step, double share, Posterior whole)
    {
        var (regions, window) = step.Moved(share, whole);
        Fit next = new(Band, window, regions, held, step.Leverages);

        // The unknowns are now known more precisely, as far as the residuals have fallen.
        var sharper = next.leverages.Select((used, r) => used * Math.Log(Noise.Levels[r] / next.Noise.Levels[r]));
        int departures = regions.Length + (window.IsNone ? 0 : 1);
        next.Cost = next.Noise.Cost + step.Description + sharper.Sum() + RegionCharge * departures;
        return next;
    }

    private double[][] Sum(double[][] start, int sign, IEnumerable<RegionTransform> all) =>
        all.Aggregate(start, (sums, one) =>
            [.. sums.Select((sum, c) => Products.Plus(sum, sign, Band.Rows(one.Whole(c))))]
        );
}
