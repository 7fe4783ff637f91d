using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>A wrong N-th root leaves an answer that is right but for a whole multiple of 2π/N.</summary>
internal static class WrongBranch
{
    private const int Tails = 24;

    /// <summary>Of a branch. A stray error is so near to a multiple in 4% of the cases.</summary>
    private const double Slack = 0.02;

    public static string? Examine(Probe failing)
    {
        if (!IsGross(failing) || !(IsOnABranch(failing) || FallsOnBranches(failing)))
        {
            return null;
        }

        const string Remedy =
            "Sharpen the guess first: take it from c_M and c_(M−s) for s = 1, 4, 16, …, each on the branch of the last.";
        return "the wrong N-th root: the error is a multiple of 2π/N, so the first guess was not within π/N. "
            + (
                failing.Function.Order == 0
                    ? "The fault is the paper's own (branch-choice): at d = 0, Algorithm 1 is too coarse for it, however large M is. "
                    : ""
            )
            + Remedy;
    }

    private static double Error(Probe probe) => probe.Error(Quantity.Location);

    /// <summary>No stride is longer than M, so no branch is nearer than 2π/M.</summary>
    private static bool IsGross(Probe probe) =>
        double.IsFinite(Error(probe)) && Error(probe) > Math.PI / probe.Bandwidth;

    /// <summary>With the paper's stride, and so closely that chance is no explanation.</summary>
    private static bool IsOnABranch(Probe probe)
    {
        double branch = Math.Tau / (probe.Bandwidth / (probe.Function.Order + 2));
        double allowed = Ruling.WithinBound * (probe.Bound(Quantity.Location) + probe.Rounding(Quantity.Location));
        return allowed < branch / 1000 && Math.Abs(Math.IEEERemainder(Error(probe), branch)) <= allowed;
    }

    /// <summary>With any stride: on other tails some answers are right, and the rest are multiples of one step.</summary>
    private static bool FallsOnBranches(Probe failing)
    {
        var f = failing.Function.Sharpened(TailFamily.RandomPhase);
        Probe[] probes =
        [
            .. 1
                .Through(Tails)
                .Select(seed =>
                    failing with
                    {
                        Aimed = null,
                        Function = f with { Tail = f.Tail with { Seed = seed } },
                        Bandwidth = Outsider.Bandwidth * Math.Min(2, f.Jumps.Count),
                    }
                ),
        ];
        double[] gross = [.. probes.Where(IsGross).Select(Error)];
        double branch = gross.DefaultIfEmpty().Min();
        return gross.Length >= 3
            && gross.Length < Tails
            && probes.All(probe => Math.Abs(Math.IEEERemainder(Error(probe), branch)) <= Slack * branch)
            && branch < 16 * (f.Order + 2) * Math.Tau / probes[0].Bandwidth;
    }
}
