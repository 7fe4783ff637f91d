using Eckhoff.Numbers;
using static System.FormattableString;

namespace EckhoffSpec.Generators;

/// <summary>A jump of a generated function.</summary>
/// <param name="Turn">ξ/2π, in [−1/2, 1/2). In turns, −π is exact and kξ modulo 2π loses nothing for any k.</param>
/// <param name="Magnitudes">a_0..a_d.</param>
public sealed record TrueJump(double Turn, IReadOnlyList<double> Magnitudes);

/// <summary>A real function f = Φ + Ψ of PC(d+1, K), given exactly by a few doubles.</summary>
/// <param name="Jumps">Sorted by location.</param>
/// <param name="Mean">c_0(f).</param>
public sealed record PiecewiseFunction(Bounds Bounds, IReadOnlyList<TrueJump> Jumps, Tail Tail, double Mean)
{
    /// <summary>d.</summary>
    public int Order => Jumps[0].Magnitudes.Count - 1;

    /// <summary>The bound that this function's tail keeps: |c_k(Ψ)| ≤ TailSize·k^(−d−2).</summary>
    public double TailSize => Bounds.R * Tail.Level;

    /// <summary>The least |a_0|.</summary>
    public double SmallestJump => Jumps.Min(jump => Math.Abs(jump.Magnitudes[0]));

    /// <summary>Hears of what is computed from it, while a case is being saved.</summary>
    internal Transcript? Transcript { get; init; }

    /// <summary>Its coefficients and values. A truth caches, and serves one thread at a time.</summary>
    public Truth<T> Truth<T>()
        where T : struct, IReal<T> => new(this);

    /// <summary>The same function, except that a worst-case tail is aimed at N = floor(M/(d+2)).</summary>
    public PiecewiseFunction AimedAt(long bandwidth) =>
        Tail.Family == TailFamily.WorstCase
            ? this with
            {
                Tail = Tail with { Stride = Math.Max(1, bandwidth / (Order + 2)) },
            }
            : this;

    /// <summary>Every number that defines the function, exactly.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                Invariant($"f in PC({Order + 1}, {Jumps.Count}) with J = {Bounds.J}, A = {Bounds.A}, B = {Bounds.B}, ")
                    + Invariant($"R = {Bounds.R} and mean {Mean}"),
                .. Jumps.Select(jump =>
                    Invariant($"jump at {2 * jump.Turn}·π, a = [")
                    + string.Join(", ", jump.Magnitudes.Select(a => Invariant($"{a}")))
                    + "]"
                ),
                Invariant($"tail {Tail.Family} at {Tail.Level}·R, seed {Tail.Seed}, stride {Tail.Stride}"),
            ]
        );
}
