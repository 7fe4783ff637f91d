using Eckhoff.Auto;
using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;
using static EckhoffSpec.Generators.Measured.MeasuredFamily;

namespace EckhoffSpec.Spec;

/// <summary>On measured data the auto method is right or says why not, and is no worse than its input.</summary>
internal static class AutoMeasured
{
    public const double Harmless = 1.05;

    /// <summary>Some texture is the same data as white noise, so a method that drops the noise must do a little harm there.</summary>
    private const double Harmful = 2;

    /// <summary>An uncertainty is an estimate, which a rare case exceeds a little. So many times over is a fault.</summary>
    public const double Gross = 10;

    private const string Mixed =
        "M = 48 to 128, and one to three of: texture, point samples, a taper, a phase error, white or coloured noise, "
        + "a one-sided gap, padding, a grid, a modulus, rounding";

    private const string Alone =
        "M = 48 to 128, and just one of: all or part of an FFT, an exponential filter, a one-sided gap, padding";

    public static Claim NoSilentError =>
        Claim
            .Of(
                "auto-measured.no-silent-error",
                AutoAccuracy.Place,
                "With one to three steps of measurement of any kind, in 99% of random cases, every true jump is within the "
                    + "uncertainty of a reported one and the reverse, or there is a warning about that very error. In as many, only point samples are found to be aliased. "
                    + "Point samples with noise, texture, rounding or a taper are allowed half a sample more. Given ten times "
                    + "the uncertainty it holds in every case, which a targeted search tries to refute. In 95% of cases no "
                    + "excuse is needed, and in 75% none is made."
            )
            .BeyondPaper()
            .Revised(3)
            .ForMost(Any("no silent error"))
            .HoldsIn(0.99, data => IsHonest(new(data), 1))
            .ForMost(Any("no false aliasing"))
            .HoldsIn(0.99, IsNotFalselyAliased)
            .ForMost(Any("no excuse needed"))
            .HoldsIn(0.95, data =>
                Outcome.AtMost("The error of a location, in uncertainties", new MeasuredAnswer(data).Jumps.Error, 1)
            )
            .ForMost(Any("no excuse made"))
            .HoldsIn(0.75, data =>
                Outcome.That(!new MeasuredAnswer(data).Jumps.HasDoubts, $"A warning doubts the jumps.")
            )
            .And(context => Searched(context, Family(context), Mixed, answer => IsHonest(answer, Gross)));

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
            .ForMost(Any("no harm"))
            .HoldsIn(0.999, data => IsBelow(new(data), Harmless))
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
            .ForMost(Any("value uncertainty"))
            .HoldsIn(0.95, data => IsCovered(new(data)));

    /// <summary>The steps that the fit models exactly, so that no case of one alone is excused by bad luck.</summary>
    private static Step[] Modelled => [Sampled, Aliased, Filtered, OneSided, Padded];

    public static Outcome IsHonest(MeasuredAnswer answer, double uncertainties) =>
        Outcome
            .AtMost("The silent error of a location, in uncertainties", answer.Jumps.SilentError, uncertainties)
            .Gauged("location ÷ its uncertainty", 1e-3);

    public static Outcome IsBelow(MeasuredAnswer answer, double ratio) =>
        Outcome
            .AtMost("The error over that of the plain sum", answer.HarmRatio, ratio)
            .Gauged("values ÷ plain sum", 1e-9);

    private static Outcome IsNotFalselyAliased(MeasuredFunction data) =>
        Outcome.That(
            data.Measurement.Samples is not null
                || MeasuredAnswer.Run(data).Diagnostics.All(said => said.Cause != Cause.Aliased),
            $"It finds aliasing."
        );

    private static MeasuredFamily Family(Context context) => MeasuredFamily.Any.In(context.Profile);

    private static Population<MeasuredFunction> Any(string label) => MeasuredFamily.Any.Named(Mixed).Named(label);

    public static Outcome IsCovered(MeasuredAnswer answer) =>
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
}
