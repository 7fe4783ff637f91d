using System.Diagnostics;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli;

/// <summary>A line for each quarter of a study's measurements, and one every few seconds in between.</summary>
internal sealed class StudyProgress(TextWriter writer) : IProgress<double>
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly Lock turn = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private (double Share, TimeSpan Time) shown;

    public void Report(double value)
    {
        lock (turn)
        {
            if (
                value > shown.Share
                && ((int)(4 * value) > (int)(4 * shown.Share) || clock.Elapsed - shown.Time >= Patience)
            )
            {
                shown = (value, clock.Elapsed);
                writer.WriteLine(
                    $"[{(int)(100 * value), 3}%] of the measurements, in {NumberText.Fixed(clock.Elapsed.TotalSeconds, 1)} s"
                );
            }
        }
    }
}
