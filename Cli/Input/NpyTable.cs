using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Input;

/// <summary>An array saved by numpy.save: real, complex or signed integer, with one or two axes.</summary>
internal sealed partial class NpyTable(ArraySegment<byte> data, NpyTable.Element element, bool byColumns) : Table
{
    private const string Damaged = "the .npy file is damaged or cut short. Save it again with numpy.save.";

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static NpyTable Parse(ArraySegment<byte> bytes)
    {
        var (header, data) = SplitHeader(bytes);
        var type = TypePattern().Match(header);
        var shape = ShapePattern().Match(header);
        if (!type.Success || !shape.Success)
        {
            throw new UsageException(
                "the .npy file is not a plain array of numbers with one or two axes. "
                    + "Save it with numpy.save(name, numpy.asarray(c, dtype=complex).squeeze())."
            );
        }

        var element = new Element(type.Groups["kind"].Value[0], Count(type, "size"), type.Groups["end"].Value == ">");
        var (rows, width) = (Count(shape, "rows"), Count(shape, "width"));
        if (rows == 0 || width == 0)
        {
            throw new UsageException("the array is empty. Save one that holds numbers.");
        }

        return (Int128)rows * width * element.Size != data.Count
            ? throw new UsageException(Damaged)
            : new(data, element, header.Contains("True", StringComparison.Ordinal))
            {
                Format = $"NumPy array of type {element.Kind}{element.Size}",
                Rows = rows,
                Width = width,
            };
    }

    public override Complex<T> Read<T>(int row, int column)
    {
        int position = byColumns ? column * Rows + row : row * Width + column;
        var (re, im) = element.Read(data.AsSpan(position * element.Size, element.Size));
        return double.IsFinite(re) && double.IsFinite(im)
            ? new(re, im)
            : throw Fault(row, column, "the value is NaN or infinite. Every value must be a finite number.");
    }

    public override int Digits(int row, int column) => element.PartSize == 4 ? 7 : 17;

    public override string Place(int row, int column) => Width == 1 ? $"element [{row}]" : $"element [{row}, {column}]";

    private static (string Header, ArraySegment<byte> Data) SplitHeader(ArraySegment<byte> bytes)
    {
        // The magic, two bytes of version, and the length of the header: two bytes in version 1, and four later.
        if (bytes.Count < 12)
        {
            throw new UsageException(Damaged);
        }

        var (start, length) =
            bytes[6] == 1
                ? (10, BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..]))
                : (12, (long)BinaryPrimitives.ReadUInt32LittleEndian(bytes[8..]));
        return start + length <= bytes.Count
            ? (Encoding.Latin1.GetString(bytes.Slice(start, (int)length)), bytes[(start + (int)length)..])
            : throw new UsageException(Damaged);
    }

    private static int Count(Match match, string group) =>
        int.TryParse(match.Groups[group].ValueSpan, out int count) ? count : 1;

    [GeneratedRegex(@"'descr':\s*'(?<end>[<>])((?<kind>[fi])(?<size>4|8)|(?<kind>c)(?<size>8|16))'")]
    private static partial Regex TypePattern();

    [GeneratedRegex(@"'shape':\s*\((?<rows>[0-9]{1,9})L?,\s*((?<width>[0-9]{1,9})L?)?\)")]
    private static partial Regex ShapePattern();

    /// <param name="Kind">NumPy's letter: f, c or i.</param>
    /// <param name="Size">In bytes.</param>
    internal readonly record struct Element(char Kind, int Size, bool IsBigEndian)
    {
        public int PartSize => Kind == 'c' ? Size / 2 : Size;

        public (double Re, double Im) Read(ReadOnlySpan<byte> bytes) =>
            (Part(bytes), Kind == 'c' ? Part(bytes[PartSize..]) : 0);

        private double Part(ReadOnlySpan<byte> bytes)
        {
            long bits = (PartSize, IsBigEndian) switch
            {
                (4, false) => BinaryPrimitives.ReadInt32LittleEndian(bytes),
                (4, true) => BinaryPrimitives.ReadInt32BigEndian(bytes),
                (_, false) => BinaryPrimitives.ReadInt64LittleEndian(bytes),
                (_, true) => BinaryPrimitives.ReadInt64BigEndian(bytes),
            };
            return Kind == 'i' ? (double)bits
                : PartSize == 4 ? BitConverter.Int32BitsToSingle((int)bits)
                : BitConverter.Int64BitsToDouble(bits);
        }
    }
}
