using EckhoffSpec.Generators;
using MathNet.Numerics;

namespace EckhoffSpec.Spec;

/// <summary>A part of an answer: the location, or the magnitude a_ℓ.</summary>
/// <param name="Derivative">ℓ, or null for the location.</param>
internal readonly record struct Quantity(int? Derivative)
{
    public static Quantity Location => new(null);

    public string Noun => Derivative is null ? "the location" : ToString();

    public static IEnumerable<Quantity> Magnitudes(int order) => 0.Through(order).Select(l => new Quantity(l));

    /// <summary>The location, and then the magnitudes.</summary>
    public static IEnumerable<Quantity> Of(int order) => Magnitudes(order).Prepend(Location);

    /// <summary>The slope that Theorems 12 and 13 claim.</summary>
    public int Slope(int order) => Derivative - order - 1 ?? -(order + 2);

    public double ErrorIn(Errors errors) => Derivative is { } l ? errors.Magnitudes[l] : errors.Location;

    /// <summary>
    /// The magnitudes' floor has a margin of its own for the order, and needs one digit less of ours.
    /// </summary>
    public double Rounding(PiecewiseFunction f, long bandwidth, int digits) =>
        Derivative is { } l ? Floor.Magnitude(digits + 1, f.Order, l, bandwidth, f.Bounds.A) : Floor.Location(digits);

    /// <summary>
    /// A bound on the error of Algorithm 2 over all tails of this size, to first order. The sample jN is off by at most
    /// R*/(jN), with R* = 2πR, and a_ℓ is the coefficient of k^(d−ℓ) in the polynomial through j = 1..d+1. The error of
    /// the location adds C_9·R*·j^(d+1)/N to sample j. In Lagrange's form both give elementary symmetric sums.
    /// </summary>
    public double WorstCase(PiecewiseFunction f, long bandwidth)
    {
        int d = f.Order;
        double unit = 2 * Math.PI * f.TailSize * Math.Pow(bandwidth / (d + 2), Slope(d));
        if (Derivative is not { } l)
        {
            return unit * SharpConstant.Of(d) / f.SmallestJump;
        }

        var nodes = 1.Through(d + 1);
        double Weight(int j) =>
            SymmetricSum(nodes.Where(node => node != j), l)
            / (SpecialFunctions.Factorial(j) * SpecialFunctions.Factorial(d + 1 - j));
        return unit * (nodes.Sum(Weight) + SharpConstant.Of(d) * SymmetricSum(nodes, l + 1));
    }

    public override string ToString() => Derivative is { } l ? $"a_{l}" : "location";

    /// <summary>The sum of all products of so many different nodes.</summary>
    private static double SymmetricSum(IEnumerable<int> nodes, int degree)
    {
        double[] sums = [1, .. new double[degree]];
        foreach (int node in nodes)
        {
            for (int n = degree; n > 0; n--)
            {
                sums[n] += node * sums[n - 1];
            }
        }

        return sums[degree];
    }
}
