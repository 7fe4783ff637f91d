using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>§5: the paper's experiment.</summary>
internal static class Figure1
{
    public static Claim Experiment =>
        Claim
            .Of(
                "method-comparison",
                "§5; Figure 1",
                @"On random tails, Full beats BY 2011 by a factor of at least $M^{\lfloor d/2 \rfloor}$, and Eckhoff by at least "
                    + @"$M^d$. Eckhoff's method is of first order."
            )
            .RestsOn(Theorem12.JumpRate, Theorem7.Corrected)
            .CheckedBy(context =>
                context.Each(context.Profile.Choose<int[]>([3], [3, 4, 5, 7], [3, 4, 5, 7]), Compare)
            );

    private static Evidence Compare(Context context, int d)
    {
        var ladder = Ladder.Of(8, 32, context.Profile.Choose(7, 13, 25), samples: 2, steepest: -(d + 3));
        Evidence Rate(Method method, double slope) =>
            new Study(ladder, [new(method.Name, d, slope) { IsSharp = true }], (f, m) =>
                [new(new Trial(method, f, m, ladder.Digits).Ask(context.Settings).Location, Floor.Location(ladder.Digits))]
            )
                .Over(context, context.Profile.Cases(3), Functions.Of(d).With(TailFamily.RandomPhase));

        var rates = Evidence
            .All(Rate(Method.Full, -(d + 2)), Rate(Method.Half, -((d + 1) / 2 + 1)), Rate(Method.Consecutive, -1))
            .On($"d = 3, 4, 5, 7, {ladder.Range}");
        if (rates.Slopes is not [var full, var half, var eckhoff])
        {
            return rates;
        }

        var gains = context.ForEvery(
            [
                new
                {
                    Over = half.Label,
                    d,
                    Gain = half.Low - full.High,
                    Claimed = d / 2,
                },
                new
                {
                    Over = eckhoff.Label,
                    d,
                    Gain = eckhoff.Low - full.High,
                    Claimed = d,
                },
            ],
            "",
            gain => Outcome.That(gain.Gain >= gain.Claimed, $"Full gains only M^{gain.Gain:0.00}.")
        );
        return Evidence.All(rates, gains with { Cases = 0 }).With(Panel(d, rates.Slopes));
    }

    private static Chart Panel(int d, IEnumerable<RateFit> fits) =>
        new(
            $"figure-1-order-{d}",
            $"Figure 1, redrawn: d = {d}",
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
}
