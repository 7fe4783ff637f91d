using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// A rate promises a bound for every function. The search for the hardest tail gives the subject's constant, and this
/// holds other functions to it. It finds the faults that are rare or not linear, such as a wrong branch.
/// </summary>
/// <param name="Rungs">Those of the search, for all of its functions.</param>
internal sealed record Outliers(Quantity Quantity, IReadOnlyList<Rung> Rungs)
{
    /// <summary>For each jump, since an aimed tail shares R among them. The search gets within a factor of 2 or 3.</summary>
    private const double Slack = 10;

    /// <summary>A refutation, or null.</summary>
    /// <exception cref="SubjectException">The subject gives no answer.</exception>
    public Ruling? Judge(Probe probe)
    {
        int slope = Quantity.Slope(probe.Function.Order);
        double constant = Rungs
            .Where(rung => Math.Abs(Math.Log2((double)rung.Bandwidth / probe.Bandwidth)) <= 1)
            .Select(rung => rung.Response / rung.Plain.Bound(Quantity))
            .Append(1)
            .Max();
        var (error, bound) = (probe.Error(Quantity), constant * probe.Bound(Quantity));
        double allowed = Slack * probe.Function.Jumps.Count * bound + probe.Rounding(Quantity);

        // An error that was further off at a smaller M is still on its way down, as the leak of a window is.
        bool WasWorse(int octaves) =>
            (probe with { Bandwidth = probe.Bandwidth >> octaves }).Error(Quantity)
            > error * Math.Pow(2, -slope * octaves);
        return error <= allowed || WasWorse(1) || WasWorse(2) ? null
            : double.IsInfinity(error)
                ? Ruling.Refuted(Quantity, probe, "an incomplete answer", $"it came at M = {probe.Bandwidth}")
            : Ruling.Refuted(
                Quantity,
                probe,
                "an outlier",
                Invariant($"at M = {probe.Bandwidth} it is off by {error:G3}, which is {error / bound:G3} times ")
                    + "the worst case both of Algorithm 2 and of the subject on other functions"
            );
    }
}
