using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>
/// A line for each claim as it ends, and now and then for one that is still running. It reads as well in a log as on a
/// terminal.
/// </summary>
internal sealed class ClaimProgress(TextWriter writer, IReadOnlyList<Claim> claims, TimeProvider? clock = null)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly Lock turn = new();
    private readonly TimeProvider clock = clock ?? TimeProvider.System;
    private readonly int idWidth = claims.Select(claim => claim.Id.Length).DefaultIfEmpty().Max();
    private readonly Dictionary<string, (long Start, long Shown, int Cases)> running = [];
    private int finished;

    public void Report(ClaimResult result)
    {
        if (!claims.Contains(result.Claim))
        {
            return;
        }

        lock (turn)
        {
            finished++;
            Write(result.Claim, result.Duration, Conclusion.VerdictOf(result));
        }
    }

    /// <summary>Counts a case of a claim.</summary>
    public void Advance(Claim claim)
    {
        lock (turn)
        {
            long now = clock.GetTimestamp();
            var (start, shown, cases) = running.GetValueOrDefault(claim.Id, (now, now, 0));
            if (clock.GetElapsedTime(shown, now) >= Patience)
            {
                Write(claim, clock.GetElapsedTime(start, now), $"running, {PlainText.Count(cases, "case")} so far");
                shown = now;
            }

            running[claim.Id] = (start, shown, cases + 1);
        }
    }

    private void Write(Claim claim, TimeSpan elapsed, string state)
    {
        string count = $"{finished}".PadLeft($"{claims.Count}".Length);
        writer.WriteLine(
            $"[{count}/{claims.Count}] {claim.Id.PadRight(idWidth)} {NumberText.Fixed(elapsed.TotalSeconds, 1), 6} s  {state}"
        );
    }
}
