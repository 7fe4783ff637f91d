using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>
/// A closed curve γ(t) = X + iY, run anticlockwise, with the jumps along it. With N = (Y′, −X′) and u = M/|k|, Green's
/// identity gives its share of a coefficient, the plane's form of Batenkov's (2.2):
/// c_k = 1/(4π²M) ∮ Σ_m u^(2m+2) (i k·N d_(2m)/M + d_(2m+1)) e^(−ik·γ) dt.
/// </summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Densities">
/// d_(2m) = [(−Δ)^m f]/M^(2m) and d_(2m+1) = [N·∇(−Δ)^m f]/M^(2m+1), where [·] is inside minus outside.
/// </param>
/// <param name="Deviation">The standard deviation of the curve along its normal, where that is largest.</param>
internal sealed record Edge(Series X, Series Y, Series[] Densities, double Deviation)
{
    /// <summary>The <see cref="Height"/> with which it was found.</summary>
    public double FirstHeight { get; init; }

    /// <summary>How far the last step of the fit moved the curve along its normal.</summary>
    public double LastMove { get; init; }

    /// <summary>The series in the order of their unknowns.</summary>
    public Series[] All => [X, Y, .. Densities];

    public int Unknowns => All.Sum(series => series.Unknowns);

    /// <summary>Enough nodes to see every feature of the curve and its densities.</summary>
    public int Detail => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(64, 4 * All.Max(series => series.Degree)));

    public double Length => Math.Tau * Normals(Detail).Average(normal => normal.Magnitude);

    /// <summary>The largest jump along the curve.</summary>
    public double Height => Densities[0].Sample(Detail).Max(Math.Abs);

    /// <summary>The least jump along the curve.</summary>
    public double LeastHeight => Densities[0].Sample(4 * Detail).Min(Math.Abs);

    /// <summary>The size of the last three harmonics of the curve, which tells what was cut off after them.</summary>
    public double Tail => X.Terms.Zip(Y.Terms).TakeLast(3).Sum(last => last.First.Magnitude + last.Second.Magnitude);

    /// <summary>The densities of a resolved jump fall off. Large ones imitate something else.</summary>
    public bool IsStrained
    {
        get
        {
            // A density of odd order is per unit of the parameter, and one of even order per unit of length.
            var normals = Normals(Detail);
            double Size(Series density, int order) =>
                density.Sample(Detail).Zip(normals, (d, n) => Math.Abs(d) * (order % 2 == 0 ? n.Magnitude : 1)).Sum();
            double[] sizes = [.. Densities.Select(Size)];
            return !(sizes[2..].Sum() < 0.25 * sizes[0] && sizes[1] < sizes[0]);
        }
    }

    /// <summary>Whether the curve is still on its way, further than noise would move it.</summary>
    public bool IsMoving(double pixel) => LastMove > Math.Max(0.02 * pixel, Deviation);

    private double Speed => Normals(Detail).Max(normal => normal.Magnitude);

    public Edge With(Series[] all) => this with { X = all[0], Y = all[1], Densities = all[2..] };

    /// <summary>The edge with a step added to its unknowns.</summary>
    public Edge Moved(double[] step) =>
        With([.. All.Select((series, i) => series.Moved(step, All[..i].Sum(before => before.Unknowns)))]);

    public Complex At(double t) => new(X.At(t), Y.At(t));

    public Complex[] Points(int count) => [.. X.Sample(count).Zip(Y.Sample(count), (x, y) => new Complex(x, y))];

    /// <summary>N, which points outwards and is as long as γ′.</summary>
    public Complex[] Normals(int count) =>
        [.. X.Derivative.Sample(count).Zip(Y.Derivative.Sample(count), (x, y) => new Complex(y, -x))];

    /// <summary>The least radius of curvature, and where the curve has it.</summary>
    public (double Radius, Complex Point) SharpestBend()
    {
        int count = 4 * Detail;
        var (points, normals) = (Points(count), Normals(count));
        double Radius(int j, int next) =>
            (points[next] - points[j]).Magnitude / Math.Abs((normals[next] / normals[j]).Phase);
        return points.Select((point, j) => (Radius: Radius(j, (j + 1) % count), point)).MinBy(bend => bend.Radius);
    }

    /// <summary>Points that are at most the given distance apart.</summary>
    public Complex[] Outline(double spacing) =>
        Points((int)BitOperations.RoundUpToPowerOf2((uint)(Math.Tau * Speed / spacing + 8)));

    /// <summary>The nodes with which the trapezoid rule is exact to rounding, for waves up to the given |k|.</summary>
    public int Nodes(double wavenumber)
    {
        double turns = wavenumber * Speed;
        return (int)BitOperations.RoundUpToPowerOf2((uint)(1.15 * turns + 2 * All.Max(series => series.Degree) + 48));
    }

    /// <summary>
    /// Its share of all coefficients, with the given function of m and |k| in place of u^(2m+2).
    /// </summary>
    public Coefficients Share(Coefficients like, Func<int, double, double> kernel)
    {
        int count = Nodes(Coefficients.Length(like.Mx, like.My));
        var (points, normals, grid) = (Points(count), Normals(count), Grid.For(like.Widest));
        var sum = like.Select((_, _, _) => 0);
        foreach (var (order, density) in Densities.Index())
        {
            Complex[] weights = [.. density.Sample(count).Select((d, j) => order % 2 == 0 ? d * normals[j] : d)];
            var transform = grid.Transform(points, weights, like.Widest);

            // Both components of N went through one transform, as its real and its imaginary part.
            Complex Dipoles(Complex k, Complex at, Complex opposite) =>
                (Complex.Conjugate(k) * at + k * Complex.Conjugate(opposite)) * new Complex(0, 0.5 / like.Top);
            sum = sum.Select(
                (kx, ky, c) =>
                    c
                    + kernel(order / 2, Coefficients.Length(kx, ky))
                        / (Math.Tau * like.Top * count)
                        * (
                            order % 2 == 0
                                ? Dipoles(new(kx, ky), transform(kx, ky), transform(-kx, -ky))
                                : transform(kx, ky)
                        )
            );
        }

        return sum;
    }
}
