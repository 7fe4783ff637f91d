using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Plane;
using FsCheck;
using FsCheck.Fluent;
using Cause = Eckhoff.Auto.Cause;

namespace EckhoffSpec.Spec;

/// <summary>Each kind of picture and of measurement is met in full, and named for what it is.</summary>
internal static class ImageKinds
{
    /// <summary>The search is a heuristic, and how often it fails is another claim. The later pictures cost nothing as a rule.</summary>
    private const int Tries = 3;

    public static Claim Claim =>
        Claim
            .Of(
                "image-kinds",
                ImageClaims.Place,
                @"With $M \le 18$, curves that touch or cross, polygons, stripes, phantoms, a jump that changes its sign, a complex phase, an echo off centre, "
                    + "a window, partial Fourier and samples that ring "
                    + @"give the curves to $10^{-6}$, and the jumps and values to $10^{-5}$. Noise is halved in the values, and leaves errors of 3% to 100% "
                    + "of the uncertainty. A fine shape under noise is within the uncertainty, with no doubt but the level of the noise. Faint spots keep 40% of their height. Texture gives the plain sum, and point samples keep their values. "
                    + "The diagnostics otherwise name the kind, and the level of any noise, and nothing else. Each holds for at least one of three random pictures."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.Each(
                    Kinds,
                    (branch, kind) =>
                        branch.ForAll(
                            kind.Cases.Generator.ArrayOf(Tries).ToArbitrary(),
                            context.Profile.Cases(1),
                            kind.Name,
                            all => FirstMet(all, kind.Judge)
                        ),
                    kind => kind.Name
                )
            );

    private static Kind[] Kinds =>
        [
            new("contacts", Scenes.Of(Motif.Contact, 12, 14), data => IsExact(data)),
            new("polygons", Scenes.Of(Motif.Polygon, 12, 14), data => IsExact(data)),
            new("stripes", Scenes.Of(Motif.Stripe, 10, 12), data => IsExact(data)),
            new("phantoms", Scenes.Of(Motif.Phantom, 16, 18), data => IsExact(data)),
            new("a phase", Scenes.Of(Motif.Polygon, 12, 12, Treatment.Phase), data =>
                IsExact(data with { Picture = Mild(data.Picture) })
            ),
            new("a change of sign", Scenes.Of(Motif.SignChange, 14, 16), data => IsExact(data)),
            new("an echo", Scenes.Of(Motif.Polygon, 12, 12), data =>
                IsExact(data with { Picture = data.Picture with { Phase = [0, 0, 0], Echo = 1 } })
            ),
            new("fine shape", Scenes.Of(Motif.FineShape, 16, 18), data => IsCovered(data with { Noise = 2e-4 })),
            new("a window", Scenes.Of(Motif.Polygon, 12, 14, Treatment.Window), data =>
                IsExact(data, data.IsBlurred ? [Cause.Damped, Cause.Blurred] : [Cause.Damped])
            ),
            new("partial Fourier", Scenes.Of(Motif.Polygon, 12, 14, Treatment.PartialFourier), data =>
                IsExact(data, Cause.OneSided)
            ),
            new("noise", Scenes.Of(Motif.Contact, 14, 16), data => IsDenoised(data with { Noise = 1e-4 })),
            new("faint spots", Scenes.Of(Motif.FaintSpots, 18, 18), KeepsTheSpots),
            new("texture", Scenes.Of(Motif.Texture, 10, 10), data =>
                IsPlain(data with { Picture = data.Picture with { Regions = [] } })
            ),
            new("samples", Scenes.Of(Motif.Contact, 12, 12), data =>
                Outcome.All(FromRingingSamples(data), FromPointSamples(data))
            ),
        ];

    private static Outcome FirstMet(MeasuredPicture[] all, Func<MeasuredPicture, Outcome> judge) =>
        judge(all[0]) is var first && !first.Passed && all.Length > 1 ? FirstMet(all[1..], judge) : first;

    /// <summary>A quarter of the depth, which takes a polynomial of half the degree.</summary>
    private static Picture Mild(Picture picture) =>
        picture with
        {
            Phase = [.. picture.Phase!.Select((x, i) => i == 0 ? x : x / 4)],
        };

    private static Outcome Says(PictureAnswer answer, params Cause[] causes) =>
        Outcome.That(
            answer.Found.Remarks.Select(said => said.Cause).SequenceEqual(causes)
                && (answer.Imaginary is null) == (answer.Truth.Phase is null),
            $"It says: {string.Join(' ', [.. answer.Found.Findings, .. answer.Found.Warnings])}"
        );

    private static Outcome IsExact(MeasuredPicture data, params Cause[] causes)
    {
        var answer = PictureAnswer.Of(data);
        return Outcome.All(ImageClaims.IsAccurate(answer, 1e-6), Says(answer, causes));
    }

    private static Outcome IsDenoised(MeasuredPicture data)
    {
        var (answer, pixel) = (PictureAnswer.Of(data), data.Noise * Math.Sqrt(2) * (2 * data.Bandwidth + 1));
        return Outcome.All(
            answer.IsComplete,
            // The level of the noise is a warning of its own once it is high beside the picture.
            Says(answer, Cause.WhiteNoise, Cause.Hidden) is { Passed: true } said
                ? said
                : Says(answer, Cause.WhiteNoise),
            Outcome.AtMost("The error of a curve, in uncertainties", answer.Coverage, 1),
            Outcome.AtMost("The uncertainty of a curve, in errors", 1 / answer.Coverage, 1 / 0.03),
            Outcome.AtMost("The error of the values, over the noise of a pixel", answer.MeanValueError / pixel, 0.5)
        );
    }

    private static Outcome IsCovered(MeasuredPicture data)
    {
        var answer = PictureAnswer.Of(data);
        return Outcome.All(
            answer.IsComplete,
            Outcome.That(!answer.HasDoubts, $"{string.Join(' ', answer.Found.Warnings)}"),
            Outcome.AtMost("The error of a curve, in uncertainties", answer.Coverage, 1)
        );
    }

    private static Outcome KeepsTheSpots(MeasuredPicture data)
    {
        var answer = PictureAnswer.Of(data);
        double Lost(Region spot) =>
            Math.Abs(answer.Found.ValueAt(spot.Centre.Real, spot.Centre.Imaginary) - data.Picture.ValueAt(spot.Centre))
            / spot.JumpAt(0);
        return Outcome.All(
            Outcome.That(answer.SilentErrors(1) == 0, $"A spot is missed without a word."),
            Outcome.AtMost("The error at a spot, over its height", data.Picture.Regions[1..].Max(Lost), 0.6)
        );
    }

    private static Outcome IsPlain(MeasuredPicture data)
    {
        var answer = PictureAnswer.Of(data);
        return Outcome.All(
            Says(answer, Cause.PlainSum),
            Outcome.AtMost("The change in the error of the plain sum", Math.Abs(answer.HarmRatio - 1), 1e-9)
        );
    }

    private static double[][] Samples(int rows, int columns, Func<Complex, double> f) =>
        [
            .. Enumerable
                .Range(0, rows)
                .Select(i =>
                    Enumerable
                        .Range(0, columns)
                        .Select(j => f(new Complex(2.0 * j / columns - 1, 2.0 * i / rows - 1) * Math.PI))
                        .ToArray()
                ),
        ];

    /// <summary>More rows than the coefficients need are padding.</summary>
    private static Outcome FromRingingSamples(MeasuredPicture data)
    {
        var c = data.Coefficients();
        PictureAnswer answer = new(
            data,
            Reconstruct.ImageFromSamples(Samples(c.Length + 5, c.Length, z => PictureAnswer.PartialSum(c, z).Real))
        );
        return Outcome.All(ImageClaims.IsAccurate(answer, 1e-6), Says(answer, Cause.Padded));
    }

    private static Outcome FromPointSamples(MeasuredPicture data)
    {
        var picture = data.Picture with { Regions = data.Picture.Regions[..1] };
        var samples = Samples(26, 26, picture.ValueAt);
        PictureAnswer answer = new(new(picture, 12), Reconstruct.ImageFromSamples(samples));
        double Gap(double[] row, double[] given) => row.Zip(given, (a, b) => Math.Abs(a - b)).Max();
        return Outcome.All(
            answer.IsComplete,
            Says(answer, Cause.Aliased),
            Outcome.AtMost("The error of a curve, in uncertainties", answer.Coverage, 1),
            Outcome.AtMost("The change of a sample", answer.Found.ValuesOnGrid(26).Zip(samples, Gap).Max(), 1e-12)
        );
    }

    private sealed record Kind(string Name, Arbitrary<MeasuredPicture> Cases, Func<MeasuredPicture, Outcome> Judge);
}
