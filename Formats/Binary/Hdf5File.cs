using Eckhoff.Numbers;
using PureHDF;

namespace EckhoffSpec.Formats;

/// <summary>The datasets of an HDF5 file, which may be netCDF-4, a MAT-file of version 7.3, or Octave's or pandas'.</summary>
internal sealed class Hdf5File
{
    public const string Kind = "HDF5 file";
    private const int DeepestNesting = 16;
    private const int MostObjects = 100_000;

    private readonly List<(Variable Variable, ulong[] Scales)> found = [];
    private readonly Dictionary<ulong, string> paths = [];

    private static ReadOnlySpan<byte> Magic => [0x89, (byte)'H', (byte)'D', (byte)'F', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>The file proper may follow a block of 512, 1024, … bytes that is its writer's own.</summary>
    public static int? Start(ReadOnlySpan<byte> bytes)
    {
        for (int start = 0; start < bytes.Length; start = Math.Max(512, 2 * start))
        {
            if (bytes[start..].StartsWith(Magic))
            {
                return start;
            }
        }

        return null;
    }

    public static Table Table(IH5Dataset dataset, bool isByColumns = false) => Container.Read(Kind, () =>
        {
            var (shape, size) = (Shape(dataset, isByColumns), dataset.Type.Size);
            double length = ArrayTable.Count(shape) * size;
            Limits.CheckBytes(length);
            byte[] data = length == 0 ? [] : Hdf5Library.Bytes(dataset);
            return data.Length == length
                ? Field.Table("HDF5 dataset", data, size, Fields(dataset), shape, isByColumns)
                : throw Container.Damaged(Kind);
        });

    public static string? Text(IH5Object item, string name) =>
        item.AttributeExists(name) ? Annotate(item.Attribute(name)).Text : null;

    public static IReadOnlyList<Variable> Read(ArraySegment<byte> bytes, int start) =>
        Hdf5Library.Read(bytes, start, root =>
        {
            var file = new Hdf5File();
            file.Add(root, "", 0);
            return file.found.ConvertAll(v =>
                v.Variable with
                {
                    Axes = [.. v.Scales.Select(address => file.paths.GetValueOrDefault(address, ""))],
                }
            );
        });

    private static bool IsInternal(string name) =>
        name is "#refs#" or "#subsystem#" or "NROWS"
        || name.Split('_')
            is ["MATLAB" or "OCTAVE" or "FIELD", _, ..]
                or ["", "Netcdf4Dimid" or "Netcdf4Coordinates" or "nc3", ..];

    /// <summary>MATLAB and Octave keep their own order of the elements, and so list the axes in reverse.</summary>
    private static long[] Shape(IH5Dataset dataset, bool isByColumns) =>
        [
            .. (isByColumns ? Enumerable.Reverse(dataset.Space.Dimensions) : dataset.Space.Dimensions).Select(length =>
                checked((long)length)
            ),
        ];

    private static Annotation Annotate(IH5Attribute attribute)
    {
        var (name, type) = (attribute.Name, attribute.Type);
        double count =
            attribute.Space.Type == H5DataspaceType.Null
                ? 0
                : ArrayTable.Count(attribute.Space.Dimensions.Select(n => (long)n));
        if (count is >= 1 and <= 1 << 16 && TypeOf(type) is { } number)
        {
            var numbers = new PackedNumbers(Hdf5Library.Bytes(attribute), number);
            return new(name, [.. Enumerable.Range(0, (int)count).Select(i => numbers.At<Real64>(i).Value)]);
        }

        bool isText =
            count == 1
            && name != "DIMENSION_LIST"
            && (
                type.Class == H5DataTypeClass.String
                || (type.Class == H5DataTypeClass.VariableLength && name is "units" or "coordinates")
            );
        return new(name, [], isText ? attribute.Read<string[]>()[0] : null);
    }

    /// <summary>A number, or the numeric fields of a record.</summary>
    private static Field[] Fields(IH5Dataset dataset) =>
        Numbers(null, dataset.Type, 0) is [_, ..] numbers
            ? Text(dataset, "_Unsigned") == "true" && numbers is [{ Part.Kind: 'i' } signed]
                ? [signed with { Part = signed.Part with { Kind = 'u' } }]
                : numbers
            : dataset.Type.Class == H5DataTypeClass.Compound
                ? [.. dataset.Type.Compound.Members.SelectMany(field => Numbers(field.Name, field.Type, field.Offset))]
                : [];

    /// <summary>Each writer stores a complex number as a record of two parts, under names of its own.</summary>
    private static Field[] Numbers(string? name, IH5DataType type, int offset) =>
        TypeOf(type) is { } real ? [new(name, real, offset)]
        : type.Class == H5DataTypeClass.Array
        && type.Array.BaseType is { Size: > 0 } item
        && type.Size / item.Size <= Matrix.MostSide
            ?
            [
                .. Enumerable
                    .Range(0, type.Size / item.Size)
                    .SelectMany(i => Numbers($"{name}[{i}]", item, offset + i * item.Size)),
            ]
        : type.Class == H5DataTypeClass.Compound
        && type.Compound.Members is [var re, var im]
        && (re.Name.ToLowerInvariant(), im.Name.ToLowerInvariant()) is ("r", "i") or ("re", "im") or ("real", "imag")
        && TypeOf(re.Type) is { } part
        && part == TypeOf(im.Type)
            ? [new(name, part, offset + re.Offset, offset + im.Offset)]
        : [];

    private static NumberType? TypeOf(IH5DataType type) =>
        type.Class switch
        {
            H5DataTypeClass.FloatingPoint => new NumberType('f', type.Size, Hdf5Library.IsBigEndian(type)),
            H5DataTypeClass.FixedPoint => new(
                type.FixedPoint.IsSigned ? 'i' : 'u',
                type.Size,
                Hdf5Library.IsBigEndian(type)
            ),
            H5DataTypeClass.Enumerated => TypeOf(type.Enumeration.BaseType),
            _ => null,
        }
            is { IsKnown: true } known
            ? known
            : null;

    private void Add(IH5Object item, string path, int depth)
    {
        var variable = item switch
        {
            IH5Dataset dataset => Array(dataset, path, isByColumns: dataset.AttributeExists("MATLAB_class")),
            IH5Group group when group.AttributeExists("OCTAVE_NEW_FORMAT") && group.Get("value") is IH5Dataset value =>
                group.Dataset("type").Read<string>().Split(' ', '_') switch
                {
                    [.., "range"] => Variable.Range(path, Table(value)),
                    [.., "string"] => Variable.Other(path),
                    _ => Array(value, path, isByColumns: true),
                },
            IH5Group group when group.AttributeExists("pandas_type") => PandasStore.Read(group, path),
            IH5Group when depth < DeepestNesting => null,
            IH5UnresolvedLink => Variable.Other(
                path,
                "is a link to another file, or to nothing. Give the file that holds the values."
            ),
            _ => Variable.Other(path),
        };
        if (variable is not null)
        {
            ulong[] scales =
                variable.Count > 0 && item.AttributeExists("DIMENSION_LIST")
                    ? [.. Hdf5Library.Scales(item.Attribute("DIMENSION_LIST"))]
                    : [];
            found.Add((variable, scales.Length == variable.Shape.Length ? scales : []));
            return;
        }

        // Octave keeps the fields of a struct in a group called value.
        var owner = (IH5Group)(item.AttributeExists("OCTAVE_NEW_FORMAT") ? ((IH5Group)item).Get("value") : item);
        foreach (
            var link in Hdf5Library
                .Links(owner)
                .Where(link => !IsInternal(link.Name))
                .TakeWhile(_ => found.Count < MostObjects)
        )
        {
            string name = $"{path}/{link.Name}".TrimStart('/');
            paths.TryAdd(link.Address, name);
            try
            {
                Add(link.Open(), name, depth + 1);
            }
            catch (Exception cause) when (Container.Explain(Kind, cause) is { IsDamage: false } failure)
            {
                found.Add(
                    (
                        new(name, 0, () => throw new UsageException($"{Excerpt.Of(name)}: {failure.Message}"))
                        {
                            IsUnreadable = true,
                        },
                        []
                    )
                );
            }
        }

        found.AddRange(
            item.Attributes()
                .Where(a => TypeOf(a.Type) is not null && !IsInternal(a.Name))
                .Select(a => (Variable.Other($"{path}@{a.Name}"), System.Array.Empty<ulong>()))
        );
    }

    private static Variable Array(IH5Dataset dataset, string name, bool isByColumns)
    {
        // MATLAB stores text, objects and the shape of an empty array as integers, and netCDF a bare dimension as zeros.
        if (
            Fields(dataset) is not [var field, ..]
            || dataset.Space.Type == H5DataspaceType.Null
            || dataset.AttributeExists("MATLAB_empty")
            || dataset.AttributeExists("MATLAB_object_decode")
            || Text(dataset, "MATLAB_class") == "char"
            || Text(dataset, "NAME")?.StartsWith("This is a netCDF dimension but not", StringComparison.Ordinal) == true
        )
        {
            return Variable.Other(name);
        }

        // Where nothing was written, netCDF has a fill value for each type.
        double[] fill = (field.Part.Kind, field.Part.Size) switch
        {
            _ when !dataset.AttributeExists("DIMENSION_LIST") || dataset.AttributeExists("_FillValue") => [],
            ('f', _) => [9.969209968386869e36],
            ('i', 2 or 4) => [1 - Math.Pow(2, 8 * field.Part.Size - 1)],
            _ => [],
        };
        return Variable.Array(name, Shape(dataset, isByColumns), () => Table(dataset, isByColumns)) with
        {
            Attributes =
            [
                .. dataset.Attributes().Where(a => !IsInternal(a.Name)).Select(Annotate),
                new("_FillValue", fill),
            ],
            Labels = dataset.AttributeExists("DIMENSION_LABELS")
                ? dataset.Attribute("DIMENSION_LABELS").Read<string?[]>()
                : [],
        };
    }
}
