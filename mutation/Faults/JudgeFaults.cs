namespace EckhoffSpec.Mutation;

/// <summary>Mistakes in what judges: the slope fit, the gate, the generators, and the judging of subjects.</summary>
internal static class JudgeFaults
{
    public static IReadOnlyList<Fault> All { get; } =
    [
        new(
            "slope-one-sided",
            "The interval of a slope has 80% confidence, and not 99%.",
            "Spec/Harness/Rates/Law.cs",
            "Confidence = 0.99;",
            "Confidence = 0.8;",
            "rates/"
        ),
        new(
            "slope-fits-the-floor",
            "Errors at the rounding floor stay in the fit.",
            "Spec/Harness/Rates/Law.cs",
            "[.. points.Where(point => !point.AtFloor)]",
            "[.. points]",
            "rates/"
        ),
        new(
            "slope-without-interval",
            "A rate holds if the best end of its interval does.",
            "Spec/Harness/Rates/Law.cs",
            "low >= steepest && high <= slowest",
            "low >= steepest",
            "rates/"
        ),
        new(
            "constant-at-fitted-slope",
            "The error constant is taken at the fitted slope.",
            "Spec/Harness/Rates/Law.cs",
            "y.Average() - Slope * centre",
            "y.Average() - fitted * centre",
            "rates/"
        ),
        new(
            "gate-slope-reversed",
            "The gate objects to slopes that fall, and not to those that rise.",
            "Spec/Harness/Gate/ClaimPair.cs",
            "now.Fitted > limit",
            "now.Fitted < 2 * reference - limit",
            "reports/gate"
        ),
        new(
            "gate-misses-lost-claim",
            "The gate overlooks a claim that is gone.",
            "Spec/Harness/Gate/Gate.cs",
            ".. wanted[false]",
            ".. wanted[false].Take(0)",
            "reports/gate"
        ),
        new(
            "gauge-of-three",
            "A gauge may grow three times.",
            "Spec/Harness/Gate/Allowance.cs",
            "double Gauge = 1.8;",
            "double Gauge = 3;",
            "reports/gauges"
        ),
        new(
            "gauge-keeps-worst",
            "The case that grew most counts in a gauge.",
            "Spec/Harness/Gate/GaugePair.cs",
            "logs[..^1].Average()",
            "logs.Average()",
            "reports/gauges"
        ),
        new(
            "nan-passes",
            "An error that is no number passes.",
            "Spec/Harness/Claims/Outcome.cs",
            "Passed => Ratio <= 1;",
            "Passed => !(Ratio > 1);",
            "verification/"
        ),
        new(
            "class-ignores-last-gap",
            "The class does not check the gap across ±π.",
            "Generators/FunctionClass.cs",
            "f.Jumps[0].Turn + 1]",
            "f.Jumps[0].Turn + 2]",
            "generators/"
        ),
        new(
            "truth-off-centre",
            "The true values take the last piece without its period.",
            "Generators/Analytic/AnalyticFunction.cs",
            "Pieces.Count - 1, x + 2 * T.Pi)",
            "Pieces.Count - 1, x)",
            "auto/generator"
        ),
        new(
            "noise-too-faint",
            "Generated noise has half its stated power.",
            "Generators/Measured/MeasuredFunction.cs",
            "Math.Sqrt(-2 * Math.Log",
            "Math.Sqrt(-Math.Log",
            "generators/measured"
        ),
        new(
            "gap-on-both-sides",
            "A one-sided gap cuts both sides.",
            "Generators/Measured/MeasuredFunction.cs",
            "k < -top * Measurement.Gap",
            "Math.Abs(k) > top * Measurement.Gap",
            "generators/measured"
        ),
        new(
            "subject-may-lose-an-order",
            "A subject's slope may be off by a whole order more.",
            "Spec/Harness/Rates/Asymptote.cs",
            "Law.Slope + Law.Tolerance;",
            "Law.Slope + Law.Tolerance + 1;",
            "rates/asymptote"
        ),
        new(
            "steep-slope-holds",
            "A slope that is steeper than any method's passes.",
            "Spec/Harness/Rates/Asymptote.cs",
            "slowest && isSettled &&",
            "slowest && (isSettled || octaves > 0) &&",
            "rates/asymptote"
        ),
        new(
            "subject-stays-small",
            "No subject is tried at a large M.",
            "Spec/Subjects/Judging/Outsider.cs",
            "Choose(17, 17, 19)",
            "Choose(12, 12, 19)",
            "subject at large M"
        ),
        new(
            "tail-not-aimed",
            "The tail stays aimed at the paper's stride.",
            "Spec/Subjects/Judging/TailSearch.cs",
            "Math.Min(0.5, Math.Pow(2, step",
            "Math.Min(0.5, Math.Pow(1, step",
            "subject constants"
        ),
        new(
            "tail-not-lifted",
            "The tail is never lifted clear of rounding.",
            "Spec/Subjects/Judging/TailSearch.cs",
            "new(turn, isQuadrature, lift)",
            "new(turn, isQuadrature, 1)",
            "subject constants"
        ),
        new(
            "floor-excuses-all",
            "An error that repeats passes for rounding.",
            "Spec/Subjects/Judging/RoundingModel.cs",
            "<= error / 10;",
            "< 0;",
            "subject refuted/one sign"
        ),
        new(
            "worst-error-may-double",
            "A subject's worst error may double.",
            "Spec/Harness/Gate/Allowance.cs",
            "WorstError = 1.2;",
            "WorstError = 2;",
            "subject gate"
        ),
        new(
            "subject-may-decline",
            "A missing answer does not refute.",
            "Spec/Subjects/Judging/Interview.cs",
            "ruling is not null && !context",
            "ruling?.Reason.Contains(\"missing\") == false && !context",
            "subject refuted"
        ),
    ];
}
