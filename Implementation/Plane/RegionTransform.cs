using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace Eckhoff.Plane;

/// <summary>
/// The Fourier coefficients of a region, and their derivatives, for k_x and ±k_y from two lists. By Green's theorem
/// 4π² c_k = Σ_ab p_ab ∮ G_a(x) T_b(y) e^(−i k_y y) dy, where G_a′ = T_a e^(−i k_x x). Moving the curve by δ adds
/// ∮ P δ·n e^(−ik·γ) ds. Each integrand is a function of k_x times one of k_y, so each integral is a matrix product.
/// </summary>
/// <remarks>A complex vector over the nodes is held as two real ones in a row.</remarks>
internal sealed class RegionTransform
{
    /// <summary>G_a is summed from node to node by this rule. Its closed form cancels badly at low k, unless a = 0.</summary>
    private static readonly (double Node, double Weight)[] Gap = [.. Quadrature.Gauss(10)];

    private readonly Region region;
    private readonly int[] xs;
    private readonly (double S, Complex Point, Complex Step)[] nodes;
    private readonly double[][] inY;
    private readonly double[][] scratch;
    private readonly double[][] abscissae;
    private readonly double[][][] integrands;

    public RegionTransform(Region region, int[] xs, int[] ys)
    {
        nodes = [.. Quadrature.Along(region.Curve, region.Degree, double.Hypot(xs[^1], ys[^1]))];
        nodes = [.. nodes, .. Enumerable.Repeat(nodes[^1] with { Step = 0 }, -nodes.Length & (Products.Width - 1))];
        (this.region, this.xs) = (region, xs);
        inY = Waves(ys, Array.ConvertAll(nodes, node => node.Point.Imaginary));
        scratch = Array.ConvertAll(inY, row => new double[row.Length]);
        double[] widths = [.. nodes.Select((node, j) => (node.Point - nodes[Math.Max(j - 1, 0)].Point).Real)];
        var gap = region.Degree == 0 ? [(0, 0)] : Gap;
        abscissae = Array.ConvertAll(gap, q => Each(j => nodes[j].Point.Real - q.Node * widths[j]));
        var values = Array.ConvertAll(abscissae, at => Array.ConvertAll(at, region.InX));
        double[][] Integrand(int a) => [.. gap.Select((q, i) => Each(j => values[i][j][a] * q.Weight * widths[j]))];
        integrands = [.. Enumerable.Range(0, region.Degree + 1).Select(Integrand)];
    }

    /// <summary>The coefficient at the i-th k_x and at plus or minus the j-th k_y, from a matrix of integrals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Entry(double[][] sums, int i, int j, int sign) =>
        new Complex(sums[2 * i][2 * j], sums[2 * i + 1][2 * j])
        + sign * new Complex(-sums[2 * i + 1][2 * j + 1], sums[2 * i][2 * j + 1]);

    /// <summary>The integrals of the real part of the region (channel 0), or of its imaginary part.</summary>
    public double[][] Whole(int channel)
    {
        var sections = Array.ConvertAll(nodes, node => region.Section(node.Point.Imaginary));
        double[][] factors = [.. integrands.Select((_, a) => Each(j => Torus.Part(sections[j][a], channel)))];
        double[] Term(double[][] g, int a, int part) => Products.Times(g[2 * a + part], factors[a], g[2 * a + part]);
        double[] Part(double[][] g, int part) =>
            factors.Select((_, a) => Term(g, a, part)).Aggregate((x, y) => Products.Plus(x, 1, y));
        return Integrate(
            [.. xs.Select(Antiderivatives).SelectMany(g => new[] { Part(g, 0), Part(g, 1) })],
            Each(j => nodes[j].Step.Imaginary)
        );
    }

    /// <summary>The derivatives in the factors of P.</summary>
    public IEnumerable<double[][]> InFactors()
    {
        var g = Array.ConvertAll(xs, Antiderivatives);
        var values = Array.ConvertAll(nodes, node => region.InY(node.Point.Imaginary));
        double[] Weights(int b) => Each(j => values[j][b] * nodes[j].Step.Imaginary);
        return region.Powers.Select(p => Integrate([.. g.SelectMany(own => own.Skip(2 * p.A).Take(2))], Weights(p.B)));
    }

    /// <summary>The derivatives of one channel in the x and then the y of each term of the curve.</summary>
    public IEnumerable<double[][]> InTerms(int channel)
    {
        var inX = Waves(xs, Each(j => nodes[j].Point.Real));
        double[] jumps = Each(j => nodes[j].S < Math.Tau ? Torus.Part(region.JumpAt(nodes[j].S), channel) : 0);
        for (int i = 0; i < region.Curve.Terms.Length; i++)
        {
            double[] moves = Each(j => jumps[j] * region.Curve.Basis(i, nodes[j].S));
            yield return Integrate(inX, Each(j => moves[j] * nodes[j].Step.Imaginary));
            yield return Integrate(inX, Each(j => -moves[j] * nodes[j].Step.Real));
        }
    }

    /// <summary>e^(−ikx) for each k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[][] Waves(int[] ks, double[] at)
    {
        var waves = new double[2 * ks.Length][];
        for (int i = 0; i < ks.Length; i++)
        {
            (waves[2 * i], waves[2 * i + 1]) = (new double[at.Length], new double[at.Length]);
            for (int j = 0; j < at.Length; j += Lanes.Count)
            {
                var (sin, cos) = Vector.SinCos(new Lanes(at, j) * -ks[i]);
                cos.CopyTo(waves[2 * i], j);
                sin.CopyTo(waves[2 * i + 1], j);
            }
        }

        return waves;
    }

    private double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, nodes.Length).Select(value)];

    /// <summary>G_a at the nodes, for each a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] Antiderivatives(int kx)
    {
        var (waves, g) = (Array.ConvertAll(abscissae, at => Waves([kx], at)), new double[2 * integrands.Length][]);
        if (region.Degree == 0)
        {
            double[] Scaled(double a, double[] x) => Products.Plus(new double[x.Length], a, x);
            return kx == 0
                ?
                [
                    [.. abscissae[0]],
                    waves[0][1],
                ]
                : [Scaled(-1.0 / kx, waves[0][1]), Scaled(1.0 / kx, waves[0][0])];
        }

        for (int row = 0; row < g.Length; row++)
        {
            var sums = g[row] = new double[nodes.Length];
            for (int j = 0; j < sums.Length; j += Lanes.Count)
            {
                var gain = Lanes.Zero;
                for (int q = 0; q < waves.Length; q++)
                {
                    gain += new Lanes(waves[q][row % 2], j) * new Lanes(integrands[row / 2][q], j);
                }

                gain.CopyTo(sums, j);
            }

            for (int j = 1; j < sums.Length; j++)
            {
                sums[j] += sums[j - 1];
            }
        }

        return g;
    }

    private double[][] Integrate(double[][] inX, double[] weights)
    {
        weights = Array.ConvertAll(weights, weight => weight / (Math.Tau * Math.Tau));
        for (int row = 0; row < inY.Length; row++)
        {
            Products.Times(inY[row], weights, scratch[row]);
        }

        return Products.Of(inX, scratch, ..);
    }
}
