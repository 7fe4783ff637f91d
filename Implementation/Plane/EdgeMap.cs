using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>A filtered gradient, as f_x + i·f_y, scaled so that a jump makes a ridge of its own height.</summary>
internal sealed class EdgeMap
{
    private readonly Grid gradient;
    private readonly Lazy<Grid> creases;

    /// <param name="data">The function.</param>
    /// <param name="gain">The filter, as a function of |k|/M below 1.</param>
    private EdgeMap(Coefficients data, Func<double, double> gain)
    {
        int top = data.Top;
        double scale = Math.PI / (Enumerable.Range(0, top).Sum(k => gain((k + 0.5) / top)) + 1e-300);
        Grid Filtered(Func<Complex, Complex> symbol)
        {
            var grid = Grid.For(top);
            Parallel.For(-top, top + 1, ky =>
            {
                for (int kx = -top; kx <= top; kx++)
                {
                    double share = Coefficients.Length(kx, ky) / top;
                    grid[kx, ky] = share < 1 ? symbol(new(kx, ky)) * data[kx, ky] * (scale * gain(share)) : 0;
                }
            });
            grid.Synthesise();
            return grid;
        }

        (gradient, Pixel) = (Filtered(k => Complex.ImaginaryOne * k), data.Pixel);
        creases = new(() => Filtered(k => k.Magnitude));
        double[] heights = [.. Cells(Math.Max(1, gradient.Size / 256)).Select(cell => cell.Height).Order()];
        Floor = heights[heights.Length / 5];
        (Summit, Highest) = Cells(1).MaxBy(cell => cell.Height);
    }

    public double Pixel { get; }

    /// <summary>The height that four fifths of the map exceed.</summary>
    public double Floor { get; }

    /// <summary>The height that noise reaches: a Gaussian field passes it at one point in 70 million.</summary>
    public double Noise => 9 * Floor;

    public double Highest { get; }

    public Complex Summit { get; }

    /// <summary>
    /// The map on which to follow a curve. Its ridges are two pixels wide, with side lobes of a third of their height.
    /// </summary>
    public static EdgeMap Sharp(Coefficients data)
    {
        // The gain starts from zero, which takes out gentle slopes. What stands far above a jump's decay is smooth too.
        var levels = data.Levels();
        double last = levels[(data.Top * 4 / 5)..(data.Top + 1)].Max() + double.Epsilon;
        double Excess(int k) => levels[Math.Max(k - 1, 1)..(k + 2)].Max() / (3 * last);
        double[] damping = [0, .. Enumerable.Range(1, data.Top).Select(k => 1 / (1 + Math.Pow(Excess(k), 4)))];
        double Damping(double k) => double.Lerp(damping[(int)k], damping[(int)k + 1], k % 1);
        return new(data, x => Math.Pow(double.CosPi(x / 2), 1.5) * (1 - Math.Exp(-45 * x * x)) * Damping(x * data.Top));
    }

    /// <summary>The map of the upper two thirds of the band, or of as much of that as the smooth part leaves free.</summary>
    public static EdgeMap Fine(Coefficients data)
    {
        var levels = data.Levels()[..(data.Top + 1)];
        double last = levels[(data.Top * 4 / 5)..].Max();
        double start = Math.Clamp(
            (double)Array.FindLastIndex(levels, level => level > 2.5 * last) / data.Top,
            0.33,
            0.7
        );
        return new(data, x => Math.Pow(double.SinPi(Math.Max(x - start, 0) / (1 - start)), 2));
    }

    public Complex At(Complex point) => gradient.At(point);

    /// <summary>
    /// The Hilbert transform of the profile across an edge. It fills the gaps between a ridge and its side lobes, and has
    /// a ridge of its own along a kink.
    /// </summary>
    public double CreaseAt(Complex point) => creases.Value.At(point).Real;

    /// <summary>The greatest height within about a pixel.</summary>
    public double Near(Complex point) =>
        Enumerable
            .Range(0, 7)
            .Max(i => At(i == 0 ? point : point + 0.8 * Pixel * Torus.Cis(i * Math.PI / 3)).Magnitude);

    /// <summary>The points above a height, from the highest down.</summary>
    public IEnumerable<Complex> Above(double height) =>
        Cells(1).Where(cell => cell.Height >= height).OrderByDescending(cell => cell.Height).Select(cell => cell.Point);

    private IEnumerable<(Complex Point, double Height)> Cells(int stride)
    {
        for (int y = 0; y < gradient.Size; y += stride)
        {
            for (int x = 0; x < gradient.Size; x += stride)
            {
                yield return (new Complex(x, y) * gradient.Step, Math.Sqrt(Torus.Dot(gradient[x, y], gradient[x, y])));
            }
        }
    }
}
