using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>One function taken up the ladder of a study.</summary>
/// <param name="Points">For each law, the largest error at each rung.</param>
internal sealed record Climb(PiecewiseFunction Function, RatePoint[][] Points)
{
    public static Climb Of(PiecewiseFunction f, Study study)
    {
        RatePoint[] Sample(long m) => [.. study.Measure(f, m).Select(measured => Point(m, measured))];
        RatePoint[][] Rung(int rung) => [.. study.Ladder.Bandwidths(rung, f.Tail.Seed).Select(Sample)];
        RatePoint[][][] rungs = [.. Enumerable.Range(0, study.Ladder.Rungs).Select(Rung)];
        RatePoint[] Curve(Law law, int i) => [.. rungs.Select(rung => law.Largest(rung.Select(sample => sample[i])))];
        return new(f, [.. study.Laws.Select(Curve)]);
    }

    /// <summary>An error that is no number refutes any rate.</summary>
    public static Outcome IsComplete(RatePoint[][] points) =>
        Outcome.All(
            points
                .SelectMany(curve => curve)
                .Select(point =>
                    Outcome.That(
                        double.IsFinite(point.Error),
                        $"At M = {point.Bandwidth} the answer is incomplete, out of range or not a number."
                    )
                )
        );

    public static RatePoint Point(long bandwidth, Measured measured) =>
        new(
            bandwidth,
            double.IsNaN(measured.Error) ? double.PositiveInfinity : measured.Error,
            measured.Error <= measured.Floor
        );
}
