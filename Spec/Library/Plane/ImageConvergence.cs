using System.Numerics;
using EckhoffSpec.Generators.Plane;

namespace EckhoffSpec.Spec;

/// <summary>The model grows with the data, so that no fixed power of M describes the error until rounding ends it.</summary>
internal static class ImageConvergence
{
    private const double Rounding = 1e-12;

    /// <summary>From where the curve is resolved without a warning, to where rounding sets in.</summary>
    private static readonly int[] Ladder = [9, 10, 11, 12, 13, 14, 16, 18];

    /// <summary>It is fixed, and small so that rounding comes late. On a ladder this short, luck could hide the trend.</summary>
    private static readonly Picture Blob = new([
        new(
            Outline.Blob,
            new(0.3, -0.2),
            Complex.FromPolarCoordinates(1.5, 0.4),
            0.3,
            [new(1, 0, 0), new(0.4, new(0.1, 0.7), new(0.2, -0.4))]
        ),
    ]);

    public static Claim FasterThanAnyPower =>
        Claim
            .Of(
                "image-convergence",
                ImageClaims.Place,
                @"On an analytic shape the errors of the curve and of the values fall faster than $M^{-12}$, and faster on the upper half of "
                    + "the ladder than on the lower. A fixed power would have one slope."
            )
            .BeyondPaper()
            .CheckedBy(_ =>
            {
                var answers = Array.ConvertAll(Ladder, bandwidth => PictureAnswer.Of(Blob, bandwidth));
                return Evidence
                    .All(
                        Study("curve", answers.Select(answer => answer.CurveError)),
                        Study("values", answers.Select(answer => answer.ValueError(0.1)))
                    )
                    .On($"one curve, M = {Ladder[0]}..{Ladder[^1]}");
            });

    private static Evidence Study(string label, IEnumerable<double> errors)
    {
        RatePoint[] points =
        [
            .. Ladder.Zip(errors, (bandwidth, error) => new RatePoint(bandwidth, error, error < Rounding)),
        ];
        var law = new Law(label, Order: 10, Slope: -12);
        var (whole, lower, upper) = (
            law.Fit(points),
            law.Fit(points[..(points.Length / 2)]),
            law.Fit(points[(points.Length / 2 - 1)..])
        );

        // The slope must grow by 1 at least, so that a fixed power cannot pass by its scatter.
        bool holds =
            points.All(point => double.IsFinite(point.Error))
            && whole.Verdict != Verdict.Refuted
            && upper.Fitted <= lower.Fitted - 1;
        return new(holds ? whole.Verdict : Verdict.Refuted, points.Length, "")
        {
            Slopes = [whole],
            Figures =
            [
                new($"{label}: slope on the lower half", lower.Fitted),
                new($"{label}: slope on the upper half", upper.Fitted),
            ],
            Witness = holds ? null : new($"{Blob}", $"{lower.Describe()} {upper.Describe()}"),
        };
    }
}
