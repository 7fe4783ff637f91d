using EckhoffSpec.Spec;
using EckhoffSpec.Tests.Implementation;

namespace EckhoffSpec.Tests.Plane;

/// <summary>
/// Generated pictures that need a rare rule of the method. The errors are against the truth. The steps, the uncertainties
/// and the warnings are those that the method had when it was right.
/// </summary>
internal static class HardPictureTests
{
    [Tests]
    public static Test All =>
        Group(
            "plane/hard pictures",
            Cases.In<HardPicture>("pictures.jsonl").Select(hard => Case($"picture {hard.Number}", () => IsSolved(hard)))
        );

    private static void IsSolved(HardPicture hard)
    {
        Stages stages = [];
        var found = hard.Scene.Solve(stages);
        Assert.Equal((hard.Uncertainties.Length, hard.Warnings.Length), (found.Curves.Count, found.Warnings.Count));
        Assert.AtMost(hard.Steps, stages.Count);
        foreach (var (warning, phrases) in found.Warnings.Zip(hard.Warnings))
        {
            Answers.Says(warning, phrases.Split('…'));
        }

        Cases.AreAsStored(found.Curves.Select(curve => curve.Uncertainty), hard.Uncertainties);
        if (hard.Scene.Corners is null)
        {
            PictureAnswer answer = new(hard.Scene.Picture, found);
            Assert.True(found.Curves.All(curve => answer.Error(curve) <= curve.Uncertainty));
            Assert.AtMost(hard.Values, answer.ValueError(0.1));
        }
    }

    /// <param name="Steps">The most reports of progress.</param>
    /// <param name="Values">The bound on their error.</param>
    /// <param name="Warnings">Phrases of each, with … between them.</param>
    private sealed record HardPicture(
        int Number,
        Scene Scene,
        int Steps,
        double Values,
        double[] Uncertainties,
        string[] Warnings
    );
}
