using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace EckhoffSpec.Benchmarks;

/// <summary>The time of one operation, and the bytes that it allocates if they were counted.</summary>
internal readonly record struct Timing(double Seconds, long? Allocated = null)
{
    /// <summary>Medians from a short BenchmarkDotNet job, by the name of the method and then its parameters.</summary>
    public static Dictionary<string, Timing> Of<TBenchmarks>(int iterations = 11)
    {
        var job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(150))
            .WithWarmupCount(iterations / 2)
            .WithIterationCount(iterations);
        var config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(ConsoleLogger.Default)
            .AddColumnProvider(BenchmarkDotNet.Columns.DefaultColumnProviders.Instance);
        var summary = BenchmarkRunner.Run<TBenchmarks>(config);
        return summary.Reports.Length > 0 && summary.Reports.All(report => report.Success)
            ? summary.Reports.ToDictionary(
                report =>
                    string.Join(
                        ' ',
                        [
                            report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
                            .. report.BenchmarkCase.Parameters.Items.Select(item => item.Value),
                        ]
                    ),
                report => new Timing(
                    report.ResultStatistics!.Median * 1e-9,
                    report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)
                )
            )
            : throw new InvalidOperationException($"{typeof(TBenchmarks).Name} did not run. The log above says why.");
    }

    public override string ToString()
    {
        string time = Seconds switch
        {
            < 0.9995e-6 => $"{Seconds * 1e9:G3} ns",
            < 0.9995e-3 => $"{Seconds * 1e6:G3} µs",
            < 0.9995 => $"{Seconds * 1e3:G3} ms",
            _ => $"{Seconds:G3} s",
        };
        return Allocated switch
        {
            null => time,
            < 10_000 => $"{time}, {Allocated} B",
            < 10_000_000 => $"{time}, {Allocated / 1000} kB",
            _ => $"{time}, {Allocated / 1_000_000} MB",
        };
    }
}
