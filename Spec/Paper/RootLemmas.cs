using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>§4: where the roots of p_N^d lie, and how far noise moves them.</summary>
internal static class RootLemmas
{
    private const string Count = "before Proposition 17";
    private const string Rouche = "proofs of Lemma 18 and Proposition 21";

    /// <summary>It starts late, since the roots of p settle only when N is far above the largest of s_d^d.</summary>
    public static Ladder Ladder { get; } = new(18, 40, Rungs: 7, Samples: 2, DecimatedSystem.Digits - 20);

    public static Claim CountPrinted =>
        Claim
            .Of("root-count.printed", Count, @"$p_N^d$ has the $d$ roots $u_1, \dots, u_d$.")
            .FailsAsPrinted(
                "None: the arguments cover every root. Step 3 of Algorithm 1 understates its degree in the same way."
            )
            .CheckedBy(context => DistinctRoots(context, d => d));

    public static Claim CountCorrected =>
        Claim
            .Of("root-count.corrected", Count, @"For large $N$, $p_N^d$ has $d+1$ distinct roots.")
            .RestsOn(AuxiliaryPolynomials.Roots, AuxiliaryPolynomials.Decomposition)
            .CheckedBy(context => DistinctRoots(context, d => d + 1));

    public static Claim RootSeparation =>
        Claim
            .Of(
                "root-separation",
                "Proposition 17",
                @"The roots of $p_N^d$, divided by $z$, converge to those of $s_d^d$ like $1/N$, and so they stay apart."
            )
            .RestsOn(CountCorrected)
            .CheckedBy(context => ForOrders(context, from: 1, (part, d) =>
                {
                    var limits = DecimatedSystem.LimitRoots(d);
                    var study = OfSystem(new("distance to the limit", d, -1), system =>
                        Farthest(
                            DecimatedSystem.RootsFrom(system.Z, system.Exact.Polynomial).Select(u => u / system.Z),
                            limits
                        )
                    );
                    return (study with { Scale = f => f.Bounds.A / f.SmallestJump }).Over(
                        part,
                        Math.Max(4, context.Profile.Cases(6)),
                        Functions.Of(d).With(TailFamily.None)
                    );
                }));

    public static Claim RouchePrinted =>
        Claim
            .Of(
                "rouche-constant.printed",
                Rouche,
                @"On a small circle of radius $\eta$ about $z$, $|p_N^d| \ge C_{12} B^* \eta N^d$ with $C_{12} = 2C_{10}$ and $C_{10} = (d+1)!$."
            )
            .FailsAsPrinted(
                "Lemma 18 stands with a larger constant. The bound of Proposition 21 is still true, but its proof is short of a factor."
            )
            .CheckedBy(context =>
                OnSmallCircle(context, (least, _) => Outcome.That(least >= 2, $"min |p| is {least:F6}·C_10·B*·η·N^d."))
            );

    public static Claim RoucheCorrected =>
        Claim
            .Of(
                "rouche-constant.corrected",
                Rouche,
                @"${p_N^d}'(z) = (-1)^d z^{d+1} (d+1)!\,\alpha_d N^d$. So the bound holds for large $N$ with any $C_{12} < C_{10}$, "
                    + "and with none that is larger."
            )
            .RestsOn(AuxiliaryPolynomials.Decomposition, AuxiliaryPolynomials.Roots)
            .CheckedBy(context =>
                OnSmallCircle(context, (least, slopeError) =>
                    Outcome.All(
                        Outcome.AtMost("The relative error of p′(z)", slopeError, Floor.Location(Ladder.Digits)),
                        Outcome.That(least is > 0.999 and <= 1 + 1e-14, $"min |p| is {least:F9}·C_10·B*·η·N^d.")
                    )
                )
            );

    public static Claim RootPerturbation =>
        Claim
            .Of("root-perturbation", "Lemma 18", @"Each root of $q_N^d$ is within $O(N^{-d-1})$ of a root of $p_N^d$.")
            .RestsOn(RootSeparation, RoucheCorrected, Decimation.NoiseCorrected)
            .CheckedBy(context =>
                ForOrders(context, from: 0, (part, d) =>
                    OfSystem(new("largest shift of a root", d, -(d + 1)), system =>
                            Farthest(
                                DecimatedSystem.RootsFrom(system.Z, system.Noisy.Polynomial),
                                DecimatedSystem.RootsFrom(system.Z, system.Exact.Polynomial)
                            )
                        )
                        .Over(part, context.Profile.Cases(1), Functions.Of(d).ByTail(context.Profile))
                )
            );

    /// <summary>A study of some error of the system at N = floor(M/(d+2)).</summary>
    public static Study OfSystem(Law law, Func<DecimatedSystem, double> error) =>
        new(Ladder, [law], (f, m) => [new(error(DecimatedSystem.At(f, m)), Floor.Location(Ladder.Digits))]);

    public static Evidence ForOrders(Context context, int from, Func<Context, int, Evidence> check)
    {
        var orders = context.Profile.Choose([2], from.Through(7), from.Through(10));
        return context.Each(orders, check).On($"d = {orders.Min()}..{orders.Max()}, {Ladder.Range}");
    }

    private static double Farthest(IEnumerable<Complex<Wide576>> roots, IEnumerable<Complex<Wide576>> partners) =>
        roots.Zip(partners, (a, b) => (a - b).ToComplex().Magnitude).Aggregate(Math.Max);

    private static Evidence DistinctRoots(Context context, Func<int, int> claimed) => ForLargeN(context, (f, system) =>
        {
            var roots = DecimatedSystem.RootsFrom(system.Z, system.Exact.Polynomial);
            int distinct = 1 + roots.Zip(roots.Skip(1)).Count(pair => (pair.First - pair.Second).Abs > 1e-3);
            return Outcome.That(distinct == claimed(f.Order), $"p has {distinct} distinct root(s) for d = {f.Order}.");
        });

    /// <summary>Judges min |p| on the circle in units of C_10·B*·η·N^d, and the relative error of the formula for p′(z).</summary>
    private static Evidence OnSmallCircle(Context context, Func<double, double, Outcome> judge) =>
        ForLargeN(context, (f, system) =>
        {
            int d = f.Order;
            var growth = Vectors.Geometric(Complex<Wide576>.One, system.Z * (Wide576)(-system.Stride), d + 1)[d];
            var slope = growth * system.Z * system.Alpha[d] * (Wide576)SpecialFunctions.Factorial(d + 1);
            Wide576 radius = system.ErrorUnit * system.Stride;
            var onCircle = 0.Through(7).Select(n => system.Z + Complex<Wide576>.Cis(Wide576.Pi * n / 4) * radius);
            return judge(
                onCircle.Min(u =>
                    (Horner.EvaluateWithSlope(system.Exact.Polynomial, u).Value.Abs / (slope.Abs * radius)).ToDouble()
                ),
                (
                    Horner.EvaluateWithSlope(system.Exact.Polynomial, system.Z).Slope / slope - Complex<Wide576>.One
                ).Abs.ToDouble()
            );
        });

    private static Evidence ForLargeN(Context context, Func<PiecewiseFunction, DecimatedSystem, Outcome> property) =>
        Sized.ForAll(context, Functions.Of((0, 10), (1, 1)), ("N", 16, 30), context.Profile.Cases(100), (f, n) =>
            property(f, new(f, n))
        );
}
