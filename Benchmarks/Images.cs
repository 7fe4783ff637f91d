using System.Numerics;
using System.Text.Json.Nodes;
using Eckhoff;
using Eckhoff.Plane;
using EckhoffSpec.Generators.Plane;

namespace EckhoffSpec.Benchmarks;

/// <summary>`eckhoff image` on one fixed curve: its cost as M grows, and its values beside those of other methods.</summary>
internal static class Images
{
    private const double Clearance = 0.1;

    private static readonly Picture Blob = new([
        new(Outline.Blob, new(0.2, -0.1), 1.9, 0.1, [new(1, 0, 0), new(0.5, new(0, 0.7), new(0.2, 0.4))]),
    ]);

    private static readonly Picture Disc = new([new(Outline.Ellipse, 0, 2, 0, [new(1, 0, 0)])]);

    public static IEnumerable<Row> Rows()
    {
        var (small, middle, large) = (
            Command(Blob, Blob.Coefficients(64)),
            Command(Disc, Airy(256)),
            Command(Disc, Airy(512))
        );
        static string Cost(Child run) => $"{run.Timing}, peak {run.PeakBytes / 1_000_000} MB";
        yield return new("`image`, one curve, M = 64", Cost(small), "", "");

        yield return new(
            "`image`, a disc, M = 512",
            Cost(large),
            $"M = 256: {Cost(middle)}",
            $"{large.Timing.Seconds / middle.Timing.Seconds:G3} times the time"
        );

        yield return ImageSolvers.Compare();

        const int top = 32;
        const int side = 2 * top + 1;
        var matrix = Blob.Coefficients(top);
        var data = new Coefficients(top, top, (kx, ky) => matrix[top + ky][top + kx]);
        static double Filter(int k) => Math.Exp(-36 * Math.Pow((double)k / top, 8));

        double ours = Error(Reconstruct.Image(matrix).ValuesOnGrid(side));
        (string Name, double[][] Values)[] others =
        [
            ("the partial sum", data.RealSum(side)),
            ("an exponential filter of order 8", data.Select((kx, ky, c) => c * Filter(kx) * Filter(ky)).RealSum(side)),
            ("subvoxel shifts", SubvoxelShifts.Apply(data)),
        ];
        foreach (var (name, error) in others.Select(other => (other.Name, Error(other.Values))))
        {
            yield return new(
                $"`image`, M = {top}, largest error {Clearance} or more from the curve",
                $"{ours:0.0e0}",
                $"{name}: {error:0.0e0}",
                $"{error / ours:0e0} times smaller"
            );
        }
    }

    /// <summary>The coefficients of the disc in closed form. Quadrature would take minutes at this size.</summary>
    private static Complex[][] Airy(int bandwidth)
    {
        static Complex Entry(double k) =>
            k == 0 ? 1 / Math.PI : MathNet.Numerics.SpecialFunctions.BesselJ(1, 2 * k) / (Math.PI * k);
        int[] indices = [.. Enumerable.Range(-bandwidth, 2 * bandwidth + 1)];
        return Array.ConvertAll(indices, ky => Array.ConvertAll(indices, kx => Entry(double.Hypot(kx, ky))));
    }

    private static double Error(double[][] values) =>
        values
            .SelectMany(
                (row, i) =>
                    row.Select(
                        (value, j) =>
                            (
                                Value: value,
                                Point: new Complex(2.0 * j / row.Length - 1, 2.0 * i / row.Length - 1) * Math.PI
                            )
                    )
            )
            .Where(entry => Blob.Clearance(entry.Point) >= Clearance)
            .Max(entry => Math.Abs(entry.Value - Blob.ValueAt(entry.Point)));

    /// <summary>It reads a CSV file, and gives the values on a grid as fine as the data.</summary>
    private static Child Command(Picture truth, Complex[][] coefficients)
    {
        int bandwidth = coefficients.Length / 2;
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(
                path,
                coefficients.Select(row =>
                    string.Join(
                        ',',
                        row.Select(c =>
                            FormattableString.Invariant(
                                $"{c.Real:R}{(double.IsNegative(c.Imaginary) ? "" : "+")}{c.Imaginary:R}j"
                            )
                        )
                    )
                )
            );
            var run = Child.Eckhoff("image", path, "--json", "--grid", $"{2 * bandwidth}");
            return
                JsonNode.Parse(run.Output)!["curves"] is JsonArray and [var curve]
                && curve!["points"]!.AsArray().All(p => truth.Clearance(new((double)p![0]!, (double)p[1]!)) < 1e-8)
                ? run
                : throw new InvalidOperationException($"The curve was missed at M = {bandwidth}.");
        }
        finally
        {
            File.Delete(path);
        }
    }
}
