using Eckhoff.Numbers;

namespace Eckhoff.Baselines;

/// <summary>Chooses jumps among candidates, with the same knowledge of K and J that the paper's methods are given.</summary>
internal static class Peaks
{
    /// <summary>The strongest K, or fewer, each of which silences all that are within J/2 of it.</summary>
    public static IEnumerable<double> Strongest(
        IEnumerable<(double Location, double Strength)> candidates,
        int jumps,
        double separation
    )
    {
        var rest = candidates.OrderByDescending(peak => peak.Strength).Select(peak => peak.Location).ToList();
        for (int found = 0; found < jumps && rest is [var best, ..]; found++)
        {
            yield return best;
            rest = rest.FindAll(other => Circle.Distance<Real64>(other, best) > separation / 2);
        }
    }
}
