using System.Numerics;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>The uncertainties and the warnings for given edges beside a given residual.</summary>
internal static class DiagnosisTests
{
    private const int Bandwidth = 16;
    private const double Pixel = Math.PI / Bandwidth;

    private static readonly Edge Round = Circle(0, 1.5, 2, 0);

    [Tests]
    public static Test All =>
        Group(
            "plane/diagnosis",
            Case("an uncertainty adds up noise, the last move, the cut series and rounding", Uncertainty),
            Case("a misfit beside a curve loosens it, and is named there and only once", Misfit),
            Case("a misfit elsewhere is a feature of its own", Feature),
            Case("an edge that noise could have made is dropped without a word", Faint),
            Case("a contact is named once, and for the cause of a loss", Contacts),
            Case("a curve that fades and touches another is kept only if it fits closely", Fading),
            Case("five curves in doubt are named, and of more the four largest", Many),
            Case("a search that ran out of curves or of work says so", Limits),
            Case("a winding ridge is named if it stands out, or if the picture is not clean", Winding),
            Case("a pass improves by its highest ridge, or by its average if the picture is not rough", Progress)
        );

    private static Coefficients Dot(Complex at, double height) =>
        Stored(new Picture([Disc(at, 0.1, height)]).Coefficients(Bandwidth));

    private static Coefficients Noise(double size) => Stored(new Picture([]).Coefficients(Bandwidth, size, seed: 1));

    private static Explanation Left(Coefficients residual, params Edge[] edges) =>
        new(new(new(residual), edges), residual);

    private static Diagnosis Of(Explanation found) => new(found, Caller.Of(null), unit: 1, isAliased: false);

    /// <summary>Its series have zeros after them, so that nothing seems cut off.</summary>
    private static Edge Whole(Edge edge) => edge with { X = edge.X.Resized(4), Y = edge.Y.Resized(4) };

    private static void Uncertainty()
    {
        static double Bound(Edge edge) => Of(Left(Noise(0), edge)).Edges.Single().Uncertainty;
        var cut = Whole(Round) with { X = new([0, 1.5, 0, 0, 1e-3], new double[5]), Deviation = 1e-4, LastMove = 1e-5 };
        Assert.Equal(1e-11, Bound(Whole(Round)));
        Assert.AtMost(1e-10, [Math.Abs(Bound(cut) - 5e-3 - 12e-4 - 1e-5), Math.Abs(Bound(Round) - Pixel)]);
    }

    private static void Misfit()
    {
        var varying = Whole(Round) with { Densities = [new([1.5, 0.5], [0, 0]), Round.Densities[1]] };
        var loose = Of(Left(Dot(new(0, 1.5), 0.04), varying));
        Says(loose.Warnings.Single(), "the data near (0, 1.5)", "only to a pixel");
        Assert.AtMost(1e-9, Math.Abs(loose.Edges.Single().Uncertainty - 2 * Pixel));
        var lost = Of(Left(Dot(new(0, 1.5), 1), varying, Whole(Circle(new(0, -2.5), 0.7, 1e3, 0))));
        Says(lost.Warnings.Single(), "left out");
        Assert.Equal(1e3, lost.Edges.Single().Edge.Height);
    }

    private static void Feature()
    {
        var residual = Dot(new(3, 3), 1).Less(Dot(1.5, 0.05));
        var found = Of(Left(residual, Whole(Round)));
        Says(found.Warnings.Single(), "A feature of size");
        Assert.AtMost(0.5, found.Edges.Single().Uncertainty / Pixel);

        // Beside a far larger jump, it is no fault of that curve.
        Says(Of(Left(Dot(1.5, 0.05), Whole(Circle(0, 1.5, 1e4, 0)))).Warnings.Single(), "A feature of size");
    }

    private static void Faint()
    {
        static (int, int) Counts(double height, double deviation) =>
            Of(Left(Noise(1e-5), Whole(Circle(0, 1.5, height, 0)) with { Deviation = deviation * Pixel })) is var found
                ? (found.Edges.Count, found.Warnings.Count)
                : default;
        Assert.Equal(((0, 0), (1, 0), (1, 0)), (Counts(1e-3, 0.05), Counts(1e-3, 0.04), Counts(1, 0.05)));
    }

    private static void Contacts()
    {
        var (sound, strained) = (Whole(Circle(1.55, 1, 1, 0)), Whole(Circle(-0.45, 1, 3, 9)));
        Says(Of(Left(Noise(0), sound, strained)).Warnings.Single(), "touch or cross near (0.5", "left out");

        // They meet between two of the points that an outline would have if it were a pixel fine.
        var turn = Torus.Cis(Math.PI / 32);
        Edge turned = Circle(0, 1, 1, 0) with
        {
            X = new([0, turn], [0, 0]),
            Y = new([0, -Complex.ImaginaryOne * turn], [0, 0]),
        };
        Says(Of(Left(Noise(0), Whole(turned), Whole(Circle(2.05, 1, 1, 0)))).Warnings.Single(), "touch or cross");
    }

    private static void Fading()
    {
        var fading = Whole(Round) with { Densities = [new([1, 1], [0, 0]), Round.Densities[1]] };
        int Kept(double deviation) =>
            Of(Left(Noise(0), fading with { Deviation = deviation }, Whole(Circle(1.5, 1, 1, 0)))).Edges.Count;
        Assert.Equal((2, 1), (Kept(1e-9), Kept(Pixel / 20)));
    }

    private static void Many()
    {
        // The later ones are lower, and longer by more.
        static List<string> Warnings(int count) =>
            Of(
                Left(Noise(0), [.. Enumerable.Range(1, count).Select(i => Circle(i - 3.5, 0.05 * i, 10 - i / 2.0, 99))])
            ).Warnings;
        Assert.True(
            Warnings(5) is [_, _, _, _, var last] && last.Contains("near (-2.45, 0)", StringComparison.Ordinal)
        );
        Assert.Equal("2 more curves are in doubt.", Warnings(6)[4]);
    }

    private static void Limits()
    {
        var crowded = Left(Noise(0), [.. Enumerable.Repeat(Circle(0, 1, 0, 0), EdgeSearch.MaxEdges)]);
        Says(Of(crowded).Warnings.Single(), "stops at 40 curves");
        static List<string> After(double work) =>
            Of(Left(Noise(0)) is var left ? left with { Fit = left.Fit with { Work = work } } : left).Warnings;
        Assert.Equal(0, After(EdgeFit.MaxWork).Count);
        Says(After(2 * EdgeFit.MaxWork).Single(), "stopped before it settled");
    }

    private static void Winding()
    {
        static bool IsNamed(Coefficients residual) =>
            Of(Left(residual) with { Strays = [new([1], Ending.Winding)] })
                .Warnings.Any(text => text.Contains("winds", StringComparison.Ordinal));
        Assert.Equal((true, true, false), (IsNamed(Dot(0, 0.01)), IsNamed(Noise(1e-3)), IsNamed(Noise(1e-6))));
    }

    private static void Progress()
    {
        static Explanation At(Coefficients residual, double level) =>
            new(new(new(residual), []) { Level = level }, residual);
        static bool Improves(double noise, double share, double level) =>
            At(Noise(share * noise), 3 * level).Improves(At(Noise(noise), 3));
        Assert.Equal(
            (true, false, true, false),
            (Improves(1e-6, 0.6, 1), Improves(1e-6, 0.8, 0.7), Improves(1e-6, 1, 0.6), Improves(1, 1, 0.6))
        );
        Assert.Equal(
            (true, false),
            (
                Left(Noise(1e-6), Round, Round with { Deviation = 1e-9 }).IsLimitedByNoise,
                Left(Noise(1e-6), Round).IsLimitedByNoise
            )
        );
    }
}
