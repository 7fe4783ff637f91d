using Eckhoff;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

// Step 2: how many coefficients of f·h the data give.
internal static partial class Algorithm1
{
    private const string Step2 = "Algorithm 1, step 2";

    public static Claim RangePrinted =>
        Claim
            .Of(
                "localisation-range.printed",
                Step2,
                @"The step calculates the first $M$ coefficients of $f \cdot h_j$, and does not say how. Those near $M$ depend on "
                    + @"coefficients of $f$ beyond $M$. The reading that we test is ours: these count as zero, and the rate is still $M^{-d-2}$."
            )
            .FailsAsPrinted(
                Severity.Gap,
                "No result of the paper is touched. An implementer has to fill the gap, and zeros make the method first order."
            )
            .ForAll(Functions.OfOrderOneUnderTheBump)
            .HasRate(LocationUpTo("location", top: m => m, beyond: (_, _) => default), slope: d => -(d + 2));

    public static Claim RangeCorrected =>
        Claim
            .Of(
                "localisation-range.corrected",
                Step2,
                @"With the paper's bump, the rate $M^{-d-2}$ is reached up to $k = M$ if the data are continued with the coefficients "
                    + @"of a first approximation $\tilde\Phi$. It is also reached by stopping at $k = 2M/3$."
            )
            .RestsOn(Localised, Theorem12.JumpRate)
            .ForAll(Functions.UnderTheBump(jumps: 2))
            .HasRate(LocationUpTo("location, continued", m => m, (phi, k) => phi.Coefficient(k)), slope: d => -(d + 2))
            .HasRate(LocationUpTo("location", PrintedChain.Top, beyond: (_, _) => default), slope: d => -(d + 2));

    /// <summary>The error of Algorithm 2 under the bump. The first approximation is that of the amended Algorithm 3.</summary>
    /// <param name="top">The highest localised coefficient, given M.</param>
    /// <param name="beyond">What stands for c_k where k > M.</param>
    private static Error LocationUpTo(
        string name,
        Func<long, long> top,
        Func<SingularPart<DD>, long, Complex<DD>> beyond
    ) => Error.Of(name, at =>
        {
            var (f, m) = (at.Function, at.M);
            var truth = f.AimedAt(m).Truth<DD>();
            var first = Method.Full.Solve(f.Request(truth.Spectrum(m)));
            var phi = new SingularPart<DD>(first);
            var continued = Spectrum.OfReal(2 * m, k => k <= m ? truth.Coefficient(k) : beyond(phi, k));
            var localisation = new Localisation<DD>(continued, PrintedChain.Bump<DD>(f.Bounds.J, m, f.Order));
            Jump<DD> Refined(Jump<DD> guess) =>
                DecimatedMethod.Solve(
                    localisation.Around(guess.Location),
                    f.Order,
                    top(m) / (f.Order + 2),
                    guess.Location
                );
            return Errors.Between(truth.Jumps, [.. first.Select(Refined)]).Location;
        });
}
