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
            .ForAll(Functions.WithOneJumpAndTheWorstTail)
            .Holds(f => Outcome.AtMost("The departure from proportion", DepartureFromProportion(f), 1e-6));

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

    public static Claim Constants =>
        Claim
            .Of(
                "jump-constant",
                "Theorem 12",
                @"$|\tilde\xi - \xi| \le C_4\,(R^*/B^*)\,N^{-d-2}$ and $|\tilde\alpha_\ell - \alpha_\ell| \le C_{5,\ell}\,R^*\,(1 + A^*/B^*)\,N^{-\ell-1}$, "
                    + @"with constants that do not depend on $A^*$, $B^*$ or $R^*$. $C_4 = 2C_9$ is the paper's. For $C_{5,\ell}$, which it leaves open, we take the worst case to first order."
            )
            .RestsOn(JumpRate, MagnitudeRate, Equation4_8.RightSide)
            .ForAll(Systems.FromModestStrides)
            .HasBound(
                "|ξ̃ − ξ|",
                system => system.LocationError,
                system => 2 * Proposition21.C9(system.Order) * system.ErrorUnit
            )
            .ForAll(Systems.FromModestStrides)
            .HasBounds(system =>
                system.Errors.Magnitudes.Select(
                    (error, l) =>
                        Outcome.AtMost(
                            $"The error of α_{system.Order - l}",
                            error,
                            new Quantity(l).WorstCase(system.Function, system.Indices.Last())
                                * (1 + system.MagnitudeRatio)
                        )
                )
            );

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
            new Trial(Method.Full, g, 1 << 24, DecimatedSystem.Digits).Errors.Location;
        return Math.Abs(Miss(f) / Miss(easier) / 128 - 1);
    }
}
