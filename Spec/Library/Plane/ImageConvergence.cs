using System.Numerics;
using EckhoffSpec.Generators.Plane;

namespace EckhoffSpec.Spec;

/// <summary>The model grows with the data, so that the error falls very steeply until rounding ends it.</summary>
internal static class ImageConvergence
{
    private const double Rounding = 1e-12;

    /// <summary>From where the curve is resolved without a warning, to where rounding sets in.</summary>
    private static readonly int[] Ladder = [9, 10, 11, 12, 13, 14, 16, 18];

    /// <summary>It is fixed, and small so that rounding comes late.</summary>
    private static readonly Picture Blob = new([
        new(
            Outline.Blob,
            new(0.3, -0.2),
            Complex.FromPolarCoordinates(1.5, 0.4),
            0.3,
            [new(1, 0, 0), new(0.4, new(0.1, 0.7), new(0.2, -0.4))]
        ),
    ]);

    public static Claim Rate =>
        Claim
            .Of(
                "image-convergence",
                ImageClaims.Place,
                @"On one fixed analytic shape, from $M = 9$ to $18$, the errors of the curve and of the values fall at least as fast as $M^{-12}$. "
                    + @"Rounding ends them there, and one doubling of $M$ cannot tell exponential decay from a high power."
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
        var fit = new Law(label, Order: 10, Slope: -12).Fit(points);
        var verdict = points.All(point => double.IsFinite(point.Error)) ? fit.Verdict : Verdict.Refuted;
        return new(verdict, points.Length, "")
        {
            Slopes = [fit],
            Witness = verdict == Verdict.Refuted ? new($"{Blob}", fit.Describe()) : null,
        };
    }
}
