using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace EckhoffSpec.Formats;

/// <summary>
/// A MAT-file of level 5, as MATLAB's save -v6 and -v7, Octave and scipy.io.savemat write it: a header, and then
/// elements of a type, a length and data. An array is an element that holds elements.
/// </summary>
internal sealed class MatFile(bool isBigEndian)
{
    private const string Kind = "MAT-file";
    private const int HeaderLength = 128;
    private const int DeepestNesting = 16;

    // The types of element.
    private const int Matrix = 14;
    private const int Compressed = 15;

    // The classes of array, and the flag beside the class.
    private const int CellClass = 1;
    private const int StructClass = 2;
    private const int FirstNumericClass = 6;
    private const int LastNumericClass = 15;
    private const int OpaqueClass = 17;
    private const int ComplexFlag = 0x800;

    private readonly List<Variable> variables = [];
    private long unpacked;

    /// <summary>The text of the header is the writer's own, and counts only where the rest is cut off.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        (
            bytes.Length >= HeaderLength
            && bytes[..HeaderLength] is [.., 0, 1, (byte)'I', (byte)'M'] or [.., 1, 0, (byte)'M', (byte)'I']
        )
        || bytes.StartsWith("MATLAB 5.0 MAT"u8)
        || bytes.StartsWith("MATLAB 7.3 MAT"u8);

    public static IReadOnlyList<Variable> Read(ArraySegment<byte> bytes)
    {
        // The header ends in the version, 0x0100, and the letters MI, each in the byte order of the file.
        var file = bytes.AsSpan(..Math.Min(bytes.Count, HeaderLength)) switch
        {
            { Length: HeaderLength } and [.., 0, 1, (byte)'I', (byte)'M'] => new MatFile(isBigEndian: false),
            { Length: HeaderLength } and [.., 1, 0, (byte)'M', (byte)'I'] => new MatFile(isBigEndian: true),
            _ => throw Container.Damaged(Kind),
        };
        for (var rest = bytes[HeaderLength..]; rest.Count > 0; )
        {
            var element = file.Next(ref rest);
            file.Add(element.Type == Compressed ? file.Unpack(element.Data) : element, null, depth: 0);
        }

        return file.variables;
    }

    private static void Require(bool isSound)
    {
        if (!isSound)
        {
            throw Container.Damaged(Kind);
        }
    }

    private static string Name(ArraySegment<byte> bytes) => Encoding.UTF8.GetString(bytes).Split('\0')[0];

    private Element Unpack(ArraySegment<byte> data)
    {
        using var stream = new ZLibStream(Container.Stream(data), CompressionMode.Decompress);
        var content = Container.Read(Kind, () => Container.ReadAll(stream, earlier: unpacked));
        unpacked += content.Count;
        return Next(ref content);
    }

    /// <param name="path">The name of a field or a cell, which has none of its own.</param>
    private void Add(Element array, string? path, int depth)
    {
        Require(array.Type == Matrix && depth <= DeepestNesting);
        var rest = array.Data;
        if (rest.Count == 0)
        {
            return;
        }

        int flags = Integer(Next(ref rest).Data);
        int arrayClass = flags & 0xFF;
        long[] shape = arrayClass == OpaqueClass ? [] : [.. Next(ref rest).Data.Chunk(4).Select(n => (long)Integer(n))];
        string own = Name(Next(ref rest).Data);
        string name = path ?? own;
        double count = ArrayTable.Count(shape);
        Require(Array.TrueForAll(shape, length => length >= 0));
        switch (arrayClass)
        {
            case var _ when name == "":
                // MATLAB keeps the insides of its objects in an array without a name.
                break;
            case >= FirstNumericClass and <= LastNumericClass:
                var re = Numbers(Next(ref rest), count);
                var im = (flags & ComplexFlag) == 0 ? null : Numbers(Next(ref rest), count);
                Require(rest.Count == 0);
                variables.Add(Variable.Array(name, shape, () => ArrayTable.Of("MATLAB array", shape, true, re, im)));
                break;
            case CellClass:
                for (int i = 1; rest.Count > 0; i++)
                {
                    Add(Next(ref rest), $"{name}{{{i}}}", depth + 1);
                }

                break;
            case StructClass:
                AddFields(rest, name, isSingle: count == 1, depth);
                break;
            default:
                variables.Add(Variable.Other(name));
                break;
        }
    }

    private void AddFields(ArraySegment<byte> rest, string name, bool isSingle, int depth)
    {
        int longest = Integer(Next(ref rest).Data);
        string[] fields = [.. Next(ref rest).Data.Chunk(Math.Max(1, longest)).Select(field => Name(field))];
        for (int i = 0; rest.Count > 0; i++)
        {
            Require(fields.Length > 0);
            string owner = isSingle ? name : $"{name}({i / fields.Length + 1})";
            Add(Next(ref rest), $"{owner}/{fields[i % fields.Length]}", depth + 1);
        }
    }

    /// <summary>Whatever the class, numbers may be stored in the smallest type that holds them.</summary>
    private PackedNumbers Numbers(Element element, double count)
    {
        var (kind, size) = element.Type switch
        {
            1 => ('i', 1),
            2 => ('u', 1),
            3 => ('i', 2),
            4 => ('u', 2),
            5 => ('i', 4),
            6 => ('u', 4),
            7 => ('f', 4),
            9 => ('f', 8),
            12 => ('i', 8),
            13 => ('u', 8),
            _ => throw Container.Damaged(Kind),
        };
        Require(count * size == element.Data.Count);
        return new(element.Data, new(kind, size, isBigEndian));
    }

    private Element Next(ref ArraySegment<byte> rest)
    {
        // An element of up to four bytes has its length in the upper half of its type.
        Require(rest.Count >= 8);
        int tag = Integer(rest);
        var (type, start, length) = tag >>> 16 == 0 ? (tag, 8, Integer(rest[4..])) : (tag & 0xFFFF, 4, tag >>> 16);
        Require(length >= 0 && length <= (start == 4 ? 4 : rest.Count - start));
        var data = rest.Slice(start, length);
        int end = type == Compressed ? start + length : (start + length + 7) / 8 * 8;
        rest = rest[Math.Min(end, rest.Count)..];
        return new(type, data);
    }

    private int Integer(ReadOnlySpan<byte> bytes)
    {
        Require(bytes.Length >= 4);
        return isBigEndian ? BinaryPrimitives.ReadInt32BigEndian(bytes) : BinaryPrimitives.ReadInt32LittleEndian(bytes);
    }

    private readonly record struct Element(int Type, ArraySegment<byte> Data);
}
