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
                "Lemma 18 stands with a larger constant. The bound of Proposition 21 is still true, but its proof is short of a factor."
            )
            .ForAll(Systems.AtLargeStrides.Select(LeastOnTheCircle))
            .Holds(least => Outcome.That(least >= 2, $"min |p| is {least:F6}·C_10·B*·η·N^d."));

    public static Claim RoucheCorrected =>
        Claim
            .Of(
                "rouche-constant.corrected",
                Rouche,
                @"${p_N^d}'(z) = (-1)^d z^{d+1} (d+1)!\,\alpha_d N^d$. So the bound holds for large $N$ with any $C_{12} < C_{10}$, "
                    + "and with none that is larger."
            )
            .RestsOn(Proposition15.Decomposition, Lemma16.Roots)
            .ForAll(Systems.AtLargeStrides)
            .Holds(system => Outcome.All(HasItsSlope(system), IsJustBelowOne(LeastOnTheCircle(system))));

    public static Claim RootPerturbation =>
        Claim
            .Of("root-perturbation", "Lemma 18", @"Each root of $q_N^d$ is within $O(N^{-d-1})$ of a root of $p_N^d$.")
            .RestsOn(Proposition17.RootSeparation, RoucheCorrected, Equation3_3.NoiseCorrected)
            .ForAll(Functions.ForRoots(fromOrder: 0))
            .HasRate(Error.OfSystem("largest shift of a root", LargestShift), slope: d => -(d + 1));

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

    private static Outcome IsJustBelowOne(double least) =>
        Outcome.That(least is > 0.999 and <= 1 + 1e-14, $"min |p| is {least:F9}·C_10·B*·η·N^d.");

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
