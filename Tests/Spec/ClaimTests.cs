using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests;

/// <summary>Every claim has its expected verdict, and passes the gate against the stored baseline and that of each release.</summary>
internal static class ClaimTests
{
    private static readonly Settings Quick = new(1, Profile.Quick);
    private static readonly Baseline[] Released =
    [
        BaselineReader.Read(Repository.Data("reports/release-0.1.0.json")),
        BaselineReader.Read(Repository.Data("reports/release-0.2.0.json")),
    ];
    private static readonly Baseline Stored = BaselineReader.Read(
        Path.Combine(Repository.Root, ".ci", "baseline.json")
    );

    [Tests]
    public static Test All => Verification.Tree(Catalogue.All, Quick, PassesTheGates);

    [Tests]
    public static Test Ids => Case("claims/every released id is kept, with its verdict", () =>
        {
            var released = Released.SelectMany(release => release.Claims).Select(claim => (claim.Id, claim.Verdict));
            Assert.Equal(
                "",
                string.Join(' ', released.Except(Catalogue.All.Select(claim => (claim.Id, claim.Expected))))
            );
        });

    private static void PassesTheGates(ClaimResult result)
    {
        foreach (var baseline in Released.Prepend(Stored))
        {
            var gate = Gate.Compare(baseline, new(Quick, [result]), new([result.Claim.Id]));
            Assert.True(gate.Passed || result.IsUnexpected, string.Join('\n', gate.Regressions));
        }
    }
}
