using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;

namespace EckhoffSpec.Spec;

/// <summary>On measured data the auto method is right or says why not, and is no worse than its input.</summary>
internal static class AutoMeasured
{
    private const double Harmless = 1.05;

    private const string Range =
        "1 to 4 jumps, M = 48 to 128, and one to three of: texture, point samples, a taper, white or coloured noise, "
        + "a one-sided gap, padding, a grid, a modulus, rounding";

    public static Claim NoSilentError =>
        Claim
            .Of(
                "auto-measured.no-silent-error",
                AutoAccuracy.Place,
                "On measured data, in 99% of cases, every true jump is within the uncertainty of a reported one and the "
                    + "reverse, or a warning says that jumps may be wrong. Where noise, texture or a taper may hide aliasing, a "
                    + "location may be half a sample further off. A targeted search reports the worst case that it finds."
            )
            .BeyondPaper()
            .CheckedBy(context => Shared(context, "no silent error", 0.99, IsHonest))
            .And(context => Worst(context, "error of a location with no warning, in uncertainties", IsHonest));

    public static Claim NoHarm =>
        Claim
            .Of(
                "auto-measured.no-harm",
                AutoAccuracy.Place,
                "On measured data, the root-mean-square error of the values, a cell or more from every jump, is at most "
                    + "1.05 times that of the plain sum, in 99% of cases. A targeted search reports the worst case that it finds."
            )
            .BeyondPaper()
            .CheckedBy(context => Shared(context, "no harm", 0.99, IsHarmless))
            .And(context => Worst(context, "error of the values, over its bound", IsHarmless));

    public static Claim ValueUncertainty =>
        Claim
            .Of(
                "auto-measured.value-uncertainty",
                AutoAccuracy.Place,
                "On measured data, the value uncertainty covers the error of every value a cell or more from the jumps, in 95% of cases."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Shared(context, "value uncertainty", 0.95, answer =>
                    Outcome.AtMost("The error of a value, in uncertainties", answer.ValueRatio, 1)
                )
            );

    private static MeasuredFamily Family(Context context) =>
        MeasuredFamily.Any with
        {
            Functions = MeasuredFamily.Any.Functions with { MaxBreaks = context.Profile.Choose(2, 4, 4) },
        };

    private static Outcome IsHonest(MeasuredAnswer answer) =>
        answer.IsExcused
            ? Outcome.Pass
            : Outcome.AtMost("The error of a location, in uncertainties", answer.JumpRatio, 1);

    private static Outcome IsHarmless(MeasuredAnswer answer) =>
        Outcome.AtMost("The error over that of the plain sum", answer.HarmRatio, Harmless);

    private static Evidence Shared(Context context, string label, double share, Func<MeasuredAnswer, Outcome> judge) =>
        new Share(label, share).Check(
            context,
            Family(context).Arbitrary,
            context.Profile.Choose(2, 30, 300),
            Range,
            data => [new("the bound", judge(new(data)))]
        );

    /// <summary>
    /// One case in a hundred may fail, so the climb refutes nothing. It runs on r/(1 + r), which never stops it.
    /// </summary>
    private static Evidence Worst(Context context, string quantity, Func<MeasuredAnswer, Outcome> judge)
    {
        (double Ratio, string Case) worst = (0, "");
        Outcome Squashed(MeasuredFunction data)
        {
            double ratio = judge(new(data)).Ratio;
            worst = ratio > worst.Ratio ? (ratio, $"{data.Measurement}") : worst;
            return new(ratio / (1 + ratio), () => "");
        }

        var search = new TargetedSearch<MeasuredFunction>(Family(context).Arbitrary, Family(context).Near)
        {
            Labels = data => data.Measurement.Steps.Select(step => step.Name),
        };
        var (cases, steps) = context.Profile.Choose((1, 1), (6, 16), (30, 100));
        var evidence = search.Check(context.Branch("worst"), cases, steps, Range, Squashed);
        return evidence.With(new Figure($"targeted search: largest {quantity}", worst.Ratio)) with
        {
            ClosestCall = null,
            Notes = worst.Ratio > 1 ? [$"The targeted search passed the bound on: {worst.Case}."] : [],
        };
    }
}
