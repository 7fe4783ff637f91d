using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests;

internal static class ClaimTests
{
    [Tests]
    public static Test All => Verification.Tree(Catalogue.All, new Settings(1, Profile.Quick));
}
