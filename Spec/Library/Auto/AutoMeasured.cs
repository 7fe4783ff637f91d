using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;
using static EckhoffSpec.Generators.Measured.MeasuredFamily;

namespace EckhoffSpec.Spec;

/// <summary>On measured data the auto method is right or says why not, and is no worse than its input.</summary>
internal static class AutoMeasured
{
    private const double Harmless = 1.05;

    /// <summary>An uncertainty is an estimate, which a rare case exceeds a little. So many times over is a fault.</summary>
    private const double Gross = 10;

    private const string Mixed =
        "M = 48 to 128, and one to three of: texture, point samples, a taper, white or coloured noise, "
        + "a one-sided gap, padding, a grid, a modulus, rounding";

    private const string Alone =
        "M = 48 to 128, and just one of: all or part of an FFT, an exponential filter, a one-sided gap, padding";

    private const string Mostly =
        " With one to three steps of measurement of any kind, this holds in 99% of random cases, and a search only "
        + "reports its worst case. With just one that the fit models exactly (all or part of an FFT, an exponential "
        + "filter, a one-sided gap, padding), a targeted search tries to refute that it holds in every case";

    public static Claim NoSilentError =>
        Claim
            .Of(
                "auto-measured.no-silent-error",
                AutoAccuracy.Place,
                "Every true jump is within the uncertainty of a reported one and the reverse, or there is a warning other "
                    + "than of aliasing or blur. Point samples with noise, texture, rounding or a taper are allowed half a "
                    + "sample more."
                    + Mostly
                    + ", given ten times the uncertainty."
            )
            .BeyondPaper()
            .CheckedBy(context => Always(context, answer => IsWithin(answer, Gross)))
            .And(context => Shared(context, "no silent error", 0.99, IsHonest))
            .And(context => Worst(context, "error of a location with no warning, in uncertainties", IsHonest));

    public static Claim NoHarm =>
        Claim
            .Of(
                "auto-measured.no-harm",
                AutoAccuracy.Place,
                "The root-mean-square error of the values, a cell or more from every true jump, is at most 1.05 times "
                    + "that of the plain sum."
                    + Mostly
                    + "."
            )
            .BeyondPaper()
            .CheckedBy(context => Always(context, IsHarmless))
            .And(context => Shared(context, "no harm", 0.99, IsHarmless))
            .And(context => Worst(context, "error of the values, over its bound", IsHarmless));

    public static Claim ValueUncertainty =>
        Claim
            .Of(
                "auto-measured.value-uncertainty",
                AutoAccuracy.Place,
                "With one to three steps of measurement of any kind, in 95% of random cases, the value uncertainty covers "
                    + "the error at every point of a grid of 509 that is a cell or more from the true and the reported jumps."
            )
            .BeyondPaper()
            .CheckedBy(context => Shared(context, "value uncertainty", 0.95, IsCovered));

    /// <summary>The steps that the fit models exactly, so that no case of one alone is excused by bad luck.</summary>
    private static Step[] Modelled => [Sampled, Aliased, Filtered, OneSided, Padded];

    private static MeasuredFamily Family(Context context) =>
        MeasuredFamily.Any with
        {
            Functions = MeasuredFamily.Any.Functions with { MaxBreaks = context.Profile.Choose(2, 4, 4) },
        };

    private static Outcome IsHonest(MeasuredAnswer answer) => IsWithin(answer, 1);

    private static Outcome IsWithin(MeasuredAnswer answer, double uncertainties) =>
        answer.IsExcused
            ? Outcome.Pass
            : Outcome.AtMost("The error of a location, in uncertainties", answer.JumpRatio, uncertainties);

    private static Outcome IsHarmless(MeasuredAnswer answer) =>
        Outcome.AtMost("The error over that of the plain sum", answer.HarmRatio, Harmless);

    private static Outcome IsCovered(MeasuredAnswer answer) =>
        Outcome.AtMost("The error of a value, in uncertainties", answer.ValueRatio, 1);

    /// <summary>Each modelled step has its own cases and its own climb, and one failure refutes.</summary>
    private static Evidence Always(Context context, Func<MeasuredAnswer, Outcome> judge) =>
        Evidence.All(
            Modelled.Select(step =>
            {
                var (cases, steps) = context.Profile.Choose((1, 0), (1, 2), (10, 20));
                return Search(Family(context) with { Steps = [step] })
                    .Check(context.Branch(step.Method.Name), cases, steps, Alone, data => judge(new(data)));
            })
        );

    private static TargetedSearch<MeasuredFunction> Search(MeasuredFamily family) =>
        new(family.Arbitrary, family.Near) { Labels = data => data.Measurement.Steps.Select(step => step.Name) };

    private static Evidence Shared(Context context, string label, double share, Func<MeasuredAnswer, Outcome> judge) =>
        new Share(label, share).Check(
            context,
            Family(context).Arbitrary,
            context.Profile.Choose(2, 30, 300),
            Mixed,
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
            double ratio = Math.Min(Outcome.UnlessDeclined(() => judge(new(data))).Ratio, double.MaxValue);
            worst = ratio > worst.Ratio ? (ratio, $"{data.Measurement}") : worst;
            return new(ratio / (1 + ratio), () => "");
        }

        var (cases, steps) = context.Profile.Choose((1, 1), (3, 6), (30, 100));
        var evidence = Search(Family(context)).Check(context.Branch("worst"), cases, steps, Mixed, Squashed);
        return evidence.With(new Figure($"targeted search: largest {quantity}", worst.Ratio)) with
        {
            ClosestCall = null,
            Notes = worst.Ratio > 1 ? [$"The targeted search passed the bound on: {worst.Case}."] : [],
        };
    }
}
