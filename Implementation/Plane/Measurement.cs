using System.Numerics;
using Eckhoff.Auto;

namespace Eckhoff.Plane;

/// <summary>What a matrix shows before any fit: which lines were measured, and whether the function is real.</summary>
internal sealed class Measurement
{
    private const int Least = Reconstruct.LeastImageBandwidth;

    /// <summary>The lines that were measured, from minus the first to the second.</summary>
    private readonly (int Below, int Above) x;
    private readonly (int Below, int Above) y;
    private double? aliasing;

    public Measurement(Coefficients given, bool isExact)
    {
        (Unit, IsExact) = (given.Size(), isExact);
        var all = Given = given.Select((_, _, c) => c / Unit);
        (x, y) = (Extent(all.Mx, k => k.X), Extent(all.My, k => k.Y));
        Paired = (Math.Min(x.Below, x.Above), Math.Min(y.Below, y.Above));

        // Noise need not be symmetric, but it is no larger at low k than at high k.
        var paired = all.Cropped(Paired.X, Paired.Y);
        double Largest(int channel) =>
            paired.Indices.Append((X: 0, Y: 0)).Max(k => all.Part(channel, k.X, k.Y).Magnitude);
        var high = paired.Indices.Where(k => 2 * Coefficients.Length(k.X, k.Y) > Math.Max(Paired.X, Paired.Y));
        double noise = high.Select(k => all.Part(1, k.X, k.Y).Magnitude).DefaultIfEmpty().Average();
        Channels = Largest(1) > Math.Max(8 * noise, 1e-3 * Largest(0)) ? 2 : 1;

        // A real function's missing lines are the conjugates of the opposite ones.
        int Count(int kx, int ky) => (Has(kx, ky) ? 1 : 0) + (Has(-kx, -ky) ? 1 : 0);
        Data = new(Math.Max(x.Below, x.Above), Math.Max(y.Below, y.Above), (kx, ky) =>
            Channels == 2 ? all[kx, ky] : all.Part(0, kx, ky) * 2 / Math.Max(Count(kx, ky), 1)
        );
        Paired = Channels == 2 ? (Math.Max(Paired.X, Least), Math.Max(Paired.Y, Least)) : (Data.Mx, Data.My);
    }

    /// <summary>The size of the function, by which the coefficients here are divided.</summary>
    public double Unit { get; }

    /// <summary>The matrix holds the function's own coefficients, and nothing is guessed.</summary>
    public bool IsExact { get; }

    /// <summary>The least error of an equation: rounding, or for point samples aliasing, as large as the last ring.</summary>
    public double Floor => IsAliased ? aliasing ??= Data.Levels()[^1] / Math.Pow(Data.Top, 1.5) / 2 : 3e-15;

    public bool IsAliased { get; init; }

    public Coefficients Given { get; }

    /// <summary>Without any padding.</summary>
    public Coefficients Data { get; }

    /// <summary>The bandwidths up to which both c_k and c_−k are known.</summary>
    public (int X, int Y) Paired { get; }

    /// <summary>One for a real function, and two for a complex one.</summary>
    public int Channels { get; }

    public IEnumerable<Diagnostic> Findings =>
        [
            .. Data.Mx < Given.Mx || Data.My < Given.My ? [new(Cause.Padded, Data.Top)] : Array.Empty<Diagnostic>(),
            .. new[] { x, y }
                .Where(ends => ends.Below != ends.Above)
                .Select(ends => new Diagnostic(Cause.OneSided, ends.Below < ends.Above ? -ends.Below : ends.Above)),
        ];

    /// <summary>The data less the coefficients of some regions under a window, up to the given bandwidths.</summary>
    public Coefficients Residual(Region[] regions, Apodisation window, int mx, int my)
    {
        var (xs, ys) = (Enumerable.Range(0, mx + 1).ToArray(), Enumerable.Range(0, my + 1).ToArray());
        double[][][] Parts(RegionTransform one) => [.. Enumerable.Range(0, Channels).Select(one.Whole)];
        var sums = Array.ConvertAll(regions, region => Parts(new(region, xs, ys)));
        Complex Model(double[][] part, int kx, int ky) =>
            kx < 0
                ? Complex.Conjugate(Model(part, -kx, -ky))
                : RegionTransform.Entry(part, kx, Math.Abs(ky), ky < 0 ? -1 : 1);
        Complex Sum(int kx, int ky) =>
            sums.Aggregate(Complex.Zero, (sum, own) =>
                sum + Model(own[0], kx, ky) + (own is [_, var im] ? Complex.ImaginaryOne * Model(im, kx, ky) : 0)
            );
        bool IsKnown(int kx, int ky) => Has(kx, ky) || (Channels == 1 && Has(-kx, -ky));
        return new(mx, my, (kx, ky) => IsKnown(kx, ky) ? Data[kx, ky] - window.Gain(kx, ky, Data) * Sum(kx, ky) : 0);
    }

    private bool Has(int kx, int ky) => kx >= -x.Below && kx <= x.Above && ky >= -y.Below && ky <= y.Above;

    /// <summary>Lines of zeros were not measured if the data end abruptly at them, after enough lines for a picture.</summary>
    private (int Below, int Above) Extent(int top, Func<(int X, int Y), int> line)
    {
        var sizes = new double[2 * top + 1];
        foreach (var k in Given.Indices)
        {
            sizes[top + line(k)] = Math.Max(sizes[top + line(k)], Given[k.X, k.Y].Magnitude);
        }

        (int Below, int Above) Over(double least) =>
            (top - Array.FindIndex(sizes, s => s >= least), Array.FindLastIndex(sizes, s => s >= least) - top);
        var (below, above) = Over(1e-5 * sizes.Max());
        bool isAbrupt = Over(2e-7 * sizes.Max()) == (below, above) && Math.Min(below, above) >= 0;

        // One line of zeros after a taper is the end of a window.
        bool isTaper = (below, above) == (top - 1, top - 1) && sizes[1] < 0.1 * sizes[top / 2];
        return !IsExact && isAbrupt && !isTaper && Math.Max(below, above) >= Least ? (below, above) : (top, top);
    }
}
