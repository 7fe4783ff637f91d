using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Remark 19: what the roots of q_N^d other than z̃ are good for.</summary>
internal static class OtherRoots
{
    private const string Place = "Remark 19; Algorithm 2, step 2";

    public static Claim AnyRootPrinted =>
        Claim
            .Of("any-root.printed", Place, @"Any root of $q_N^d$ gives $\xi$ with the accuracy of Theorem 12.")
            .FailsAsPrinted(
                "A program must take the root nearest the unit circle, as step 2 first says. Averaging the roots would cost d powers of N."
            )
            .CheckedBy(context =>
                RootLemmas.ForOrders(context, from: 1, (part, d) => FromRoot(part, 1, new("second root", d, -(d + 2))))
            );

    public static Claim AnyRootCorrected =>
        Claim
            .Of(
                "any-root.corrected",
                Place,
                @"Only the root near $z$ gives $\xi$ with error $O(N^{-d-2})$. If $a_1 \ne 0$, the next one gives $N^{-2}$ for every $d \ge 1$."
            )
            .RestsOn(RootLemmas.RootPerturbation, Decimation.RootAtZ)
            .CheckedBy(context =>
                RootLemmas.ForOrders(context, from: 1, (part, d) =>
                    Evidence.All(
                        FromRoot(part, 0, new("root near z", d, -(d + 2))),
                        FromRoot(part, 1, new("second root", d, -2) { IsSharp = true })
                    )
                )
            );

    public static Claim RayPrinted =>
        Claim
            .Of("root-ray.printed", "Remark 19", @"The roots of $q_N^d$ lie near the ray of angle $\xi N$.")
            .FailsAsPrinted("None: step 4 of Algorithm 2 has the right sign.")
            .CheckedBy(context => NearRay(context, sign: 1));

    public static Claim RayCorrected =>
        Claim
            .Of(
                "root-ray.corrected",
                "Remark 19",
                @"The roots of $q_N^d$ lie near the ray of angle $-\xi N$, which passes through $z$."
            )
            .RestsOn(RootLemmas.RootPerturbation)
            .CheckedBy(context => NearRay(context, sign: -1));

    private static Evidence FromRoot(Context context, int index, Law law)
    {
        var study = RootLemmas.OfSystem(law, system =>
            Angle(DecimatedSystem.RootsFrom(system.Z, system.Noisy.Polynomial)[index], system.Z) / system.Stride
        );
        return (index == 0 ? study : study with { Scale = f => f.Bounds.A / f.SmallestJump }).Over(
            context,
            context.Profile.Choose(3, 6, 48),
            Functions.Of(law.Order).With(TailFamily.WorstCase)
        );
    }

    /// <summary>The angle of a root departs from the ray's by O(A/(B·N)), which is far below 0.01 here.</summary>
    private static Evidence NearRay(Context context, int sign) =>
        Sized.ForAll(
            context,
            Functions.Of((0, 7), (1, 1)),
            ("N", 16, 30),
            Math.Max(20, context.Profile.Cases(100)),
            (f, n) =>
            {
                var system = new DecimatedSystem(f, n);
                var ray = Complex<Wide576>.Cis(system.Location * (sign * n));
                var roots = DecimatedSystem.RootsFrom(system.Z, system.Noisy.Polynomial);
                return Outcome.AtMost(
                    "The largest angle between a root and the ray",
                    roots.Max(root => Angle(root, ray)),
                    0.01
                );
            }
        );

    private static double Angle(Complex<Wide576> a, Complex<Wide576> b) => Math.Abs((a / b).ToComplex().Phase);
}
