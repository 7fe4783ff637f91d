namespace Eckhoff.Plane;

/// <summary>
/// Improves fits by damped Gauss-Newton steps. A step offers each series some more orders, and keeps those that raise the
/// evidence. One solver serves one band, and counts its work.
/// </summary>
/// <param name="reach">Every curve is offered this order, as far as the band resolves it.</param>
internal sealed class GaussNewton(int reach = 0)
{
    /// <summary>A gain per equation that is not worth another step.</summary>
    public const double Tolerance = 0.005;

    private const int MaxOrder = 100;
    private const int MaxDegree = 26;
    private const int MaxUnknowns = 1400;

    /// <summary>For each equation, in units of unknowns squared. At M = 32 it is about ten seconds.</summary>
    private const double MaxWork = 1.2e7;

    private double work;

    public bool IsExhausted => work > MaxWork;

    /// <summary>Steps until one lowers the residuals by less than half a percent.</summary>
    /// <param name="fit">The start.</param>
    /// <param name="price">What a new unknown must gain, beyond its charge. With none the series do not grow.</param>
    /// <param name="steps">The most that are taken.</param>
    public Fit Converge(Fit fit, double? price = null, int steps = 30)
    {
        for (double gain = double.PositiveInfinity; steps-- > 0 && gain > Tolerance * fit.Band.Equations; )
        {
            var next = Step(fit, price);
            (gain, fit) = (IsExhausted ? 0 : fit.Cost - next.Cost, next);
        }

        return fit;
    }

    /// <summary>Successive halving: all take a step, and the worse half drop out. The last goes on for a few more.</summary>
    public Fit Race(IEnumerable<Fit> entrants, Fit ifNone)
    {
        Fit[] fits = [.. entrants.Select(fit => Step(fit, null))];
        for (int left = (fits.Length + 1) / 2; fits.Length > 1; left /= 2)
        {
            fits = [.. fits.OrderBy(fit => fit.Cost).Take(left).Select(fit => Step(fit, null))];
        }

        return fits.Length == 0 ? ifNone : Converge(fits[0], steps: 5);
    }

    /// <summary>A better fit, or the same one. If the whole step fails it tries shorter ones, which keep the old orders.</summary>
    private Fit Step(Fit fit, double? price)
    {
        bool grows = price is not null && fit.Unknowns < Math.Min(MaxUnknowns, fit.Band.Equations / 2);
        var start = grows ? fit.With([.. fit.Regions.Select(region => Extended(region, fit.Band.Cell))]) : fit;
        work += (start.Unknowns + 20) * (start.Unknowns + 200.0);

        Linearisation system = new(start);
        Posterior whole = new(start, system, start.Orders);
        var next = start.After(new(start, system, whole.BestOrders(fit.Orders, price ?? 0), whole), 1, whole);
        for (double share = 0.7; !Improves(next, fit) && share > 0.1; share /= 4)
        {
            next = start.After(new(start, system, fit.Orders, whole), share, whole);
        }

        return next.Cost < fit.Cost ? next : fit;
    }

    /// <summary>A fit that has no score yet is judged by its residuals, with room for what a shorter series saves.</summary>
    private static bool Improves(Fit next, Fit fit) =>
        next.Cost < fit.Cost
        && (double.IsFinite(fit.Cost) || next.Noise.Cost < fit.Noise.Cost + Fit.RegionCharge * fit.Unknowns);

    /// <summary>A ripple on a curve that is shorter than the shortest wave leaves little trace in the data.</summary>
    private Region Extended(Region region, double cell)
    {
        var (order, resolved) = (region.Curve.Order, (int)(region.Curve.Length / cell));
        int longer = Math.Clamp(order + 5 + order / 4, Math.Min(reach, resolved / 2), Math.Min(MaxOrder, resolved));
        return region.Resized(Math.Max(order, longer), Math.Min(region.Degree + 2 + region.Degree / 4, MaxDegree));
    }
}
