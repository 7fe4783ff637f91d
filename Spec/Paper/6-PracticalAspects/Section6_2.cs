using Eckhoff.Methods;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>What happens when the order is not known.</summary>
internal static class Section6_2
{
    public static Claim OverestimatePrinted =>
        Claim
            .Of(
                "overestimated-order.printed",
                "§6.2",
                @"Running Algorithm 2 at an order $d$ above the true $\tilde d$ worsens the rate: in general it is then no better than $N^{d-2\tilde d-2}$."
            )
            .FailsAsPrinted(
                Severity.Substantive,
                "Too high an order costs only a constant, not the powers of N that the paper derives. The method is more robust than it says."
            )
            .Then(Counterexample.Confirm)
            .ForAll(Functions.AboveTheirOrder)
            .HasRate(Error.OfLocation, slope: (actual, d) => d - 2 * actual - 2, attainedOn: TailFamily.RandomPhase);

    public static Claim OverestimateCorrected =>
        Claim
            .Of(
                "overestimated-order.corrected",
                "§6.2",
                @"The rate stays $N^{-\tilde d-2}$, since $m_k$ still has degree $d$ in $k$."
            )
            .RestsOn(Theorem12.JumpRate)
            .ForAll(Functions.AboveTheirOrder)
            .HasRate(Error.OfLocation, slope: (actual, _) => -(actual + 2), attainedOn: TailFamily.RandomPhase);

    public static Claim HankelRank =>
        Claim
            .Of(
                "hankel-rank",
                "§6.2",
                @"A large enough Hankel matrix of the exact data (6.1) has rank $\sum_j \ell_j$."
            )
            .Exactly()
            .ForAll(Exact.SetsOfNodes)
            .Holds(HasItsRank);

    private static ByHand Counterexample =>
        new(
            "Take 2π·c_k = 1/(ik) + (−1)^k/(ik)^4, whose true order is 2, and run at d = 6 with N odd. Then m_k = (ik)^6 + (−1)^k·(ik)^3. "
                + "So |q(1)| = Σ C(7, j)·(j+1)^3·N^3 = 14688·N^3, and |q′(1)| is about 7!·N^6. The error is 2.914/N^4, where §6.2 expects no convergence.",
            Constant: 14688.0 / 5040,
            Power: 4,
            n => DecimatedMethod.Solve(ByHand.Coefficients(size: 1, at: 1, power: 4), order: 6, n, guess: 0).Location
        );

    /// <summary>The matrix is square, with some rows more than the claimed rank.</summary>
    private static Outcome HasItsRank(Exact.NodeSet set)
    {
        int claimed = set.Nodes.Sum(node => node.Alpha.Count);
        int size = claimed + set.Spare;
        Gaussian[] data =
        [
            .. 0.Through(2 * size).Select(k => Gaussian.Sum(set.Nodes.Select(node => node.Measurement(k)))),
        ];
        int rank = Rank([.. 0.Through(size - 1).Select(row => data[row..(row + size)])]);
        return Outcome.That(rank == claimed, $"The matrix of size {size} has rank {rank}, not {claimed}.");
    }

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
        var reduced = rows.Where(row => row != pivot).Select(row => row.Zip(unit, (a, b) => a - row[0] * b));
        return 1 + Rank([.. reduced.Select(row => row.Skip(1).ToArray())]);
    }
}
