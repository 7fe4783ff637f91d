using Eckhoff.Algebra;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>What the roots of q_N^d other than z̃ are good for.</summary>
internal static class Remark19
{
    private const string Place = "Remark 19; Algorithm 2, step 2";
    private const string AngleToTheRay = "The largest angle between a root and the ray";

    /// <summary>The angle of a root departs from the ray's by O(A/(B·N)), which is far below this at large strides.</summary>
    private const double Near = 0.01;

    public static Claim AnyRootPrinted =>
        Claim
            .Of(
                "any-root.printed",
                Place,
                @"Step 2 of Algorithm 2 may take any root of $q_N^d$: each gives $\xi$ with the error of Theorem 12, $O(N^{-d-2})$."
            )
            .FailsAsPrinted(
                Severity.Substantive,
                "Only the root nearest the unit circle, which step 2 names first, has the full rate. If a_1 ≠ 0, any other root, or their average, loses d powers of N."
            )
            .Then(Counterexample.Confirm)
            .ForAll(Functions.ForRoots(fromOrder: 1, TailFamily.WorstCase))
            .HasRate(FromTheSecondRoot, slope: d => -(d + 2));

    public static Claim AnyRootCorrected =>
        Claim
            .Of(
                "any-root.corrected",
                Place,
                @"Only the root near $z$ gives $\xi$ with error $O(N^{-d-2})$. If $a_1 \ne 0$, each of the others gives $N^{-2}$, and so does the average of all, for every $d \ge 1$."
            )
            .RestsOn(Lemma18.RootPerturbation, Proposition9.RootAtZ)
            .ForAll(Functions.ForRoots(fromOrder: 1, TailFamily.WorstCase))
            .HasRate(FromRoot("root near z", 0), slope: d => -(d + 2))
            .HasRates(FromTheOthers, slope: (_, _) => -2, attainedOn: TailFamily.WorstCase);

    public static Claim RayPrinted =>
        Claim
            .Of("root-ray.printed", "Remark 19", @"The roots of $q_N^d$ lie near the ray of angle $\xi N$.")
            .FailsAsPrinted(Severity.Typo, "None: step 4 of Algorithm 2 has the right sign.")
            .ForAll(Systems.AtARightAngle)
            .HasBound(AngleToTheRay, system => AngleToRay(system, sign: 1), bound: _ => Near);

    public static Claim RayCorrected =>
        Claim
            .Of(
                "root-ray.corrected",
                "Remark 19",
                @"The roots of $q_N^d$ lie near the ray of angle $-\xi N$, which passes through $z$."
            )
            .RestsOn(Lemma18.RootPerturbation)
            .ForAll(Systems.AtLargeStrides)
            .HasBound(AngleToTheRay, system => AngleToRay(system, sign: -1), bound: _ => Near);

    private static ByHand Counterexample =>
        new(
            "Take 2π·c_k = 1/(ik) + 1/(ik)^2, so that d = 1, ξ = 0 and there is no noise. Then m_k = 1 + ik, and the roots of q are 1 and "
                + "(1 + 3iN)/(1 + iN). The second has the angle arctan 3N − arctan N, about 2/(3N). So it gives the error 2/(3N^2), and not O(1/N^3).",
            Constant: 2.0 / 3,
            Power: 2,
            n =>
            {
                var q = new EckhoffEquation<Wide576>(ByHand.Coefficients(size: 1, at: 0, power: 2), order: 1, n, n);
                return -PolynomialRoots.All(q.Polynomial).MaxBy(root => root.Size()).Arg / n;
            }
        );

    private static Error FromTheSecondRoot => FromRoot("second root", 1).InUnitsOf(Units.MagnitudeOverJump);

    private static Error FromTheOthers =>
        new Error(
            _ => ["best other root", "worst other root", "average of the roots"],
            at =>
            {
                var system = DecimatedSystem.At(at.Function, at.M);
                double[] misses =
                [
                    .. system.NoisyRoots.Select(root => (root / system.Z).ToComplex().Phase / system.Stride),
                ];
                double[] errors = [misses[1..].Min(Math.Abs), misses[1..].Max(Math.Abs), Math.Abs(misses.Average())];
                return errors.Select(error => new Measured(error, Floor.Location(at.Digits)));
            }
        ).InUnitsOf(Units.MagnitudeOverJump);

    /// <summary>The error of the location, if this root is taken for z̃.</summary>
    private static Error FromRoot(string name, int index) =>
        Error.OfSystem(name, system => Angle(system.NoisyRoots[index], system.Z) / system.Stride);

    private static double AngleToRay(DecimatedSystem system, int sign)
    {
        var ray = system.OmegaTo(-sign * system.Stride);
        return system.NoisyRoots.Max(root => Angle(root, ray));
    }

    private static double Angle(Complex<Wide576> a, Complex<Wide576> b) => Math.Abs((a / b).ToComplex().Phase);
}
