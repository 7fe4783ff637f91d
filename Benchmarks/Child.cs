using System.Diagnostics;

namespace EckhoffSpec.Benchmarks;

/// <summary>A program that was run to its end.</summary>
/// <param name="PeakBytes">Its largest working set, as last seen before it ended.</param>
internal sealed record Child(Timing Timing, long PeakBytes, string Output)
{
    private const int PollMilliseconds = 10;

    /// <summary>Runs the tool that was built with the benchmarks.</summary>
    public static Child Eckhoff(params string[] arguments) =>
        Run("dotnet", [Beside("EckhoffSpec.Cli.dll"), .. arguments]);

    public static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, file);

    public static Child Run(string program, string[] arguments, string input = "")
    {
        Console.Error.WriteLine($"{program} {string.Join(' ', arguments)}");
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true }
        )!;
        var output = process.StandardOutput.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        long peak = 0;
        while (!process.WaitForExit(PollMilliseconds))
        {
            peak = Math.Max(peak, Peak(process));
        }

        return process.ExitCode == 0
            ? new(new(clock.Elapsed.TotalSeconds), peak, output.Result)
            : throw new InvalidOperationException($"{program} ended with code {process.ExitCode}.\n{output.Result}");
    }

    private static long Peak(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            return 0;
        }
    }
}
