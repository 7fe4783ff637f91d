using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// The map from nodes z_j = e^(−2πi·turn_j) and amplitudes to m_k = Σ_j z_j^k Σ_ℓ a_(ℓ,j) k^ℓ, on the R indices
/// t, t + σ, …, where R counts the unknowns. Batenkov, (6.1) and (6.2).
/// </summary>
internal sealed record PronyMap(
    IReadOnlyList<double> Turns,
    IReadOnlyList<Complex<Wide576>[]> Amplitudes,
    long Start,
    long Stride
)
{
    /// <summary>R.</summary>
    public int Unknowns => Amplitudes.Sum(a => a.Length + 1);

    public IEnumerable<long> Indices => Enumerable.Range(0, Unknowns).Select(n => Start + n * Stride);

    /// <summary>δ_σ, the least distance between two z_j^σ; 2 for one node.</summary>
    public double Separation =>
        Turns
            .SelectMany((a, j) => Turns.Skip(j + 1).Select(b => 2 * Math.Abs(double.SinPi((a - b) * Stride))))
            .DefaultIfEmpty(2)
            .Min();

    /// <summary>ℓ_1.</summary>
    public int Length => Amplitudes[0].Length;

    /// <summary>The most that noise of size 1 moves z_1, to first order.</summary>
    public double Sensitivity => Sensitivities().Sum();

    /// <summary>The map of the measurements of a function, on the first indices.</summary>
    public static PronyMap Of(PiecewiseFunction f) =>
        new(
            [.. f.Jumps.Select(jump => jump.Turn)],
            [.. f.Jumps.Select(jump => new DecimatedSystem(f with { Jumps = [jump] }, 1).Alpha)],
            Start: 0,
            Stride: 1
        );

    /// <summary>On the set S_1: the R highest indices.</summary>
    public PronyMap Consecutive(long bandwidth) => this with { Start = bandwidth - Unknowns + 1, Stride = 1 };

    /// <summary>On the set S_2: the multiples of floor(M/R).</summary>
    public PronyMap Decimated(long bandwidth) =>
        this with
        {
            Start = bandwidth / Unknowns,
            Stride = bandwidth / Unknowns,
        };

    /// <summary>|∂z_1/∂m_k| at each index: the first row of the inverse Jacobian.</summary>
    public double[] Sensitivities()
    {
        var first = new Complex<Wide576>[Unknowns];
        first[0] = Complex<Wide576>.One;
        var row = new LeastSquares<Wide576>(Indices.Select(Gradient)).Solve(first).Solution;
        return [.. row.Select(entry => entry.ToComplex().Magnitude)];
    }

    public override string ToString() =>
        FormattableString.Invariant($"nodes at {string.Join(", ", Turns.Select(Angle))}; ")
        + $"ℓ = ({string.Join(", ", Amplitudes.Select(a => a.Length))}); t = {Start}, σ = {Stride}; "
        + $"a = {string.Join(", ", Amplitudes.Select(a => $"[{string.Join(", ", a.Select(x => x.Re))}]"))}";

    private static string Angle(double turn) => FormattableString.Invariant($"{2 * turn}·π");

    /// <summary>∂m_k by each node and then by its amplitudes.</summary>
    private Complex<Wide576>[] Gradient(long k) =>
        [
            .. Turns.SelectMany(
                (turn, j) =>
                {
                    Complex<Wide576> Power(long n) => Complex<Wide576>.Cis(-2 * Wide576.Pi * turn * n);
                    var byNode = Power(k - 1) * Horner.Evaluate(Amplitudes[j], k) * (Wide576)k;
                    return Vectors.Geometric(Power(k), (Wide576)k, Amplitudes[j].Length).Prepend(byNode);
                }
            ),
        ];
}
