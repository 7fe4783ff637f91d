using Eckhoff.Algebra;
using Eckhoff.Numbers;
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
                    + @"with the constants of the paper's proof: $C_4 = 2C_9$ and $C_{5,\ell} = C_{16} C_{17,\ell}$. These leave much room, so we also "
                    + @"check a sharp bound of ours on the magnitudes: the worst case to first order, which does not involve $A^*$, plus 10%."
            )
            .RestsOn(JumpRate, MagnitudeRate, Equation4_8.RightSide)
            .ForAll(Systems.FromModestStrides)
            .HasBounds(system =>
                [
                    Outcome.AtMost(
                        "|ξ̃ − ξ|",
                        system.LocationError,
                        2 * Proposition21.C9(system.Order) * system.ErrorUnit
                    ),
                    .. AlphaWithin(system, l =>
                        Equation4_8.C16(system.Order)
                        * C17(system.Order, l)
                        * system.Noise
                        * (1 + system.MagnitudeRatio)
                        * Math.Pow(system.Stride, -l - 1)
                    ),
                ]
            )
            .ForAll(Systems.AtLargeStrides)
            .HasBounds(system =>
                AlphaWithin(system, l =>
                    1.1 * new Quantity(system.Order - l).WorstCase(system.Function, system.Indices.Last())
                )
            );

    /// <summary>|α_ℓ| = |a_(d−ℓ)|, and so are their errors.</summary>
    private static IEnumerable<Outcome> AlphaWithin(DecimatedSystem system, Func<int, double> bound) =>
        system.Errors.Magnitudes.Reverse().Select((error, l) => Outcome.AtMost($"The error of α_{l}", error, bound(l)));

    /// <summary>The sum of the absolute values in row ℓ of the inverse of V_1^d.</summary>
    private static double C17(int d, int l) =>
        0
            .Through(d)
            .Sum(j =>
                Vandermonde.Solve(1, 1, 0.Through(d).Select(i => new Complex<Real64>(i == j ? 1 : 0, 0)))[l].Abs.Value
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
