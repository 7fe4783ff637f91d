using EckhoffSpec.Generators;
using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>
/// Theorem 12 with every constant, as proofs/Statements.v defines them. With n = d + 1 and the sharp constant C,
/// e = C·(R*/B*)·N^(−n) and θ = 2(A*/B*)/((d+3)N − 2) + 4n²·(2^d·n^n/n!)·e.
/// </summary>
/// <param name="Order">d.</param>
/// <param name="A">A*, at least every |a_ℓ|.</param>
/// <param name="B">B*, at most |a_0|.</param>
/// <param name="R">R*, at least k·|δ_k|. It is 2π times the R of Algorithm 1.</param>
internal sealed record ExplicitBounds(int Order, double A, double B, double R)
{
    /// <summary>The least N with (d+3)N ≥ 8A*/B* + 2 and N ≥ 24·(R*/B*)^(1/n). From there on θ ≤ 1/2.</summary>
    public long Threshold =>
        (long)Math.Ceiling(Math.Max((8 * A / B + 2) / (Order + 3), 24 * double.RootN(R / B, Order + 1)));

    /// <summary>The least N with θ &lt; 1.</summary>
    public long FirstStride
    {
        get
        {
            var (low, high) = (0L, Threshold);
            while (high - low > 1)
            {
                long middle = (low + high) / 2;
                (low, high) = Theta(middle) < 1 ? (low, middle) : (middle, high);
            }

            return high;
        }
    }

    private double SelfPower => Math.Pow(Order + 1, Order + 1);

    /// <summary>With the least A*, the greatest B* and the least R* that the function allows.</summary>
    public static ExplicitBounds Of(PiecewiseFunction f) =>
        new(f.Order, f.Jumps[0].Magnitudes.Max(Math.Abs), f.SmallestJump, 2 * Math.PI * f.TailSize);

    /// <summary>
    /// The 1-norm of row ℓ of the inverse of V_1^d. Its column j holds the coefficients of the Lagrange
    /// polynomial Π (x − i)/(j − i) over the nodes i ≠ j, whose signs alternate.
    /// </summary>
    public static double C17(int d, int l) =>
        1
            .Through(d + 1)
            .Sum(j =>
                1
                    .Through(d + 1)
                    .Where(i => i != j)
                    .Aggregate(new Polynomial(1.0), (product, i) => product * new Polynomial(i, 1.0) / Math.Abs(j - i))
                    .Coefficients[l]
            );

    public double Theta(long stride) =>
        2 * A / B / ((Order + 3.0) * stride - 2)
        + 4
            * Math.Pow(Order + 1, 2)
            * Math.Pow(2, Order)
            * SelfPower
            / SpecialFunctions.Factorial(Order + 1)
            * E(stride);

    /// <summary>The bound on |z̃ − z|, and so on N·|ω̃ − ω|.</summary>
    /// <param name="theta">θ at this stride, or any number between it and 1.</param>
    public double OnTheRoot(long stride, double theta) => E(stride) / (1 - theta);

    /// <summary>The bound on |α̃_ℓ − α_ℓ|.</summary>
    /// <inheritdoc cref="OnTheRoot"/>
    public double OnAlpha(int l, long stride, double theta) =>
        C17(Order, l) * (1 + 2 * SelfPower * SharpConstant.Of(Order) / (1 - theta)) * R * Math.Pow(stride, -l - 1);

    private double E(long stride) => SharpConstant.Of(Order) * R / B * Math.Pow(stride, -Order - 1);
}
