using EckhoffSpec.Generators;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>§6.2: what happens when the order is not known.</summary>
internal static class UnknownOrder
{
    public static Claim OverestimatePrinted =>
        Claim
            .Of(
                "overestimated-order.printed",
                "§6.2",
                @"Running Algorithm 2 at an order $d$ above the true $\tilde d$ worsens the rate to $N^{d-2\tilde d-2}$."
            )
            .FailsAsPrinted(
                "The method is more robust than the paper says: too high an order costs a constant, and no power of N."
            )
            .CheckedBy(context => Overestimate(context, (actual, used) => used - 2 * actual - 2));

    public static Claim OverestimateCorrected =>
        Claim
            .Of(
                "overestimated-order.corrected",
                "§6.2",
                @"The rate stays $N^{-\tilde d-2}$, since $m_k$ still has degree $d$ in $k$."
            )
            .RestsOn(MainTheorems.JumpRate)
            .CheckedBy(context => Overestimate(context, (actual, _) => -(actual + 2)));

    public static Claim HankelRank =>
        Claim
            .Of(
                "hankel-rank",
                "§6.2",
                @"A large enough Hankel matrix of the exact data (6.1) has rank $\sum_j \ell_j$."
            )
            .Exactly()
            .CheckedBy(context =>
                context.ForAll(
                    (
                        from count in Gen.Choose(1, 3)
                        from nodes in ExactNode.Generator(maxOrder: 2, maxStride: 1).ArrayOf(count)
                        from spare in Gen.Choose(1, 2)
                        select new Hankel([.. nodes.DistinctBy(node => node.Z)], spare)
                    ).ToArbitrary(),
                    context.Profile.Cases(30),
                    "Gaussian rationals with K ≤ 3, ℓ_j ≤ 3",
                    hankel => hankel.HasItsRank(),
                    hankel => [$"K = {hankel.Nodes.Length}"]
                )
            );

    private static Evidence Overestimate(Context context, Func<int, int, int> slope)
    {
        (int Actual, int Used)[] pairs = [(2, 6), (0, 1), (0, 3), (1, 2), (3, 5), (4, 7)];
        return context
            .Each(pairs.Take(context.Profile.Choose(1, pairs.Length, pairs.Length)), (part, orders) =>
                new SubjectStudy(
                    context.Settings,
                    Method.Full,
                    Ladder.Of(12, 36, rungs: 7, samples: 2, -(orders.Actual + 4))
                )
                {
                    ToldOrder = orders.Used,
                }
                    .Location(
                        new($"location, run at order {orders.Used}", orders.Actual, slope(orders.Actual, orders.Used))
                        {
                            IsSharp = true,
                        }
                    )
                    .Over(part, context.Profile.Cases(4), Functions.Of(orders.Actual).With(TailFamily.RandomPhase))
            )
            .On("true orders up to 4, run at orders up to 7, M = 2^12..2^36");
    }

    /// <summary>The square Hankel matrix with Spare rows more than the claimed rank.</summary>
    private sealed record Hankel(ExactNode[] Nodes, int Spare)
    {
        public Outcome HasItsRank()
        {
            int claimed = Nodes.Sum(node => node.Alpha.Count);
            int size = claimed + Spare;
            Gaussian[] data =
            [
                .. 0.Through(2 * size).Select(k => Gaussian.Sum(Nodes.Select(node => node.Measurement(k)))),
            ];
            int rank = Rank([.. 0.Through(size - 1).Select(row => data[row..(row + size)])]);
            return Outcome.That(rank == claimed, $"The matrix of size {size} has rank {rank}, not {claimed}.");
        }

        public override string ToString() => string.Join<ExactNode>('\n', Nodes);

        /// <summary>Gaussian elimination, one column at a time.</summary>
        private static int Rank(Gaussian[][] rows)
        {
            if (rows is [] or [[], ..])
            {
                return 0;
            }

            if (rows.FirstOrDefault(row => row[0] != Gaussian.Zero) is not { } pivot)
            {
                return Rank([.. rows.Select(row => row[1..])]);
            }

            Gaussian[] unit = [.. pivot.Select(entry => entry / pivot[0])];
            return 1
                + Rank([
                    .. rows.Where(row => row != pivot)
                        .Select(row => row.Zip(unit, (a, b) => a - row[0] * b).Skip(1).ToArray()),
                ]);
        }
    }
}
