namespace EckhoffSpec.Spec;

/// <summary>How much evidence to gather. Tolerances are the same in every profile.</summary>
/// <param name="Effort">The multiplier of all case counts.</param>
internal sealed record Profile(string Name, double Effort)
{
    /// <summary>The least that still decides every claim. Mutation testing runs it once for each mutant.</summary>
    public static Profile Small { get; } = new("small", 0.1);

    public static Profile Quick { get; } = new("quick", 1);

    public static Profile Full { get; } = new("full", 8);

    public T Choose<T>(T small, T quick, T full) =>
        Effort < 1 ? small
        : Effort > 1 ? full
        : quick;

    public int Cases(int quick) => (int)Math.Ceiling(quick * Effort);
}
