using System.Reflection;
using System.Runtime.CompilerServices;
using PureHDF;

namespace EckhoffSpec.Formats;

/// <summary>The datasets of an HDF5 file, which may be a MAT-file of version 7.3 or one of Octave's.</summary>
internal static class Hdf5File
{
    private const string Kind = "HDF5 file";
    private const int DeepestNesting = 16;
    private const int MostObjects = 100_000;

    private static ReadOnlySpan<byte> Magic => [0x89, (byte)'H', (byte)'D', (byte)'F', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>The file proper may follow a block of 512, 1024, … bytes that is its writer's own.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes)
    {
        for (int start = 0; start < bytes.Length; start = Math.Max(512, 2 * start))
        {
            if (bytes[start..].StartsWith(Magic))
            {
                return true;
            }
        }

        return false;
    }

    public static IReadOnlyList<Variable> Read(ArraySegment<byte> bytes) =>
        Container.Read(Kind, () => Walk(H5File.Open(new WaryStream(bytes)), "", 0).Take(MostObjects).ToList());

    private static IEnumerable<Variable> Walk(IH5Object item, string path, int depth)
    {
        var attributes = item.Attributes()
            .Where(attribute => TypeOf(attribute.Type) is not null && !IsInternal(attribute.Name))
            .Select(attribute => Variable.Other($"{path}@{attribute.Name}"));
        var contents = item switch
        {
            IH5Dataset dataset => [Array(dataset, path, isByColumns: dataset.AttributeExists("MATLAB_class"))],
            IH5Group group when OctaveValue(group) is { } value => value is IH5Dataset dataset
                ? [Array(dataset, path, isByColumns: true)]
                : Walk(value, path, depth + 1),
            IH5Group group when depth < DeepestNesting => group
                .Children()
                .Where(child => !IsInternal(child.Name))
                .SelectMany(child => Walk(child, $"{path}/{child.Name}".TrimStart('/'), depth + 1)),
            _ => [Variable.Other(path)],
        };
        return item is IH5UnresolvedLink ? contents : contents.Concat(attributes);
    }

    private static IH5Object? OctaveValue(IH5Group group) =>
        group.AttributeExists("OCTAVE_NEW_FORMAT") && group.LinkExists("value") ? group.Get("value") : null;

    private static bool IsInternal(string name) =>
        name is "#refs#" or "#subsystem#" || name.Split('_') is ["MATLAB" or "OCTAVE", _, ..];

    private static Variable Array(IH5Dataset dataset, string name, bool isByColumns)
    {
        // MATLAB and Octave keep their own order of the elements, and so list the axes in reverse.
        var lengths = dataset.Space.Dimensions.Select(length => checked((long)length));
        long[] shape = [.. isByColumns ? lengths.Reverse() : lengths];
        double count = ArrayTable.Count(shape);
        var columns = Columns(dataset.Type);
        if (columns is [] || dataset.Space.Type == H5DataspaceType.Null || IsMatlabOther(dataset))
        {
            return Variable.Other(name);
        }

        return new(name, (long)Math.Min(count, int.MaxValue - 1), () =>
        {
            Limits.CheckBytes(count * dataset.Type.Size);
            byte[] data = count == 0 ? [] : Container.Read(Kind, () => dataset.Read<byte[]>());
            PackedNumbers? Numbers(Part? part) =>
                part is null ? null
                : data.Length != count * dataset.Type.Size
                || part.Offset < 0
                || part.Offset + part.Type.Size > dataset.Type.Size
                    ? throw Container.Damaged(Kind)
                : new(new ArraySegment<byte>(data)[Math.Min(part.Offset, data.Length)..], part.Type, dataset.Type.Size);
            Table[] tables =
            [
                .. columns.Select(c =>
                    ArrayTable.Of("HDF5 dataset", shape, isByColumns, Numbers(c.Re)!, Numbers(c.Im))
                ),
            ];
            return columns is [{ Name: null }] ? tables[0]
                : tables[0].Width == 1 ? TableView.SideBySide(tables, [.. columns.Select(column => column.Name!)])
                : throw new UsageException("the dataset of records has more than one axis. Save one of its fields.");
        });
    }

    /// <summary>MATLAB stores text, objects and the shape of an empty array as integers.</summary>
    private static bool IsMatlabOther(IH5Dataset dataset) =>
        dataset.AttributeExists("MATLAB_empty")
        || dataset.AttributeExists("MATLAB_object_decode")
        || (dataset.AttributeExists("MATLAB_class") && dataset.Attribute("MATLAB_class").Read<string>() == "char");

    /// <summary>A number, or the numeric fields of a record.</summary>
    private static Column[] Columns(IH5DataType type) =>
        Number(null, type, 0) is { } number ? [number]
        : type.Class == H5DataTypeClass.Compound
            ? [.. type.Compound.Members.Select(field => Number(field.Name, field.Type, field.Offset)).OfType<Column>()]
        : [];

    /// <summary>HDF5 has no complex type. Each writer uses a record of two parts, under names of its own.</summary>
    private static Column? Number(string? name, IH5DataType type, int offset) =>
        TypeOf(type) is { } real ? new(name, new(offset, real), null)
        : type.Class == H5DataTypeClass.Compound
        && type.Compound.Members is [var re, var im]
        && (re.Name.ToLowerInvariant(), im.Name.ToLowerInvariant()) is ("r", "i") or ("re", "im") or ("real", "imag")
        && (TypeOf(re.Type), TypeOf(im.Type)) is ({ } first, { } second)
            ? new(name, new(offset + re.Offset, first), new(offset + im.Offset, second))
        : null;

    private static NumberType? TypeOf(IH5DataType type) =>
        type.Class switch
        {
            H5DataTypeClass.FloatingPoint => new NumberType('f', type.Size, IsBigEndian(type)),
            H5DataTypeClass.FixedPoint => new(type.FixedPoint.IsSigned ? 'i' : 'u', type.Size, IsBigEndian(type)),
            H5DataTypeClass.Enumerated => TypeOf(type.Enumeration.BaseType),
            _ => null,
        }
            is { IsKnown: true } known
            ? known
            : null;

    /// <summary>
    /// PureHDF neither converts the byte order nor tells it, so it is taken from its private description.
    /// </summary>
    private static bool IsBigEndian(IH5DataType type)
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        static object Property(object owner, string name) => owner.GetType().GetProperty(name, Any)!.GetValue(owner)!;
        object message = type.GetType().GetField("_dataType", Any)!.GetValue(type)!;
        return Property(Property(message, "BitField"), "ByteOrder").ToString() == "BigEndian";
    }

    private sealed record Part(int Offset, NumberType Type);

    private sealed record Column(string? Name, Part Re, Part? Im);

    /// <summary>A damaged address can lead the library round in a circle, or past the end. This stops it.</summary>
    private sealed class WaryStream(ArraySegment<byte> bytes)
        : MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, false)
    {
        private long readsLeft = 1_000_000 + 16L * bytes.Count;

        // A derived MemoryStream sends its reads of spans here too.
        public override int Read(byte[] buffer, int offset, int count)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return --readsLeft > 0 && Position + count <= Length
                ? base.Read(buffer, offset, count)
                : throw Container.Damaged(Kind);
        }
    }
}
