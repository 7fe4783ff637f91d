using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Generators.Plane;

/// <summary>A function on the torus: a smooth background, plus a function on each of some patches, times a phase.</summary>
/// <param name="Background">The height of the background, which is this times exp(cos x + sin y).</param>
internal sealed record Picture(Region[] Regions, double Background = 0)
{
    /// <summary>The harmonics of the phase factor that count. J_15(1) is 2e-17.</summary>
    private const int Reach = 14;

    public Stripe[] Stripes { get; init; } = [];

    /// <summary>Waves with whole wavenumbers, which are added everywhere.</summary>
    public Ripple[] Texture { get; init; } = [];

    /// <summary>(a, b, c), if the function is multiplied by exp(i(a + b sin x + c sin y)). Neither b nor c is above 1.</summary>
    public double[]? Phase { get; init; }

    /// <summary>With a phase: the echo is so many lines above k_x = 0, which multiplies the function by exp(i·Echo·x).</summary>
    public int Echo { get; init; }

    /// <summary>The centred matrix: row i and column j hold c_k for k_y = i − M_y and k_x = j − M_x.</summary>
    public Complex[][] Coefficients(int mx, int my)
    {
        if (Echo > 0)
        {
            return [.. (this with { Echo = 0 }).Coefficients(mx + Echo, my).Select(row => row[..(2 * mx + 1)])];
        }

        if (Phase is [var a, var b, var c])
        {
            // Jacobi and Anger: exp(ib sin x) = Σ J_n(b) e^(inx).
            static Complex[][] Convolved(Complex[][] rows, double depth, Complex factor)
            {
                double[] kernel =
                [
                    .. Enumerable.Range(-Reach, 2 * Reach + 1).Select(n => Bessel(n, n > 0 ? -depth : depth, -1)),
                ];
                Complex Sum(Complex[] row, int j) =>
                    factor * kernel.Select((weight, n) => weight * row[j + n]).Aggregate(Complex.Add);
                return
                [
                    .. Enumerable
                        .Range(0, rows[0].Length - 2 * Reach)
                        .Select(j => Array.ConvertAll(rows, row => Sum(row, j))),
                ];
            }

            return Convolved(
                Convolved((this with { Phase = null }).Coefficients(mx + Reach, my + Reach), b, 1),
                c,
                Complex.Exp(new(0, a))
            );
        }

        Complex Smooth(int kx, int ky) =>
            Background * Bessel(kx, 1, 1) * Bessel(ky, 1, 1) * Complex.Exp(new(0, -ky * Math.PI / 2))
            + Wave(kx, ky) / 2
            + Complex.Conjugate(Wave(-kx, -ky)) / 2;
        Complex Wave(int kx, int ky) =>
            Texture
                .Where(wave => (wave.RateX.Imaginary, wave.RateY.Imaginary) == (kx, ky))
                .Aggregate(Complex.Zero, (sum, wave) => sum + wave.Amplitude);
        Complex[][] matrix =
        [
            .. Enumerable
                .Range(-my, 2 * my + 1)
                .Select(ky => Enumerable.Range(-mx, 2 * mx + 1).Select(kx => Smooth(kx, ky)).ToArray()),
        ];
        Array.ForEach(Patches(), patch => patch.AddTo(matrix));
        return matrix;
    }

    public Complex[][] Coefficients(int bandwidth) => Coefficients(bandwidth, bandwidth);

    /// <summary>The coefficients with Gaussian noise of the given size in each part, which keeps the function real.</summary>
    public Complex[][] Coefficients(int bandwidth, double noise, int seed)
    {
        var (matrix, random) = (Coefficients(bandwidth), new Random(seed));
        for (int n = 0, side = matrix.Length; n < side * side / 2; n++)
        {
            var error = Complex.FromPolarCoordinates(
                noise * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())),
                Math.Tau * random.NextDouble()
            );
            matrix[n / side][n % side] += error;
            matrix[^(n / side + 1)][^(n % side + 1)] += Complex.Conjugate(error);
        }

        return matrix;
    }

    public IPatch[] Patches() => [.. Regions, .. Stripes];

    public Complex PhaseAt(Complex point) =>
        Phase is [var a, var b, var c]
            ? Complex.Exp(new(0, a + Echo * point.Real + b * Math.Sin(point.Real) + c * Math.Sin(point.Imaginary)))
            : 1;

    /// <summary>The value without the phase.</summary>
    public double ValueAt(Complex point) =>
        Background * Math.Exp(Math.Cos(point.Real) + Math.Sin(point.Imaginary))
        + Texture.Sum(wave => wave.At(point).Real)
        + Patches().Where(patch => patch.Distance(point) < 0).Sum(patch => patch.JumpAt(point));

    /// <summary>The distance to the nearest curve.</summary>
    public double Clearance(Complex point) =>
        Patches().Select(patch => Math.Abs(patch.Distance(point))).Append(Math.PI).Min();

    public override string ToString() =>
        string.Join(
            "\n",
            Patches()
                .Select(patch => $"{patch}")
                .Append(
                    Invariant(
                        $"background {Background:R}, {Texture.Length} waves of texture, echo {Echo}, phase {string.Join(' ', (Phase ?? [0]).Select(x => Invariant($"{x:R}")))}"
                    )
                )
        );

    /// <summary>I_|n|(x) for the sign 1, and J_|n|(x) for −1, by their series.</summary>
    private static double Bessel(int n, double x, int sign)
    {
        int order = Math.Abs(n);
        double term = Enumerable.Range(1, order).Aggregate(1.0, (product, j) => product * x / (2 * j));
        double sum = term;
        for (int j = 1; j < 12; j++)
        {
            sum += term *= sign * x * x / (4.0 * j * (j + order));
        }

        return sum;
    }
}
