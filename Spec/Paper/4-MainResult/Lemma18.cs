using Eckhoff.Algebra;
using Eckhoff.Numbers;
using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>How far noise moves the roots, by Rouché's theorem.</summary>
internal static class Lemma18
{
    private const string Rouche = "proofs of Lemma 18 and Proposition 21";

    public static Claim RouchePrinted =>
        Claim
            .Of(
                "rouche-constant.printed",
                Rouche,
                @"On a small circle of radius $\eta$ about $z$, $|p_N^d| \ge C_{12} B^* \eta N^d$ with $C_{12} = 2C_{10}$ and $C_{10} = (d+1)!$."
            )
            .FailsAsPrinted(
                Severity.Constant,
                "Lemma 18 stands with a larger constant. The bound of Proposition 21 is still true, but its proof is short of a factor."
            )
            .ForAll(Systems.AtLargeStrides.Select(LeastOnTheCircle))
            .Holds(least =>
                Outcome
                    .That(least >= 2, $"min |p| is {least:F6}·C_10·B*·η·N^d.")
                    .Judging("min |p| ÷ (C_10·B*·η·N^d)", least)
            );

    public static Claim RoucheCorrected =>
        Claim
            .Of(
                "rouche-constant.corrected",
                Rouche,
                @"${p_N^d}'(z) = (-1)^d z^{d+1} (d+1)!\,\alpha_d N^d$. So the bound holds for large $N$ with any $C_{12} < C_{10}$, "
                    + "and with none that is larger."
            )
            .RestsOn(Proposition15.Decomposition, Lemma16.Roots)
            .ProvedIn(
                "Taylor.v",
                "The whole statement, for every d. The radius depends on d, A*/B* and C_12, and not on N."
            )
            .ForAll(Systems.AtLargeStrides)
            .HasBounds(system => [HasItsSlope(system), .. IsJustBelowOne(LeastOnTheCircle(system))]);

    public static Claim RootPerturbation =>
        Claim
            .Of("root-perturbation", "Lemma 18", @"Each root of $q_N^d$ is within $O(N^{-d-1})$ of a root of $p_N^d$.")
            .RestsOn(Proposition17.RootSeparation, RoucheCorrected, Equation3_3.NoiseCorrected)
            .ForAll(Functions.ForRoots(fromOrder: 0))
            .HasRate(Error.OfSystem("largest shift of a root", LargestShift), slope: d => -(d + 1));

    public static Claim Constant =>
        Claim
            .Of(
                "root-constant",
                "Lemma 18",
                @"One constant $C_9(d)$ gives $|y_j - u_j| \le C_9\,(R^*/B^*)\,N^{-d-1}$ for every root. The paper names no value, and we take "
                    + @"twice the worst case to first order. For $d \ge 1$ it exceeds that of Proposition 21, which is for one root only."
            )
            .RestsOn(RootPerturbation, Slopes)
            .Shows(_ =>
                0
                    .Through(7)
                    .SelectMany(d =>
                        new[]
                        {
                            Figure.Cell("C_9 for every root", $"d = {d}", C9(d)),
                            Figure.Cell("C_9 of Proposition 21", $"d = {d}", Proposition21.C9(d)),
                        }
                    )
            )
            .ForAll(Systems.AtLargeStrides)
            .HasBound("The largest |y_j − u_j|", LargestShift, system =>
                C9(system.Order) * system.ErrorUnit * system.Stride
            );

    public static Claim Slopes =>
        Claim
            .Of(
                "root-slope",
                "(4.6); (4.7)",
                @"At each root, $|{p_N^d}'(u_i)| \approx |\alpha_d|\,N^d$, and so it is at least $C_{10}(d)\,B^* N^d$. We read $\approx$ as up to "
                    + @"a factor that depends on $d$ and $i$ alone: for large $N$ it is within a factor 2 of $|{s_d^d}'(w_i)|$."
            )
            .RestsOn(Proposition17.LimitCorrected)
            .ForAll(Systems.AtLargeStrides)
            .HasBounds(system =>
                system
                    .ExactRoots.Zip(LimitSlopes(system.Order), (u, limit) =>
                        system.ExactAt(u).Slope.Size()
                        / (system.Function.SmallestJump * Math.Pow(system.Stride, system.Order) * limit.Slope)
                    )
                    .Select(ratio =>
                        Outcome.AtMost("The factor between a slope and its limit", Math.Max(ratio, 1 / ratio), 2)
                    )
            );

    /// <summary>The roots w_i of s_d^d, with |s′(w_i)|.</summary>
    private static IEnumerable<(double Root, double Slope)> LimitSlopes(int d) =>
        DecimatedSystem
            .LimitRoots(d)
            .Select(w => (w.Size(), Horner.EvaluateWithSlope(DecimatedSystem.Limit(d), w).Slope.Size()));

    /// <summary>Sample j + 1 is off by at most R*/((j+1)N), and moves a root by its term of q divided by p′.</summary>
    private static double C9(int d) =>
        2
        * LimitSlopes(d)
            .Max(at =>
                0.Through(d + 1).Sum(j => SpecialFunctions.Binomial(d + 1, j) * Math.Pow(at.Root, d + 1 - j) / (j + 1))
                / at.Slope
            );

    private static double LargestShift(DecimatedSystem system) => system.NoisyRoots.FarthestFrom(system.ExactRoots);

    /// <summary>(−1)^d z^(d+1) (d+1)! α_d N^d.</summary>
    private static Complex<Wide576> SlopeAtZ(DecimatedSystem system)
    {
        int d = system.Order;
        var growth = Vectors.Geometric(Complex<Wide576>.One, system.Z * (Wide576)(-system.Stride), d + 1)[d];
        return growth * system.Z * system.Alpha[d] * (Wide576)SpecialFunctions.Factorial(d + 1);
    }

    private static Outcome HasItsSlope(DecimatedSystem system) =>
        Outcome.AtMost(
            "The relative error of p′(z)",
            (system.ExactAt(system.Z).Slope / SlopeAtZ(system) - Complex<Wide576>.One).Abs.ToDouble(),
            Floor.Location(DecimatedSystem.Digits - 20)
        );

    private static Outcome[] IsJustBelowOne(double least) =>
        [
            Outcome.AtMost("The shortfall of min |p| from C_10·B*·η·N^d, as a share,", Math.Max(0, 1 - least), 0.001),
            Outcome.That(least <= 1 + 1e-14, $"min |p| is {least:F9}·C_10·B*·η·N^d."),
        ];

    /// <summary>min |p| on the circle of radius η = (R*/B*)·N^(−d−1), in units of C_10·B*·η·N^d.</summary>
    private static double LeastOnTheCircle(DecimatedSystem system)
    {
        Wide576 radius = system.ErrorUnit * system.Stride;
        Wide576 unit = SlopeAtZ(system).Abs * radius;
        return 0
            .Through(7)
            .Select(n => system.Z + Complex<Wide576>.Cis(Wide576.Pi * n / 4) * radius)
            .Min(u => (system.ExactAt(u).Value.Abs / unit).ToDouble());
    }
}
