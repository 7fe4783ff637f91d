using System.IO.Compression;
using Eckhoff.Numbers;
using EckhoffSpec.Formats;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>
/// A damaged file is read or refused in a few plain words. Nothing else is thrown, and nothing hangs.
/// </summary>
internal static class DamageTests
{
    private static readonly string[] Files =
    [
        "records.npy",
        "complex-long-double.npy",
        "matlab.mat",
        "struct.mat",
        "octave-v7.mat",
        "compressed.npz",
        "workbook.xlsx",
        "chunked.h5",
        "octave.h5",
        "lzf.h5",
        "growing.h5",
        "units.nc",
        "pandas-fixed.h5",
        "layout-7.3.mat",
        "octave-range.txt",
        "octave-columns.txt",
        "octave-display.txt",
        "pandas-split.json",
        "json-lines.json",
        "fractions.csv",
        "amplitude-phase.csv",
        "frequency.csv",
        "odd-harmonics.csv",
        "r-print.txt",
    ];

    private static readonly string[] Containers =
    [
        "records.npy",
        "matlab.mat",
        "compressed.npz",
        "workbook.xlsx",
        "solver.h5",
    ];

    [Tests]
    public static Test All =>
        Group(
            "input damaged",
            Group(
                "at random",
                Files.Select(file => Property(file, Arb.From(Damaged(Bytes(file))), ReadOrRefuse, cases: 250))
            ),
            Group("cut short", Containers.Select(file => Case(file, () => CutShort(Bytes(file))))),
            Case("a gzip file cut short", () =>
                CutShort(
                    Savers
                        .All.Single(format => format.Name == "gzip")
                        .Save([new("c", [.. Enumerable.Range(1, 99).Select(k => 1.0 / k)])])
                )
            ),
            Case("a wrong checksum", () =>
            {
                byte[] bytes = Bytes("numpy.npz");
                bytes[bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 16] ^= 1;
                Assert.Contains("damaged", Assert.Throws<UsageException>(() => Reading.Of(bytes)).Message);
            }),
            Case("a text of too many lines is refused before its end", () =>
            {
                var lines = new byte[6 * Limits.Values];
                Array.Fill(lines, (byte)'\n');
                using var stream = new MemoryStream(lines);
                Assert.Contains(
                    "more lines than",
                    Assert.Throws<UsageException>(() => Container.ReadAll(stream)).Message
                );
                Assert.True(stream.Position < stream.Length);
            }),
            Case("the limit holds after unpacking", () =>
            {
                using var stream = new ZLibStream(
                    new MemoryStream(Savers.Mat([new("c", new double[4000])], true, false)[136..]),
                    CompressionMode.Decompress
                );
                long nearlyAll = (Limits.FileMegabytes << 20) - 20_000;
                Assert.Contains(
                    "limit of 512 MB",
                    Assert.Throws<UsageException>(() => Container.ReadAll(stream, earlier: nearlyAll)).Message
                );
            })
        );

    private static byte[] Bytes(string file) => File.ReadAllBytes(Repository.Data($"files/{file}"));

    /// <summary>Half of the changes fall near the start, where the sizes and the types are.</summary>
    private static Gen<byte[]> Damaged(byte[] whole) =>
        from count in Gen.Choose(1, 4)
        from places in Gen.OneOf(Gen.Choose(0, Math.Min(whole.Length, 300) - 1), Gen.Choose(0, whole.Length - 1))
            .ArrayOf(count)
        from values in Gen.OneOf(
                Gen.Choose(0, 255),
                Gen.Elements(0, 1, 127, 255),
                Gen.Elements("0189e-.,\n \"[{".Select(c => (int)c))
            )
            .ArrayOf(count)
        from length in Gen.Frequency((4, Gen.Constant(whole.Length)), (1, Gen.Choose(0, whole.Length)))
        select whole
            .Select((old, i) => Array.IndexOf(places, i) is var at and >= 0 ? (byte)values[at] : old)
            .Take(length)
            .ToArray();

    private static void ReadOrRefuse(byte[] bytes)
    {
        try
        {
            var account = new Account();
            var columns = new Columns(
                DataFile.Parse(bytes, new("test"), account).Columns().Upright(),
                [],
                areSamples: false,
                account
            );
            Assert.True(columns.Values<Real64>().All(value => value.IsFinite));
            Reading.Of(bytes);
        }
        catch (UsageException refusal)
        {
            Assert.True(refusal.Message.Length < 600 && !refusal.Message.Any(char.IsControl), refusal.Message);
        }
    }

    private static void CutShort(byte[] whole)
    {
        for (int length = 130; length < whole.Length - 8; length += 1 + whole.Length / 40)
        {
            string said = Assert.Throws<UsageException>(() => Reading.Of(whole[..length])).Message;
            Assert.Contains("cut short", said);
        }
    }
}
