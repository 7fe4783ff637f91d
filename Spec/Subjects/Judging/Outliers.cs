using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// A rate promises a bound for every function. The search for the hardest tail gives the subject's constant, and this
/// holds other functions to it. It finds the faults that are rare or not linear, such as a wrong branch.
/// </summary>
internal sealed class Outliers(Interview interview, IReadOnlyList<Ascent> ascents, IEnumerable<Quantity> quantities)
{
    /// <summary>For each jump, since an aimed tail shares R among them. The search gets within a factor of 2 or 3.</summary>
    private const double Slack = 10;

    /// <summary>The functions in the lowest octave. They halve with each octave, as their cost doubles.</summary>
    private const int Count = 20;

    /// <summary>Tries the octaves that end at these M, and those between.</summary>
    public void Seek(long lowest, long highest)
    {
        var random = interview.Context.Branch("bandwidths").Random();
        for (long m = lowest; m <= highest && interview.Suspect is null; m *= 2)
        {
            // Random phases are the roughest tails, and get half of the functions.
            int count = interview.Context.Profile.Cases((int)Math.Max(2, Count * lowest / m));
            foreach (var tail in Functions.Tails)
            {
                int share =
                    tail == TailFamily.RandomPhase ? count - count / 2 : count / 2 / (Functions.Tails.Count - 1);
                foreach (var f in interview.Draw($"others/{m}/{tail}", tail, share))
                {
                    Try(interview.Probe(f.Sharpened(), m - random.NextInt64(m / 2)));
                }
            }
        }

        foreach (var rung in Ascent.RungsOf(ascents, Quantity.Location).Where(rung => 2 * rung.Bandwidth > lowest))
        {
            Try(rung.Plain);
        }

        // The search follows one peak in θ. A first guess, or a last correction, may be hurt by quite another.
        foreach (
            var plain in ascents[0]
                [Quantity.Location]
                .Select(rung => rung.Plain)
                .Where(plain => plain.Bandwidth == lowest)
        )
        {
            foreach (var probe in TailSearch.Octaves(plain).SelectMany(step => TailSearch.Pair(plain, step, lift: 1)))
            {
                Try(probe);
            }
        }
    }

    private void Try(Probe probe)
    {
        foreach (var quantity in quantities.TakeWhile(_ => interview.IsAnswered(probe)))
        {
            interview.Accuse(Judge(probe, quantity));
        }
    }

    private Ruling? Judge(Probe probe, Quantity quantity)
    {
        double constant = Ascent
            .RungsOf(ascents, quantity)
            .Where(rung => Math.Abs(Math.Log2((double)rung.Bandwidth / probe.Bandwidth)) <= 1)
            .Select(rung => rung.Response / rung.Plain.Bound(quantity))
            .Append(1)
            .Max();
        var (error, bound) = (probe.Error(quantity), constant * probe.Bound(quantity));

        // An error that was further off at a smaller M is still on its way down, as the leak of a window is.
        bool WasWorse(int octaves) =>
            probe with { Bandwidth = probe.Bandwidth >> octaves } is var lower
            && interview.IsAnswered(lower)
            && lower.Error(quantity) > error * Math.Pow(2, -quantity.Slope(probe.Function.Order) * octaves);
        return error <= Slack * probe.Function.Jumps.Count * bound + probe.Rounding(quantity)
            || WasWorse(1)
            || WasWorse(2)
                ? null
            : double.IsInfinity(error)
                ? Ruling.Refuted(quantity, probe, "an incomplete answer", $"it came at M = {probe.Bandwidth}")
            : Ruling.Refuted(
                quantity,
                probe,
                "an outlier",
                Invariant($"at M = {probe.Bandwidth} it is off by {error:G3}, which is {error / bound:G3} times ")
                    + "the worst case both of Algorithm 2 and of the subject on other functions"
            );
    }
}
