using EckhoffSpec.Generators.Plane;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The reconstruction of a function of two variables, which the paper leaves open.</summary>
internal static class ImageClaims
{
    public const string Place = "§7, item 5";

    /// <summary>Errors below this are those of rounding.</summary>
    private const double Rounding = 1e-11;

    private static readonly int[] Ladder = [10, 13, 16];

    public static IEnumerable<Claim> All =>
        [
            Accuracy,
            FewCoefficients,
            Convergence,
            ImageKinds.Claim,
            ImageInvariance.Symmetries,
            ImageMeasured.NoSilentError,
            ImageMeasured.NoHarm,
            ImageMeasured.Coverage,
        ];

    public static Claim Accuracy =>
        Claim
            .Of(
                "image-accuracy",
                Place,
                @"From the coefficients up to $M = 32$ of a function that jumps across disjoint analytic curves, by amounts that keep their sign, "
                    + @"the method finds every curve to $10^{-9}$, and its jump and the values $10^{-4}$ or more from a curve to $10^{-8}$, without a warning."
            )
            .BeyondPaper()
            .Revised(2)
            .CheckedBy(context =>
                Evidence.All(
                    context
                        .Branch("one")
                        .ForAll(
                            new Pictures().OneCurve,
                            context.Profile.Cases(1),
                            "one curve",
                            picture => IsAccurate(PictureAnswer.Of(new(picture, 32)), 1e-9),
                            PictureAnswer.Labels
                        ),
                    context
                        .Branch("several")
                        .ForAll(
                            new Pictures().SeveralCurves,
                            context.Profile.Cases(1),
                            "two or three, some nested",
                            picture => IsAccurate(PictureAnswer.Of(new(picture, 32)), 1e-9),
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
                @"From the coefficients up to $M = 12$, an ellipse is found to $10^{-6}$, and its jump and the values $10^{-4}$ or more "
                    + "from it to $10^{-5}$, without a warning."
            )
            .BeyondPaper()
            .Revised(2)
            .CheckedBy(context =>
                context.ForAll(
                    new Pictures(Outline.Ellipse).OneCurve,
                    context.Profile.Choose(2, 6, 48),
                    "one disc or ellipse",
                    picture => IsAccurate(PictureAnswer.Of(new(picture, 12)), 1e-6),
                    PictureAnswer.Labels
                )
            );

    /// <summary>The model grows with the data, so that the error falls very steeply until rounding ends it.</summary>
    public static Claim Convergence =>
        Claim
            .Of(
                "image-convergence",
                Place,
                @"On ellipses, blobs, flowers and beans, the median errors of the curve and of the values are below $10^{-5}(10/M)^{12}$ and "
                    + @"$10^{-3}(10/M)^{12}$, at $M = 10$, $13$ and (in the full profile) $16$. Rounding ends them soon after, too soon to tell exponential decay from a high power."
            )
            .BeyondPaper()
            .Revised(2)
            .CheckedBy(context =>
                context.ForAll(
                    new Pictures(Outline.Bean)
                        .OneCurve.Generator.ArrayOf(context.Profile.Choose(3, 3, 15))
                        .ToArbitrary(),
                    1,
                    $"the median of {context.Profile.Choose(3, 3, 15)} shapes",
                    pictures =>
                        Outcome.All(
                            Ladder.Take(context.Profile.Choose(2, 2, 3)).Select(m => IsBelowTheLaw(pictures, m))
                        )
                )
            );

    /// <summary>Every curve is found to the tolerance, and known to a hundred times that. Jumps and values get ten times it.</summary>
    public static Outcome IsAccurate(PictureAnswer answer, double tolerance)
    {
        Outcome Below(string what, string reading, double value, double bound) =>
            Outcome.AtMost(what, value, bound).With(Reading.Of(reading, value, Rounding));
        double uncertainty = answer.Found.Curves.Select(curve => curve.Uncertainty).DefaultIfEmpty().Max();
        return Outcome.All(
            answer.IsComplete,
            answer.IsQuiet,
            Outcome.AtMost("The error of a curve, in uncertainties", answer.Coverage, 1),
            Below("The uncertainty of a curve", "uncertainty of a curve", uncertainty, 100 * tolerance),
            Below("The error of a curve", "curve", answer.CurveError, tolerance),
            Below("The error of a jump", "jump", answer.JumpError, 10 * tolerance),
            Below(
                "The error of a value",
                "values",
                Math.Max(answer.ValueError(1e-4), answer.EdgeValueError(1e-4)),
                10 * tolerance
            )
        );
    }

    private static Outcome IsBelowTheLaw(Picture[] pictures, int bandwidth)
    {
        var answers = Array.ConvertAll(pictures, picture => PictureAnswer.Of(new(picture, bandwidth)));
        Outcome Below(string what, double constant, Func<PictureAnswer, double> error) =>
            Outcome
                .AtMost(
                    $"The median error of {what} at M = {bandwidth}",
                    answers.Select(error).Order().ElementAt(answers.Length / 2),
                    constant * Math.Pow(10.0 / bandwidth, 12)
                )
                .Gauged($"{what} ÷ the bound", 1e-4);
        return Outcome.All(
            Below("the curve", 1e-5, answer => answer.CurveError),
            Below("the values", 1e-3, answer => answer.ValueError(0.01))
        );
    }
}
