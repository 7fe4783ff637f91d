using System.IO.Compression;
using System.Text;

namespace EckhoffSpec.Formats;

/// <summary>A zip archive: a workbook, the arrays of numpy.savez, or any files that could be read alone.</summary>
internal static class ZipFile
{
    private const string Kind = "zip archive (.npz or .xlsx)";

    private static readonly uint[] CrcTable =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(n => Enumerable.Range(0, 8).Aggregate((uint)n, (c, _) => (c >> 1) ^ ((c & 1) * 0xEDB88320))),
    ];

    public static bool Matches(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    public static IReadOnlyList<Variable> Read(ArraySegment<byte> bytes, InputRequest request, Account account)
    {
        // A workbook is unpacked too, so that its size and its checksums are known to be right.
        var members = Container.Read(Kind, () => Unpack(bytes));
        if (members.Exists(member => member.Name == "mimetype"))
        {
            throw new UsageException("this is an OpenDocument file. Save the sheet as .xlsx or CSV.");
        }

        if (!members.Exists(member => member.Name == "[Content_Types].xml"))
        {
            return [.. members.Select(member => Member(member.Name, member.Bytes, request, account))];
        }

        using var mended = new MemoryStream();
        using (var archive = new ZipArchive(mended, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, xml) in SheetXml.Mend(members))
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(Encoding.Latin1.GetBytes(xml));
            }
        }

        return Workbook.Read(mended.ToArray(), request, account);
    }

    private static Variable Member(string name, ArraySegment<byte> bytes, InputRequest request, Account account) =>
        name.EndsWith(".npy", StringComparison.Ordinal) ? NpyFile.Read(bytes) with { Name = name[..^4] }
        : Matches(bytes) || bytes is [0x1F, 0x8B, ..] || name.StartsWith("__MACOSX", StringComparison.Ordinal)
            ? Variable.Other(name)
        : Variable.Whole(() => DataFile.Parse(bytes, request with { Variable = null }, account).Columns()) with
        {
            Name = name,
        };

    private static List<(string Name, ArraySegment<byte> Bytes)> Unpack(ArraySegment<byte> bytes)
    {
        using var archive = new ZipArchive(Container.Stream(bytes));
        Limits.CheckBytes(archive.Entries.Sum(entry => (double)entry.Length));
        List<(string, ArraySegment<byte>)> members = [];
        long unpacked = 0;
        foreach (var entry in archive.Entries.Where(entry => entry.Length > 0))
        {
            using var stream = entry.Open();
            var content = Container.ReadAll(stream, entry.Length, unpacked);
            unpacked += content.Count;
            members.Add(Crc(content) == entry.Crc32 ? (entry.FullName, content) : throw Container.Damaged(Kind));
        }

        return members;
    }

    /// <summary>The runtime gives an entry's checksum, but does not check it.</summary>
    private static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
        {
            crc = CrcTable[(byte)crc ^ next] ^ (crc >> 8);
        }

        return ~crc;
    }
}
