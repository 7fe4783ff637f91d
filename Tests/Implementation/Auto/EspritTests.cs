using Eckhoff.Algebra;
using Eckhoff.Numbers;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The algebraic start, on sums of known exponentials.</summary>
internal static class EspritTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/esprit",
            Property(
                "the steepest fall gives the number of nodes, and they are found",
                Gen.Choose(0, 1 << 30).ToArbitrary(),
                Recovers,
                cases: 12
            )
        );

    /// <summary>Half of the draws are equally spaced, where an unshifted QR sweep changes nothing.</summary>
    private static void Recovers(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(1, 41);
        double[] angles =
        [
            .. Enumerable.Range(0, count).Select(j => Math.Tau * (j + seed % 2 * random.NextDouble() / 2) / count),
        ];
        Complex<Real64>[] sizes =
        [
            .. angles.Select(_ => new Complex<Real64>(1 + random.NextDouble(), random.NextDouble())),
        ];
        Complex<Real64> Sample(int n) =>
            angles.Zip(sizes, (angle, size) => size * Complex<Real64>.Cis(n * angle)).Aggregate((a, b) => a + b);
        var esprit = new Esprit([
            [.. Enumerable.Range(0, 96).Select(Sample)],
        ]);
        Assert.Equal(count, esprit.Counts(fall: 2).First());
        Answers.AreAt(esprit.Nodes(count).Select(node => node.Arg.Value), 1e-10, angles);
    }
}
