namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>The worked case of examples/burgers.</summary>
internal static class BurgersTests
{
    /// <summary>From the characteristics, by examples/burgers/exact.py.</summary>
    private const double Shock = 3.915409068,
        Jump = -1.839114945;

    private const double Cell = Math.Tau / 256;

    [Tests]
    public static Test All =>
        Group(
            "reconstruct Burgers",
            Case("auto on the low modes", () => Locates("--modes 16", jumpTolerance: 0.05)),
            Case("full on half of the modes", () =>
                Locates("--modes 64 --method full --jumps 1 --order 1", jumpTolerance: 0.15)
            )
        );

    private static void Locates(string flags, double jumpTolerance)
    {
        string file = Path.Combine(Repository.Root, "examples", "burgers", "solution.csv");
        var shock = Reconstructing.Run(file, $"--samples --json {flags}").Json().Items("jumps").Single();
        Assert.AtMost(Cell / 20, Math.Abs(shock.Number("location") - Shock));
        Assert.AtMost(jumpTolerance, Math.Abs(shock.Items("magnitudes")[0].GetDouble() / Jump - 1));
    }
}
