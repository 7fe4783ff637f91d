using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;

namespace EckhoffSpec.Spec;

/// <summary>What the auto method reaches on ordinary functions, and how well it knows its own error.</summary>
internal static class AutoAccuracy
{
    public const string Place = "the auto method";

    public static Claim Exact128 =>
        Row("auto-128", Target.Exact128, @"From $M = 128$ coefficients", "10^{-10}", "10^{-8}");

    public static Claim Exact64 => Row("auto-64", Target.Exact64, @"From $M = 64$ coefficients", "10^{-8}", "10^{-6}");

    public static Claim Noisy =>
        Row("auto-noise", Target.Noisy, @"From $M = 128$ coefficients with white noise of $10^{-4}$", "0.002", "0.05");

    public static Claim Rounded =>
        Row("auto-rounded", Target.Rounded, @"From $M = 128$ coefficients of five digits", "10^{-4}", "10^{-2}");

    public static Claim Coverage =>
        Claim
            .Of(
                "auto-uncertainty.covers",
                Place,
                "On each of those four kinds of input, the uncertainty of a location covers its error, and that of the values "
                    + "covers theirs a cell or more from the jumps, in 95% of cases."
            )
            .BeyondPaper()
            .Revised(3)
            .OnEachTarget("coverage", 0.95, (answer, piece, target) =>
                Outcome.All(
                    answer.Covers([piece]),
                    Outcome.AtMost("The error of a value", ValueError(answer, target), answer.ValueUncertainty ?? 0)
                )
            );

    public static Claim Tightness =>
        Claim
            .Of(
                "auto-uncertainty.tight",
                Place,
                "In 75% of cases the uncertainty of a location is within 100 times its error, or 100 roundings of $\\pi$, and that "
                    + "of the values within 1000 times their largest error."
            )
            .BeyondPaper()
            .Revised(3)
            .OnEachTarget("tightness", 0.75, IsTight);

    public static Claim NoiseLevel =>
        Claim
            .Of(
                "auto-noise-level",
                Place,
                "The level of white noise is found to within a factor of 1.5, in 95% of cases."
            )
            .BeyondPaper()
            .ForMost(Families.Ordinary.Named(Target.Noisy))
            .HoldsIn(0.95, FindsNoise);

    public static Claim PlainData =>
        Claim
            .Of(
                "auto-plain-data",
                Place,
                "From $M = 64$ exact coefficients it reports no measurement and gives no warning, in 99% of cases."
            )
            .BeyondPaper()
            .ForMost(Families.Ordinary.Named(Target.Exact64))
            .HoldsIn(0.99, f =>
                Target.Exact64.Run(f) is var result ? [Answer.NoFinding(result), Answer.Of(f, result).Quiet] : []
            );

    private static Claim Row(string id, Target target, string input, string location, string value) =>
        Claim
            .Of(
                id,
                Place,
                $"{input}, in double and with no hint, it finds the number of jumps, their locations to ${location}$, and "
                    + $"the values to ${value}$ at $0.01$ or more from a jump, for 95% of piecewise-analytic functions."
            )
            .BeyondPaper()
            .ForMost(Families.Ordinary.Named(target))
            .HoldsIn(0.95, target.Judge);

    /// <summary>The errors within one function depend on each other, so each function gives one location.</summary>
    private static Claim OnEachTarget(
        this Claim claim,
        string name,
        double share,
        Func<Answer, Piece, Target, Outcome> judge
    ) =>
        claim.ForEach(Target.All, (so, target) =>
            so.ForMost(Families.Ordinary.Named(target))
                .HoldsIn(share, f => [new(name, judge(Answer.Of(f, target.Run(f)), f.Pieces[^1], target))])
        );

    private static Outcome IsTight(Answer answer, Piece piece, Target target)
    {
        var (jump, error) = answer.Nearest(piece);
        double bound = 100 * Math.Max(error, Math.PI * Real.Epsilon<Real64>().Value);
        return Outcome.All(
            Outcome.AtMost("The uncertainty", jump?.Uncertainty?.Value ?? double.NaN, bound),
            Outcome.AtMost(
                "The uncertainty of the values",
                answer.ValueUncertainty ?? double.NaN,
                1000 * ValueError(answer, target)
            )
        );
    }

    private static double ValueError(Answer answer, Target target) =>
        answer.LargestValueError(Math.PI / target.Bandwidth);

    private static Criterion[] FindsNoise(AnalyticFunction f)
    {
        double ratio = (Target.Noisy.Run(f).Noise?.Value ?? 0) / (Math.Sqrt(2) * Target.Noisy.Noise);
        return
        [
            new("the level", Outcome.AtMost("The factor by which the level is off", Math.Max(ratio, 1 / ratio), 1.5)),
        ];
    }
}
