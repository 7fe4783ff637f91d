using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>To tell a small bias from rounding, the judge asks for moved copies of a function. A subject may decline one.</summary>
internal static class RoundingModelTests
{
    [Tests]
    public static Test All => Group("subjects/rounding", Case("a declined copy refutes the claim", () =>
            {
                var evidence = Run(isMeasuring: false);
                Assert.Equal(Verdict.Refuted, evidence.Verdict, string.Join(' ', evidence.Notes));
                Assert.Contains("a missing answer", $"{evidence.Witness!.Finding} {string.Join(' ', evidence.Notes)}");
            }), Case("a measurement goes on without it", () =>
            {
                var evidence = Run(isMeasuring: true);
                Assert.Contains("got no answer are left out", string.Join(' ', evidence.Notes));
                Assert.AtMost(0.3, Math.Abs(evidence.Slopes.Single().Fitted + 2));
            }));

    /// <summary>Its bias is half of the rounding floor, and it answers only two lone steps at each M.</summary>
    private static Evidence Run(bool isMeasuring)
    {
        Dictionary<long, int> steps = [];
        IReadOnlyList<Jump<DoubleDouble>> Solve(Request<DoubleDouble> request)
        {
            var (c, m) = (request.Spectrum, request.Spectrum.Bandwidth);
            bool isStep = Math.Abs((c[m].Abs * m / c[1].Abs - 1).ToDouble()) < 1e-20;
            var jump = Reconstruct.Full(c, 1, 0).Jumps[0];
            return isStep && (steps[m] = steps.GetValueOrDefault(m) + 1) > 2
                ? throw new InvalidOperationException("Not again.")
                : [jump with { Location = jump.Location + 5e-14 }];
        }

        Settings settings = new(1, Profile.Quick)
        {
            Subject = new DelegateSubject<DoubleDouble>("test", new(1, 0, 16), Solve),
            IsMeasuring = isMeasuring,
        };
        return Judging.Run(settings, "jump-rate").Of("jump-rate");
    }
}
