using EckhoffSpec.Generators;
using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>§6.1: the constant in Theorem 12, and its distance from the best.</summary>
internal static class ErrorConstants
{
    private const string EndOfSection = "end of §6.1";

    /// <summary>At N ≥ 2^20, terms of second order are below (2πR/(B·N))² &lt; 1e-10 of the first.</summary>
    private const double FirstOrder = 1e-8;

    private static readonly FunctionClass OneJump = Functions.Of((0, 10), (1, 1));

    public static Claim Bound =>
        Claim
            .Of(
                "c9-bound",
                "Proposition 21",
                @"The root nearest the unit circle has $|\tilde z - z| \le C_9\,(R^*/B^*)\,N^{-d-1}$ with $C_9 = 3^{d+1}/(d+1)!$."
            )
            .RestsOn(RootLemmas.RootPerturbation)
            .CheckedBy(context => Sized.ForAll(context, OneJump, ("N", 8, 36), context.Profile.Cases(300), (f, n) =>
                {
                    var system = new DecimatedSystem(f, n);
                    double shift = (system.Noisy.RootNearestUnitCircle(system.Z) - system.Z).Abs.ToDouble();
                    double bound = Math.Pow(3, f.Order + 1) / SpecialFunctions.Factorial(f.Order + 1);
                    return Outcome.AtMost("The constant", shift / (n * system.ErrorUnit), bound);
                }));

    public static Claim Sharp =>
        Claim
            .Of(
                "c9-sharp",
                "sharpens Proposition 21",
                @"For large $N$ the least $C$ with $|\tilde\xi - \xi| \le C\,(R^*/B^*)\,N^{-d-2}$ is $(2^{d+2}-1)/(d+2)!$. "
                    + "A tail whose sign alternates from one sample to the next attains it."
            )
            .BeyondPaper()
            .RestsOn(Bound)
            .CheckedBy(context =>
                Evidence.All(
                    AtLargeN(context, OneJump, (f, system) =>
                        Outcome.AtMost(
                            "The constant",
                            system.LocationError / system.ErrorUnit,
                            SharpConstant.Of(f.Order) * (1 + FirstOrder)
                        )
                    ),
                    OnWorstTails(context, "The constant", (f, system) =>
                        (system.LocationError / system.ErrorUnit, SharpConstant.Of(f.Order))
                    )
                )
            );

    public static Claim FactorPrinted =>
        Claim
            .Of(
                "optimality-factor.printed",
                EndOfSection,
                @"Algorithm 2 is a factor $(3/2)^{d+1}/(2(d+2))$ away from the best accuracy that its samples allow."
            )
            .FailsAsPrinted(
                "The factor compares two upper bounds, and is below 1 for d ≤ 5. The truth is in the algorithm's favour."
            )
            .CheckedBy(context => Factor(context, d => Math.Pow(1.5, d + 1) / (2 * (d + 2))));

    public static Claim FactorCorrected =>
        Claim
            .Of(
                "optimality-factor.corrected",
                EndOfSection,
                @"Algorithm 2 inverts the Prony map on its $d+2$ samples, so to first order the factor is 1."
            )
            .RestsOn(Sharp, PronySystems.BoundCorrected)
            .CheckedBy(context => Factor(context, _ => 1));

    private static Evidence Factor(Context context, Func<int, double> claimed) =>
        OnWorstTails(context, "The factor", (f, system) =>
        {
            var map = new PronyMap([f.Jumps[0].Turn], [system.Alpha], system.Stride, system.Stride);
            double best = map
                .Indices.Zip(map.Sensitivities(), (k, sensitivity) => sensitivity * system.Noise / k)
                .Sum();
            return (system.LocationError / best, claimed(f.Order));
        });

    private static Evidence OnWorstTails(
        Context context,
        string what,
        Func<PiecewiseFunction, DecimatedSystem, (double, double)> compare
    ) => AtLargeN(context, OneJump.With(TailFamily.WorstCase), (f, system) =>
        {
            var (found, claimed) = compare(f, system);
            return Outcome.That(
                Math.Abs(found / claimed - 1) <= FirstOrder,
                $"{what} is {found:G9} for d = {f.Order}, not {claimed:G9}."
            );
        });

    private static Evidence AtLargeN(
        Context context,
        FunctionClass functions,
        Func<PiecewiseFunction, DecimatedSystem, Outcome> property
    ) => Sized.ForAll(context, functions, ("N", 20, 30), context.Profile.Cases(100), (f, n) => property(f, new(f, n)));
}
