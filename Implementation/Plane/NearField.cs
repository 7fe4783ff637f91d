using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// A function with the jumps of an edge, that is smooth elsewhere and vanishes far from it. Ewald's splitting replaces
/// |k|^(−2m−2) by ∫_0^s τ^m/m! e^(−τ|k|²) dτ. That is the same beyond k = M, to within e^(−sM²), and in the plane it is
/// the kernel s^m E_(m+1)(r²/4s)/(4π·m!), with E the exponential integral. No continuation of f across the curve is needed.
/// </summary>
internal sealed class NearField
{
    private const int GaussPoints = 12;

    private static readonly (double Node, double Weight)[] Gauss =
    [
        .. Enumerable.Range(0, GaussPoints).Select(GaussPoint),
    ];

    private readonly Edge edge;
    private readonly Coefficients like;
    private readonly double decay;
    private readonly double time;
    private readonly Panel[] panels;

    public NearField(Edge edge, Coefficients like)
    {
        // Both errors of the splitting are e^(−decay), and the kernel ends within half a period.
        (this.edge, this.like, decay) = (edge, like, Math.Min(26, Math.PI * like.Top / 2));
        time = decay / like.Top / like.Top;
        int count = edge.Detail / 8;
        panels = [.. Enumerable.Range(0, count).Select(i => new Panel(edge, Math.Tau * i / count, Math.Tau / count))];
    }

    public Coefficients Coefficients() => edge.Share(like, Kernel);

    /// <summary>The value at a point, and the distance to the curve where that is under a few pixels.</summary>
    public (double Value, double Distance) At(Complex point)
    {
        var (sum, nearest) = (0.0, double.PositiveInfinity);
        foreach (var panel in panels)
        {
            sum += Integrate(panel, point, ref nearest);
        }

        return (sum, nearest);
    }

    private static (double Node, double Weight) GaussPoint(int i)
    {
        var (x, slope) = (Math.Cos(Math.PI * (i + 0.75) / (GaussPoints + 0.5)), 0.0);
        for (int step = 0; step < 6; step++)
        {
            var (before, legendre) = (1.0, x);
            for (int n = 2; n <= GaussPoints; n++)
            {
                (before, legendre) = (legendre, ((2 * n - 1) * x * legendre - (n - 1) * before) / n);
            }

            slope = GaussPoints * (x * legendre - before) / (x * x - 1);
            x -= legendre / slope;
        }

        return ((1 + x) / 2, 1 / ((1 - x * x) * slope * slope));
    }

    /// <summary>E_1(w) to an absolute error of 1e-13, given e^(−w): by its series, or its continued fraction.</summary>
    private static double ExponentialIntegral(double w, double exponential)
    {
        double sum = 0;
        if (w < 4)
        {
            for (var (n, term) = (1, w); Math.Abs(term) > 1e-14; n++, term *= -w / n)
            {
                sum += term / n;
            }

            return sum - Math.Log(w) - 0.5772156649015329;
        }

        for (int n = (int)(80 / w); n > 0; n--)
        {
            sum = n * n / (w + 2 * n + 1 - sum);
        }

        return exponential / (w + 1 - sum);
    }

    /// <summary>M^(2m+2) ∫_0^s τ^m/m! e^(−τk²) dτ, by a series of positive terms where the difference would cancel.</summary>
    private double Kernel(int m, double k)
    {
        var (y, term, head, tail) = (time * k * k, 1.0, 0.0, 0.0);
        for (int j = 1; j <= m + 1; j++)
        {
            head += term;
            term *= (y < 8 ? decay : y) / j;
        }

        for (int j = m + 2; y < 8 && term > 1e-17 * tail; term *= y / j++)
        {
            tail += term;
        }

        return y < 8 ? tail * Math.Exp(-y) : Math.Pow(decay / y, m + 1) * (1 - head * Math.Exp(-y));
    }

    private double Integrate(Panel panel, Complex point, ref double nearest)
    {
        double distance = Torus.Distance(point, panel.Centre);
        if (distance - panel.Length > 2 * decay / like.Top)
        {
            return 0;
        }

        // The kernel is singular at the point, so panels shrink towards it. Of a long one, most is out of reach.
        if (panel.Length > Math.Clamp(distance, 1e-11, 4 * like.Pixel))
        {
            var (first, second) = panel.Halves(keep: panel.Length > like.Pixel / 4);
            return Integrate(first, point, ref nearest) + Integrate(second, point, ref nearest);
        }

        double sum = 0;
        foreach (var (at, normal, densities) in panel.Nodes)
        {
            var gap = Torus.Wrap(point - at);
            double square = Torus.Dot(gap, gap);
            nearest = Math.Min(nearest, Math.Sqrt(square));
            var (w, flux) = (square / (4 * time), -Torus.Dot(normal, gap) / (2 * time));
            double exponential = Math.Exp(-w);
            var (lower, upper, factor) = (exponential / w, ExponentialIntegral(w, exponential), 1 / (4 * Math.PI));
            for (int m = 0; 2 * m < densities.Length; m++)
            {
                double odd = 2 * m + 1 < densities.Length ? densities[2 * m + 1] : 0;
                sum += factor * (flux * lower * densities[2 * m] + like.Top * upper * odd);
                (lower, upper, factor) = (upper, (exponential - w * upper) / (m + 1), factor * decay / (m + 1));
            }
        }

        return sum;
    }

    /// <summary>A piece of the curve with its Gauss points. The densities carry the weights.</summary>
    private sealed class Panel
    {
        private readonly Func<Tuple<Panel, Panel>> split;
        private Tuple<Panel, Panel>? halves;

        public Panel(Edge edge, double start, double width)
        {
            var (dx, dy) = (edge.X.Derivative, edge.Y.Derivative);
            Nodes =
            [
                .. from gauss in Gauss
                let turn = Torus.Cis(start + width * gauss.Node)
                select (
                    new Complex(edge.X.At(turn), edge.Y.At(turn)),
                    new Complex(dy.At(turn), -dx.At(turn)),
                    Array.ConvertAll(edge.Densities, density => density.At(turn) * width * gauss.Weight)
                ),
            ];
            (Centre, Length) = (edge.At(start + width / 2), width * Nodes.Max(node => node.Normal.Magnitude));
            split = () => new(new(edge, start, width / 2), new(edge, start + width / 2, width / 2));
        }

        public (Complex Point, Complex Normal, double[] Densities)[] Nodes { get; }

        public Complex Centre { get; }

        public double Length { get; }

        public Tuple<Panel, Panel> Halves(bool keep) =>
            keep ? LazyInitializer.EnsureInitialized(ref halves, split) : split();
    }
}
