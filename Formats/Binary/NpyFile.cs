using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Formats;

/// <summary>An array saved by numpy.save: of any numeric type, or of records whose fields are its columns.</summary>
internal static partial class NpyFile
{
    private const string Kind = ".npy file";
    private const string Format = "NumPy array";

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
        Field[] fields = [.. FieldPattern().Matches(header["descr"].Value).Select(Field.Of)];
        if (!TypesPattern().IsMatch(header["descr"].Value) || !fields.Any(field => field.Part.IsKnown))
        {
            return new("", 0, () =>
                throw new UsageException(
                    "the .npy file is not a plain array of numbers. "
                        + "Save it with numpy.save(name, numpy.asarray(c, dtype=complex))."
                )
            );
        }

        double count = ArrayTable.Count(shape);
        return count * fields.Sum(field => (double)field.Size) == data.Count
            ? new("", (long)count, () => Open(data, fields, shape, header["order"].Value == "True"))
            : throw Container.Damaged(Kind);
    }

    private static Table Open(ArraySegment<byte> data, Field[] fields, long[] shape, bool byColumns)
    {
        if (data.Count == 0)
        {
            throw new UsageException("the array is empty. Save one that holds numbers.");
        }

        int stride = fields.Sum(field => field.Size);
        List<(string? Name, Table Table)> columns = [];
        foreach (var field in fields)
        {
            if (field.Part.IsKnown)
            {
                var im = field.IsComplex ? new PackedNumbers(data[field.Part.Size..], field.Part, stride) : null;
                columns.Add((field.Name, ArrayTable.Of(Format, shape, byColumns, new(data, field.Part, stride), im)));
            }

            data = data[field.Size..];
        }

        return columns switch
        {
            [(null, var plain)] => plain,
            [(_, { Width: 1 }), ..] => TableView.SideBySide(
                [.. columns.Select(c => c.Table)],
                [.. columns.Select(c => c.Name!)]
            ),
            _ => throw new UsageException("the array of records has more than one axis. Save one of its fields."),
        };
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

    /// <param name="Name">Null in an array of plain numbers.</param>
    /// <param name="Part">The type of the number, or of each of its two parts.</param>
    private sealed record Field(string? Name, NumberType Part, bool IsComplex, int Size)
    {
        public static Field Of(Match match)
        {
            var groups = match.Groups;
            var (kind, size) = (groups["kind"].Value[0], (int)Number(groups["size"]));
            var part = kind switch
            {
                'c' when int.IsEvenInteger(size) => new NumberType('f', size / 2),
                'b' => new('u', size),
                _ => new(kind, size),
            };
            return new(
                groups["name"].Success ? groups["name"].Value : null,
                part with
                {
                    IsBigEndian = groups["end"].Value == ">",
                },
                kind == 'c',
                kind == 'U' ? 4 * size : size
            );
        }
    }
}
