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
    /// <summary>Whether every claim ran on every mutant of the paper's scope.</summary>
    public bool IsMatrix { get; init; }

    /// <summary>A change or a shard may well hold no mutant.</summary>
    public bool MayBeEmpty { get; init; }

    /// <summary>The listed survivors whose code is gone.</summary>
    public IReadOnlyList<Survivor> Outdated { get; init; } = [];

    /// <summary>The measurements that hold each mutant once.</summary>
    public IEnumerable<Measurement> Primary => Measurements.Where(measurement => measurement.IsPrimary);

    public Measurement? OfThePaper => Measurements.FirstOrDefault(measurement => measurement.Scope == Scope.Paper);

    public double ThresholdOf(Scope scope) => Threshold ?? scope.Threshold;

    /// <summary>
    /// Listed mutants that were caught after all. That is no fault: whether a slow one times out, or a pool hides a gap,
    /// can differ between runs.
    /// </summary>
    public IEnumerable<string> Notes() =>
        from measurement in Primary
        from entry in Survivors.Stale(measurement.Mutants)
        where entry.Kind != Excuse.Equivalent
        select $"Caught, though {SurvivorList.Path} lists it: {entry.Original} → {entry.Replacement} in {entry.File}.";

    /// <summary>The reasons for which the run fails. There are none if it passes.</summary>
    public IEnumerable<string> Problems()
    {
        if (!MayBeEmpty && Faults.Count == 0 && Measurements.All(measurement => measurement.Score.Valid == 0))
        {
            yield return "No mutant was tested.";
        }

        foreach (var (scope, view, mutants, safeMode, _, _) in Primary)
        {
            var score = Score.Of(mutants);
            if (score.Percent < ThresholdOf(scope))
            {
                yield return Invariant(
                    $"{view.Title}: {score.Percent}% is below the threshold of {ThresholdOf(scope)}%."
                );
            }

            foreach (string warning in safeMode)
            {
                yield return $"A method was lost to Stryker's safe mode: {warning}";
            }

            foreach (var stale in Survivors.Stale(mutants).Where(entry => entry.Kind == Excuse.Equivalent))
            {
                yield return $"{SurvivorList.Path} calls a mutant equivalent that is not alive: {stale.Original} → {stale.Replacement} in {stale.File}.";
            }
        }

        foreach (var gone in Outdated)
        {
            yield return $"{SurvivorList.Path} has a stale entry: {gone.File} has no line '{gone.Line}'.";
        }

        foreach (var missed in Faults.Where(result => !result.IsCaught))
        {
            yield return $"The fault {missed.Fault.Id} was caught on only {missed.SeedsCaught} of {missed.Seeds} seeds.";
        }
    }
}
