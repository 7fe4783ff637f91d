using System.Text;
using EckhoffSpec.Formats;
using FsCheck.Fluent;
using static System.FormattableString;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>However a matrix lies in its file, it is read with a row for each y from the lowest up, on its own rectangle.</summary>
internal static class MatrixTests
{
    [Tests]
    public static Test All =>
        Group(
            "input matrices",
            Property(
                "any layout",
                Arb.From(
                    from rows in Gen.Choose(5, 9)
                    from more in Gen.Elements(-1, 2)
                    from form in Gen.Elements("vectors", "meshgrid", "parts", "labels", "pivot")
                    from flags in Gen.Elements(true, false).ArrayOf(4)
                    select new Layout(rows, rows + more, form, flags[0], flags[1], flags[2], flags[3])
                ),
                Check
            ),
            Case("netCDF names its axes", () =>
            {
                var read = DataFile.ReadMatrix(
                    new(Repository.Data("files/lon-lat.nc")) { AreSamples = true },
                    null,
                    new()
                );
                AssertIs(6, 6, isComplex: false, read);
            }),
            Case("HDF5 labels its axes", () =>
                AssertIs(
                    6,
                    6,
                    isComplex: false,
                    DataFile.ReadMatrix(
                        new(Repository.Data("files/labelled.h5")) { AreSamples = true, Variable = "run/u" },
                        null,
                        new()
                    )
                )
            ),
            Case("netCDF lists its coordinates", () =>
            {
                InputRequest request = new(Repository.Data("files/auxiliary.nc")) { AreSamples = true };
                AssertIs(6, 6, isComplex: false, DataFile.ReadMatrix(request with { Variable = "u" }, null, new()));
                var line = DataFile.ReadColumns(request with { Variable = "edge" }, new());
                Assert.True(line.Reals(Role.Position).SequenceEqual(Enumerable.Range(0, 6).Select(X)));
            }),
            Case("vectors do not orient a square matrix", () =>
            {
                (string, byte[]) Member(string name, string shape, int count) =>
                    ($"{name}.npy", SpellingTests.NpyFile("<f8", shape, Enumerable.Range(0, count).Select(X)));
                var account = new Account();
                Read(
                    Savers.Zip([Member("u", "(5, 5)", 25), Member("x", "(5,)", 5), Member("y", "(5,)", 5)]),
                    false,
                    account
                );
                Assert.Contains("--transpose", account.Warnings.Single());
            }),
            Case("JSON that does not show its orientation says so", () =>
            {
                string Keyed(Func<int, string> value) =>
                    $"{{{string.Join(',', Enumerable.Range(0, 5).Select(i => $"\"{i}\":{value(i)}"))}}}";
                var account = new Account();
                Read(Encoding.UTF8.GetBytes(Keyed(_ => Keyed(j => $"{j}.5"))), false, account);
                Assert.Contains("--transpose", account.Warnings.Single());
            })
        );

    private static double X(int j) => 1 + 0.25 * j;

    private static double Y(int i) => -2 + 0.5 * i;

    private static void Check(Layout layout)
    {
        var (rows, width, form, isTransposed, xFalls, yFalls, hasEnds) = layout;
        int[] Indices(int count, bool falls) =>
            [.. Enumerable.Range(0, count + (hasEnds ? 1 : 0)).OrderBy(i => falls ? -i : i)];
        var (ys, xs) = (Indices(rows, yFalls), Indices(width, xFalls));
        double[][] Stored(Func<int, int, double> f) =>
            isTransposed
                ? [.. xs.Select(j => ys.Select(i => f(i, j)).ToArray())]
                : [.. ys.Select(i => xs.Select(j => f(i, j)).ToArray())];
        (string, byte[]) Member(string name, double[][] cells) =>
            (
                $"{name}.npy",
                SpellingTests.NpyFile("<f8", $"({cells.Length}, {cells[0].Length})", cells.SelectMany(row => row))
            );
        var u = Stored((i, j) => 100 * (i % rows) + j % width);
        double[][] axes =
        [
            [.. xs.Select(X)],
            [.. ys.Select(Y)],
        ];
        var (across, down) = isTransposed ? (axes[1], axes[0]) : (axes[0], axes[1]);
        byte[] file = form switch
        {
            "vectors" => Savers.Zip([Member("u", u), Member("x", [axes[0]]), Member("y", [axes[1]])]),
            "meshgrid" => Savers.Zip([
                Member("Y", Stored((i, _) => Y(i))),
                Member("X", Stored((_, j) => X(j))),
                Member("T", u),
            ]),
            "parts" => Savers.Zip([
                Member("im", Stored((i, _) => i % rows)),
                Member("re", u),
                Member("x", [axes[0]]),
                Member("y", [axes[1]]),
            ]),
            _ => Encoding.UTF8.GetBytes(
                string.Join(
                    '\n',
                    u.Select((row, i) => Invariant($"{down[i]}") + Line(row))
                        .Prepend(
                            (
                                form == "labels" ? ""
                                : isTransposed ? "x"
                                : "y"
                            ) + Line(across)
                        )
                )
            ),
        };
        AssertIs(rows, width, form == "parts", Read(file, isTransposed && form == "labels", new()));
    }

    private static string Line(double[] cells) => string.Concat(cells.Select(cell => Invariant($",{cell}")));

    private static Matrix Read(byte[] file, bool isTransposed, Account account)
    {
        InputRequest request = new("test")
        {
            AreSamples = true,
            IsMatrix = true,
            IsTransposed = isTransposed,
        };
        return Matrix.Read(DataFile.Parse(file, request, account), request, null, account);
    }

    private static void AssertIs(int rows, int width, bool isComplex, Matrix read)
    {
        Assert.Equal((rows, width), (read.Values.Length, read.Values[0].Length));
        Assert.True(
            read.Values.Index()
                .All(row =>
                    row.Item.Index()
                        .All(cell =>
                            cell.Item.Re == 100 * row.Index + cell.Index && cell.Item.Im == (isComplex ? row.Index : 0)
                        )
                )
        );
        double[] ends = [.. read.Periods.SelectMany(side => new[] { side!.Value.Start.Value, side.Value.End.Value })];
        Assert.AtMost(1e-14, ends.Zip([X(0), X(width), Y(0), Y(rows)], (a, b) => Math.Abs(a - b)));
    }

    private sealed record Layout(
        int Rows,
        int Width,
        string Form,
        bool IsTransposed,
        bool XFalls,
        bool YFalls,
        bool HasEnds
    );
}
