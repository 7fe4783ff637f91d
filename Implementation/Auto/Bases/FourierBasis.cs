using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>J_ℓ = e^(−ikξ)/(2π(ik)^(ℓ+1)). Batenkov, (2.2).</summary>
/// <param name="IsReal">For an even function: the real parts, which are the mean of a jump and its mirror image.</param>
internal sealed record FourierBasis(bool IsReal) : IBasis
{
    public static FourierBasis Exponentials { get; } = new(IsReal: false);

    public static FourierBasis Cosines { get; } = new(IsReal: true);

    public T[][] Columns<T>(Breakpoint<T> point, int top, int[] indices, double[] weights)
        where T : struct, IReal<T>
    {
        var columns = Design.Blank<T>(this, point.Terms + 1, indices.Length);
        for (int i = 0; i < indices.Length; i++)
        {
            T ratio = (T)top / indices[i];
            var entry = Complex<T>.Cis(-point.Location * indices[i]) * (T)weights[i];
            for (int power = 0; power <= point.Highest + 1; power++)
            {
                if (power >= point.Lowest)
                {
                    Design.Store(columns[power - point.Lowest], i, indices.Length, entry);
                }

                entry = new(entry.Im * ratio, -entry.Re * ratio);
            }
        }

        return columns;
    }

    public Complex<T>[] Coefficients<T>(IReadOnlyList<Jump<T>> jumps, int top)
        where T : struct, IReal<T>
    {
        var coefficients = new Complex<T>[top + 1];
        ModelCoefficients<T>.Write(coefficients, jumps, 0);
        return coefficients;
    }
}
