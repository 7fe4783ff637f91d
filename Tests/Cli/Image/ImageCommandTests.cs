using System.CommandLine;
using System.Numerics;
using System.Text.Json;
using System.Xml.Linq;
using EckhoffSpec.Cli.Imaging;
using EckhoffSpec.Generators.Plane;
using EckhoffSpec.Tests.Subjects;
using static System.FormattableString;
using static EckhoffSpec.Tests.Plane.Shapes;

namespace EckhoffSpec.Tests.Plane;

internal static class ImageCommandTests
{
    private const int M = 10;

    [Tests]
    public static Test Conventions =>
        Group(
            "plane/conventions",
            Case("centred", () => Finds(Oval.Coefficients(M), "")),
            Case("the other sign, as integrals", () =>
                Finds(
                    [
                        .. Oval.Coefficients(M)
                            .Select(row => Array.ConvertAll(row, c => Complex.Conjugate(c) * Math.Tau * Math.Tau)),
                    ],
                    "--sign plus --normalisation integral"
                )
            ),
            Case("samples", () => Finds(Samples(22, 23), "--samples")),
            Case("fft2 of an odd and an even side", () =>
                Finds(Dft(Samples(21, 24), 24, shift: false), "--normalisation numpy")
            ),
            Case("fftshift", () => Finds(Dft(Samples(22, 22), 22, shift: true), "--normalisation matlab")),
            Case("rfft2 of an even side", () =>
                Finds(Dft(Samples(23, 22), 12, shift: false), "--normalisation numpy --length 22")
            ),
            Case("rfft2 of an odd side", () => Finds(Dft(Samples(22, 21), 11, shift: false), "--normalisation numpy")),
            Case("the low modes of an FFT", () =>
                Finds(Dft(Samples(32, 32), 32, shift: false), "--normalisation numpy --modes 10")
            ),
            Case("a rectangle of the user's", () =>
                Finds(Samples(21, 21), "--samples --domain 0,1,10,14", (x, y) =>
                    new Complex(x - 0.5, (y - 12) / 4) * Math.Tau
                )
            )
        );

    [Tests]
    public static Test Outputs => Group("plane/outputs", Case("the table, the values and the plot", () =>
            {
                using var scratch = new Scratch();
                Assert.Contains(
                    "1 curve\n",
                    Run(Oval.Coefficients(M), "--grid 8 --values", scratch["v.csv"], "--plot", scratch["p.svg"])
                );
                double[][] values =
                [
                    .. File.ReadLines(scratch["v.csv"])
                        .Select(line => JsonSerializer.Deserialize<double[]>($"[{line}]")!),
                ];
                Assert.AtMost(1e-5, Gaps(values, OnGrid(8, 8, Oval.ValueAt)));
                var parts = XElement.Load(scratch["p.svg"]).Descendants().ToLookup(element => element.Name.LocalName);
                Assert.Equal((3, 1), (parts["image"].Count(), parts["polyline"].Count()));
            }), Case("the example has its three curves", () => Assert.Contains("3 curves", Invoke([Path.Combine(Repository.Root, "examples/image/cell.csv")]))), Refused("no matrix", Matrix(40, 2, (_, _) => Complex.One), ""), Refused("above the limit", Matrix(4, 1030, (_, _) => Complex.One), ""), Case("a complex function has pairs, and fronts have one period of close points", IsComplex), Case("--exact guesses no window", IsExact), Refused("Leave them out", Oval.Coefficients(M), "--samples --sign plus"), Refused("--grid must be", Oval.Coefficients(M), "--grid 5000"), Refused("not an interval", Oval.Coefficients(M), "--domain 0,1,2"));

    private static void IsComplex()
    {
        Picture picture = new([]) { Stripes = [new(Course.Diagonal, 0.2, 0.3, 1, 1.1, 1)], Phase = [1, 0, 0] };
        string text = Run(picture.Coefficients(M), "--json --grid 6");
        Schemas.Check("image", text);
        var json = JsonElement.Parse(text);
        static Complex[] Pairs(JsonElement list) =>
            [.. list.Deserialize<double[][]>()!.Select(p => new Complex(p[0], p[1]))];
        var truth = OnGrid(6, 6, z => picture.ValueAt(z) * picture.PhaseAt(z)).SelectMany(row => row);
        Assert.AtMost(
            1e-9,
            json.GetProperty("values").EnumerateArray().SelectMany(Pairs).Zip(truth, (a, b) => (a - b).Magnitude)
        );
        Assert.Equal(2, json.GetProperty("curves").GetArrayLength());
        foreach (
            var points in json.GetProperty("curves")
                .EnumerateArray()
                .Select(curve => Pairs(curve.GetProperty("points")))
        )
        {
            Assert.AtMost(
                0.1,
                [
                    .. points.Zip(points[1..], (a, b) => (a - b).Magnitude),
                    Math.Abs((points[^1] - points[0]).Magnitude - Math.Tau * Math.Sqrt(2)),
                ]
            );
        }
    }

    private static void IsExact()
    {
        var c = new MeasuredPicture(Oval, M) { Taper = Taper.Tukey }.Coefficients();
        Assert.Equal((true, false), (Run(c, "").Contains("Tukey"), Run(c, "--exact").Contains("Found")));
    }

    private static Test Refused(string cause, Complex[][] matrix, string flags) =>
        Case($"refuses: {cause}", () =>
            Assert.Contains(cause, Assert.Throws<UsageException>(() => Run(matrix, flags)).Message)
        );

    private static Complex[][] Samples(int rows, int columns) =>
        Oval.Coefficients(M) is var c ? OnGrid(rows, columns, z => (Complex)PartialSum(c, z)) : [];

    /// <summary>The first columns of numpy.fft.fft2, term by term.</summary>
    private static Complex[][] Dft(Complex[][] f, int kept, bool shift)
    {
        var (rows, columns) = (f.Length, f[0].Length);
        Complex Term(int ky, int kx) =>
            f.SelectMany(
                    (row, i) =>
                        row.Select(
                            (value, j) =>
                                value
                                * Complex.Exp(new(0, -Math.Tau * ((double)i * ky / rows + (double)j * kx / columns)))
                        )
                )
                .Aggregate(Complex.Add);
        return Matrix(rows, kept, (i, j) => shift ? Term(i - rows / 2, j - columns / 2) : Term(i, j));
    }

    private static void Finds(Complex[][] matrix, string flags, Func<double, double, Complex>? toSquare = null)
    {
        string text = Run(matrix, $"{flags} --json --grid 6");
        Schemas.Check("image", text);
        var json = JsonElement.Parse(text);
        var curve = json.GetProperty("curves").EnumerateArray().Single();
        toSquare ??= (x, y) => new(x, y);
        Complex[] points =
        [
            .. curve.GetProperty("points").Deserialize<double[][]>()!.Select(p => toSquare(p[0], p[1])),
        ];
        Assert.AtMost(1e-6, points.Select(Oval.Clearance));
        Assert.AtMost(
            1e-5,
            points.Zip(curve.GetProperty("jumps").Deserialize<double[]>()!, (z, jump) =>
                Math.Abs(jump - Oval.Regions[0].JumpAt(z))
            )
        );
        Assert.AtMost(1e-5, Gaps(json.GetProperty("values").Deserialize<double[][]>()!, OnGrid(6, 6, Oval.ValueAt)));
    }

    private static string Run(Complex[][] matrix, string flags, params string[] more)
    {
        using var scratch = new Scratch();
        static string Cell(Complex c) =>
            Invariant($"{c.Real:R}{(double.IsNegative(c.Imaginary) ? "" : "+")}{c.Imaginary:R}j");
        string file = scratch.Write(
            "in.csv",
            string.Join('\n', matrix.Select(row => string.Join(',', row.Select(Cell))))
        );
        return Invoke([file, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]);
    }

    private static string Invoke(string[] arguments)
    {
        using var output = new StringWriter();
        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = TextWriter.Null,
            EnableDefaultExceptionHandler = false,
        };
        Assert.Equal(0, new ImageCommand().Parse(arguments).Invoke(configuration));
        return output.ToString();
    }
}
