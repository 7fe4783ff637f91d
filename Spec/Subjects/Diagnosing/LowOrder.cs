namespace EckhoffSpec.Spec;

/// <summary>
/// Lets one derivative after another jump, in a function without a tail. A method that works to order e finds the
/// location exactly until derivative e+1 jumps.
/// </summary>
internal static class LowOrder
{
    private const long Bandwidth = 128;

    /// <summary>An error so many times those before it is not rounding.</summary>
    private const double Gap = 1000;

    /// <summary>The lowest order at which half of it, one less and none are all different, with one to spare.</summary>
    private const int Telling = 4;

    public static string? Examine(Probe failing)
    {
        int order = failing.Function.Order;
        if (ExactUpTo(failing, order) is null)
        {
            return null;
        }

        // Above an odd e, the next derivative moves the root only along its ray, to first order. Double may miss that.
        var (d, e) = order
            .Through(Math.Max(order, Math.Min(Telling, failing.Subject.Abilities.ShownOrder())))
            .Reverse()
            .Select(higher => (Order: higher, Exact: ExactUpTo(failing, higher)))
            .First(found => found.Exact is not null);
        string fact = $"at order {d}, the location is exact until derivative {e + 1} jumps.";
        return e switch
        {
            0 => IgnoresTheOrder(failing, d)
                ? "it ignores the jumps of the derivatives: a lone step is found well, a jump of f′ moves the answer, "
                    + "and the order that is asked for changes nothing. Such a method is of order 0. Greet with "
                    + "\"maxOrder\": 0, or see its rates with --measure."
                : null,
            _ when d > 2 && e == d / 2 => $"half order, as in Algorithm 1: {fact}",
            _ when d > 2 && e == d - 1 => $"one order too low: {fact} Order d needs d+2 samples.",
            _ => $"too low an order: {fact}",
        };
    }

    /// <summary>The magnitudes grow, so that the highest still moves the answer by more than rounding.</summary>
    private static Probe Request(Probe failing, int d, int highest) =>
        failing.Lone([.. 0.Through(d).Select(l => l <= highest ? Math.Pow(2.25, l) : 0)], Bandwidth);

    /// <summary>Null if no derivative makes a difference.</summary>
    private static int? ExactUpTo(Probe failing, int d)
    {
        double usual = 0;
        foreach (int l in 0.Through(d))
        {
            var probe = Request(failing, d, l);
            double error = probe.Error(Quantity.Location);
            if (l > 0 && double.IsFinite(error) && error > Gap * usual)
            {
                return l - 1;
            }

            usual = Math.Max(usual, Math.Max(error, probe.Rounding(Quantity.Location) / 100));
        }

        return null;
    }

    /// <summary>A wrong root is exact on a step too, but it moves with the order.</summary>
    private static bool IgnoresTheOrder(Probe failing, int d)
    {
        var probe = Request(failing, d, d);
        int lowest = failing.Subject.Abilities.MinOrder;
        return lowest < d
            && (probe.Answer(), probe.Answer(lowest)) is ([var high], [var low])
            && Errors.Distance(high.Location, low.Location) < probe.Error(Quantity.Location) / Gap;
    }
}
