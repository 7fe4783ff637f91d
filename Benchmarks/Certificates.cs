using System.Text.Json.Nodes;
using Eckhoff.Numbers;

namespace EckhoffSpec.Benchmarks;

/// <summary>How the time and the memory of `certify` grow with M, for three jumps of order 3.</summary>
internal static class Certificates
{
    private const string Bounds = "--jumps 3 --order 3 --separation 0.8 --max-magnitude 11 --min-jump 0.3 --tail 0.5";

    public static IEnumerable<Row> Rows()
    {
        var (small, large) = (
            Commands.InScratch(folder => Run(folder, 1024)),
            Commands.InScratch(folder => Run(folder, 10240))
        );
        yield return new(
            "`certify`, K = 3, d = 3, M = 10240",
            $"{large.Timing}, peak {large.PeakBytes / 1_000_000} MB",
            $"M = 1024: {small.Timing}, peak {small.PeakBytes / 1_000_000} MB",
            $"{large.Timing.Seconds / small.Timing.Seconds:G2} times the time, {(double)large.PeakBytes / small.PeakBytes:G2} times the memory"
        );
    }

    /// <summary>The run with the median time.</summary>
    private static Child Run(string folder, int bandwidth)
    {
        var truth = Inputs.Jumps<DoubleDouble>(3, 3);
        string file = Path.Combine(folder, "in.csv");
        File.WriteAllLines(
            file,
            Inputs.Coefficients(truth, bandwidth).Select((c, k) => $"{k},{c.Re},{c.Im}").Prepend("k,re,im")
        );
        var run = Enumerable
            .Range(0, 3)
            .Select(_ => Child.Eckhoff(["certify", file, .. Bounds.Split(' '), "--noise", "1e-28", "--json"]))
            .OrderBy(child => child.Timing.Seconds)
            .ElementAt(1);
        var ends = JsonNode.Parse(run.Output)!["boxes"]!.AsArray().Single()!["jumps"]!
            .AsArray()
            .Select(jump => (double)jump!["location"]![0]!);
        return Inputs.Found(Inputs.Jumps<Real64>(3, 3), ends) == 3
            ? run
            : throw new InvalidOperationException($"The jumps were not enclosed at M = {bandwidth}.");
    }
}
