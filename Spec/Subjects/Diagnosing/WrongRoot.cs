using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// Solves Algorithm 2's equation for a request without a tail, and looks for the subject's wrong answer among the other
/// roots. A method that has no such polynomial can have the same slope, and never this answer.
/// </summary>
internal static class WrongRoot
{
    private const long Bandwidth = 256;

    /// <summary>Of the error. The roots of neighbouring strides differ by about 2/N of it.</summary>
    private const double Match = 1e-6;

    public static string? Examine(Probe failing)
    {
        int d = failing.Function.Order;

        // The root that an unsorted list puts first depends on the function, so a few are tried.
        var attempts = failing
            .Function.Jumps.Select(jump => failing.Lone(jump.Magnitudes, Bandwidth, jump.Turn))
            .Concat(
                1
                    .Through(8)
                    .Select(n => failing.Lone([.. 0.Through(d).Select(l => Math.Cos(n * l))], Bandwidth, n / 19.0))
            );
        return d > 0 && attempts.Any(TakesAnotherRoot)
            ? "a root other than the one nearest the unit circle: the answer is another root of q, to six digits. "
                + "The fault is the paper's own (any-root): Remark 19 allows any root, but the others give only "
                + "O(N^−2). Take the nearest."
            : null;
    }

    private static bool TakesAnotherRoot(Probe probe)
    {
        int d = probe.Function.Order;
        double error = probe.Error(Quantity.Location);
        if (probe.Answer() is not [var jump] || !(Match * error > probe.Rounding(Quantity.Location) / 100))
        {
            return false;
        }

        var truth = probe.Function.Truth<Wide256>();

        // The true root is left out: to be a whole branch away from it is another fault.
        return (
            from stride in ((int)Bandwidth / (4 * (d + 2))).Through((int)Bandwidth / (d + 2))
            from root in PolynomialRoots.All(Equation(truth.Coefficient, d, stride))
            let fromTruth = Errors.Distance(-root.Arg, truth.Jumps[0].Location * stride)
            where fromTruth > 1e-9
            select Errors.Distance(-root.Arg, jump.Location * stride) / fromTruth
        ).Any(mismatch => mismatch < Match);
    }

    /// <summary>q_N^d up to a constant factor, lowest power first.</summary>
    private static Complex<Wide256>[] Equation(Func<long, Complex<Wide256>> coefficient, int d, int stride)
    {
        var q = new Complex<Wide256>[d + 2];
        for (long j = 0, binomial = 1; j <= d + 1; binomial = -binomial * (d + 1 - j) / (j + 1), j++)
        {
            q[d + 1 - j] = coefficient((j + 1) * stride) * ((Wide256)binomial * Math.Pow(j + 1, d + 1));
        }

        return q;
    }
}
