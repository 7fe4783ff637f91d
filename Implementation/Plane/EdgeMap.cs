using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>A filtered gradient of each channel, as f_x + i·f_y, scaled so that a jump makes a ridge of its own height.</summary>
internal sealed class EdgeMap
{
    private readonly Grid[] gradients;
    private readonly Lazy<Grid> creases;
    private readonly double[] squares;

    /// <summary>The gain of the filter is a function of |k|/M, below 1.</summary>
    private EdgeMap(Coefficients data, int channels, Func<double, double> gain)
    {
        int top = data.Top;
        double scale = Math.PI / (Enumerable.Range(0, top).Sum(k => gain((k + 0.5) / top)) + 1e-300);
        Grid Filtered(Func<int, int, Complex> c) =>
            new(top, (kx, ky) => Coefficients.Length(kx, ky) / top is var η && η < 1 ? c(kx, ky) * scale * gain(η) : 0);
        Grid Gradient(int channel) => Filtered((x, y) => new Complex(-y, x) * data.Part(channel, x, y));
        gradients = [.. Enumerable.Range(0, channels).Select(Gradient)];
        (creases, Cell) = (new(() => Filtered((x, y) => Coefficients.Length(x, y) * data[x, y])), data.Cell);
        squares = gradients.Select(grid => grid.Squares()).Aggregate((a, b) => Products.Plus(a, 1, b));
        double[] some = [.. Enumerable.Range(0, squares.Length / 7).Select(n => squares[7 * n])];
        Array.Sort(some);
        (Floor, Mean) = (Math.Sqrt(some[some.Length / 5]), Math.Sqrt(squares.Average()));
    }

    public double Cell { get; }

    /// <summary>The root-mean-square height. For noise it is a quarter to a third of <see cref="Noise"/>.</summary>
    public double Mean { get; }

    /// <summary>The height that four fifths of the map exceed.</summary>
    public double Floor { get; }

    /// <summary>The height that noise reaches: a Gaussian field passes it at one point in 70 million.</summary>
    public double Noise => (gradients.Length == 1 ? 9 : 5.1) * Floor;

    /// <summary>The map on which to follow a curve. Its ridges are two cells wide, with side lobes of a third of their height.</summary>
    public static EdgeMap Sharp(Coefficients data, int channels)
    {
        // The gain starts from zero, which takes out gentle slopes. What stands far above a jump's decay is smooth too.
        var levels = data.Levels();
        double last = levels[(data.Top * 4 / 5)..].Max() + double.Epsilon;
        double Excess(int k) => levels.Skip(k - 1).Take(3).Max() / (3 * last);
        double[] damping = [0, .. Enumerable.Range(1, data.Top).Select(k => 1 / (1 + Math.Pow(Excess(k), 4)))];
        double Damping(double k) => double.Lerp(damping[(int)k], damping[(int)k + 1], k % 1);
        return new(data, channels, x =>
            Math.Pow(double.CosPi(x / 2), 1.5) * (1 - Math.Exp(-45 * x * x)) * Damping(x * data.Top)
        );
    }

    /// <summary>The map of the upper two thirds of the band, or of as much of that as the smooth part leaves free.</summary>
    public static EdgeMap Fine(Coefficients data, int channels)
    {
        var levels = data.Levels();
        double last = levels[(data.Top * 4 / 5)..].Max();
        double start = Math.Clamp(1.0 * Array.FindLastIndex(levels, level => level > 2.5 * last) / data.Top, 0.33, 0.7);
        return new(data, channels, x => Math.Pow(double.SinPi(Math.Max(x - start, 0) / (1 - start)), 2));
    }

    /// <summary>The gradient of the channel in which it is steeper.</summary>
    public Complex Gradient(Complex point) => gradients.Select(grid => grid.At(point)).MaxBy(Torus.Square);

    /// <summary>
    /// The slope across a heading, with some of the Hilbert transform of the profile. That fills the gaps between a ridge and
    /// its side lobes, and has a ridge of its own along a kink.
    /// </summary>
    public double Height(Complex point, Complex heading, double crease)
    {
        double square = crease == 0 ? 0 : crease * crease * Torus.Square(creases.Value.At(point));
        foreach (var gradient in gradients)
        {
            square += Torus.Cross(gradient.At(point), heading) is var slope ? slope * slope : 0;
        }

        return Math.Sqrt(square);
    }

    /// <summary>Whether the slope across a curve changes its sign or its phase so much that its mean is far too small.</summary>
    public bool Turns(Curve curve)
    {
        double Slope(Grid grid, double t) => Torus.Dot(grid.At(curve.At(t).Point), curve.Normal(t));
        Complex Jump(double t) => new(Slope(gradients[0], t), gradients is [_, var im] ? Slope(im, t) : 0);
        var jumps = Array.ConvertAll(curve.Times(64), Jump);
        return jumps.Aggregate(Complex.Add).Magnitude < 0.7 * jumps.Sum(Complex.Abs);
    }

    /// <summary>The greatest height within about a cell.</summary>
    public double Near(Complex point) =>
        Enumerable
            .Range(0, 7)
            .Max(i => Gradient(point + Math.Sign(i) * 0.8 * Cell * Torus.Cis(i * Math.PI / 3)).Magnitude);

    /// <summary>The highest point that is a given distance from some others.</summary>
    public (Complex Point, double Height) Summit(IReadOnlyList<Complex> avoided, double distance)
    {
        var (point, square) = (Complex.Zero, 0.0);
        for (int n = 0; n < squares.Length; n++)
        {
            bool isHigher = squares[n] > square && Torus.Distance(gradients[0].Point(n), avoided) > distance;
            (point, square) = isHigher ? (gradients[0].Point(n), squares[n]) : (point, square);
        }

        return (point, Math.Sqrt(square));
    }
}
