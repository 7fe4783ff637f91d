using System.Reflection;
using System.Runtime.CompilerServices;
using PureHDF;
using PureHDF.Filters;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace EckhoffSpec.Formats;

/// <summary>
/// Makes up for what PureHDF 2.2 reads wrongly or not at all, mostly through its private members. Each workaround has a
/// file among the tests, which will show what another version changes.
/// </summary>
internal static class Hdf5Library
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    private const ushort LzfId = 32000;

    static Hdf5Library() => H5Filter.Register(new Lzf());

    /// <summary>Walks the file, and again as long as that brings types to light that had to be mended.</summary>
    /// <param name="start">The library does not find a file that follows a long user block.</param>
    public static TResult Read<TResult>(ArraySegment<byte> bytes, int start, Func<IH5Group, TResult> walk)
    {
        var stream = new WaryStream(bytes);
        while (true)
        {
            (stream.Position, stream.HasMended) = (start, false);
            try
            {
                if (Container.Read(Hdf5File.Kind, () => walk(H5File.Open(stream))) is var result && !stream.HasMended)
                {
                    return result;
                }
            }
            catch (UsageException) when (stream.HasMended) { }
        }
    }

    public static byte[] Bytes(IH5Attribute attribute) =>
        ((Memory<byte>)Private(attribute, "Message", "InputData")!).ToArray();

    /// <summary>The members of a group, each opened by itself so that one cannot sink the others.</summary>
    public static IEnumerable<(string Name, ulong Address, Func<IH5Object> Open)> Links(IH5Group owner) =>
        from object link in (System.Collections.IEnumerable)
            typeof(NativeGroup).GetMethod("EnumerateReferences", Any)!.Invoke(owner, [default(H5LinkAccess)])!
        select (
            (string)Private(link, "Name")!,
            (ulong)Private(link, "Value")!,
            (Func<IH5Object>)(() => (IH5Object)link.GetType().GetMethod("Dereference", Any)!.Invoke(link, [])!)
        );

    /// <summary>The address of the first scale on each axis, or 0.</summary>
    public static IEnumerable<ulong> Scales(IH5Attribute list) =>
        list.Read<NativeObjectReference1[]?[]>()
            .Select(scales => scales is [var first, ..] ? Unsafe.BitCast<NativeObjectReference1, ulong>(first) : 0);

    /// <summary>The library neither converts the byte order nor tells it.</summary>
    public static bool IsBigEndian(IH5DataType type) =>
        Private(type.GetType().GetField("_dataType", Any)!.GetValue(type), "BitField", "ByteOrder")!.ToString()
        == "BigEndian";

    public static byte[] Bytes(IH5Dataset dataset)
    {
        if (dataset.Layout.Class == H5DataLayoutClass.VirtualStorage)
        {
            throw new UsageException(
                "a virtual dataset cannot be read. Name its source with --variable, or save a copy of its values."
            );
        }

        if (dataset.Layout.Class != H5DataLayoutClass.Chunked)
        {
            return dataset.Read<byte[]>();
        }

        // A chunk that LZF cannot shrink says so, and the library then skips the filter before it. A second LZF there
        // does no harm, since it passes a chunk of full size through.
        object? pipeline = Private(dataset, "InternalFilterPipeline");
        if (Private(pipeline, "FilterDescriptions") is Array filters)
        {
            List<object> all = [.. filters.Cast<object>()];
            if (all.FindIndex(filter => (ushort)Private(filter, "Identifier")! == LzfId) is var at and > 0)
            {
                all.Insert(at - 1, all[at]);
                var longer = Array.CreateInstanceFromArrayType(filters.GetType(), all.Count);
                Array.Copy(all.ToArray(), longer, all.Count);
                pipeline!.GetType().GetProperty("FilterDescriptions")!.SetValue(pipeline, longer);
            }
        }

        // The file numbers its chunks by the largest shape that the dataset may grow to, and the library by the present
        // one. So it is told that the dataset has grown, and asked for a corner.
        var (shape, most) = (dataset.Space.Dimensions, dataset.Space.MaxDimensions);
        var told = (ulong[])Private(dataset, "InternalDataspace", "Dimensions")!;
        for (int i = 1; i < told.Length; i++)
        {
            told[i] = most[i] == ulong.MaxValue ? told[i] : Math.Max(told[i], most[i]);
        }

        try
        {
            return dataset.Read<byte[]>(new HyperslabSelection(shape.Length, new ulong[shape.Length], shape));
        }
        catch (IndexOutOfRangeException) when (Array.IndexOf(most, ulong.MaxValue) > 0)
        {
            throw new UsageException(
                "the dataset is unlimited along a later axis than its first, which cannot be read under libver='latest'. Save it without that, or without maxshape."
            );
        }
    }

    /// <summary>What a sound file has that the library lacks, if that is the cause of a failure.</summary>
    public static string? Gap(string failure) =>
        failure.Contains("layout message version '5'", StringComparison.Ordinal)
            ? "has the compressed chunks of HDF5 2, which cannot be read. Save it without libver='latest', or as .npy."
        : failure.Contains("class '11'", StringComparison.Ordinal)
            ? "has the native complex type of HDF5 2, which cannot be read. Save its two parts, or h5py's usual complex type."
        : failure.Split('\'') is ["Could not find filter ", var name, _, var id, ..]
            ? $"is compressed by filter {id}, {Excerpt.Of(name)}, which cannot be read. Save it with gzip or LZF."
        : null;

    private static object? Private(object? owner, params string[] path) =>
        path.Aggregate(owner, (part, name) => part?.GetType().GetProperty(name, Any)!.GetValue(part));

    /// <summary>h5py's own compression: runs of bytes as they are, and copies of earlier ones.</summary>
    private sealed class Lzf : IH5Filter
    {
        public ushort FilterId => LzfId;

        public string Name => "lzf";

        public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) => [];

        public Memory<byte> Filter(FilterInfo info)
        {
            Limits.CheckBytes(info.ChunkSize);
            var (packed, plain) = (info.Buffer.ToArray(), new byte[info.ChunkSize]);
            int to = 0;
            for (int from = 0; from < packed.Length && packed.Length < plain.Length; )
            {
                int control = packed[from++];
                int length = control < 32 ? control + 1 : 2 + (control >> 5) + (control >> 5 == 7 ? packed[from++] : 0);
                int back = control < 32 ? 0 : ((control & 31) << 8) + packed[from++] + 1;
                for (; length > 0; length--, to++)
                {
                    plain[to] = back == 0 ? packed[from++] : plain[to - back];
                }
            }

            return packed.Length == plain.Length ? packed
                : to == plain.Length ? plain
                : throw Container.Damaged(Hdf5File.Kind);
        }
    }

    /// <summary>A damaged address can lead the library round in a circle, or past the end. This stops it.</summary>
    private sealed class WaryStream(ArraySegment<byte> bytes)
        : MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, false)
    {
        private long readsLeft = 1_000_000 + 16L * bytes.Count;
        private long lastSingle = -2;

        public bool HasMended { get; set; }

        // A derived MemoryStream sends its reads of spans here too.
        public override int Read(byte[] buffer, int offset, int count)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();

            // libver='latest' marks records, enumerations and arrays as of version 4 or 5, and lays them out as version 3
            // does. The library reads a type's byte of version and class by itself, and then three of flags.
            if (
                count == 3
                && lastSingle == Position - 1
                && bytes[(int)lastSingle] is var type
                && (type >> 4, type & 15) is (4 or 5, 6 or 8 or 10)
            )
            {
                (bytes[(int)lastSingle], HasMended) = ((byte)(0x30 | (type & 15)), true);
            }

            lastSingle = count == 1 ? Position : -2;
            return --readsLeft > 0 && Position + count <= Length
                ? base.Read(buffer, offset, count)
                : throw Container.Damaged(Hdf5File.Kind);
        }
    }
}
