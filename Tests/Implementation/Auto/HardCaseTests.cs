using System.Text.Json;
using System.Text.Json.Serialization;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Generated measurements that are too rare for a claim to meet, each of which needs some rule of the method.</summary>
internal static class HardCaseTests
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    [Tests]
    public static Test All =>
        Group(
            "auto/hard cases",
            File.ReadLines(Repository.Data("measured.jsonl"))
                .Select(line => JsonSerializer.Deserialize<HardCase>(line, Options)!)
                .Select(hard => Case($"seed {hard.Measurement.Seed}", () => IsSolved(hard)))
        );

    private static void IsSolved(HardCase hard)
    {
        var answer = new MeasuredAnswer(new(new(hard.Pieces), hard.Measurement));
        Assert.AtMost(hard.Values, answer.HarmRatio);
        Assert.True(answer.IsExcused || answer.JumpRatio <= 1);
        Assert.True(!hard.IsCounted || answer.Result.Jumps.Count == hard.Pieces.Length);
    }

    /// <param name="Values">The bound on the error of the values, as a share of that of the plain sum.</param>
    /// <param name="IsCounted">Whether the number of jumps must be right, even with a warning.</param>
    private sealed record HardCase(Measurement Measurement, Piece[] Pieces, double Values, bool IsCounted);
}
