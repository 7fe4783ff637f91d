using System.Globalization;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;
using FsCheck;
using FsCheck.Fluent;
using PureHDF;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>Random samples, saved in a random way, are read back as they were, or refused if one is missing.</summary>
internal static class SampleTests
{
    private static readonly ReconstructOptions Options = Reading.Plain with { Samples = true };

    [Tests]
    public static Test All =>
        Group(
            "input samples",
            Property(
                "the period is right to within its stated error, however x is rounded",
                Arb.From(
                    from f in AnySamples
                    from saver in Gen.Elements<int>(Enumerable.Range(0, Savers.All.Count))
                    from decimals in Gen.Elements(4, 5, 8, 15)
                    from isFalling in Gen.Elements(true, false)
                    select (f, saver, decimals, isFalling)
                ),
                drawn => RoundTrip(drawn.f, drawn.saver, drawn.decimals, drawn.isFalling),
                cases: 200
            ),
            Property(
                "a missing value never shifts the others",
                Arb.From(
                    from f in AnySamples
                    from row in Gen.OneOf(Gen.Constant(0), Gen.Choose(0, f.Values.Length - 2))
                    from mark in Gen.Elements(
                        "\"\"",
                        "-",
                        "--",
                        "?",
                        "NaN",
                        "NA",
                        "None",
                        "null",
                        "#N/A",
                        "",
                        "lost",
                        "1.5 lost"
                    )
                    from header in Gen.Elements("u", "Temperature (K)", "0", "")
                    // Above the numbers a lone word is a title, or the name of the column.
                    where row > 0 || header == "u" || !mark.EndsWith("lost", StringComparison.Ordinal)
                    select (f, row, mark, header)
                ),
                drawn => Missing(drawn.f, drawn.row, drawn.mark, drawn.header),
                cases: 300
            ),
            Property(
                "packed values are unpacked, and a fill value is refused",
                Arb.From(
                    from stored in Gen.Choose(-30000, 30000).ArrayOf(20)
                    from scale in Gen.Elements(1, -0.5, 1e-4)
                    from offset in Gen.Elements(0, 273.15)
                    from mark in Gen.Elements("_FillValue", "missing_value")
                    select (stored, scale, offset, mark)
                ),
                drawn => Packed(drawn.stored, drawn.scale, drawn.offset, drawn.mark),
                cases: 20
            )
        );

    private static Gen<Samples> AnySamples =>
        from count in Gen.Choose(40, 90)
        from values in Gen.Choose(-99999, 99999).Where(n => n % 1000 != 0).ArrayOf(count)
        where values[0] != values[^1]
        from start in Gen.Choose(-5000, 5000)
        from length in Gen.Choose(500, 5000)
        select new Samples([.. values.Select(n => n / 1e3)], start / 997.0, length / 991.0);

    private static void RoundTrip(Samples f, int saver, int decimals, bool isFalling)
    {
        int n = f.Values.Length;
        double[] x = [.. Enumerable.Range(0, n).Select(j => Math.Round(f.Start + f.Length * j / n, decimals))];
        double[] Ordered(double[] column) => isFalling ? [.. Enumerable.Reverse(column)] : column;
        var (format, save) = Savers.All[saver];
        var read =
            (SampleProblem<Real64>)
                Reading.Of(save([new("x", Ordered(x)), new("u", Ordered(f.Values))]), Options).Problem;
        Assert.Equal(n, read.Values.Length);
        Assert.AtMost(1e-13, f.Values.Zip(read.Values, (a, b) => Math.Abs(a - b.Re.Value)), format);

        // Positions that lie on a line show nothing of their rounding.
        double bend = x.Index().Max(at => Math.Abs(at.Item - x[0] - at.Index * (x[^1] - x[0]) / (n - 1)));
        Assert.AtMost(
            bend > 1e-13 ? read.LengthError * f.Length : Math.Max(1e-13, Math.Pow(10, -decimals)),
            [Math.Abs(read.Domain.Start.Value - f.Start), Math.Abs(read.Domain.End.Value - f.Start - f.Length)],
            format
        );
    }

    private static void Missing(Samples f, int row, string mark, string header)
    {
        var lines = f.Values.Select((value, i) => i == row ? mark : value.ToString(CultureInfo.InvariantCulture));
        string said;
        try
        {
            said = Reading.Of(string.Join('\n', header == "" ? lines : lines.Prepend(header)), Options).Warnings;
        }
        catch (UsageException refusal)
        {
            said = refusal.Message;
        }

        Assert.True(
            said.Contains("missing", StringComparison.Ordinal) || said.Contains($"'{mark}'", StringComparison.Ordinal),
            said
        );
    }

    private static void Packed(int[] stored, double scale, double offset, string mark)
    {
        Reading Read(int fill)
        {
            var dataset = new H5Dataset(stored)
            {
                Attributes = new()
                {
                    ["scale_factor"] = scale,
                    ["add_offset"] = offset,
                    [mark] = fill,
                },
            };
            using var bytes = new MemoryStream();
            new H5File { ["u"] = dataset }.Write(bytes);
            return Reading.Of(bytes.ToArray(), Options);
        }

        var values = ((SampleProblem<Real64>)Read(fill: -32767).Problem).Values;
        Assert.AtMost(1e-11, stored.Select((n, i) => Math.Abs(n * scale + offset - values[i].Re.Value)));
        Assert.Contains("is missing", Assert.Throws<UsageException>(() => Read(stored[7])).Message);
    }

    private sealed record Samples(double[] Values, double Start, double Length);
}
