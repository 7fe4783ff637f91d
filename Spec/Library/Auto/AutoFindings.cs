using Eckhoff.Auto;
using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;
using static EckhoffSpec.Generators.Measured.MeasuredFamily;

namespace EckhoffSpec.Spec;

/// <summary>
/// Every kind of measurement that the auto method models is recognised. A share over all kinds would survive the loss
/// of one, so each kind is asked for by itself.
/// </summary>
internal static class AutoFindings
{
    /// <summary>A kind that is missed in one case of five then fails once in 3,000 runs, and mostly costs one case.</summary>
    private const int Attempts = 5;

    public static Claim OfEachWindow =>
        Claim
            .Of(
                "auto-findings.windows",
                AutoAccuracy.Place,
                "Each of the thirteen listed windows is recognised, for one at least of five random functions: as a damping of a "
                    + "known family and as nothing else, with the k up to which it damps by less than 1%, and with values a "
                    + "million times nearer than the plain sum."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.Each(
                    Taper.Listed,
                    (branch, window) => Recognises(branch, $"{window}", Under(window)),
                    window => $"{window}"
                )
            );

    public static Claim OfEachStep =>
        Claim
            .Of(
                "auto-findings.steps",
                AutoAccuracy.Place,
                "So is each of: all or part of an FFT, with the number of samples; padding and a one-sided gap, with the last k; "
                    + "a modulus; and white noise, under which the values are twice as near as the plain sum."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.Each<Step>(
                    [Sampled, Aliased, Padded, OneSided, MeasuredFamily.Modulus, Noisy],
                    (branch, step) => Recognises(branch, step.Method.Name, step),
                    step => step.Method.Name
                )
            );

    private static Evidence Recognises(Context context, string kind, Step step) =>
        context.ForAll(
            (new MeasuredFamily(step) { Bandwidths = Gen.Choose(80, 128) })
                .In(Profile.Small)
                .Arbitrary.Generator.ArrayOf(Attempts)
                .ToArbitrary(),
            context.Profile.Choose(1, 1, 4),
            $"M = 80 to 128, one or two jumps, {kind}",
            AnyIsRecognised
        );

    private static Outcome AnyIsRecognised(MeasuredFunction[] cases) =>
        IsRecognised(cases[0]) is var first && (first.Passed || cases.Length == 1)
            ? first
            : AnyIsRecognised(cases[1..]);

    private static Outcome IsRecognised(MeasuredFunction data)
    {
        var (m, answer) = (data.Measurement, new MeasuredAnswer(data));
        Diagnostic[] findings = [.. answer.Result.Diagnostics.Where(said => said.Finding is not null)];
        return Outcome.All(
            Outcome.That(
                findings is [var only] && Describes(only, m),
                $"It finds: {string.Join("; ", answer.Result.Findings)}."
            ),
            Outcome.That(!answer.Jumps.HasDoubts, $"A warning doubts the jumps."),
            AutoMeasured.IsHonest(answer, 1),
            AutoMeasured.IsCovered(answer),
            AutoMeasured.IsBelow(answer, m.Noise is null && m.Samples is null ? 1e-6 : 0.5)
        );
    }

    private static bool Describes(Diagnostic said, Generators.Measured.Measurement m) =>
        said.Cause switch
        {
            Cause.Damped => m.Taper is { } taper
                && said.Window?.Effect is Effect.Blur or Effect.Filter
                && said.Value
                    == Enumerable
                        .Range(1, m.Bandwidth)
                        .TakeWhile(k => taper.At((double)k / m.Bandwidth) > 0.99)
                        .Count(),
            Cause.Aliased => said.Value == m.Samples && !said.IsApproximate,
            Cause.Padded => m.Padding > 0 && said.Value == m.Bandwidth,
            Cause.OneSided => m.Gap is { } gap && said.Value == -(int)(gap * m.Bandwidth),
            Cause.Modulus => m.IsModulus,
            Cause.WhiteNoise => m.Noise is not null,
            _ => false,
        };
}
