namespace EckhoffSpec.Spec.Bench;

/// <summary>All that `eckhoff bench` measures.</summary>
internal sealed record BenchResult(BenchPlan Plan, IReadOnlyList<Score> Scores, IReadOnlyList<LimitRow> Limits)
{
    private const int SeveralJumps = 3;

    public IReadOnlyList<Contest> Contests { get; } = Contest.Among(Scores);

    public IEnumerable<Suite> Suites => Scores.Select(score => score.Suite).Distinct();

    /// <param name="onStep">Told the number of each step as it starts, how many there are, and what it does.</param>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static BenchResult Run(BenchPlan plan, Action<int, int, string> onStep, CancellationToken cancellation)
    {
        Suite[] suites =
        [
            .. from suite in Suite.All(plan, cancellation)
            let suitable = suite.Measured.Where(f => f.Jumps.Length <= plan.MostJumps).ToArray()
            where suitable.Length > 0
            select suite with
            {
                Measured = suitable,
            },
        ];
        int steps = suites.Sum(suite => suite.Conditions(plan).Count()) + plan.HighestOrder + 1;
        int step = 0;
        var comparison = new Comparison(plan.Contenders, cancellation);
        List<Score> scores = [];
        foreach (var (suite, condition) in suites.SelectMany(suite => suite.Conditions(plan), ValueTuple.Create))
        {
            onStep(++step, steps, $"{suite.Name}: {condition}");
            scores.AddRange(comparison.Run(suite, condition));
        }

        List<LimitRow> limits = [];
        foreach (int order in 0.Through(plan.HighestOrder))
        {
            onStep(++step, steps, $"the limit: d = {order}");
            var several = Task.Run(
                () => LimitStudy.SeveralJumps(order, SeveralJumps, plan.LimitBandwidth, cancellation),
                cancellation
            );
            limits.Add(LimitStudy.OneJump(order, plan.LimitBandwidth, cancellation));
            limits.Add(LimitStudy.Auto(order, plan.NoisyBandwidth, cancellation));
            limits.Add(several.GetAwaiter().GetResult());
            limits.AddRange(plan.Subjects.Select(subject => subject.AgainstTheLimit(order, plan, cancellation)));
        }

        return new(plan, scores, limits);
    }
}
