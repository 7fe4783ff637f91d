using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The roots of p_N^d stay apart.</summary>
internal static class Proposition17
{
    private const string Before = "before Proposition 17";

    public static Claim CountPrinted =>
        Claim
            .Of("root-count.printed", Before, @"$p_N^d$ has the $d$ roots $u_1, \dots, u_d$.")
            .FailsAsPrinted(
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

    public static Claim RootSeparation =>
        Claim
            .Of(
                "root-separation",
                "Proposition 17",
                @"The roots of $p_N^d$, divided by $z$, converge to those of $s_d^d$ like $1/N$, and so they stay apart."
            )
            .RestsOn(CountCorrected)
            .ForAll(Functions.ForRoots(fromOrder: 1, TailFamily.None))
            .HasRate(DistanceToTheLimit, slope: _ => -1);

    private static Error DistanceToTheLimit =>
        Error
            .OfSystem("distance to the limit", system =>
                system.ExactRoots.Select(u => u / system.Z).FarthestFrom(DecimatedSystem.LimitRoots(system.Order))
            )
            .InUnitsOf(Units.MagnitudeOverJump);

    private static Outcome HasDistinctRoots(DecimatedSystem system, int count)
    {
        var roots = system.ExactRoots;
        int distinct = 1 + roots.Zip(roots.Skip(1)).Count(pair => (pair.First - pair.Second).Abs > 1e-3);
        return Outcome.That(distinct == count, $"p has {distinct} distinct root(s) for d = {system.Order}.");
    }
}
