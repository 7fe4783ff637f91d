using EckhoffSpec.Generators.Plane;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>On measured pictures the method is right or says why not, and is no worse than its input.</summary>
internal static class ImageMeasured
{
    private const string Mixed =
        "M = 10 to 14; curves, contacts, polygons, stripes, phantoms, curved corners, texture or faint spots; and up to two of "
        + "a phase, a window, partial Fourier and noise";

    public static Claim NoSilentError =>
        Claim
            .Of(
                "image-measured.no-silent-error",
                ImageClaims.Place,
                "In a picture of any kind, every true edge is followed by a curve and every curve is within ten uncertainties of an edge, "
                    + "or there is a warning about that very place, curve or size of jump. In 85% of real pictures of curves, contacts, polygons "
                    + "or stripes, with at most one step of measurement, every edge is found and no excuse is made."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                OnAny(context, answer =>
                    Outcome.That(
                        answer.SilentErrors(AutoMeasured.Gross) == 0,
                        $"An edge is missed or a curve is false, and no warning is about it."
                    )
                )
            )
            .ForMost(
                new Population<MeasuredPicture>("no excuse made", "M = 12 to 14, and at most one step", _ =>
                    Scenes.Fair(12, 14)
                )
            )
            .HoldsIn(0.85, data =>
                PictureAnswer.Of(data) is var answer && answer.HasDoubts
                    ? Outcome.That(false, $"{string.Join(' ', answer.Found.Warnings)}")
                    : answer.IsComplete
            );

    public static Claim NoHarm =>
        Claim
            .Of(
                "image-measured.no-harm",
                ImageClaims.Place,
                "The root-mean-square error of the values, a cell or more from every true edge, is at most 1.05 times that of the plain sum "
                    + "for a curve in texture and noise. In no picture of any kind is it twice that."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context
                    .Branch("texture")
                    .ForAll(
                        Scenes.Of(Motif.Texture, 10, 14, Treatment.Noise),
                        context.Profile.Choose(1, 3, 60),
                        "M = 10 to 14, with texture and noise",
                        data => IsBelow(PictureAnswer.Of(data), AutoMeasured.Harmless)
                    )
            )
            .And(context => OnAny(context, answer => IsBelow(answer, 2)));

    public static Claim Coverage =>
        Claim
            .Of(
                "image-coverage",
                ImageClaims.Place,
                "A curve lies within its uncertainty of a true one, also with noise, with few coefficients, and where a jump changes its sign, "
                    + "unless a warning is about it. No curve is missed without one. In a picture of any kind, a curve that is not called vague is "
                    + "within ten uncertainties."
            )
            .BeyondPaper()
            .Revised(2)
            .CheckedBy(context =>
                context.ForAll(
                    (
                        from picture in new Pictures(ChangesSign: true).OneCurve.Generator
                        from bandwidth in Gen.Choose(12, 20)
                        from digits in Gen.Choose(4, 9)
                        from seed in Gen.Choose(0, 1 << 30)
                        select new MeasuredPicture(picture, bandwidth) { Noise = Math.Pow(10, -digits), Seed = seed }
                    ).ToArbitrary(),
                    context.Profile.Cases(4),
                    "M = 12..20, noise from 1e-9 to 1e-4",
                    data => Covers(PictureAnswer.Of(data)),
                    data => PictureAnswer.Labels(data.Picture)
                )
            )
            .And(context =>
                OnAny(context.Branch("any"), answer =>
                    Outcome.AtMost(
                        "The error of a curve, in uncertainties",
                        answer
                            .Found.Curves.Where(curve => curve.Uncertainty <= answer.Cell / 2)
                            .Select(curve => answer.Error(curve) / curve.Uncertainty)
                            .DefaultIfEmpty()
                            .Max(),
                        AutoMeasured.Gross
                    )
                )
            );

    private static Outcome IsBelow(PictureAnswer answer, double ratio) =>
        Outcome.AtMost("The error over that of the plain sum", answer.HarmRatio, ratio);

    private static Outcome Covers(PictureAnswer answer) =>
        Outcome
            .That(
                answer.SilentErrors(1) == 0,
                $"A curve is missed, or off by {answer.Coverage:g3} uncertainties, and no warning is about it."
            )
            .With(answer.Found.Curves.Select(curve => Reading.Of("uncertainty of a curve", curve.Uncertainty, 1e-11)));

    private static Evidence OnAny(Context context, Func<PictureAnswer, Outcome> judge) =>
        context.ForAll(Scenes.Any(10, 14), context.Profile.Choose(1, 2, 60), Mixed, data =>
            judge(PictureAnswer.Of(data))
        );
}
