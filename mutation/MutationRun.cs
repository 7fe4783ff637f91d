using static System.FormattableString;

namespace EckhoffSpec.Mutation;

/// <summary>Everything that a run measured, and the gate's view of it.</summary>
/// <param name="Threshold">Replaces the threshold of every scope, if it is not null.</param>
internal sealed record MutationRun(
    string Commit,
    string Command,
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

    /// <summary>The measurement of a scope in which every test counts.</summary>
    public Measurement Widest(Scope scope) => Measurements.Last(measurement => measurement.Scope == scope);

    /// <summary>
    /// Entries of the list of survivors that explain nothing. They fail no run: whether a slow mutant times out, or a pool
    /// hides a gap, can differ between runs.
    /// </summary>
    public IEnumerable<string> Notes() =>
        Survivors
            .Caught(Primary.SelectMany(measurement => measurement.Mutants))
            .Where(entry => entry.Kind != Excuse.Equivalent)
            .Select(entry =>
                $"Caught, though {SurvivorList.Path} lists it: {entry.Original} → {entry.Replacement} in {entry.File}."
            )
            .Concat(
                Outdated
                    .CountBy(entry => entry.File)
                    .Select(file =>
                        $"{SurvivorList.Path} has stale entries for {file.Key}: the lines of {file.Value} are gone."
                    )
            );

    /// <summary>The reasons for which the run fails. There are none if it passes.</summary>
    public IEnumerable<string> Problems()
    {
        if (!MayBeEmpty && Faults.Count == 0 && Measurements.All(measurement => measurement.Score.Valid == 0))
        {
            yield return "No mutant was tested.";
        }

        foreach (var measurement in Primary)
        {
            var (score, threshold) = (measurement.Score.Percent, ThresholdOf(measurement.Scope));
            if (score < threshold)
            {
                yield return Invariant($"{measurement.Title}: {score}% is below the threshold of {threshold}%.");
            }

            foreach (string warning in measurement.SafeMode)
            {
                yield return $"A method was lost to Stryker's safe mode: {warning}";
            }

            foreach (
                var wrong in Survivors
                    .Caught(Widest(measurement.Scope).Mutants)
                    .Where(entry => entry.Kind == Excuse.Equivalent)
            )
            {
                yield return $"{SurvivorList.Path} calls a mutant equivalent that was caught: {wrong.Original} → {wrong.Replacement} in {wrong.File}.";
            }
        }

        foreach (var missed in Faults.Where(result => !result.IsCaught))
        {
            yield return $"The fault {missed.Fault.Id} was {missed.Outcome}. {missed.Error}".TrimEnd();
        }
    }
}
