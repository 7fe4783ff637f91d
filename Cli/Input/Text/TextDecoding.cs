using System.Text;
using System.Text.Unicode;

namespace EckhoffSpec.Cli.Input;

/// <summary>
/// Bytes to text. Numbers are the same in every code page, so a wrong guess of one can only mar a title.
/// </summary>
internal static class TextDecoding
{
    // UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        RefuseKnownBinary(bytes);
        string text = ToText(bytes).TrimEnd('\0', '\u001A');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new UsageException("this is a binary file of no known kind. Save it as CSV, JSON or .npy.");
        }

        // What word processors and web pages put in place of a minus sign and a space.
        return text.Replace('\u2212', '-').Replace('\u2013', '-').Replace('\uFEFF', ' ').Replace('\u200B', ' ');
    }

    private static string ToText(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding.GetString(bytes[encoding.Preamble.Length..]);
            }
        }

        var unmarked = bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
        };
        return unmarked.GetString(bytes);
    }

    private static void RefuseKnownBinary(ReadOnlySpan<byte> bytes)
    {
        string? problem = bytes switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] =>
                "this is a zip archive, such as .xlsx or .npz. Save the sheet as CSV, or the array with numpy.save.",
            [0x1F, 0x8B, ..] => "this is a gzip file. Unpack it: gunzip -c FILE | eckhoff reconstruct -",
            _ when bytes.StartsWith("MATLAB 5.0 MAT"u8) || bytes.StartsWith("MATLAB 7.3 MAT"u8) =>
                "this is a MAT-file. Save the vector as text: writematrix(c(:), 'c.csv')",
            _ => null,
        };
        if (problem is not null)
        {
            throw new UsageException(problem);
        }
    }
}
