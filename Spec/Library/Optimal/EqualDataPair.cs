using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// Two functions with the same c_0..c_M, whose jumps are at ξ + h and ξ − h. Their singular parts Φ± have the
/// magnitudes a ± Δa, with Δa from the minimax polynomial, and their tails are ∓(Φ₊ − Φ₋)/2 up to k = M. So both have
/// the data (Φ₊ + Φ₋)/2, and every method errs by h on one of them. Nothing here is linearised.
/// </summary>
internal sealed class EqualDataPair<T>
    where T : struct, IReal<T>
{
    private readonly Truth<T> centre;
    private readonly Truth<T> change;
    private readonly double shift;

    /// <param name="f">With one jump, which gives ξ and a. Its tail is dropped.</param>
    /// <param name="shift">h.</param>
    public EqualDataPair(PiecewiseFunction f, Minimax minimax, double shift)
    {
        var (turn, a) = f.Jumps.Single();

        // What the shift does to a_ℓ is undone, and the odd magnitudes follow the polynomial: (ik)^(−2j) = ±k^(−2j).
        double Following(int j) => -a[0] * minimax.Coefficients[j] * Math.Pow(-Math.Pow(minimax.Bandwidth, 2), j);
        var changes = a.Select(
            (_, l) => shift * (a.ElementAtOrDefault(l + 1) + (int.IsOddInteger(l) ? Following((l + 1) / 2) : 0))
        );
        var bare = f with { Tail = f.Tail with { Family = TailFamily.None } };
        centre = bare.Truth<T>();
        change = (bare with { Jumps = [new(turn, [.. changes])] }).Truth<T>();
        this.shift = shift;
    }

    /// <summary>c_k of the tail of the function that jumps at ξ + h, for 1 ≤ k ≤ M. The other's is its negative.</summary>
    public Complex<T> Tail(long k)
    {
        var (phi, delta, turn) = (centre.Coefficient(k), change.Coefficient(k), Complex<T>.Cis((T)shift * k));
        var (right, left) = ((phi + delta) * turn.Conjugate, (phi - delta) * turn);
        return (left - right) / (T)2;
    }
}
