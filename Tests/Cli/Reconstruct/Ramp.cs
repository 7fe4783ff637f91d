using System.Numerics;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>
/// f(x) = Factor·(2 + 3(x − a)/L) from U to V, and 0 elsewhere on [a, a + L): a function whose transforms can be
/// written
/// down under any convention, without the code that is tested.
/// </summary>
internal sealed record Ramp(double Start, double Length, Complex Factor)
{
    public double U => Start + 0.2137 * Length;

    public double V => Start + 0.6871 * Length;

    public Complex Slope => 3 * Factor / Length;

    public Complex Line(double x) => 2 * Factor + Slope * (x - Start);

    public Complex At(double x) => x >= U && x < V ? Line(x) : 0;

    /// <summary>∫ f(x) e^(−2πik(x − origin)/L) dx, by parts.</summary>
    public Complex Integral(int k, double origin = 0)
    {
        var s = new Complex(0, -Math.Tau * k / Length);
        Complex Primitive(double x) => Complex.Exp(s * (x - origin)) * (Line(x) / s - Slope / (s * s));
        return k == 0 ? Line((U + V) / 2) * (V - U) : Primitive(V) - Primitive(U);
    }

    /// <summary>The partial sum up to |k| = m, which rings.</summary>
    public Complex PartialSum(double x, int m) =>
        Enumerable.Range(-m, 2 * m + 1).Aggregate(Complex.Zero, (sum, k) => sum + Integral(k, origin: x)) / Length;

    /// <summary>
    /// a_n = (2/π) ∫ f cos nθ dθ with the interval mapped to x = cos θ, for a series that begins with a_0/2.
    /// </summary>
    public Complex Chebyshev(int n)
    {
        double Angle(double x) => Math.Acos(2 * (x - Start) / Length - 1);
        double Cosine(int m) => m == 0 ? Angle(U) - Angle(V) : (Math.Sin(m * Angle(U)) - Math.Sin(m * Angle(V))) / m;
        return 2
            / Math.PI
            * (Line(Start + Length / 2) * Cosine(n) + Slope * Length / 4 * (Cosine(n - 1) + Cosine(n + 1)));
    }
}
