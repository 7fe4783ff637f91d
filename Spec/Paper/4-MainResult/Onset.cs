using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>The M from which the rate of Theorem 13 holds. The paper says that it can be computed, and gives no formula.</summary>
internal static class Onset
{
    private const int Lowest = 3;
    private const int Highest = 17;

    /// <summary>An onset counts only if so many octaves above it were tried.</summary>
    private const int Confirmations = 3;

    public static Claim Measured =>
        Claim
            .Of(
                "rate-onset",
                "the threshold of Algorithm 1",
                @"For each $d$, $K$, $J$ and $R/B$ of the table there is an $M \le 2^{14}$ from which on the amended Algorithm 3 errs by "
                    + @"at most twice the sharp bound for one jump, $C\,(2\pi R/B)\,(M/(d+3))^{-d-2}$, and by less than $1/M$. The table gives the least such power of 2."
            )
            .BeyondPaper()
            .RestsOn(Theorem13.JumpRate, Proposition21.Sharp)
            .CheckedBy(context => context.Each(Functions.ForTheOnset(context.Profile), Measure));

    private static Evidence Measure(Context context, Functions.Cell cell)
    {
        int onset = Lowest;
        var evidence = context.ForAll(
            cell.Functions,
            context.Profile.Cases(3),
            $"A/B = 8, M = 2^{Lowest}..2^{Highest}, tails at the bound",
            f =>
            {
                // From the top down, as far as the onset that earlier functions have set.
                var above = onset.Through(Highest).Reverse().TakeWhile(octave => IsWithinTheBound(f, 1L << octave));
                onset = Highest + 1 - above.Count();
                return Outcome.That(onset <= Highest - Confirmations, $"The bound fails at M = 2^{onset - 1}.");
            }
        );
        return evidence.With(Figure.Cell(cell.Row, Invariant($"d = {cell.Functions.Orders.Min}"), 1 << onset));
    }

    private static bool IsWithinTheBound(PiecewiseFunction f, long m)
    {
        const int digits = 30;
        int d = f.Order;
        double bound =
            2 * SharpConstant.Of(d) * (Math.Tau * f.Bounds.R / f.Bounds.B) * Math.Pow(m / (d + 3.0), -(d + 2));

        // A bound above 1/M says nothing: Prony's method does as well.
        double limit = Math.Min(bound, 1.0 / m) + Floor.Location(digits);
        return Outcome
            .UnlessDeclined(() =>
                Outcome.AtMost("The error", new Trial(Method.Full, f, m, digits).Errors.Location, limit)
            )
            .Passed;
    }
}
