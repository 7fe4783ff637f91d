using BenchmarkDotNet.Attributes;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Benchmarks;

/// <summary>The cost of the auto method in the number of jumps, at M = 4096.</summary>
public class ManyJumps
{
    private const int Order = 5;

    private Complex<Real64>[] coefficients = [];

    public static IReadOnlyList<int> Counts { get; } = [6, 12, 25, 50];

    [ParamsSource(nameof(Counts))]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup() => coefficients = Inputs.Coefficients(Inputs.Jumps<Real64>(Count, Order), 4096);

    [Benchmark]
    public Reconstruction<Real64> Auto() => Reconstruct.Auto(Spectrum.OfReal(coefficients));

    internal static IEnumerable<Row> Rows()
    {
        var timings = Timing.Of<ManyJumps>(iterations: 3);
        foreach (var (fewer, count) in Counts.Zip(Counts.Skip(1)))
        {
            var work = new ManyJumps { Count = count };
            work.Setup();
            var jumps = work.Auto().Jumps;
            int found = Inputs.Found(Inputs.Jumps<Real64>(count, Order), jumps.Select(jump => jump.Location.Value));
            var (timing, baseline) = (timings[$"Auto {count}"], timings[$"Auto {fewer}"]);
            double power = Math.Log(timing.Seconds / baseline.Seconds, (double)count / fewer);
            yield return new(
                $"`auto`, K = {count}, M = 4096",
                $"{timing}",
                $"K = {fewer}: {baseline}",
                $"{found} found, {jumps.Count - found} false, time like K^{power:F1}"
            );
        }
    }
}
