using System.Numerics;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Implementation.Answers;

namespace EckhoffSpec.Tests.Plane;

/// <summary>
/// The errors are against the truth. The steps, the uncertainties and the warnings are those that the method had when it
/// was right.
/// </summary>
internal static class SmallPictureTests
{
    private static readonly Expected[] Kinds =
    [
        new("a disc", 6, 1.3e-7, [1.6e-8], 0),
        new("an oval", 10, 6.2e-9, [2.6e-9], 0),
        new("a weak disc beside a strong one", 11, 1.4e-9, [3.1e-10, 8e-7], 0),
        new("a thin ellipse", 6, 4e-9, [6.4e-10], 0),
        new("faint noise", 10, 1.7e-5, [4.8e-5], 0),
        new("loud noise", 11, 0.074, [0.023], 1, "rough everywhere", "about 0.22"),
        new("a dot", 2, 0.15, [], 1, "A feature of size 1.7", "no smooth closed curve"),
        new("curves that cross", 12, 5.4e-9, [3.6e-9, 4.8e-9], 1, "touch or cross"),
        new("a square", 16, 0, [0.31], 1, "has a corner", "only to a pixel"),
        new("a band", 2, 0, [], 2, "rough everywhere", "about 0.47", "winds round"),
        new("a slight blur", 21, 0.21, [], 1, "blurred or rough", "left out"),
        new(
            "a blur",
            12,
            0.46,
            [],
            2,
            "rough everywhere",
            "about 0.34",
            "A feature of size 0.43",
            "no smooth closed curve"
        ),
        new("a smooth front", 1, 0.68, [], 1, "steep front"),
        new("texture", 3, 0, [], 1, "rough everywhere", "about 47"),
        new("point samples", 12, 0.9, [0.87], 1, "do not ring"),
    ];

    [Tests]
    public static Test All =>
        Group("plane/small pictures", Kinds.Select(kind => Case(kind.Name, () => IsSolved(kind))));

    private static void IsSolved(Expected kind)
    {
        var stages = new Stages();
        var (truth, found) = SmallPictures.Solve(kind.Name, stages);
        Assert.Equal((kind.Uncertainties.Length, kind.Warnings), (found.Curves.Count, found.Warnings.Count));
        Says(string.Concat(found.Warnings), kind.Phrases);
        Assert.AtMost(kind.Steps, stages.Count);
        Assert.True(
            stages.All(stage => stage.Contains("curve", StringComparison.Ordinal)) && stages.Count > kind.Steps - 4
        );
        Assert.Equal("looking for curves", stages.FirstOrDefault("looking for curves"));
        foreach (var (curve, uncertainty) in found.Curves.Zip(kind.Uncertainties))
        {
            Assert.AtMost(Math.Log(1.3), Math.Abs(Math.Log(curve.Uncertainty / uncertainty)));
            Assert.AtMost(curve.Uncertainty, truth is null ? 0 : new PictureAnswer(truth, found).Error(curve));
        }

        Assert.AtMost(kind.Values, truth is null ? 0 : new PictureAnswer(truth, found).ValueError(0.1));
        var point = new Complex(2 * 3 - 5, 2 * 1 - 5) * Math.PI / 5;
        Assert.AtMost(1e-11, Math.Abs(found.ValueAt(point.Real, point.Imaginary) - found.ValuesOnGrid(5)[1][3]));
    }

    /// <param name="Steps">The most reports of progress, of which each step of the fit makes one.</param>
    /// <param name="Values">The bound on their error, if the truth is known.</param>
    private sealed record Expected(
        string Name,
        int Steps,
        double Values,
        double[] Uncertainties,
        int Warnings,
        params string[] Phrases
    );
}
