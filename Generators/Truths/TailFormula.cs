namespace EckhoffSpec.Generators;

/// <summary>The tail of a function written out, so that someone else can compute it without our random numbers.</summary>
/// <param name="Formula">c_k(Ψ) for k ≥ 1, where S is the product of level and R in double.</param>
/// <param name="Terms">The numbers in it, by their names.</param>
internal sealed record TailFormula(string Formula, IReadOnlyDictionary<string, double[]> Terms)
{
    private const string Mean = "S times the mean over n of weight[n] exp(-2 pi i k turn[n])";

    public static TailFormula Of(PiecewiseFunction f)
    {
        double[] Weights(int count) => [.. Enumerable.Range(0, count).Select(f.Tail.DrawSizeable)];
        TailFormula Breaks(double[] turns, Func<int, double> derivative) =>
            new(
                $"{Mean} / (ik)^(derivative[n] + 1)",
                new Dictionary<string, double[]>
                {
                    ["turn"] = turns,
                    ["weight"] = Weights(turns.Length),
                    ["derivative"] = [.. turns.Select((_, n) => derivative(n))],
                }
            );
        return f.Tail.Family switch
        {
            TailFamily.RandomPhase => new(
                "S exp(i pi p) / (ik)^(d+2), where r = k mod 251, and p = phase[r] for r <= 125, or else -phase[251 - r]",
                new Dictionary<string, double[]> { ["phase"] = [0, .. Enumerable.Range(1, 125).Select(f.Tail.Draw)] }
            ),
            TailFamily.WorstCase => new(
                "-S times the mean over the jumps of exp(-i k (2 pi turn + pi/stride)) / k^(d+2), and 0 beyond k = (d+3) stride",
                new Dictionary<string, double[]>()
            ),
            TailFamily.HigherJumps => Breaks([.. f.Jumps.SelectMany(jump => new[] { jump.Turn, jump.Turn })], n =>
                f.Order + 1 + n % 2
            ),
            TailFamily.OtherPoints => Breaks(JumpTails.OtherTurns(f), _ => f.Order + 1),
            TailFamily.Analytic => new(
                $"{Mean} / ((ik)^(d+1) (ik - rate[n]))",
                new Dictionary<string, double[]>
                {
                    ["turn"] = [.. f.Jumps.Select(jump => jump.Turn)],
                    ["weight"] = Weights(f.Jumps.Count),
                    ["rate"] = [.. f.Jumps.Select((_, j) => JumpTails.Rate(f, j))],
                }
            ),
            _ => new("0", new Dictionary<string, double[]>()),
        };
    }
}
