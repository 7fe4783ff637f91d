namespace EckhoffSpec.Spec;

/// <summary>Decides whether a run is worse than a baseline. Another seed is no regression: see docs/reports.md.</summary>
internal static class Gate
{
    /// <param name="selection">Claims of the baseline that it leaves out are not missed.</param>
    public static GateResult Compare(Baseline baseline, RunResult run, Selection selection)
    {
        var scope = new GateScope(baseline, run.Settings);
        var results = run.Claims.ToDictionary(result => result.Claim.Id);
        var wanted = baseline
            .Claims.Where(claim => results.ContainsKey(claim.Id) || selection.Misses(claim.Id))
            .ToLookup(c => results.ContainsKey(c.Id));
        ClaimPair[] pairs = [.. wanted[true].Select(before => new ClaimPair(before, results[before.Id], scope))];
        ClaimPair[] compared = [.. pairs.Where(pair => pair.IsComparable)];
        return new(
            compared.Length,
            compared.Sum(pair => pair.Slopes.Count(slope => slope.Now is not null)),
            compared.Sum(pair => pair.Gauges.Count()),
            [
                .. wanted[false]
                    .Where(lost => lost.Verdict != Verdict.Skipped)
                    .Select(lost => new Regression(lost.Id, "The baseline has this claim, and the run does not.")),
                .. compared.SelectMany(
                    pair => pair.Changes(),
                    (pair, change) => new Regression(pair.Before.Id, change)
                ),
            ],
            [
                .. scope.Notes(),
                .. Note(
                    pairs
                        .Where(pair => pair.IsRevised && pair.WasJudged && !pair.IsWithdrawn)
                        .Select(pair => pair.Before.Id),
                    ids =>
                        $"Another revision measured {ids}. There, the wider allowances apply, and gauges are not compared, "
                        + $"nor {compared.Sum(pair => pair.Unmatched)} slope(s) that only the baseline has."
                ),
                .. Note(compared.Where(pair => pair.IsUngauged).Select(pair => pair.Before.Id), ids =>
                    $"The baseline has no gauges to compare with, so a loss of accuracy may not show: {ids}."
                ),
                .. Note(compared.Where(pair => pair.IsCutShort).Select(pair => pair.Before.Id), ids =>
                    $"Slow answers cut a ladder short, so a regression at large M may not show: {ids}."
                ),
                .. Note(
                    pairs.Where(pair => pair.IsWithdrawn && scope.SameSubject).Select(pair => pair.Before.Id),
                    ids => $"Claims that no longer judge subjects, so not compared: {ids}."
                ),
                .. Note(
                    run.Claims.Where(result => result.Evidence.Verdict != Verdict.Skipped)
                        .Select(result => result.Claim.Id)
                        .Except(baseline.Claims.Select(claim => claim.Id)),
                    ids => $"Not in the baseline, so not compared: {ids}."
                ),
            ]
        )
        {
            Mended = [.. compared.Where(pair => pair.IsMended).Select(pair => pair.Before.Id)],
        };
    }

    private static string[] Note(IEnumerable<string> ids, Func<string, string> sentence) =>
        string.Join(", ", ids) is { Length: > 0 } list ? [sentence(list)] : [];
}
