namespace EckhoffSpec.Spec;

/// <summary>Counts the cases of one property. After a failure the inputs are shrinks: only failures count then.</summary>
internal sealed class Tally<T>(Func<T, IEnumerable<string>>? labels)
{
    private readonly SortedDictionary<string, int> distribution = new(StringComparer.Ordinal);
    private readonly List<IReadOnlyList<Reading>> readings = [];
    private double worstRatio;
    private Witness? witness;
    private Outcome failure;

    public bool HasFailed => witness is not null;

    public bool Record(T input, Outcome outcome)
    {
        if (!HasFailed)
        {
            readings.Add(outcome.Readings);
            worstRatio = Math.Max(worstRatio, outcome.Ratio);
            foreach (string label in labels?.Invoke(input) ?? [])
            {
                distribution[label] = distribution.GetValueOrDefault(label) + 1;
            }
        }

        if (!outcome.Passed)
        {
            witness = new($"{input}", outcome.Finding());
            failure = outcome;
        }

        return outcome.Passed;
    }

    public Evidence ToEvidence(string range)
    {
        var verdict =
            HasFailed ? Verdict.Refuted
            : readings.Count == 0 ? Verdict.Inconclusive
            : Verdict.Holds;
        return new(verdict, readings.Count, range)
        {
            Distribution = distribution,
            Gauges = Gauge.Of(readings),
            Witness = failure.Exhibit?.Invoke() is var (request, cause)
                ? witness! with
                {
                    Request = request,
                    Cause = cause,
                }
                : witness,
            Figures = !HasFailed && worstRatio > 0 ? [new("largest error ÷ tolerance", worstRatio)] : [],
        };
    }
}
