using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Subjects.Judging;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>No claim that judges subjects is a check that cannot fail.</summary>
internal static class EveryClaimTests
{
    private static readonly Dictionary<string, Func<Request<DD>, Jump<DD>, Jump<DD>>> Faults = new()
    {
        ["jump-rate"] = Biased,
        ["full-jump-rate"] = (request, jump) => request.Jumps > 1 ? Biased(request, jump) : jump,
        ["magnitude-rate"] = (_, jump) => Scaled(jump, 1.5),
        ["full-magnitude-rate"] = (request, jump) => Scaled(jump, request.Jumps > 1 ? 1.5 : 1),
        ["exact-recovery"] = (_, jump) => Scaled(jump, 1 + 1e-12),

        // A location that is rounded, one that leans to the right, an absolute threshold, and a mean that leaks.
        ["shift-invariance"] = (_, jump) => jump with { Location = (float)jump.Location.ToDouble() },
        ["reflection-invariance"] = (_, jump) => jump with { Location = jump.Location + 1e-15 },
        ["scaling-invariance"] = (_, jump) => Scaled(jump, jump.Magnitudes[0].Abs < 1e-2 ? 0 : 1),
        ["constant-invariance"] = (request, jump) =>
            jump with
            {
                Location = jump.Location + 1e-15 * request.Spectrum[0].Re,
            },
    };

    [Tests]
    public static Test All =>
        Group(
            "subject refuted by each claim",
            [
                .. Catalogue
                    .All.Where(claim => claim.JudgesSubject)
                    .Select(claim =>
                        Case(claim.Id, () => Assert.Equal(Verdict.Refuted, Faulty(claim.Id).Evidence.Verdict))
                    ),
                Case("a failed invariance saves both requests, and names the change", SavesBoth),
                Case("a method that always answers 1 is not credited with lower-bound", () =>
                {
                    var result = Specification.Check<Real64>(_ => [new(1, [Complex<Real64>.One])], 1, 0);
                    Assert.Equal((false, Verdict.Skipped), (result.Passed, result.Verdicts["lower-bound"]));
                    Assert.Contains("constant-invariance: holds for d = 0, K = 1, M = 256..512", result.ToString());
                }),
            ]
        );

    private static ClaimResult Faulty(string id)
    {
        Assert.True(Faults.ContainsKey(id), $"no faulty subject shows that {id} can fail");
        return Run<DD>(
            request => [.. Method.Full.Solve(request).Select(jump => Faults[id](request, jump))],
            new Abilities(2, 0, 31),
            seed: 1,
            id
        )
            .Claims.Single();
    }

    private static void SavesBoth()
    {
        var result = Faulty("reflection-invariance");
        Assert.Contains("The answer for f(−x) does not follow from that for f.", result.Explain());
        Assert.Contains("requests/reflection-invariance.original.json", result.Explain());
        Request<DD>[] saved = [.. result.Requests.Select(file => Protocol.Read<DD>(file.Text))];
        Assert.Equal(2, saved.Length);
        Assert.Equal(saved[0].Spectrum[7], saved[1].Spectrum[7].Conjugate);
    }

    private static Jump<DD> Biased(Request<DD> request, Jump<DD> jump) =>
        jump with
        {
            Location = jump.Location + 1.0 / request.Spectrum.Bandwidth,
        };

    private static Jump<DD> Scaled(Jump<DD> jump, double factor) =>
        jump with
        {
            Magnitudes = [.. jump.Magnitudes.Select(a => a * (DD)factor)],
        };
}
