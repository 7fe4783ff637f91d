using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Plane;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The answer does not depend on where the origin is, or on how the axes are named.</summary>
internal static class ImageInvariance
{
    public static Claim Symmetries =>
        Claim
            .Of(
                "image-invariance",
                ImageClaims.Place,
                "Shifting a picture, reflecting it or exchanging its axes does the same to its curves, within their uncertainties, and to its values."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    (
                        from picture in new Pictures(Outline.Blob).OneCurve.Generator
                        from shift in Gen.Choose(-3000, 3000).Two()
                        select (Picture: picture, Shift: new Complex(shift.Item1, shift.Item2) / 1000)
                    ).ToArbitrary(),
                    context.Profile.Cases(1),
                    "M = 14 in x and 17 in y",
                    data => Holds(data.Picture.Coefficients(14, 17), data.Shift)
                )
            );

    /// <summary>Each pair is the matrix of f∘g, and the map g.</summary>
    private static Outcome Holds(Complex[][] c, Complex shift)
    {
        var (mx, my) = (c[0].Length / 2, c.Length / 2);
        Complex Turn(int i, int j) =>
            Complex.FromPolarCoordinates(1, (j - mx) * shift.Real + (i - my) * shift.Imaginary);
        (Complex[][] Matrix, Func<Complex, Complex> Map)[] moves =
        [
            ([.. c.Select((row, i) => row.Select((entry, j) => entry * Turn(i, j)).ToArray())], z => z + shift),
            ([.. c.Reverse()], Complex.Conjugate),
            ([.. c[0].Select((_, j) => Array.ConvertAll(c, row => row[j]))], z => new(z.Imaginary, z.Real)),
        ];
        var plain = Reconstruct.Image(c);
        return Outcome.All(moves.Select(move => Agree(plain, Reconstruct.Image(move.Matrix), move.Map)));
    }

    private static Outcome Agree(ImageReconstruction plain, ImageReconstruction moved, Func<Complex, Complex> map)
    {
        if ((plain.Curves, moved.Curves) is not ([var first], [var second]))
        {
            return Outcome.That(
                false,
                $"{plain.Curves.Count} curves were found, and {moved.Curves.Count} after the move."
            );
        }

        // The values are compared a third of a pixel to the side of the curve, where they feel it most.
        Complex[] points = [.. PictureAnswer.Times.Select(t => PictureAnswer.Point(second, t))];
        double Gap(Complex z) =>
            Math.Abs(moved.ValueAt(z.Real, z.Imaginary) - plain.ValueAt(map(z).Real, map(z).Imaginary));
        var beside = points.Zip(points[1..], (z, next) => z + (next - z) / (next - z).Magnitude * new Complex(0, 0.07));
        double bound = first.Uncertainty + second.Uncertainty;
        return Outcome.All(
            Outcome.AtMost("The distance between the curves", points.Max(z => Distance(first, map(z))), bound),
            Outcome.AtMost("The difference of the values", beside.Max(Gap), 100 * bound)
        );
    }

    private static double Distance(JumpCurve curve, Complex point)
    {
        double To(double t) =>
            PictureAnswer.Point(curve, t) - point is var gap
                ? double.Hypot(Math.IEEERemainder(gap.Real, Math.Tau), Math.IEEERemainder(gap.Imaginary, Math.Tau))
                : 0;
        double nearest = PictureAnswer.Times.MinBy(To);
        for (double step = 0.2; step > 1e-15; step /= 2)
        {
            nearest = new[] { nearest, nearest - step, nearest + step }.MinBy(To);
        }

        return To(nearest);
    }
}
