using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The piecewise polynomial Φ that carries the jumps.</summary>
internal static class Equation2_1
{
    /// <summary>A difference quotient of order ℓ ≤ 11 errs by about ℓ·h·|Φ^(ℓ+1)|, and its rounding by ε/h^ℓ.</summary>
    private const int StepExponent = -44;

    public static Claim BernoulliJumps =>
        Claim
            .Of(
                "bernoulli-jumps",
                "(2.1)",
                @"The $\ell$-th derivative of $\Phi$ jumps by $a_{\ell,j}$ at $\xi_j$, and nowhere else."
            )
            .ForAll(Functions.PiecewisePolynomials)
            .Holds(HasItsJumps);

    public static Claim DegreePrinted =>
        Claim
            .Of("singular-degree.printed", "before (2.1)", @"$\Phi$ is a piecewise polynomial of degree $d$.")
            .FailsAsPrinted(Severity.Typo, "A slip of wording: (2.1) itself is right, and no proof uses the degree.")
            .ForAll(Functions.PiecewisePolynomials)
            .Holds(f => TopDerivativeIs(0, f));

    public static Claim DegreeCorrected =>
        Claim
            .Of(
                "singular-degree.corrected",
                "before (2.1)",
                @"$\Phi$ has degree up to $d+1$: between the jumps, $\Phi^{(d+1)} = -\frac{1}{2\pi} \sum_j a_{d,j}$."
            )
            .RestsOn(BernoulliJumps)
            .ForAll(Functions.PiecewisePolynomials)
            .Holds(f => TopDerivativeIs(-f.Jumps.Sum(jump => jump.Magnitudes[^1]) / (2 * Math.PI), f));

    private static double Tolerance(PiecewiseFunction f) => 2.5e-10 * f.Bounds.A;

    private static Outcome HasItsJumps(PiecewiseFunction f)
    {
        var jumps = f.Truth<Wide576>().Jumps;
        var phi = new SingularPart<Wide576>(jumps);
        double JumpAt(Wide576 x, int l) =>
            Derivative(phi, x, l) - Derivative(phi, x - Wide576.ScaleB(l + 1, StepExponent), l);

        // A formula is most likely to have a false jump where its interval or its period ends.
        Wide576[] suspects = [-Wide576.Pi, 0, jumps[0].Location + Wide576.Pi, Wide576.Pi * f.Tail.Draw(0)];
        var quiet = suspects.Where(x => jumps.All(jump => Errors.Distance(x, jump.Location) > 1e-9));
        return Outcome.All(
            from point in jumps.Concat(quiet.Select(x => new Jump<Wide576>(x, new Complex<Wide576>[f.Order + 1])))
            from l in 0.Through(f.Order)
            select Outcome.AtMost(
                FormattableString.Invariant(
                    $"The error of the jump of derivative {l} at {point.Location.ToDouble():G6}"
                ),
                Math.Abs(JumpAt(point.Location, l) - point.Magnitudes[l].Re.ToDouble()),
                Tolerance(f)
            )
        );
    }

    private static Outcome TopDerivativeIs(double claimed, PiecewiseFunction f)
    {
        var jumps = f.Truth<Wide576>().Jumps;
        double found = Derivative(new(jumps), jumps[0].Location + f.Bounds.J / 2, f.Order + 1);
        return Outcome
            .That(
                Math.Abs(found - claimed) <= Tolerance(f),
                $"Derivative {f.Order + 1} of Φ is {found:G6} between the jumps, not {claimed:G6}."
            )
            .Judging($"Derivative {f.Order + 1} of Φ between the jumps", found);
    }

    /// <summary>The forward difference quotient, which looks only at x and to its right.</summary>
    private static double Derivative(SingularPart<Wide576> phi, Wide576 x, int l)
    {
        var terms = DifferenceWeights
            .Of(l)
            .Select((weight, j) => phi.ValueAt(x + Wide576.ScaleB(l - j, StepExponent)).Re * (long)weight);
        return Wide576.ScaleB(terms.Aggregate((a, b) => a + b), -l * StepExponent).ToDouble();
    }
}
