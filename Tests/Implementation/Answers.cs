using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Assertions on what a method answers.</summary>
internal static class Answers
{
    /// <summary>These jumps and no others, in this order, with no warning.</summary>
    public static void Finds(Reconstruction<Real64> result, double tolerance, params double[] locations)
    {
        Assert.Equal("", string.Join(' ', result.Warnings));
        Assert.Equal(locations.Length, result.Jumps.Count);
        foreach (var (location, jump) in locations.Zip(result.Jumps))
        {
            Assert.AtMost(tolerance, Math.Abs(jump.Location.Value - location));
        }
    }

    /// <summary>In any order, and measured round the circle.</summary>
    public static void AreAt(IEnumerable<double> found, double tolerance, params double[] locations)
    {
        double[] all = [.. found];
        Assert.Equal(locations.Length, all.Length);
        foreach (double location in locations)
        {
            Assert.AtMost(tolerance, all.Min(x => Spec.Auto.Answer.Distance(x, location)));
        }
    }

    /// <summary>The one diagnostic with this cause.</summary>
    public static Diagnostic Names(IEnumerable<Diagnostic> diagnostics, Cause cause)
    {
        Assert.True(
            diagnostics.Count(said => said.Cause == cause) == 1,
            $"{cause} is not among: {string.Join(", ", diagnostics.Select(said => said.Cause))}"
        );
        return diagnostics.Single(said => said.Cause == cause);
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
