using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>
/// Generated measurements that are too rare for a claim to meet, and that between them need most rules of the method. The
/// errors are against the truth. The messages and uncertainties are those that the method gave when it was right.
/// </summary>
internal static class HardCaseTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/hard cases",
            Cases.In<HardCase>("measured.jsonl").Select(hard => Case($"seed {hard.Measurement.Seed}", Solving(hard)))
        );

    /// <summary>To make the data takes longer than to solve them, so it is done once.</summary>
    private static Action Solving(HardCase hard)
    {
        Lazy<MeasuredFunction> data = new(() => new(new(hard.Pieces), hard.Measurement));
        return () => IsSolved(hard, new(data.Value));
    }

    private static void IsSolved(HardCase hard, MeasuredAnswer answer)
    {
        var result = answer.Result;
        Assert.AtMost(hard.Values, answer.HarmRatio);
        Assert.True(answer.IsExcused || answer.JumpRatio <= 1);
        Assert.Equal((hard.Uncertainties.Length, hard.Warnings.Length), (result.Jumps.Count, result.Warnings.Count));
        Assert.Equal(hard.Findings, string.Join("; ", result.Findings));
        Answers.Says(string.Concat(result.Warnings), hard.Warnings);
        var uncertainties = result.Jumps.Select(jump => jump.Uncertainty).Append(result.ValueUncertainty);
        Cases.AreAsStored(
            uncertainties.Select(found => found!.Value.Value),
            hard.Uncertainties.Append(hard.ValueUncertainty)
        );
    }

    /// <param name="Values">The bound on the error of the values, as a share of that of the plain sum.</param>
    /// <param name="Warnings">A phrase of each.</param>
    private sealed record HardCase(
        Measurement Measurement,
        Piece[] Pieces,
        double Values,
        string Findings,
        string[] Warnings,
        double[] Uncertainties,
        double ValueUncertainty
    );
}
