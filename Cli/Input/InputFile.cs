namespace EckhoffSpec.Cli.Input;

/// <summary>Opens a file or standard input, and tells its format from its content, never from its name.</summary>
internal static class InputFile
{
    public const string StandardInput = "-";

    private const int MaxBytes = Limits.FileMegabytes << 20;

    public static Table Read(string path, bool decimalComma = false) => Parse(Bytes(path), decimalComma);

    public static Table Parse(ArraySegment<byte> bytes, bool decimalComma = false)
    {
        if (bytes.AsSpan().StartsWith(NpyTable.Magic))
        {
            return TransposedTable.Upright(NpyTable.Parse(bytes));
        }

        string text = TextDecoding.Decode(bytes);
        return TransposedTable.Upright(JsonTable.TryParse(text) ?? DelimitedText.Parse(text, decimalComma));
    }

    private static ArraySegment<byte> Bytes(string path)
    {
        using var stream = Open(path);
        long expected = stream.CanSeek ? stream.Length : 0;
        CheckSize(expected);
        using var copy = new MemoryStream((int)expected);
        var block = new byte[1 << 16];
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            CheckSize(copy.Length + count);
            copy.Write(block, 0, count);
        }

        return new(copy.GetBuffer(), 0, (int)copy.Length);
    }

    private static Stream Open(string path) =>
        path == StandardInput ? Console.OpenStandardInput()
        : Directory.Exists(path) ? throw new UsageException("this is a folder. Name a file in it.")
        : !File.Exists(path) ? throw new UsageException("there is no such file. Give a path, or - for standard input.")
        // A spreadsheet that has the file open holds it for writing.
        : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    private static void CheckSize(long bytes)
    {
        if (bytes > MaxBytes)
        {
            throw new UsageException($"the input is above the limit of {Limits.FileMegabytes} MB. Give fewer values.");
        }
    }
}
