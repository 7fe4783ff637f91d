using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation.Killers;

/// <summary>The claims in the small profile, as tests for Stryker.NET.</summary>
internal static class ClaimKillers
{
    [Tests]
    public static Test All => Group("claims", Chosen.Select(claim => Case(claim.Id, () => Check(claim))));

    private static IEnumerable<Claim> Chosen =>
        Environment.GetEnvironmentVariable("ECKHOFF_KILLERS") switch
        {
            "paper-claims" => Catalogue.OfThePaper,
            "added-methods" => Catalogue.OfAddedMethods,
            _ => [],
        };

    /// <summary>New settings each time: they remember answers, which must not pass from one mutant to the next.</summary>
    private static void Check(Claim claim)
    {
        var result = Verification.Check(claim, new(1, Profile.Small) { Threads = 1 });
        Assert.True(!result.IsUnexpected, result.Explain());
    }
}
