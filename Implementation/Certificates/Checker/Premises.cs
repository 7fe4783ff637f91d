using Eckhoff.Numbers;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace Eckhoff.Certificates;

/// <summary>
/// All that is known. A function is <i>admissible</i> if it meets the assumptions and has these data. Its jumps then
/// satisfy y_k = Σ_j e^(−ikξ_j) Σ_ℓ a_(ℓ,j) (ik)^(−ℓ−1) for some y_k in each ball Y_k. Batenkov, (2.2).
/// </summary>
internal sealed class Premises
{
    /// <summary>From c_0..c_M, each with its rounding for a radius.</summary>
    public Premises(Assumptions assumed, IEnumerable<Ball<Big>> coefficients)
    {
        Ball<Big> Y(Ball<Big> c, int k)
        {
            var tail = Enumerable.Repeat(k, assumed.Order + 2).Aggregate((Ball<Real64>)assumed.Tail, (r, n) => r / n);
            double error = k < assumed.TailFrom ? double.PositiveInfinity : (tail + assumed.Noise).MaxAbs;
            return (c + Ball<Big>.Within(error)) * Turn;
        }

        (Assumed, Data) = (assumed, [.. coefficients.Select(Y)]);
    }

    public static Ball<Big> Turn => Ball<Big>.Pi * 2.0;

    public Assumptions Assumed { get; }

    /// <summary>Y_0..Y_M. Where nothing is assumed of the tail, the ball is the whole plane.</summary>
    public IReadOnlyList<Ball<Big>> Data { get; }

    /// <summary>The unknowns of a box are ξ, a_0, …, a_d of one jump after another. This many belong to each.</summary>
    public int PerJump => Assumed.Order + 2;
}
