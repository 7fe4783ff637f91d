using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;
using Vector256 = System.Runtime.Intrinsics.Vector256;

namespace Eckhoff.Plane;

/// <summary>
/// The weighted residuals of some edges in a band, and the derivatives of the model in all its unknowns. For each k the
/// integrals of <see cref="Edge"/> against all harmonics are one FFT in the curve's parameter.
/// </summary>
internal sealed class Linearisation
{
    private readonly Band band;

    public Linearisation(Band band, Edge[] edges, bool withColumns)
    {
        this.band = band;
        Residuals = new double[2 * band.Indices.Length];
        Columns =
        [
            .. Enumerable
                .Range(0, withColumns ? edges.Sum(edge => edge.Unknowns) : 0)
                .Select(_ => new double[Residuals.Length]),
        ];
        for (int batch = 0; batch < band.Indices.Length / Quad.Width; batch++)
        {
            Complex Datum(int lane) => band.Indices[Quad.Width * batch + lane] is var k ? band.Data[k.X, k.Y] : 0;
            Store(Residuals, batch, Quad.Of(Datum(0), Datum(1), Datum(2), Datum(3)) * Weights(batch));
        }

        int first = 0;
        double widest = band.Indices.Max(k => Coefficients.Length(k.X, k.Y));
        foreach (var edge in edges)
        {
            var nodes = new Nodes(edge, edge.Nodes(widest));
            var columns = withColumns ? Columns[first..(first += edge.Unknowns)] : null;
            Parallel.For(
                0,
                band.Indices.Length / Quad.Width,
                () => Enumerable.Range(0, 4).Select(_ => new Quad[nodes.Points.Length]).ToArray(),
                (batch, _, room) => Integrate(edge, nodes, batch, room, columns),
                _ => { }
            );
        }
    }

    public double[] Residuals { get; }

    public double[][] Columns { get; }

    private static void Store(double[] column, int batch, Quad entries)
    {
        Vector256.CopyTo(entries.Re, column, 2 * Quad.Width * batch);
        Vector256.CopyTo(entries.Im, column, 2 * Quad.Width * batch + Quad.Width);
    }

    private Lanes Each(int batch, Func<(int X, int Y), double> value) =>
        Vector256.Create(
            Array.ConvertAll(band.Indices[(Quad.Width * batch)..(Quad.Width * (batch + 1))], value.Invoke)
        );

    private Lanes Weights(int batch) => Each(batch, k => 1 / band.ErrorAt(Coefficients.Length(k.X, k.Y)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Quad[][] Integrate(Edge edge, Nodes nodes, int batch, Quad[][] room, double[][]? columns)
    {
        var (kx, ky, top) = (Each(batch, k => k.X), Each(batch, k => k.Y), (double)band.Data.Top);
        var square = Vector256.Create(top * top) / (kx * kx + ky * ky);
        var powers = new Lanes[edge.Densities.Length];
        var unit = Weights(batch) / (Math.Tau * top * nodes.Points.Length);
        for (int order = 0; order < powers.Length; order++)
        {
            powers[order] = (order < 2 ? unit : powers[order - 2]) * square;
        }

        // The integrands for an odd density, an even one, a move of the point, and a turn of the normal.
        var (odd, even, move, turn) = (room[0], room[1], room[2], room[3]);
        Quad model = default;
        for (int j = 0; j < odd.Length; j++)
        {
            var (sin, cos) = Vector256.SinCos(kx * nodes.Points[j].Real + ky * nodes.Points[j].Imaginary);
            var flux = kx * (nodes.Normals[j].Real / top) + ky * (nodes.Normals[j].Imaginary / top);
            var (wave, evens, odds) = (new Quad(cos, -sin), Lanes.Zero, Lanes.Zero);
            for (int order = 0; order < powers.Length; order += 2)
            {
                evens += powers[order] * nodes.Densities[order][j];
                odds += order + 1 < powers.Length ? powers[order + 1] * nodes.Densities[order + 1][j] : Lanes.Zero;
            }

            odd[j] = wave;
            even[j] = wave.TimesI * flux;
            turn[j] = wave * evens;
            model += move[j] = wave * new Quad(odds, flux * evens);
        }

        int row = 2 * Quad.Width * batch;
        Store(
            Residuals,
            batch,
            new Quad(Vector256.Create(Residuals, row), Vector256.Create(Residuals, row + Quad.Width)) - model
        );
        if (columns is not null)
        {
            Array.ForEach(room, integrand => Quad.Synthesise(integrand, nodes.Twiddles));
            int first = Write(columns, 0, batch, edge.X, move, new(Lanes.Zero, -kx), turn, ky / top);
            first = Write(columns, first, batch, edge.Y, move, new(Lanes.Zero, -ky), turn, -kx / top);
            for (int order = 0; order < powers.Length; order++)
            {
                var factor = new Quad(powers[order], Lanes.Zero);
                first = Write(
                    columns,
                    first,
                    batch,
                    edge.Densities[order],
                    order % 2 == 0 ? even : odd,
                    factor,
                    turn,
                    Lanes.Zero
                );
            }
        }

        return room;
    }

    /// <summary>Writes the columns of a series whose harmonic n adds a·A_n + n·b·B_n, and returns the next column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Write(
        double[][] columns,
        int first,
        int batch,
        Series series,
        Quad[] sums,
        Quad a,
        Quad[] slopes,
        Lanes b
    )
    {
        Store(columns[first], batch, sums[0] * a);
        for (int n = 1; n <= series.Degree; n++)
        {
            var (up, down) = (sums[n] * a + slopes[n] * (b * n), sums[^n] * a - slopes[^n] * (b * n));
            Store(columns[first + 2 * n - 1], batch, (up + down) * 0.5);
            Store(columns[first + 2 * n], batch, (up - down).TimesI * 0.5);
        }

        return first + series.Unknowns;
    }

    private sealed class Nodes(Edge edge, int count)
    {
        public Complex[] Points { get; } = edge.Points(count);

        public Complex[] Normals { get; } = edge.Normals(count);

        public double[][] Densities { get; } = [.. edge.Densities.Select(density => density.Sample(count))];

        public Quad[] Twiddles { get; } = Quad.Twiddles(count);
    }
}
