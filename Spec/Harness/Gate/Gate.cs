namespace EckhoffSpec.Spec;

/// <summary>Decides whether a run is worse than a baseline. Another seed is no regression: see docs/reports.md.</summary>
internal static class Gate
{
    private const int MostNamed = 12;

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
        string[] Ids(IEnumerable<ClaimPair> some) => [.. some.Select(pair => pair.Before.Id)];
        (string[] Ids, string Text)[] limits =
        [
            (
                Ids(pairs.Where(pair => pair.IsRevised && pair.WasJudged && !pair.IsWithdrawn)),
                "Another revision measured the baseline, so the wider allowances apply, and metrics and lost slopes are not compared"
            ),
            (
                Ids(compared.Where(pair => pair.IsUngauged && !pair.IsRevised)),
                "The baseline has no metrics to compare with, so a loss of accuracy may not show"
            ),
            (
                Ids(compared.Where(pair => pair.IsCutShort)),
                "A ladder is missing or ended early, so a regression there may not show"
            ),
            (
                Ids(pairs.Where(pair => pair.IsWithdrawn && scope.SameSubject)),
                "Claims that no longer judge subjects, so not compared"
            ),
            (
                [
                    .. run
                        .Claims.Where(result => result.Evidence.Verdict != Verdict.Skipped)
                        .Select(result => result.Claim.Id)
                        .Except(Ids(pairs.Where(pair => pair.WasJudged))),
                ],
                "Not in the baseline, so not compared"
            ),
        ];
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
                .. limits.Where(limit => limit.Ids.Length > 0).Select(limit => $"{limit.Text}: {Names(limit.Ids)}."),
            ]
        )
        {
            Mended = Ids(compared.Where(pair => pair.IsMended)),
            Limits = limits
                .SelectMany(limit => limit.Ids, (limit, id) => (id, limit.Text))
                .ToLookup(limit => limit.id, limit => $"{limit.Text}."),
        };
    }

    /// <summary>Across releases a note may concern most of the claims, and would bury the result.</summary>
    private static string Names(string[] ids) =>
        string.Join(", ", ids.Take(MostNamed)) + (ids.Length > MostNamed ? $" and {ids.Length - MostNamed} more" : "");
}
