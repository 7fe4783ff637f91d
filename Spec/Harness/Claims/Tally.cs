namespace EckhoffSpec.Spec;

/// <summary>Counts the cases of one property. After a failure the inputs are shrinks: only failures count then.</summary>
internal sealed class Tally<T>(Func<T, IEnumerable<string>>? labels)
{
    private readonly SortedDictionary<string, int> distribution = new(StringComparer.Ordinal);
    private readonly List<IReadOnlyList<Reading>> readings = [];
    private double worstRatio;
    private (T Input, Outcome Outcome, string Finding)? failure;

    public bool HasFailed => failure is not null;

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
            failure = (input, outcome, outcome.Finding());
        }

        return outcome.Passed;
    }

    public Evidence ToEvidence(string range, Site<T> site)
    {
        var verdict =
            HasFailed ? Verdict.Refuted
            : readings.Count == 0 ? Verdict.Inconclusive
            : Verdict.Holds;
        return new(verdict, readings.Count, range)
        {
            Distribution = distribution,
            Gauges = Gauge.Of(readings),
            Witness = failure is var (input, outcome, finding) ? WitnessOf(site, input, outcome, finding) : null,
            Figures = !HasFailed && worstRatio > 0 ? [new("largest error ÷ tolerance", worstRatio)] : [],
        };
    }

    private static Witness WitnessOf(Site<T> site, T input, Outcome outcome, string finding)
    {
        var (request, cause) = outcome.Exhibit?.Invoke() ?? default;
        var (text, saved) = site.Save(input, outcome);
        return new(text, finding)
        {
            Request = request,
            Cause = cause,
            Case = saved,
        };
    }
}
