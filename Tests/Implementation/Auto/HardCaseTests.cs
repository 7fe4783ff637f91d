using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Auto;
using Measurement = EckhoffSpec.Generators.Measured.Measurement;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>
/// Generated measurements that are too rare for a claim to meet. They are inputs only: each is judged against its truth,
/// by the properties of the claims on measured data.
/// </summary>
internal static class HardCaseTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/hard cases",
            Cases
                .In<HardCase>("measured.jsonl")
                .Select((hard, i) => Case($"line {i + 1}, seed {hard.Measurement.Seed}", Solving(hard)))
        );

    /// <summary>To make the data takes longer than to solve them, so it is done once.</summary>
    private static Action Solving(HardCase hard)
    {
        Lazy<MeasuredFunction> data = new(() => new(new(hard.Pieces), hard.Measurement));
        return () =>
        {
            var answer = new MeasuredAnswer(data.Value);
            var outcome = Outcome.All(
                AutoMeasured.IsHonest(answer, 1),
                AutoMeasured.IsBelow(answer, AutoMeasured.Harmless)
            );
            Assert.True(outcome.Passed, outcome.Finding());
        };
    }

    private sealed record HardCase(Measurement Measurement, Piece[] Pieces);
}
