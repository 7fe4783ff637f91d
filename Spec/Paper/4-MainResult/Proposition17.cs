using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The roots of p_N^d stay apart.</summary>
internal static class Proposition17
{
    private const string Before = "before Proposition 17";
    private const string Proof = "proof of Proposition 17";

    /// <summary>Far more than the O(1/N) that is left at N = 1024.</summary>
    private const double Near = 0.1;

    public static Claim CountPrinted =>
        Claim
            .Of("root-count.printed", Before, @"$p_N^d$ has the $d$ roots $u_1, \dots, u_d$.")
            .FailsAsPrinted(
                Severity.Typo,
                "None: the arguments cover every root. Step 3 of Algorithm 1 understates its degree in the same way."
            )
            .ForAll(Systems.AtLargeStrides)
            .Holds(system => HasDistinctRoots(system, count: system.Order));

    public static Claim CountCorrected =>
        Claim
            .Of("root-count.corrected", Before, @"For large $N$, $p_N^d$ has $d+1$ distinct roots.")
            .RestsOn(Lemma16.Roots, Proposition15.Decomposition)
            .ForAll(Systems.AtLargeStrides)
            .Holds(system => HasDistinctRoots(system, count: system.Order + 1));

    public static Claim LimitPrinted =>
        Claim
            .Of("root-limit.printed", Proof, @"The roots $u_i$ of $p_N^d$ converge to the roots $w_i$ of $s_d^d$.")
            .FailsAsPrinted(Severity.Typo, "None: |z| = 1, so the distances between the roots are the same.")
            .ForAll(Systems.AtARightAngle)
            .HasBound(
                "The largest |u_i − w_i|",
                system => system.ExactRoots.FarthestFrom(DecimatedSystem.LimitRoots(system.Order)),
                bound: _ => Near
            );

    public static Claim LimitCorrected =>
        Claim
            .Of("root-limit.corrected", Proof, @"The quotients $u_i/z$ converge to the $w_i$, like $1/N$.")
            .RestsOn(CountCorrected)
            .ForAll(Functions.ForRoots(fromOrder: 1, TailFamily.None))
            .HasRate(DistanceToTheLimit, slope: _ => -1);

    public static Claim RootSeparation =>
        Claim
            .Of(
                "root-separation",
                "Proposition 17",
                @"The distances between the roots of $p_N^d$ stay of order 1 as $N$ grows. We read that as: for large $N$, each is within "
                    + @"a factor 2 of the same distance for $s_d^d$."
            )
            .RestsOn(LimitCorrected)
            .ForAll(Systems.AtLargeStrides)
            .HasBounds(system =>
                Gaps(system.ExactRoots)
                    .Zip(Gaps(DecimatedSystem.LimitRoots(system.Order)), (gap, limit) =>
                        Outcome.AtMost(
                            "The factor between a distance and its limit",
                            Math.Max(gap / limit, limit / gap),
                            2
                        )
                    )
            );

    private static Error DistanceToTheLimit =>
        Error
            .OfSystem("distance to the limit", system =>
                system.ExactRoots.Select(u => u / system.Z).FarthestFrom(DecimatedSystem.LimitRoots(system.Order))
            )
            .InUnitsOf(Units.MagnitudeOverJump);

    private static IEnumerable<double> Gaps(Complex<Wide576>[] roots) =>
        roots.SelectMany((root, i) => roots[..i].Select(other => (root - other).Size()));

    private static Outcome HasDistinctRoots(DecimatedSystem system, int count)
    {
        var roots = system.ExactRoots;
        int distinct = 1 + roots.Zip(roots.Skip(1)).Count(pair => (pair.First - pair.Second).Abs > 1e-3);
        return Outcome
            .That(distinct == count, $"p has {distinct} distinct root(s) for d = {system.Order}.")
            .Judging("The number of distinct roots of p", distinct);
    }
}
