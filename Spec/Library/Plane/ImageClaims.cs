using Eckhoff;
using EckhoffSpec.Generators.Plane;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The reconstruction of a function of two variables, which the paper leaves open.</summary>
internal static class ImageClaims
{
    public const string Place = "§7, item 5";

    /// <summary>Errors below this are those of rounding.</summary>
    private const double Rounding = 1e-12;

    public static IEnumerable<Claim> All =>
        [Accuracy, FewCoefficients, ImageConvergence.Rate, ImageInvariance.Symmetries, Coverage];

    public static Claim Accuracy =>
        Claim
            .Of(
                "image-accuracy",
                Place,
                @"From the coefficients up to $M = 32$ of a function that jumps across disjoint analytic curves, by amounts that keep their sign, "
                    + @"the method finds every curve to $10^{-6}$, its jump to $10^{-5}$, and the values $0.01$ or more from a curve to $10^{-5}$, without a warning."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                Evidence.All(
                    context
                        .Branch("one")
                        .ForAll(
                            new Pictures().OneCurve,
                            context.Profile.Cases(1),
                            "one curve",
                            picture => IsAccurate(picture, 32, 1e-6),
                            PictureAnswer.Labels
                        ),
                    context
                        .Branch("several")
                        .ForAll(
                            new Pictures().SeveralCurves,
                            context.Profile.Cases(1),
                            "two or three, some nested",
                            picture => IsAccurate(picture, 32, 1e-6),
                            PictureAnswer.Labels
                        )
                )
            );

    /// <summary>Cheap enough for several cases, which the gate needs, and for every mutant.</summary>
    public static Claim FewCoefficients =>
        Claim
            .Of(
                "image-few-coefficients",
                Place,
                @"From the coefficients up to $M = 12$, an ellipse is found to $10^{-4}$, its jump to $10^{-3}$, and the values $0.01$ or more "
                    + "from it to $10^{-3}$, without a warning."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    new Pictures(Outline.Ellipse).OneCurve,
                    context.Profile.Choose(2, 6, 48),
                    "one disc or ellipse",
                    picture => IsAccurate(picture, 12, 1e-4),
                    PictureAnswer.Labels
                )
            );

    public static Claim Coverage =>
        Claim
            .Of(
                "image-coverage",
                Place,
                "Every curve that is reported lies within its uncertainty of a true one, also with noise, with few coefficients, and where a jump "
                    + "changes its sign. No curve is missed without a warning."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    (
                        from picture in new Pictures(ChangesSign: true).OneCurve.Generator
                        from bandwidth in Gen.Choose(12, 20)
                        from digits in Gen.Choose(4, 9)
                        from seed in Gen.Choose(0, 1 << 30)
                        select (Picture: picture, Bandwidth: bandwidth, Noise: Math.Pow(10, -digits), Seed: seed)
                    ).ToArbitrary(),
                    context.Profile.Cases(4),
                    "M = 12..20, noise from 1e-9 to 1e-4",
                    data =>
                        Covers(
                            new(
                                data.Picture,
                                Reconstruct.Image(data.Picture.Coefficients(data.Bandwidth, data.Noise, data.Seed))
                            )
                        ),
                    data => PictureAnswer.Labels(data.Picture)
                )
            );

    private static Outcome IsAccurate(Picture picture, int bandwidth, double tolerance)
    {
        var answer = PictureAnswer.Of(picture, bandwidth);
        double valueError = answer.ValueError(0.01);
        return Outcome.All(
            answer.IsComplete,
            answer.IsQuiet,
            Covers(answer),
            Outcome
                .AtMost("The error of a curve", answer.CurveError, tolerance)
                .With(Reading.Of("curve", answer.CurveError, Rounding)),
            Outcome
                .AtMost("The error of a jump", answer.JumpError, 10 * tolerance)
                .With(Reading.Of("jump", answer.JumpError, Rounding)),
            Outcome
                .AtMost("The error of a value", valueError, 10 * tolerance)
                .With(Reading.Of("values", valueError, Rounding))
        );
    }

    private static Outcome Covers(PictureAnswer answer) =>
        Outcome.All([
            answer.Found.Warnings.Count > 0 ? Outcome.Pass : answer.IsComplete,
            .. answer.Found.Curves.Select(curve =>
                Outcome
                    .AtMost("The error of a curve, against its uncertainty,", answer.Error(curve), curve.Uncertainty)
                    .Gauged("curve ÷ its uncertainty", 1e-3)
                    .With(Reading.Of("uncertainty of a curve", curve.Uncertainty, Rounding))
            ),
        ]);
}
