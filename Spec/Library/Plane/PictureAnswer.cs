using System.Numerics;
using Eckhoff;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using Cause = Eckhoff.Auto.Cause;

namespace EckhoffSpec.Spec;

/// <summary>A reconstruction beside the picture that it should be.</summary>
/// <param name="Imaginary">The imaginary part, if the function was found to be complex.</param>
internal sealed record PictureAnswer(
    MeasuredPicture Data,
    ImageReconstruction Found,
    ImageReconstruction? Imaginary = null
)
{
    private const int Probes = 48;
    private const int Side = 20;

    /// <summary>A warning about a place covers the points within this many cells of it.</summary>
    private const double Surroundings = 4;

    public static IEnumerable<double> Times => Enumerable.Range(0, Probes).Select(j => Math.Tau * j / Probes);

    public Picture Truth => Data.Picture;

    public double Cell => Math.PI / Data.Bandwidth;

    /// <summary>One curve has been found for each edge, and no other.</summary>
    public Outcome IsComplete =>
        Outcome.That(
            Found.Curves.Count == Edges.Count() && !Missed.Any(),
            $"{Found.Curves.Count} curves were found for {Edges.Count()}, of which {Missed.Count()} are missed. {string.Join(' ', Found.Warnings)}"
        );

    /// <summary>Nothing is in doubt. That a blur was undone is no doubt.</summary>
    public Outcome IsQuiet =>
        Outcome.That(
            Found.Warnings.Count == (Data.IsBlurred ? 1 : 0),
            $"It has {Found.Warnings.Count} warnings. {string.Join(' ', Found.Warnings)}"
        );

    /// <summary>Infinite if no curve was found.</summary>
    public double CurveError => Found.Curves.Select(Error).DefaultIfEmpty(double.PositiveInfinity).Aggregate(Math.Max);

    /// <summary>The largest error of a curve, in its uncertainties.</summary>
    public double Coverage => Found.Curves.Select(curve => Error(curve) / curve.Uncertainty).Aggregate(0.0, Math.Max);

    public double JumpError => Found.Curves.SelectMany((_, i) => JumpErrors(i)).Aggregate(0.0, Math.Max);

    /// <summary>The true edges that no curve follows, with their jumps.</summary>
    public IEnumerable<(Complex[] Points, double Jump)> Missed =>
        Edges.Where(edge => edge.Points.Any(z => !IsFollowed(z)));

    /// <summary>
    /// The edges that are missed, and the curves that are further than so many uncertainties from any edge, for which no
    /// diagnostic accounts. A place excuses what passes near it, a level excuses the jumps below it, and a curve that is
    /// called vague excuses itself. The plain sum promises no curve.
    /// </summary>
    public int SilentErrors(double uncertainties)
    {
        bool IsNamed(IEnumerable<Complex> points, Cause cause, double cells) =>
            Found.Remarks.Any(said => said.Cause == cause && Torus.Distance(said.Place!.Value, points) < cells * Cell);
        bool IsHidden(double jump) =>
            Found.Remarks.Any(said =>
                said.Cause == Cause.PlainSum
                || (said.Cause is Cause.Hidden or Cause.WhiteNoise && jump < said.Diagnostic.Value)
            );
        return Missed.Count(edge => !IsHidden(edge.Jump) && !IsNamed(edge.Points, Cause.FineDetail, Surroundings))
            + Found.Curves.Count(curve =>
                !(Error(curve) <= uncertainties * curve.Uncertainty)
                && !IsNamed(Times.Select(t => Point(curve, t)), Cause.FineDetail, Surroundings)
                && !IsNamed([Point(curve, 0)], Cause.Vague, 1e-6)
            );
    }

    /// <summary>The root-mean-square error a cell or more from every edge, over that of the plain sum.</summary>
    public double HarmRatio
    {
        get
        {
            var (c, points) = (Data.Coefficients(), Grid(Cell));
            double Energy(Func<(Complex Point, Complex Value), Complex> value) =>
                points.Sum(at => Math.Pow((value(at) - TrueAt(at.Point)).Magnitude, 2));
            return Math.Sqrt(
                Energy(at => at.Value)
                    / Energy(at => PartialSum(c, at.Point) is var sum && Truth.Phase is null ? sum.Real : sum)
            );
        }
    }

    /// <summary>The root-mean-square error, a cell or more from every edge.</summary>
    public double MeanValueError =>
        Math.Sqrt(Grid(Cell).Average(at => Math.Pow((at.Value - TrueAt(at.Point)).Magnitude, 2)));

    /// <summary>Whether a warning doubts a curve, or names something that no curve explains.</summary>
    public bool HasDoubts => Found.Remarks.Any(said => said.Cause is Cause.FineDetail or Cause.Vague or Cause.PlainSum);

    private IEnumerable<(Complex[] Points, double Jump)> Edges =>
        Truth
            .Patches()
            .SelectMany(patch => patch.Edges, (patch, points) => (points, points.Max(z => Math.Abs(patch.JumpAt(z)))));

    public static PictureAnswer Of(MeasuredPicture data) =>
        Reconstruct.ComplexImage(data.Coefficients()) is var (real, imaginary) ? new(data, real, imaginary) : null!;

    public static Complex PartialSum(Complex[][] c, Complex z)
    {
        static Complex[] Waves(int count, double x) =>
            [.. Enumerable.Range(-(count / 2), count).Select(k => Complex.FromPolarCoordinates(1, k * x))];
        static Complex Dot(IEnumerable<Complex> a, Complex[] b) => a.Zip(b, Complex.Multiply).Aggregate(Complex.Add);
        var across = Waves(c[0].Length, z.Real);
        return Dot(c.Select(row => Dot(row, across)), Waves(c.Length, z.Imaginary));
    }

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
        Grid(clearance).Select(at => (at.Value - TrueAt(at.Point)).Magnitude).Aggregate(Math.Max);

    /// <summary>The largest error at the given distance to either side of the curves, where they do not meet.</summary>
    public double EdgeValueError(double distance) =>
        (
            from curve in Found.Curves
            from t in Times.Where((_, j) => j % 4 == 0)
            from side in new[] { -distance, distance }
            let z = Point(curve, t + 0.1) + side * Normal(curve, t + 0.1)
            where Truth.Clearance(z) > distance / 2
            select (
                new Complex(Found.ValueAt(z.Real, z.Imaginary), Imaginary?.ValueAt(z.Real, z.Imaginary) ?? 0)
                - TrueAt(z)
            ).Magnitude
        )
            .DefaultIfEmpty(double.PositiveInfinity)
            .Aggregate(Math.Max);

    /// <summary>It points to the left.</summary>
    private static Complex Normal(JumpCurve curve, double t) =>
        Complex.FromPolarCoordinates(1, (Point(curve, t + 1e-6) - Point(curve, t)).Phase + Math.PI / 2);

    private Complex TrueAt(Complex z) => Truth.ValueAt(z) * Truth.PhaseAt(z);

    private bool IsFollowed(Complex z) =>
        Found.Curves.Any(curve =>
            Torus.Distance(z, curve.Times().Select(t => Point(curve, t))) < 0.06 + curve.Uncertainty
        );

    /// <summary>A closed curve must have its patch on the left. A front may have it on either side.</summary>
    private IEnumerable<double> JumpErrors(int i)
    {
        var curve = Found.Curves[i];
        var patch = Truth
            .Patches()
            .MinBy(patch => Times.Where((_, j) => j % 8 == 0).Sum(t => Math.Abs(patch.Distance(Point(curve, t)))))!;
        int sign = patch is Stripe ? -Math.Sign(patch.Distance(Point(curve, 0) + 0.1 * Normal(curve, 0))) : 1;
        return from t in Times
            let z = Point(curve, t)
            select (
                new Complex(curve.JumpAt(t), Imaginary?.Curves[i].JumpAt(t) ?? 0)
                - sign * patch.JumpAt(z) * Truth.PhaseAt(z)
            ).Magnitude;
    }

    private (Complex Point, Complex Value)[] Grid(double clearance)
    {
        var (real, imaginary) = (Found.ValuesOnGrid(Side), Imaginary?.ValuesOnGrid(Side));
        return
        [
            .. from i in Enumerable.Range(0, Side)
            from j in Enumerable.Range(0, Side)
            let point = new Complex(2 * j - Side, 2 * i - Side) * Math.PI / Side
            where Truth.Clearance(point) >= clearance
            select (point, new Complex(real[i][j], imaginary?[i][j] ?? 0)),
        ];
    }
}
