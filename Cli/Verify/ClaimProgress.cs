using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>A line for each claim as it ends, which reads as well in a log as on a terminal.</summary>
internal sealed class ClaimProgress(TextWriter writer, IReadOnlyList<Claim> claims)
{
    private readonly Lock turn = new();
    private readonly int idWidth = claims.Select(claim => claim.Id.Length).DefaultIfEmpty().Max();
    private int finished;

    public void Report(ClaimResult result)
    {
        if (!claims.Contains(result.Claim))
        {
            return;
        }

        lock (turn)
        {
            string count = $"{++finished}".PadLeft($"{claims.Count}".Length);
            writer.WriteLine(
                $"[{count}/{claims.Count}] {result.Claim.Id.PadRight(idWidth)} "
                    + $"{NumberText.Fixed(result.Duration.TotalSeconds, 1), 6} s  {Conclusion.VerdictOf(result)}"
            );
        }
    }
}
