namespace Eckhoff.Auto;

/// <summary>
/// A real factor H(k) on all coefficients, as from a filter, a window or a blur: log H = Σ_p θ_p·u·T_p(2u − 1), with
/// u = (k/M)². So H(0) = 1, H is even and smooth, and an exponential filter of order 2n is exact with n terms.
/// </summary>
/// <param name="top">M.</param>
/// <param name="terms">The θ_p.</param>
internal sealed class Gain(int top, double[] terms)
{
    /// <summary>Enough for the filter of Hou and Li, of order 36.</summary>
    public const int MaxDegree = 18;

    /// <summary>A coefficient counts as damped once it has lost this share.</summary>
    public const double Noticeable = 0.01;

    public static Gain None { get; } = new(1, []);

    /// <summary>The number of terms.</summary>
    public int Degree => terms.Length;

    public double this[int p] => terms[p];

    /// <summary>exp(−strength·(k/M)^order), for an even order.</summary>
    public static Gain Exponential(int top, int order, double strength)
    {
        // u·T_p = (T_(p−1) + 2T_p + T_(p+1))/4, with T_(−1) = T_1.
        double[] terms = [-strength];
        while (2 * terms.Length < order)
        {
            var next = new double[terms.Length + 1];
            for (int p = 0; p < terms.Length; p++)
            {
                next[Math.Abs(p - 1)] += terms[p] / 4;
                next[p] += terms[p] / 2;
                next[p + 1] += terms[p] / 4;
            }

            terms = next;
        }

        return new(top, terms);
    }

    public double At(int k) => Degree == 0 ? 1 : Math.Exp(LogAt(k));

    public double LogAt(double k)
    {
        Span<double> shapes = stackalloc double[Degree];
        WriteShapes(shapes, k);
        double sum = 0;
        for (int p = 0; p < Degree; p++)
        {
            sum += shapes[p] * terms[p];
        }

        return sum;
    }

    /// <summary>The derivative of log H in each term.</summary>
    public double[] Shapes(double k)
    {
        var shapes = new double[Degree];
        WriteShapes(shapes, k);
        return shapes;
    }

    /// <summary>With terms cut off, or zeros added. A gain that has terms keeps its M.</summary>
    public Gain OfDegree(int degree, int bandTop) =>
        new(Degree == 0 ? bandTop : top, [.. terms.Concat(new double[degree]).Take(degree)]);

    /// <summary>After a Gauss-Newton step, shortened so that H changes by a factor of about e at most.</summary>
    public Gain Moved(double[] steps)
    {
        double length = Math.Max(1, steps.Sum(Math.Abs));
        return Degree == 0 ? this : new(top, [.. terms.Select((term, p) => term + steps[p] / length)]);
    }

    private void WriteShapes(Span<double> shapes, double k)
    {
        double u = k * k / top / top;
        double x = 2 * u - 1;
        var (previous, current) = (u * x, u);
        for (int p = 0; p < shapes.Length; p++)
        {
            shapes[p] = current;
            (previous, current) = (current, 2 * x * current - previous);
        }
    }
}
