using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Conventions;

/// <summary>|Σ_k x_k e^(2πi·jk/n)|² for j = 0..n−1, without holding n complex numbers when n is large.</summary>
internal static class GridPower
{
    /// <summary>A transform of up to so many points takes 24 MB, and is made at once.</summary>
    private const int Small = 1 << 20;

    private const int Passes = 16;

    /// <summary>Adds the squares to n sums, where n is a power of two.</summary>
    public static void AddTo(double[] power, Complex<Real64>[] x) =>
        AddTo(power, x, power.Length <= Small ? 1 : Passes);

    /// <summary>Pass r takes the points j = r + passes·i: a shorter transform of the terms turned by e^(2πi·rk/n).</summary>
    public static void AddTo(double[] power, Complex<Real64>[] x, int passes)
    {
        var bins = new Complex<Real64>[power.Length / passes];
        var synthesise = Fft.Synthesiser<Real64>(bins.Length);
        for (int r = 0; r < passes; r++)
        {
            Array.Clear(bins);
            for (int k = 0; k < x.Length; k++)
            {
                bins[k % bins.Length] += r == 0 ? x[k] : x[k] * Complex<Real64>.Cis(Math.Tau * r * k / power.Length);
            }

            synthesise(bins);
            for (int i = 0; i < bins.Length; i++)
            {
                power[r + passes * i] += bins[i].SquaredAbs.Value;
            }
        }
    }
}
