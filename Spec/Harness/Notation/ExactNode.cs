using System.Numerics;
using Eckhoff.Algebra;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The sequence j ↦ z^j Σ α_ℓ (jN)^ℓ in Gaussian rationals, with |z| = 1 and α_d ≠ 0. Batenkov, (3.4).</summary>
internal sealed record ExactNode(Gaussian Z, IReadOnlyList<Gaussian> Alpha, long Stride)
{
    public int Order => Alpha.Count - 1;

    /// <summary>The coefficients of p_N^d, lowest power first.</summary>
    public IEnumerable<Gaussian> Polynomial =>
        DifferenceWeights.Of(Order + 1).Select((weight, j) => (Rational)weight * Measurement(j + 1)).Reverse();

    public static Gen<ExactNode> Generator(int maxOrder, int maxStride)
    {
        var fraction = from p in Gen.Choose(-20, 20) from q in Gen.Choose(1, 20) select new Rational(p, q);
        var number = from re in fraction from im in fraction select new Gaussian(re, im);
        return from t in fraction
            from order in Gen.Choose(0, maxOrder)
            from lower in number.ArrayOf(order)
            from leading in number.Where(alpha => alpha != Gaussian.Zero)
            from stride in Gen.Choose(1, maxStride)
            select new ExactNode(Gaussian.OnUnitCircle(t), [.. lower, leading], stride);
    }

    /// <summary>m_(jN).</summary>
    public Gaussian Measurement(int j) =>
        Z.Pow(j) * Gaussian.Sum(Alpha.Select((alpha, l) => alpha * (Rational)BigInteger.Pow(j * Stride, l)));

    public override string ToString() => $"z = {Z}, N = {Stride}, α = [{string.Join(", ", Alpha)}]";

    public IEnumerable<ExactNode> Simpler() =>
        new[]
        {
            Order > 0 ? this with { Alpha = [.. Alpha.Skip(1)] } : this,
            this with
            {
                Stride = 1,
            },
            this with
            {
                Z = new(1, 0),
            },
        }.Where(node => node != this);
}
