using System.Numerics;
using Eckhoff;
using EckhoffSpec.Generators.Plane;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

/// <summary>One picture of each kind, with so few coefficients that every mutant can meet them all.</summary>
internal static class SmallPictures
{
    private static readonly Picture Twins = new([Disc(new(-1.5, -1), 1.3, 1), Disc(new(1.5, 1), 1, 0.02)]);
    private static readonly Picture Crossing = new([Disc(-0.7, 1.6, 1), Disc(0.8, 1.5, 0.6)]);
    private static readonly Picture Round = new([Disc(new(0.4, -0.3), 1.7, 1)]);
    private static readonly Picture Dot = new([Disc(new(1, -2), 0.25, 1)]);
    private static readonly Picture Thin = new([new(Outline.Ellipse, 0, new(2, 0.5), 0.3, [new(1, 0, 0)])]);

    /// <summary>The truth, if there is one, and the reconstruction.</summary>
    public static (Picture? Truth, ImageReconstruction Found) Solve(string kind, IProgress<string>? progress = null)
    {
        (Picture?, ImageReconstruction) From(Picture? truth, Complex[][] c) => (truth, Reconstruct.Image(c, progress));
        return kind switch
        {
            "a disc" => From(Round, Round.Coefficients(8)),
            "an oval" => From(Oval, Oval.Coefficients(10, 12)),
            "a weak disc beside a strong one" => From(Twins, Twins.Coefficients(11)),
            "a thin ellipse" => From(Thin, Thin.Coefficients(10)),
            "faint noise" => From(Round, Round.Coefficients(12, 1e-6, seed: 1)),
            "loud noise" => From(Round, Round.Coefficients(12, 5e-4, seed: 1)),
            "a dot" => From(Dot, Dot.Coefficients(10)),
            "curves that cross" => From(Crossing, Crossing.Coefficients(10)),
            "a square" => From(null, Box(10, new(-1.5, -1), new(1.5, 2))),
            "a band" => From(null, Box(10, new(-Math.PI, -1), new(Math.PI, 1))),
            "a slight blur" => From(Round, Blurred(0.05)),
            "a blur" => From(Round, Blurred(2)),
            "a smooth front" => From(Round, Blurred(9)),
            "texture" => From(null, Scaled(new Picture([]).Coefficients(10, 1, seed: 1), k => 1 / (1 + k))),
            "point samples" => (Round, Reconstruct.ImageFromSamples(OnGrid(22, 24, Round.ValueAt), progress)),
            _ => throw new ArgumentException(kind, nameof(kind)),
        };
    }

    private static Complex[][] Blurred(double strength) =>
        Scaled(Round.Coefficients(10), k => Math.Exp(-strength * k * k / 100));

    private static Complex[][] Scaled(Complex[][] c, Func<double, double> gain) =>
        Matrix(c.Length, c.Length, (i, j) => c[i][j] * gain(double.Hypot(i - c.Length / 2, j - c.Length / 2)));
}
