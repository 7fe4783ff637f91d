using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The accuracy of Algorithm 2, on one jump.</summary>
internal static class Theorem12
{
    public static Claim JumpRate =>
        Claim
            .Of(
                "jump-rate",
                "Theorem 12",
                @"Algorithm 2 finds one jump with $|\tilde\xi - \xi| \le C\,(R^*/B^*)\,N^{-d-2}$. The worst-case tail "
                    + "attains that rate, and no family of tails is slower."
            )
            .RestsOn(Lemma18.RootPerturbation, Proposition9.RootAtZ)
            .ForAll(Functions.WithOneJumpAndEachTail)
            .HasRate(Error.OfLocation, slope: d => -(d + 2), attainedOn: TailFamily.WorstCase)
            .ForAll(Functions.WithOneJumpAndTheWorstTail("proportionality at M = 2^24"))
            .HasBound("The departure from proportion", DepartureFromProportion, bound: _ => 1e-6);

    public static Claim MagnitudeRate =>
        Claim
            .Of(
                "magnitude-rate",
                "Theorem 12",
                @"Algorithm 2 finds $\alpha_\ell$ with error $O(N^{-\ell-1})$, and so $a_\ell$ with error "
                    + @"$O(N^{\ell-d-1})$, for $\ell = 0, \dots, d$."
            )
            .RestsOn(JumpRate, Proposition11.VandermondeSystem)
            .ForAll(Functions.WithOneJump)
            .HasRates(Error.OfMagnitudes, slope: (d, l) => l - d - 1);

    /// <summary>R ÷ 32 and B × 4 must divide the error by 128, but for a term of relative size O(1/N).</summary>
    private static double DepartureFromProportion(PiecewiseFunction f)
    {
        var (turn, a) = f.Jumps[0];
        var easier = f with
        {
            Jumps = [new(turn, [4 * a[0], .. a.Skip(1)])],
            Tail = f.Tail with { Level = f.Tail.Level / 32 },
        };
        static double Miss(PiecewiseFunction g) =>
            new Trial(Method.Full, g, 1 << 24, DecimatedSystem.Digits).Run<Wide576>().Location;
        return Math.Abs(Miss(f) / Miss(easier) / 128 - 1);
    }
}
