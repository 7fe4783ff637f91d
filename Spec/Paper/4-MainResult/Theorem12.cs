using Eckhoff;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The accuracy of Algorithm 2, on one jump.</summary>
internal static partial class Theorem12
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
            .ProvedIn(
                "Threshold.v",
                "The bound, for every d, with the error taken as the chord |ω̃ − ω|. The proof of c9-sharp shows that the rate is attained."
            )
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
            .ProvedIn("Threshold.v", "The whole statement, for every d.")
            .ForAll(Functions.WithOneJump)
            .HasRates(Error.OfMagnitudes, slope: (d, l) => l - d - 1);

    public static Claim Constants =>
        Claim
            .Of(
                "jump-constant",
                "Theorem 12",
                @"$|\tilde\xi - \xi| \le C_4\,(R^*/B^*)\,N^{-d-2}$ and $|\tilde\alpha_\ell - \alpha_\ell| \le C_{5,\ell}\,R^*\,(1 + A^*/B^*)\,N^{-\ell-1}$, "
                    + @"with $C_4 = 2C_9$ and $C_{5,\ell} = C_{16} C_{17,\ell}$, as in the paper's proof. $C_{16}$ depends on $C_{14}$, to which the paper gives no value: "
                    + @"$C_{14} = (d+2)^d$ is ours. These bounds leave much room, so we also "
                    + @"check a sharp bound of ours on the magnitudes: the worst case to first order, which does not involve $A^*$, plus 10%."
            )
            .RestsOn(JumpRate, MagnitudeRate, Equation4_8.RightSide)
            .Shows(_ => 0.Through(5).SelectMany(PrintedConstants))
            .ForAll(Systems.FromModestStrides)
            .HasBounds(system =>
                [
                    Outcome.AtMost("|ξ̃ − ξ|", system.LocationError, C4(system.Order) * system.ErrorUnit),
                    .. AlphaWithin(system, system.Estimate, l => PrintedBound(system, l)),
                ]
            )
            .ForAll(Systems.AtLargeStrides)
            .HasBounds(system =>
                AlphaWithin(
                    system,
                    system.Estimate,
                    l => 1.1 * WorstCase(system, l),
                    against: " (against our sharp bound plus 10%)"
                )
            );

    public static double C4(int d) => 2 * Proposition21.C9(d);

    public static double C5(int d, int l) => Equation4_8.C16(d) * ExplicitBounds.C17(d, l);

    private static double PrintedBound(DecimatedSystem system, int l) =>
        C5(system.Order, l) * system.Noise * (1 + system.MagnitudeRatio) * Math.Pow(system.Stride, -l - 1);

    /// <summary>No tail moves α_ℓ farther, to first order.</summary>
    private static double WorstCase(DecimatedSystem system, int l) =>
        new Quantity(system.Order - l).WorstCase(system.Function, system.Indices.Last());

    /// <summary>Each constant, and the share of its bound that the worst-case tail uses at N = 2^16. A* = B*, where the bounds are least.</summary>
    private static IEnumerable<Figure> PrintedConstants(int d)
    {
        var system = new DecimatedSystem(Systems.Plain(d, turn: 0), 1 << 16);
        Figure Cell(string row, double value) => Figure.Cell(row, $"d = {d}", value);
        return
        [
            Cell("C_4", C4(d)),
            Cell(
                "Location: error ÷ bound, under the worst-case tail",
                system.LocationError / (C4(d) * system.ErrorUnit)
            ),
            Cell(
                "Magnitudes: the same, for the tightest ℓ, at A* = B*",
                Outcome.All(AlphaWithin(system, system.Estimate, l => PrintedBound(system, l))).Ratio
            ),
            .. 0.Through(d).Select(l => Cell($"C_(5,{l}), with our C_14", C5(d, l))),
        ];
    }

    /// <summary>|α_ℓ| = |a_(d−ℓ)|, and so are their errors.</summary>
    private static IEnumerable<Outcome> AlphaWithin(
        DecimatedSystem system,
        Jump<Wide576> found,
        Func<int, double> bound,
        string against = ""
    ) =>
        system
            .ErrorsOf(found)
            .Magnitudes.Reverse()
            .Select((error, l) => Outcome.AtMost($"The error of α_{l}{against}", error, bound(l)));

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
