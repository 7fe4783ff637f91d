using System.Buffers.Binary;
using System.IO.Compression;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// The way into this project. It opens a file or standard input, and tells its format from its content, never from its
/// name.
/// </summary>
internal static class DataFile
{
    /// <summary>The file's table with a row for each value, however it was saved, and a role for each column.</summary>
    public static Columns ReadColumns(InputRequest request, Account account)
    {
        var table = Open(request, account).Columns().Upright();
        Limits.CheckSize(table.Rows);
        return new(table, request.Columns, request.AreSamples, account);
    }

    /// <inheritdoc cref="Matrix.Read"/>
    public static Matrix ReadMatrix(InputRequest request, Interval<Real64>[]? domain, Account account) =>
        Matrix.Read(Open(request with { IsMatrix = true }, account), request, domain, account);

    /// <summary>What a file holds. A file of one plain table holds one variable without a name.</summary>
    public static Variables Parse(ArraySegment<byte> bytes, InputRequest request, Account account)
    {
        bytes = bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes) : bytes;
        var all = bytes switch
        {
            _ when NpyFile.Matches(bytes) => [NpyFile.Read(bytes)],
            _ when Hdf5File.Start(bytes) is { } start => Hdf5File.Read(bytes, start),
            _ when MatFile.Matches(bytes) => MatFile.Read(bytes),
            _ when ZipFile.Matches(bytes) => ZipFile.Read(bytes, request, account),
            _ when Workbook.IsLegacy(bytes) => Workbook.Read(bytes, request, account),
            _ => TextFile.Read(TextDecoding.Decode(bytes), request, account),
        };
        return new(all, request, account);
    }

    private static Variables Open(InputRequest request, Account account)
    {
        // The bytes of a text can go once it is decoded, so no frame that stays may hold them.
        Variables Load() => Parse(Bytes(request), request, account);
        var variables = Load();
        Memory.Release();
        return variables;
    }

    private static ArraySegment<byte> Gunzip(ArraySegment<byte> bytes) => Container.Read("gzip file", () =>
        {
            using var stream = new GZipStream(Container.Stream(bytes), CompressionMode.Decompress);
            var content = Container.ReadAll(stream);

            // The runtime takes a stream that is cut short for a whole one. A whole one ends in the length of its last
            // part.
            return
                BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^4..)) is var length and > 0
                && length <= content.Count
                ? content
                : throw Container.Damaged("gzip file");
        });

    private static ArraySegment<byte> Bytes(InputRequest request)
    {
        using var stream = OpenStream(request.Path);
        var bytes = Container.ReadAll(stream, stream.CanSeek ? stream.Length : 0);
        if (request.Path == InputRequest.StandardInput || !stream.CanSeek)
        {
            request.CheckStream?.Invoke(bytes);
        }

        return bytes;
    }

    private static Stream OpenStream(string path) =>
        path == InputRequest.StandardInput ? Console.OpenStandardInput()
        : Directory.Exists(path) ? throw new UsageException("this is a folder. Name a file in it.")
        : !File.Exists(path) ? throw new UsageException("there is no such file. Give a path, or - for standard input.")
        // A spreadsheet that has the file open holds it for writing.
        : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
}
