using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Theorem 7: the rates of Algorithm 1.</summary>
internal static class HalfOrder
{
    public static Claim Printed =>
        Claim
            .Of(
                "half-order-rate.printed",
                "Theorem 7",
                @"For $d_1 \le \lfloor d/2 \rfloor$, Algorithm 1 of order $d_1$ finds the jumps with error $O(M^{-d_1-2})$."
            )
            .FailsAsPrinted(
                "For even d, Algorithm 1 is one power of M slower than stated. For d ≥ 2 that is still the o(1/N) that Algorithm 3 needs of it."
            )
            .CheckedBy(context =>
                context.Each(context.Profile.Choose<int[]>([2], [2, 0, 4, 6], [2, 0, 4, 6, 8]), (part, d) =>
                    Studies(context, d, d / 2)
                        .Location(new("location", d, -(d / 2 + 2)))
                        .Over(part, context.Profile.Cases(4), Functions.Of(d).With(TailFamily.OtherPoints))
                        .On("even d with d_1 = d/2, where derivative d+1 also jumps near ξ")
                )
            );

    public static Claim Corrected =>
        Claim
            .Of(
                "half-order-rate.corrected",
                "Theorem 7",
                @"For $d \ge 2d_1 + 1$, Algorithm 1 of order $d_1$ has errors $O(M^{-d_1-2})$ in the locations, "
                    + @"$O(M^{\ell-d_1-1})$ in $a_\ell$, and $O(M^{-d_1-1})$ in the values away from the jumps."
            )
            .RestsOn(FirstSteps.PronyFirstOrder, FirstSteps.Localised)
            .CheckedBy(context =>
                context.Each(
                    context.Profile.Choose<(int, int)[]>(
                        [(3, 1)],
                        [(1, 0), (2, 0), (3, 1), (4, 1), (5, 2), (7, 3)],
                        [.. from d in 1.Through(10) from d1 in 0.Through((d - 1) / 2) select (d, d1)]
                    ),
                    (part, orders) => AllThreeLines(part, orders.Item1, orders.Item2)
                )
            );

    private static Evidence AllThreeLines(Context context, int d, int d1)
    {
        var studies = Studies(context, d, d1);
        List<Study> lines =
        [
            studies.Location(new($"location, d_1 = {d1}", d, -(d1 + 2))),
            studies.Magnitudes(0.Through(d1).Select(l => new Law($"a_{l}, d_1 = {d1}", d, l - d1 - 1))),
        ];
        if (d == 2 * d1 + 1 && d <= 7)
        {
            lines.Add(
                ValueStudy.Of(Method.Half, 1, new($"values, d_1 = {d1}", d, -(d1 + 1)), ValueStudy.AwayFromJumps)
            );
        }

        // To a method of order d_1 the higher magnitudes are part of the tail, so A stands in for R.
        var evidence = lines.Select(line =>
            (line with { Scale = f => f.Bounds.A / f.SmallestJump }).Over(
                context,
                context.Profile.Cases(1),
                Functions.Of(d).ByTail(context.Profile)
            )
        );
        return Evidence.All(evidence).On($"K = 1, {studies.Ladder.Range}; values up to M = 2^11");
    }

    /// <summary>Consecutive samples multiply rounding errors by M^d_1, so the ladder carries that many more digits.</summary>
    private static SubjectStudy Studies(Context context, int d, int d1)
    {
        var ladder = Ladder.Of(10, 30, rungs: 8, samples: 2, steepest: -(d + d1 + 4));
        return d1 == d / 2
            ? new(context.Settings, Method.Half, ladder)
            : new(context.Settings, Method.Consecutive, ladder) { ToldOrder = d1 };
    }
}
