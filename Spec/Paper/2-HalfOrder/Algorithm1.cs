using Eckhoff.Methods;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>Steps 1 and 2: rough locations, and a window on each.</summary>
internal static partial class Algorithm1
{
    public static Claim PronyFirstOrder =>
        Claim
            .Of(
                "prony-first-order",
                "Algorithm 1, step 1",
                @"Prony's method of order 0, on the $2K$ highest coefficients, finds all $K$ jumps with error $O(1/M)$. So does "
                    + @"the library's amended form, a matrix pencil on $16K$ of them."
            )
            .RestsOn(Proposition6.Coefficients)
            .ForAll(Functions.ForRoughLocations)
            .HasRate(FromTheFewestSamples, slope: _ => -1)
            .HasRate(Error.OfLocation.By(Method.Prony), slope: _ => -1);

    public static Claim Localised =>
        Claim
            .Of(
                "localisation",
                "Algorithm 1, step 2; proof of Theorem 13",
                @"$f \cdot h_j$ has the one jump $\xi_j$, with the magnitudes that $f$ has there, and a tail $O(k^{-d-2})$. "
                    + "This holds for the paper's bump and for the blurred box that the library uses in its place."
            )
            .RestsOn(Proposition2.SmoothDecay, Windows.Shape)
            .ForAll(Functions.UnderTheBump(jumps: 3))
            .HasRate(TailUnder("bump", PrintedChain.Bump<DD>), slope: d => -(d + 2))
            .ForAll(Functions.UnderTheBox(jumps: 3))
            .HasRate(TailUnder("blurred box", (j, m, d) => Window.BlurredBox<DD>(j, m / (d + 3))), slope: d =>
                -(d + 2)
            );

    /// <summary>So few samples are badly conditioned, and reach their rate later.</summary>
    private static Error FromTheFewestSamples =>
        Error.OfLocation.By(Method.PrintedProny).Named("location from 2K samples") with
        {
            Ladder = plan => plan.Ladder with { Bottom = 18, Top = 34 },
        };

    /// <summary>|c_k(f·h_j) − c_k(Φ_j)| at the highest k, where Φ_j carries the one jump.</summary>
    /// <param name="window">From J, M and d.</param>
    private static Error TailUnder(string name, Func<double, long, int, DD[]> window) =>
        new Error(
            _ => [$"tail, {name}"],
            at =>
            {
                var (f, m) = (at.Function, at.M);
                var localisation = new Localisation<DD>(
                    f.AimedAt(m).Truth<DD>().Spectrum(m),
                    window(f.Bounds.J, m, f.Order)
                );
                var errors = f.Jumps.Select(jump =>
                {
                    // The centre is as far off as Prony's method may leave it.
                    var alone = (f with { Jumps = [jump] }).Truth<DD>();
                    var localised = localisation.Around(alone.Jumps[0].Location + 1.0 / m)(localisation.Highest);
                    return (localised - alone.Singular.Coefficient(localisation.Highest)).Abs.ToDouble();
                });
                return [new(errors.Max(), Floor.Location(at.Digits) * f.Bounds.A / m)];
            }
        ).InUnitsOf(Units.Tail);
}
