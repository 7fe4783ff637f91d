using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;
using static EckhoffSpec.Generators.Measured.MeasuredFamily;

namespace EckhoffSpec.Spec;

/// <summary>On measured data the auto method is right or says why not, and is no worse than its input.</summary>
internal static class AutoMeasured
{
    private const double Harmless = 1.05;

    /// <summary>Some texture is the same data as white noise, so a method that drops the noise must do a little harm there.</summary>
    private const double Harmful = 2;

    /// <summary>An uncertainty is an estimate, which a rare case exceeds a little. So many times over is a fault.</summary>
    private const double Gross = 10;

    private const string Mixed =
        "M = 48 to 128, and one to three of: texture, point samples, a taper, white or coloured noise, "
        + "a one-sided gap, padding, a grid, a modulus, rounding";

    private const string Alone =
        "M = 48 to 128, and just one of: all or part of an FFT, an exponential filter, a one-sided gap, padding";

    public static Claim NoSilentError =>
        Claim
            .Of(
                "auto-measured.no-silent-error",
                AutoAccuracy.Place,
                "With one to three steps of measurement of any kind, in 99% of random cases, every true jump is within the "
                    + "uncertainty of a reported one and the reverse, or there is a warning other than of aliasing or blur. "
                    + "Point samples with noise, texture, rounding or a taper are allowed half a sample more. Given ten times "
                    + "the uncertainty it holds in every case, which a targeted search tries to refute."
            )
            .BeyondPaper()
            .CheckedBy(context => Shared(context, "no silent error", 0.99, answer => IsWithin(answer, 1)))
            .And(context => Searched(context, Family(context), Mixed, answer => IsWithin(answer, Gross)));

    public static Claim NoHarm =>
        Claim
            .Of(
                "auto-measured.no-harm",
                AutoAccuracy.Place,
                "The root-mean-square error of the values, a cell or more from every true jump, is at most 1.05 times "
                    + "that of the plain sum: in every case with just one step that the fit models exactly (all or part of an "
                    + "FFT, an exponential filter, a one-sided gap, padding), and in 99.9% of random cases with one to three "
                    + "steps of any kind. In none is it twice that of the plain sum. Targeted searches try to refute the "
                    + "first and the last."
            )
            .BeyondPaper()
            .CheckedBy(context => context.Each(Modelled, OnOneStep, step => step.Method.Name))
            .And(context => Shared(context, "no harm", 0.999, answer => IsBelow(answer, Harmless)))
            .And(context => Searched(context, Family(context), Mixed, answer => IsBelow(answer, Harmful)));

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

    private static Outcome IsWithin(MeasuredAnswer answer, double uncertainties) =>
        answer.IsExcused
            ? Outcome.Pass
            : Outcome
                .AtMost("The error of a location, in uncertainties", answer.JumpRatio, uncertainties)
                .Gauged("location ÷ its uncertainty", 1e-3);

    private static Outcome IsBelow(MeasuredAnswer answer, double ratio) =>
        Outcome
            .AtMost("The error over that of the plain sum", answer.HarmRatio, ratio)
            .Gauged("values ÷ plain sum", 1e-9);

    private static Outcome IsCovered(MeasuredAnswer answer) =>
        Outcome
            .AtMost("The error of a value, in uncertainties", answer.ValueRatio, 1)
            .Gauged("values ÷ their uncertainty", 1e-3);

    private static Evidence OnOneStep(Context context, Step step) =>
        Searched(context, Family(context) with { Steps = [step] }, Alone, answer => IsBelow(answer, Harmless));

    /// <summary>One failure refutes. Its few random cases are no gauge.</summary>
    private static Evidence Searched(
        Context context,
        MeasuredFamily family,
        string range,
        Func<MeasuredAnswer, Outcome> judge
    )
    {
        var (cases, steps) = family.Steps is null
            ? context.Profile.Choose((1, 1), (4, 12), (60, 240))
            : context.Profile.Choose((1, 0), (1, 2), (10, 20));
        TargetedSearch<MeasuredFunction> search = new(family.Arbitrary, family.Near)
        {
            Labels = data => data.Measurement.Steps.Select(step => step.Name),
        };
        return search.Check(context.Branch("search"), cases, steps, range, data => judge(new(data))) with
        {
            Gauges = [],
        };
    }

    private static Evidence Shared(Context context, string label, double share, Func<MeasuredAnswer, Outcome> judge) =>
        new Share(label, share).Check(
            context,
            Family(context).Arbitrary,
            context.Profile.Choose(2, 30, 1000),
            Mixed,
            data => [new("the bound", judge(new(data)))]
        );
}
