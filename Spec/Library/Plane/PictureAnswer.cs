using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Plane;

namespace EckhoffSpec.Spec;

/// <summary>A reconstruction beside the picture that it should be.</summary>
internal sealed record PictureAnswer(Picture Truth, ImageReconstruction Found)
{
    private const int Probes = 48;
    private const int Side = 20;

    public static IEnumerable<double> Times => Enumerable.Range(0, Probes).Select(j => Math.Tau * j / Probes);

    /// <summary>One curve has been found for each region, and no other.</summary>
    public Outcome IsComplete =>
        Outcome.That(
            Found.Curves.Count == Truth.Regions.Length
                && Found.Curves.DistinctBy(Nearest).Count() == Found.Curves.Count,
            $"{Found.Curves.Count} curves were found for {Truth.Regions.Length}. {string.Join(' ', Found.Warnings)}"
        );

    public Outcome IsQuiet => Outcome.That(Found.Warnings.Count == 0, $"It warns: {string.Join(' ', Found.Warnings)}");

    /// <summary>Infinite if no curve was found.</summary>
    public double CurveError => Found.Curves.Select(Error).DefaultIfEmpty(double.PositiveInfinity).Aggregate(Math.Max);

    public double JumpError =>
        Found
            .Curves.SelectMany(curve =>
                Nearest(curve) is var region
                    ? Times.Select(t => Math.Abs(curve.JumpAt(t) - region.JumpAt(Point(curve, t))))
                    : []
            )
            .Aggregate(0.0, Math.Max);

    public static PictureAnswer Of(Picture truth, int bandwidth) =>
        new(truth, Reconstruct.Image(truth.Coefficients(bandwidth)));

    public static Complex Point(JumpCurve curve, double t) => curve.PointAt(t) is var (x, y) ? new(x, y) : default;

    public static IEnumerable<string> Labels(Picture picture) =>
        [
            $"curves = {picture.Regions.Length}",
            .. picture.Regions.Select(region => $"curve = {region.Outline}".ToLowerInvariant()),
        ];

    /// <summary>The largest distance from the curve to a true one.</summary>
    public double Error(JumpCurve curve) => Times.Select(t => Truth.Clearance(Point(curve, t))).Aggregate(Math.Max);

    /// <summary>The largest error on a grid, at the given distance from every curve or more.</summary>
    public double ValueError(double clearance) =>
        Found
            .ValuesOnGrid(Side)
            .SelectMany(
                (row, i) =>
                    row.Select(
                        (value, j) => (Value: value, Point: new Complex(2 * j - Side, 2 * i - Side) * Math.PI / Side)
                    )
            )
            .Where(entry => Truth.Clearance(entry.Point) >= clearance)
            .Select(entry => Math.Abs(entry.Value - Truth.ValueAt(entry.Point)))
            .Aggregate(Math.Max);

    private Region Nearest(JumpCurve curve) =>
        Truth.Regions.MinBy(region => Math.Abs(region.Distance(Point(curve, 0))))!;
}
