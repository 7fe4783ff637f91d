using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Tests.AddedMethods;

/// <summary>Assertions on what a method answers.</summary>
internal static class Answers
{
    /// <summary>These jumps and no others, with no warning.</summary>
    public static void Finds(Reconstruction<Real64> result, double tolerance, params double[] locations)
    {
        Assert.Equal("", string.Join(' ', result.Warnings));
        AreAt(result.Jumps.Select(jump => jump.Location.Value), tolerance, locations);
    }

    public static void AreAt(IEnumerable<double> found, double tolerance, params double[] locations)
    {
        double[] all = [.. found];
        Assert.Equal(locations.Length, all.Length);
        foreach (double location in locations)
        {
            Assert.AtMost(tolerance, all.Min(x => Spec.Auto.Answer.Distance(x, location)));
        }
    }

    public static void Fails(Failure reason, Action action, params string[] phrases)
    {
        var failure = Assert.Throws<ReconstructionException>(action);
        Assert.Equal(reason, failure.Reason);
        Says(failure.Message, phrases);
    }

    public static void Says(string text, params string[] phrases) =>
        Array.ForEach(phrases, phrase => Assert.Contains(phrase, text));
}
