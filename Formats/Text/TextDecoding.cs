using System.Text;
using System.Text.Unicode;

namespace EckhoffSpec.Formats;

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

    /// <summary>Kinds of file that are known and not read.</summary>
    private static readonly (string[] Magic, string Refusal)[] Foreign =
    [
        (["Octave-1-"], "Octave's own binary format. Save it with save -v7 or save -text."),
        (
            ["CDF\u0001", "CDF\u0002", "CDF\u0005"],
            "classic netCDF. Convert it with nccopy -k nc4, or save it as NETCDF4."
        ),
        (["PAR1\u0015", "ARROW1"], "Parquet or Feather. Save it with to_csv or to_hdf."),
        (["\u0080\u0004\u0095", "\u0080\u0005\u0095"], "a Python pickle. Save it with numpy.save or to_csv."),
        (["BZh9", "\u00FD7zXZ", "(\u00B5/\u00FD"], "compressed by bzip2, xz or zstd. Unpack it, or use gzip."),
    ];

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        string opening = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 16)]);
        if (
            Foreign
                .FirstOrDefault(kind => kind.Magic.Any(magic => opening.StartsWith(magic, StringComparison.Ordinal)))
                .Refusal is
            { } refusal
        )
        {
            throw new UsageException($"this is {refusal}");
        }

        // The bytes, and their text at two bytes a character.
        Memory.Require(
            3L * bytes.Length,
            $"reading {bytes.Length >> 20} MB of text",
            "Save the values as .npy, or give fewer."
        );
        string text = ToText(bytes).TrimEnd('\0', '\u001A');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new UsageException(
                "this is a binary file of no known kind. Save it as text, .npy, .npz, .xlsx, HDF5, "
                    + "or .mat from version 5 on."
            )
            : Plain(text);
    }

    /// <summary>Undoes what word processors and web pages put in place of a minus sign and a space.</summary>
    public static string Plain(string text) =>
        text.Replace('\u2212', '-').Replace('\u2013', '-').Replace('\uFEFF', ' ').Replace('\u200B', ' ');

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
}
