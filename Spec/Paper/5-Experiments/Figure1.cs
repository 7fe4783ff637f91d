using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The paper's experiment.</summary>
internal static class Figure1
{
    public static Claim Experiment =>
        Claim
            .Of(
                "method-comparison",
                "§5; Figure 1",
                @"On one jump with a random tail, Full improves on BY 2011 by $\sim M^{d/2}$, and on Eckhoff by the order $M^d$. Both gains are reached. "
                    + @"Read as exact orders they are too modest: we check from both sides that they are $M^{\lfloor d/2 \rfloor + 1}$ and $M^{d+1}$, since Eckhoff's method is of first order."
            )
            .RestsOn(Theorem12.JumpRate, Theorem7.Corrected)
            .Revised(2)
            .Then(WithGains)
            .ForAll(Functions.AsInTheExperiment)
            .HasRate(Of(Method.Full), slope: d => -(d + 2), attainedOn: TailFamily.RandomPhase)
            .HasRate(Of(Method.Half), slope: d => -((d + 1) / 2 + 1), attainedOn: TailFamily.RandomPhase)
            .HasRate(Of(Method.Consecutive), slope: _ => -1, attainedOn: TailFamily.RandomPhase);

    private static Error Of(Method method) => Error.OfLocation.By(method).Named(method.Name);

    private static Evidence WithGains(Context context, Evidence rates)
    {
        if (rates.Verdict != Verdict.Holds)
        {
            return rates;
        }

        RateFit[][] panels = [.. rates.Slopes.Chunk(3)];
        Gain[] gains =
        [
            .. from fits in panels
            from other in fits[1..]
            let stated = other.Label == Method.Half.Name ? other.Order / 2.0 : other.Order
            select new Gain(other.Label, other.Order, other.Fitted - fits[0].Fitted, stated),
        ];
        var agreement = context.ForEvery(gains, "", gain =>
            Outcome.That(
                gain.Power >= gain.Stated,
                $"Full gains M^{gain.Power:0.00}, and the paper says M^{gain.Stated}."
            )
        );
        return Evidence
            .All(rates, agreement with { Cases = 0 })
            .With(gains.Select(gain => Figure.Cell($"Power of M gained over {gain.Over}", $"d = {gain.D}", gain.Power)))
            .With(panels.Select(Panel));
    }

    private static Chart Panel(RateFit[] fits) =>
        new(
            $"figure-1-order-{fits[0].Order}",
            $"Figure 1, redrawn: d = {fits[0].Order}",
            "M",
            "log(error) / log(M)",
            [
                .. fits.Select(fit => new Series(
                    fit.Label,
                    Stroke.LineAndPoints,
                    [.. fit.Points.Select(point => (point.Bandwidth, Math.Log(point.Error, point.Bandwidth)))]
                )),
            ]
        )
        {
            LogX = true,
            Caption =
                "The largest location error over a few random-phase tails. Each curve tends to its method's slope.",
        };

    private sealed record Gain(string Over, int D, double Power, double Stated);
}
