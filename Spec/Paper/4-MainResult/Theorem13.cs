using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The accuracy of Algorithm 3, on any number of jumps.</summary>
internal static class Theorem13
{
    public static Claim AsPrinted =>
        Claim
            .Of(
                "printed-algorithm-rate",
                "Theorem 13",
                @"For $d \ge 1$ and $K \ge 2$, Algorithm 3 as printed finds the jumps with error $O(M^{-d-2})$, and $a_{\ell,j}$ with error "
                    + @"$O(M^{\ell-d-1})$. Its values, which we measure at $d = 1$, err by $O(M^{-d-1})$ away from the jumps. It runs Eckhoff's method of order 0, the bump, Algorithm 1 and then Algorithm 2. We correct $\alpha_\ell$, and take the localised coefficients up to $2M/3$."
            )
            .RestsOn(Theorem12.MagnitudeRate, Theorem7.SeveralJumps, Algorithm1.RangeCorrected)
            .ForAll(Functions.ForThePrintedChain)
            .HasRate(Error.OfLocation.By(Method.Printed), slope: d => -(d + 2))
            .HasRates(Error.OfMagnitudes.By(Method.Printed), slope: (d, l) => l - d - 1)
            .HasRate(ValueError.UnderTheBump.By(Method.Printed), slope: d => -(d + 1));

    public static Claim JumpRate =>
        Claim
            .Of(
                "full-jump-rate",
                "Theorem 13; Conjecture 5",
                @"Told only $d$, $K$ and $J$, the amended Algorithm 3 finds every jump of $f \in PC(d+1, K)$ with error $O(M^{-d-2})$, "
                    + @"for every $d \ge 0$. It uses a matrix pencil for Prony's method, a blurred box for the bump, and a rising stride for Algorithm 1."
            )
            .RestsOn(Theorem12.JumpRate, Algorithm1.PronyFirstOrder, Algorithm1.Localised, Algorithm3.BranchCorrected)
            .ForAll(Functions.WithSeveralJumps)
            .HasRate(Error.OfLocation, slope: d => -(d + 2));

    public static Claim MagnitudeRate =>
        Claim
            .Of(
                "full-magnitude-rate",
                "Theorem 13",
                @"The amended Algorithm 3 finds every $a_{\ell,j}$ with error $O(M^{\ell-d-1})$."
            )
            .RestsOn(Theorem12.MagnitudeRate, JumpRate)
            .ForAll(Functions.WithSeveralJumps)
            .HasRates(Error.OfMagnitudes, slope: (d, l) => l - d - 1);

    public static Claim PointwiseRate =>
        Claim
            .Of(
                "full-pointwise-rate",
                "Theorem 13",
                @"Away from the jumps, the approximation of the amended Algorithm 3 has error $|\tilde f(x) - f(x)| = O(M^{-d-1})$."
            )
            .RestsOn(MagnitudeRate, Equation2_5.FinalApproximation, Proposition2.SmoothDecay)
            .Shows(Picture)
            .ForAll(Functions.ForValues)
            .HasRate(ValueError.AwayFromJumps, slope: d => -(d + 1));

    public static Claim DomainPrinted =>
        Claim
            .Of(
                "pointwise-domain.printed",
                "Theorem 13",
                @"$|\tilde f(x) - f(x)| = O(M^{-d-1})$, with no restriction stated on $x$. The reading that we test is the literal one: for every $x$."
            )
            .FailsAsPrinted(
                Severity.Gap,
                "No method could meet it between a jump and its estimate. Theorem 7 has a footnote that excludes the jumps, and Theorem 13 needs the same."
            )
            .ForAll(Functions.WithWorstTails(fromOrder: 1, upToOrder: 1))
            .HasRate(ValueError.BesideTheJump((miss, _) => [miss / 2]), slope: d => -(d + 1));

    public static Claim DomainCorrected =>
        Claim
            .Of(
                "pointwise-domain.corrected",
                "Theorem 13",
                @"For the amended Algorithm 3 the bound holds right up to the jumps, for every $x$ that is not between $\xi_j$ and $\tilde\xi_j$."
            )
            .RestsOn(PointwiseRate)
            .ForAll(Functions.WithWorstTails(upToOrder: 4))
            .HasRate(ValueError.BesideTheJump((miss, m) => [2 * miss, -miss, 1.0 / m, -3.0 / m]), slope: d => -(d + 1));

    private static Chart Picture()
    {
        const int bandwidth = 48;
        const int points = 720;
        var f = new PiecewiseFunction(
            new(J: 2, A: 2, B: 1, R: 0.2),
            [new(-0.25, [1.5, -1, 0.5]), new(0.125, [-1, 0.5, 1])],
            new(TailFamily.Analytic, 1, 0, 1),
            0
        );
        var spectrum = f.Truth<Real64>().Spectrum(bandwidth);
        Series Curve(string name, Reconstruction<Real64> found) =>
            new(
                name,
                Stroke.Line,
                [.. found.ValuesOnGrid(points).Select((y, i) => (Math.PI * (2 * i - points) / points, y.Re.Value))]
            );
        return new(
            "partial-sum-and-reconstruction",
            "A partial sum beside its reconstruction",
            "x",
            "value",
            [Curve("partial sum", new(spectrum, [], 0)), Curve("Algorithm 3", Reconstruct.Full(spectrum, 2, f.Order))]
        )
        {
            Caption =
                $"Both curves come from the same c_0 to c_{bandwidth}, of a function with two jumps. The order is {f.Order}.",
        };
    }
}
