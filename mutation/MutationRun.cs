using static System.FormattableString;

namespace EckhoffSpec.Mutation;

/// <summary>Everything that a run measured, and the gate's view of it.</summary>
/// <param name="Threshold">Replaces the threshold of every scope, if it is not null.</param>
internal sealed record MutationRun(
    string Commit,
    IReadOnlyList<Measurement> Measurements,
    IReadOnlyList<FaultResult> Faults,
    SurvivorList Survivors,
    double? Threshold
)
{
    /// <summary>The measurements that hold each mutant once.</summary>
    public IEnumerable<Measurement> Primary => Measurements.Where(measurement => measurement.Scope != Scope.UnitTests);

    public Measurement? OfThePaper => Measurements.FirstOrDefault(measurement => measurement.Scope == Scope.Paper);

    public double ThresholdOf(Scope scope) => Threshold ?? scope.Threshold;

    /// <summary>The reasons for which the run fails. There are none if it passes.</summary>
    public IEnumerable<string> Problems()
    {
        if (Faults.Count == 0 && Measurements.All(measurement => measurement.Score.Valid == 0))
        {
            yield return "No mutant was tested.";
        }

        foreach (var (scope, mutants, _, safeMode, _) in Primary)
        {
            var score = Score.Of(mutants);
            if (score.Percent < ThresholdOf(scope))
            {
                yield return Invariant(
                    $"{scope.Title}: {score.Percent}% is below the threshold of {ThresholdOf(scope)}%."
                );
            }

            foreach (string warning in safeMode)
            {
                yield return $"A method was lost to Stryker's safe mode: {warning}";
            }

            foreach (var stale in Survivors.Stale(mutants))
            {
                yield return $"{SurvivorList.Path} lists a mutant that is not alive: {stale.Original} → {stale.Replacement} in {stale.File}.";
            }
        }

        foreach (var missed in Faults.Where(result => !result.IsCaught))
        {
            yield return $"The fault {missed.Fault.Id} was caught on only {missed.SeedsCaught} of {missed.Seeds} seeds.";
        }
    }
}
