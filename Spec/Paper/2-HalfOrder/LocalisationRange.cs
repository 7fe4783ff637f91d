using Eckhoff;
using Eckhoff.Methods;
using EckhoffSpec.Generators;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>Step 2 of Algorithm 1: how many coefficients of f·h the data give.</summary>
internal static class LocalisationRange
{
    private const string Place = "Algorithm 1, step 2";

    public static Claim Printed =>
        Claim
            .Of(
                "localisation-range.printed",
                Place,
                @"The first $M$ coefficients of $f$ give the first $M$ of $f \cdot h_j$, well enough for the rate $M^{-d-2}$."
            )
            .FailsAsPrinted(
                "Read literally, the method is first order. Stopping at a fixed share of M restores every rate, and changes only the constants."
            )
            .CheckedBy(context => Rate(context, 1, UpToM));

    public static Claim Corrected =>
        Claim
            .Of(
                "localisation-range.corrected",
                Place,
                @"$c_k(f \cdot h_j)$ needs coefficients of $f$ beyond $k$. With $k \le 2M/3$, the paper's bump gives the rate $M^{-d-2}$."
            )
            .RestsOn(Algorithm1.Localised, Theorem12.JumpRate)
            .CheckedBy(context =>
                context.Each(0.Through(context.Profile.Choose(0, 1, 2)), (part, d) => Rate(part, d, UpToTwoThirds))
            );

    private static Evidence Rate(Context context, int d, Func<Request<DD>, IReadOnlyList<Jump<DD>>> solve)
    {
        var ladder = Functions.BumpLadder(context.Profile);
        IEnumerable<Measured> Measure(PiecewiseFunction f, long m)
        {
            var truth = f.AimedAt(m).Truth<DD>();
            var errors = Errors.Between(truth.Jumps, solve(f.Request(truth.Spectrum(m))));
            return [new(errors.Location, Floor.Location(ladder.Digits))];
        }

        return new Study(ladder, [new("location", d, -(d + 2))], Measure)
            .Over(context, context.Profile.Cases(1), Functions.BumpTails(context.Profile).Select(tail => Functions.Of(d, 2).With(tail)))
            .On($"K = 2, {ladder.Range}");
    }

    private static DD[] Bump(Request<DD> request) =>
        Window.Bump<DD>(request.Separation, (int)request.Spectrum.Bandwidth / 3);

    private static IReadOnlyList<Jump<DD>> UpToTwoThirds(Request<DD> request)
    {
        var problem = new JumpByJump(request.Jumps, request.Order, request.Separation);
        return FullMethod.Run(request.Spectrum, problem, (_, _) => Bump(request)).Jumps;
    }

    /// <summary>The unknown coefficients beyond M count as zero.</summary>
    private static IReadOnlyList<Jump<DD>> UpToM(Request<DD> request)
    {
        long m = request.Spectrum.Bandwidth;
        var padded = Spectrum.OfReal(2 * m, k => k <= m ? request.Spectrum[k] : default);
        var localisation = new Localisation<DD>(padded, Bump(request));
        Jump<DD> Refine(Jump<DD> guess) =>
            DecimatedMethod.Solve(
                localisation.Around(guess.Location),
                request.Order,
                m / (request.Order + 2),
                guess.Location
            );
        return [.. Method.Full.Solve(request).Select(Refine)];
    }
}
