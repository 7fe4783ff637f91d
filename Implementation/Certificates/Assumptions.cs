using static System.FormattableString;

namespace Eckhoff;

/// <summary>
/// What is assumed of a real function f = Φ + Ψ of PC(d+1, K) on [−π, π), and of its data: the bounds of Batenkov,
/// Algorithm 1. Data can contradict them, but never prove them.
/// </summary>
/// <param name="Jumps">K: f has exactly so many jumps.</param>
/// <param name="Order">d: Φ carries the jumps of f and of its first d derivatives.</param>
/// <param name="Separation">J: jumps are at least this far apart round the circle. With one jump it is not used.</param>
/// <param name="MaxMagnitudes">|a_ℓ| ≤ A_ℓ at every jump: A_0..A_d, or one bound for them all.</param>
/// <param name="MinJump">B: |a_0| ≥ B &gt; 0 at every jump.</param>
/// <param name="Tail">R: |c_k(Ψ)| ≤ R·k^(−d−2).</param>
public sealed record Assumptions(
    int Jumps,
    int Order,
    double Separation,
    IReadOnlyList<double> MaxMagnitudes,
    double MinJump,
    double Tail
)
{
    /// <summary>The radii of balls are doubles, and their squares must stay in range.</summary>
    internal const double Largest = 1e100;

    private const int MostJumps = 100;
    private const int HighestOrder = 24;

    /// <summary>R is assumed only from this k on, and the coefficients below it are not used.</summary>
    public int TailFrom { get; init; } = 1;

    /// <summary>Each coefficient is within this distance of the true c_k, apart from its rounding.</summary>
    public double Noise { get; init; }

    internal double MaxMagnitude(int derivative) => MaxMagnitudes[MaxMagnitudes.Count == 1 ? 0 : derivative];

    /// <summary>Why no function can meet them, or we cannot work with them; null if there is no such reason.</summary>
    /// <param name="period">In the unit of the separation.</param>
    internal string? Fault(double period)
    {
        static bool IsSize(double x) => x is >= 0 and < Largest;
        FormattableString? fault = this switch
        {
            { Jumps: < 1 or > MostJumps } => $"The number of jumps must be from 1 to {MostJumps}, not {Jumps}.",
            { Order: < 0 or > HighestOrder } => $"The order must be from 0 to {HighestOrder}, not {Order}.",
            { Jumps: > 1, Separation: not > 0 } => $"The separation must be positive, not {Separation}.",
            { Jumps: > 1 } when Jumps * Separation > period * (1 + 1e-15) =>
                $"{Jumps} jumps cannot be {Separation} apart in a period of {period:G6}. The separation is at most {period / Jumps}.",
            _ when MaxMagnitudes.Count != 1 && MaxMagnitudes.Count != Order + 1 =>
                $"Order {Order} needs one bound for all magnitudes, or {Order + 1}: one for each of a_0..a_{Order}. There are {MaxMagnitudes.Count}.",
            _ when !MaxMagnitudes.All(IsSize) => $"Each bound on the magnitudes must be at least 0 and below 1e100.",
            { MinJump: not (> 1 / Largest and < Largest) } =>
                $"The least jump must be above 1e-100 and below 1e100, not {MinJump}. A jump of no size could lie anywhere.",
            _ when MinJump > MaxMagnitudes[0] =>
                $"The least jump, {MinJump}, is above the bound on the magnitudes, {MaxMagnitudes[0]}.",
            _ when !IsSize(Tail) => $"The bound on the tail must be at least 0 and below 1e100, not {Tail}.",
            _ when !IsSize(Noise) => $"The noise must be at least 0 and below 1e100, not {Noise}.",
            { TailFrom: < 1 } => $"The bound on the tail can start at k = 1 or later, not at {TailFrom}.",
            _ => (FormattableString?)null,
        };
        return fault is null ? null : Invariant(fault);
    }
}
