using Eckhoff.Auto;
using EckhoffSpec.Cli.Reconstructing;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>The library names the cause of a doubt, and the command line adds its flags.</summary>
internal static class AdviceTests
{
    [Tests]
    public static Test All =>
        Group(
            "cli/advice",
            Case("every cause has words, and those of the library name no flag", EveryCause),
            Case("a warning keeps its words, and a finding is none", Warnings)
        );

    private static void EveryCause()
    {
        foreach (var said in Enum.GetValues<Cause>().Select(cause => new Diagnostic(cause, 1)))
        {
            string words = said.Finding + said.Warning;
            Assert.True(words != "" && !words.Contains("--", StringComparison.Ordinal), $"{said.Cause}");
        }
    }

    private static void Warnings()
    {
        Diagnostic[] said = [new(Cause.Padded, 8), new(Cause.Blurred)];
        Assert.Contains(said[1].Warning!, said.Advised().Single());
        Assert.Contains("--jumps 0", said.Advised().Single());
    }
}
