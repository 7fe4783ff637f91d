using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>An array saved by numpy.save: of any numeric type, or of records whose fields are its columns.</summary>
internal static partial class NpyFile
{
    private const string Kind = ".npy file";

    public static bool Matches(ReadOnlySpan<byte> bytes) => bytes is [0x93, .. var rest] && rest.StartsWith("NUMPY"u8);

    public static Variable Read(ArraySegment<byte> bytes)
    {
        var (text, data) = SplitHeader(bytes);
        var header = HeaderPattern().Match(text).Groups;
        if (!header["shape"].Success || !header["order"].Success || !header["descr"].Success)
        {
            throw Container.Damaged(Kind);
        }

        long[] shape = [.. header["length"].Captures.Select(Number)];
        var (fields, size) = Fields(header["descr"].Value);
        if (!TypesPattern().IsMatch(header["descr"].Value) || fields is [])
        {
            return new("", 0, () =>
                throw new UsageException(
                    "the .npy file is not a plain array of numbers. "
                        + "Save it with numpy.save(name, numpy.asarray(c, dtype=complex))."
                )
            );
        }

        return ArrayTable.Count(shape) * size == data.Count
            ? Variable.Array("", shape, () =>
                Field.Table("NumPy array", data, size, fields, shape, header["order"].Value == "True")
            )
            : throw Container.Damaged(Kind);
    }

    /// <summary>The fields that hold numbers, and the size of all.</summary>
    private static (Field[] Fields, int Size) Fields(string description)
    {
        List<Field> fields = [];
        int offset = 0;
        foreach (var groups in FieldPattern().Matches(description).Select(match => match.Groups))
        {
            var (kind, size) = (groups["kind"].Value[0], (int)Number(groups["size"]));
            var part = new NumberType(
                kind switch
                {
                    'c' => 'f',
                    'b' => 'u',
                    _ => kind,
                },
                kind == 'c' ? size / 2 : size,
                groups["end"].Value == ">"
            );
            string? name = groups["name"].Success ? groups["name"].Value : null;
            fields.AddRange(part.IsKnown ? [new(name, part, offset, kind == 'c' ? offset + part.Size : null)] : []);
            offset += kind == 'U' ? 4 * size : size;
        }

        return ([.. fields], offset);
    }

    private static (string Header, ArraySegment<byte> Data) SplitHeader(ArraySegment<byte> bytes)
    {
        // The magic, two bytes of version, and the length of the header: two bytes in version 1, and four later.
        if (bytes.Count < 12)
        {
            throw Container.Damaged(Kind);
        }

        var (start, length) =
            bytes[6] == 1
                ? (10, BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..]))
                : (12, (long)BinaryPrimitives.ReadUInt32LittleEndian(bytes[8..]));
        return start + length <= bytes.Count && length <= ushort.MaxValue
            ? (Encoding.UTF8.GetString(bytes.Slice(start, (int)length)), bytes[(start + (int)length)..])
            : throw Container.Damaged(Kind);
    }

    private static long Number(Capture digits) => long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
            ^\s*\{(?>\s*(
                ['"]descr['"]:\s*(?<descr>'[^']*'|"[^"]*"|\[.*\])
                |['"]fortran_order['"]:\s*(?<order>True|False)
                |['"]shape['"]:\s*(?<shape>\((?>\s*(?<length>[0-9]{1,10})L?\s*(,|(?=\))))*\s*\))
            )\s*,?){3}\s*\}\s*$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex HeaderPattern();

    /// <summary>One type, or a list of (name, type) with nothing nested.</summary>
    [GeneratedRegex(@"^(['""][<>|][a-zSUV][0-9]{1,4}['""]|\[(\('[^']*', '[<>|][a-zSUV][0-9]{1,4}'\)(, )?)+\])$")]
    private static partial Regex TypesPattern();

    [GeneratedRegex(@"(\('(?<name>[^']*)', )?['""](?<end>[<>|])(?<kind>[a-zSUV])(?<size>[0-9]{1,4})['""]")]
    private static partial Regex FieldPattern();
}
