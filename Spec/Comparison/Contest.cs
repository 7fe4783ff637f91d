namespace EckhoffSpec.Spec.Bench;

/// <summary>The scores of all methods for one suite, condition and metric, the best first.</summary>
internal sealed record Contest(Suite Suite, Condition Condition, Metric Metric, IReadOnlyList<Score> Ranking)
{
    /// <summary>A median of a few dozen functions is good to about this factor, so less is a draw.</summary>
    public const double Margin = 2;

    public Score BestBaseline => Ranking.First(score => score.Method.IsBaseline);

    public Score BestOfOurs => Ranking.First(score => score.Method.IsOurs);

    /// <summary>The best method, and those that draw with it.</summary>
    public IEnumerable<Score> Leaders => Ranking.Where(score => !Beats(Ranking[0], score));

    public static Contest[] Among(IEnumerable<Score> scores) =>
        [
            .. scores
                .GroupBy(score => (score.Suite, score.Condition, score.Metric))
                .Select(same => new Contest(
                    same.Key.Suite,
                    same.Key.Condition,
                    same.Key.Metric,
                    [.. same.OrderBy(score => score.Median)]
                )),
        ];

    public static bool Beats(Score winner, Score loser) => loser.Median > Margin * Math.Max(winner.Median, Score.Floor);

    public Score Of(Contender method) => Ranking.Single(score => score.Method == method);

    /// <summary>Null if the method does not give what this contest measures.</summary>
    public Score? Find(Contender method) => Ranking.SingleOrDefault(score => score.Method == method);

    /// <summary>One more than the number of methods that beat it.</summary>
    public int PlaceOf(Score score) => 1 + Ranking.Count(other => Beats(other, score));
}
