using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>The constant in Theorem 12.</summary>
internal static class Proposition21
{
    /// <summary>The room for terms of higher order, which are below 1e-10 of the first at these strides.</summary>
    private const double FirstOrder = 1e-8;

    public static Claim Bound =>
        Claim
            .Of(
                "c9-bound",
                "Proposition 21",
                @"The root nearest the unit circle has $|\tilde z - z| \le C_9\,(R^*/B^*)\,N^{-d-1}$ with $C_9 = 3^{d+1}/(d+1)!$."
            )
            .RestsOn(Lemma18.RootPerturbation)
            .ProvedIn("Threshold.v", "The whole statement, for every d, from the N of explicit-threshold on.")
            .ForAll(Systems.FromModestStrides)
            .HasBound("The constant", ShiftOfTheRoot, bound: system => C9(system.Order));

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
            .ProvedIn(
                "SharpConstant.v",
                "The whole statement, for every d, with the error taken as the chord |ω̃ − ω|."
            )
            .ForAll(Systems.ToFirstOrder)
            .HasBound("The constant", Constant, bound: system => SharpConstant.Of(system.Order) * (1 + FirstOrder))
            .ForAll(Systems.ToFirstOrderOnWorstTails)
            .Holds(system => Equal("The constant", Constant(system), SharpConstant.Of(system.Order), system));

    /// <summary>The right side of (6.5).</summary>
    public static double C9(int d) => Math.Pow(3, d + 1) / SpecialFunctions.Factorial(d + 1);

    public static Outcome Equal(string what, double found, double claimed, DecimatedSystem system) =>
        Outcome
            .That(
                Math.Abs(found / claimed - 1) <= FirstOrder,
                $"{what} is {found:G9} for d = {system.Order}, not {claimed:G9}."
            )
            .Judging(what, found);

    /// <summary>|z̃ − z|, in units of (R*/B*)·N^(−d−1).</summary>
    private static double ShiftOfTheRoot(DecimatedSystem system) =>
        (system.Noisy.RootNearestUnitCircle(system.Z) - system.Z).Abs.ToDouble() / (system.Stride * system.ErrorUnit);

    private static double Constant(DecimatedSystem system) => system.LocationError / system.ErrorUnit;
}
