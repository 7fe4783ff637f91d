using Eckhoff;
using EckhoffSpec.Generators.Jacobi;

namespace EckhoffSpec.Spec;

/// <summary>The rate of Theorem 12 in a Jacobi series, which the paper expects and does not prove.</summary>
internal static class JacobiRate
{
    private const int Rungs = 9;

    /// <summary>What the rounding errors of the coefficients do to a location.</summary>
    private const double Rounding = 2e-14;

    public static Claim OfLocation =>
        Claim
            .Of(
                "jacobi-rate",
                JacobiClaims.Place,
                @"If the orthonormal Jacobi coefficients of the smooth part are $O(n^{-d-2})$, the fit of order $d$ finds a jump inside the interval "
                    + @"with error $O(M^{-d-2})$. The paper expects this of its own algorithm; the fit is ours."
            )
            .BeyondPaper()
            .CheckedBy(context => context.Each(Enumerable.Range(0, context.Profile.Choose(1, 2, 3)), Study));

    /// <summary>The law is judged on the envelope of several functions, as in <see cref="Spec.Study"/>.</summary>
    private static Evidence Study(Context context, int order)
    {
        int[] ladder = [.. Enumerable.Range(0, Rungs).Select(rung => (int)Math.Pow(2, 5 + rung / 2.0))];
        var (law, envelope) = (new Law("location", order, -(order + 2)), new double[Rungs]);
        Outcome Climb(RoughSeries f)
        {
            var coefficients = f.Coefficients(ladder[^1]);
            foreach (var (rung, degree) in ladder.Index())
            {
                var jump = Reconstruct.FromJacobi(coefficients[..(degree + 1)], f.Alpha, f.Beta, jumps: 1, order).Jumps[
                    0
                ];
                envelope[rung] = Math.Max(envelope[rung], Math.Abs(jump.Location.Value - f.Location));
            }

            return Outcome.That(envelope.All(double.IsFinite), $"A location is no number.");
        }

        // While the interval is too wide to decide, more functions are drawn.
        List<Evidence> draws = [];
        for (int round = 0; ; round++)
        {
            draws.Add(
                context
                    .Branch($"{round}")
                    .ForAll(
                        RoughSeries.OfOrder(order),
                        context.Profile.Choose(3, 3, 16),
                        $"M = {ladder[0]}..{ladder[^1]}",
                        Climb,
                        _ => [$"d = {order}"]
                    )
            );
            var fit = law.Fit([
                .. ladder.Zip(envelope, (degree, error) => new RatePoint(degree, error, error < Rounding)),
            ]);
            if (fit.Verdict == Verdict.Holds || round == 4)
            {
                var witness =
                    fit.Verdict == Verdict.Refuted
                        ? new Witness("The envelope of the functions that were drawn.", fit.Describe())
                        : null;
                return Evidence.All([.. draws, new(fit.Verdict, 0, "") { Slopes = [fit], Witness = witness }]);
            }
        }
    }
}
