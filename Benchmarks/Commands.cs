using System.Text.Json.Nodes;
using Eckhoff.Numbers;

namespace EckhoffSpec.Benchmarks;

/// <summary>Whole commands, from the start of the process to its end, with their files.</summary>
internal static class Commands
{
    private const int Jumps = 5;
    private const int Repeats = 3;

    public static IEnumerable<Row> BandwidthRows()
    {
        var (small, large) = (
            InScratch(folder => Reconstruct(folder, 100_000)),
            InScratch(folder => Reconstruct(folder, 1_000_000))
        );
        double ratio = large.Timing.Seconds / small.Timing.Seconds;
        yield return new(
            $"`reconstruct`, K = {Jumps}, 10^6 coefficients and values",
            $"{large.Timing}, peak {large.PeakBytes / 1_000_000} MB",
            $"10^5: {small.Timing}",
            $"{ratio:G3} times the time"
        );
    }

    public static IEnumerable<Row> ThreadRows()
    {
        static Timing Verify(int threads) =>
            InScratch(folder => Child.Eckhoff("verify", "--threads", $"{threads}", "--out", folder)).Timing;
        return [Row.Faster("`verify`, two threads", Verify(2), "one thread", Verify(1))];
    }

    /// <summary>The run with the median time. It reads a CSV file and writes one.</summary>
    private static Child Reconstruct(string folder, int bandwidth)
    {
        var truth = Inputs.Jumps<Real64>(Jumps, 5);
        var (input, output) = (Path.Combine(folder, "in.csv"), Path.Combine(folder, "out.csv"));
        File.WriteAllLines(
            input,
            Inputs.Coefficients(truth, bandwidth).Select((c, k) => $"{k},{c.Re},{c.Im}").Prepend("k,re,im")
        );
        var run = Enumerable
            .Range(0, Repeats)
            .Select(_ => Child.Eckhoff("reconstruct", input, "--grid", $"{bandwidth}", "--values", output, "--json"))
            .OrderBy(child => child.Timing.Seconds)
            .ElementAt(Repeats / 2);
        var locations = JsonNode.Parse(run.Output)!["jumps"]!.AsArray().Select(jump => (double)jump!["location"]!);
        return Inputs.Found(truth, locations) == Jumps
            ? run
            : throw new InvalidOperationException($"Jumps were missed at M = {bandwidth}.");
    }

    public static Child InScratch(Func<string, Child> run)
    {
        var folder = Directory.CreateTempSubdirectory("eckhoff-benchmark");
        try
        {
            return run(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
