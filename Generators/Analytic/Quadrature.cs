using Eckhoff.Numbers;

namespace EckhoffSpec.Generators.Analytic;

/// <summary>Composite Gauss-Legendre quadrature of g(x)e^(−ikx), to the precision of the number type.</summary>
internal static class Quadrature<T>
    where T : struct, IReal<T>
{
    private const int NewtonSteps = 12;

    /// <summary>With n points and ω ≤ n/2, the error on e^(iωt) over [−1, 1] is near (eω/4n)^2n &lt; 10^(−0.93n).</summary>
    private static readonly int Points = Real.Digits<T>() * 9 / 8 + 2;

    private static readonly (T Node, T Weight)[] Rule = [.. Enumerable.Range(0, Points).Select(Point)];

    /// <summary>Adds (1/2π) ∫ g(x)e^(−ikx) dx over the interval to entry k of the sums.</summary>
    public static void Add(Complex<T>[] sums, Func<T, T> g, T from, T to)
    {
        // The 60 allows for the variation of g itself, and keeps a panel short beside the distance to a pole.
        int panels = (int)((to - from).ToDouble() * Math.Max(sums.Length + 60.0, 2 * Points) / Points) + 1;
        T half = (to - from) / (2 * panels);
        for (int panel = 0; panel < panels; panel++)
        {
            foreach (var (node, weight) in Rule)
            {
                T x = from + half * (2 * panel + 1 + node);
                var turn = Complex<T>.Cis(-x);
                Complex<T> term = g(x) * weight * half / (2 * T.Pi);
                for (int k = 0; k < sums.Length; k++, term *= turn)
                {
                    sums[k] += term;
                }
            }
        }
    }

    private static (T, T) Point(int i)
    {
        T x = Math.Cos(Math.PI * (i + 0.75) / (Points + 0.5));
        T slope = 0;
        for (int step = 0; step < NewtonSteps; step++)
        {
            (T previous, T legendre) = (1, x);
            for (int n = 2; n <= Points; n++)
            {
                (previous, legendre) = (legendre, ((2 * n - 1) * x * legendre - (n - 1) * previous) / n);
            }

            slope = Points * (x * legendre - previous) / (x * x - 1);
            x -= legendre / slope;
        }

        return (x, 2 / ((1 - x * x) * slope * slope));
    }
}
