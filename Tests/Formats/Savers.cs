using System.Globalization;
using System.IO.Compression;
using System.Text;
using PureHDF;

namespace EckhoffSpec.Tests.ReconstructCli;

internal sealed record Column(string Name, double[] Values);

/// <summary>Saves named columns in every format that has names, without the code that reads them.</summary>
internal static class Savers
{
    public static IReadOnlyList<(string Name, Func<Column[], byte[]> Save)> All { get; } =
    [
        ("CSV", columns => Utf8(Delimited(columns, ","))),
        ("decimal commas", columns => Utf8(Delimited(columns, ";").Replace('.', ','))),
        ("tabs in UTF-16", columns => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Delimited(columns, "\t"))]),
        ("savetxt", columns => Utf8("# " + Delimited(columns, " "))),
        ("pandas CSV", columns =>
            Utf8(Delimited([new("", [.. Rows(columns).Select(i => (double)i)]), .. columns], ","))
        ),
        ("gzip", columns =>
            Compressed(Utf8(Delimited(columns, ",")), to => new GZipStream(to, CompressionLevel.Fastest))
        ),
        ("JSON lists", columns => Utf8(Object(columns.Select(c => (c.Name, List(c.Values.Select(Text))))))),
        ("JSON records", columns => Utf8(List(Rows(columns).Select(i => Record(columns, i))))),
        ("JSON Lines", columns => Utf8(string.Join('\n', Rows(columns).Select(i => Record(columns, i))))),
        ("pandas by index", columns => Utf8(Object(Rows(columns).Select(i => ($"{i}", Record(columns, i)))))),
        ("pandas by columns", columns =>
            Utf8(Object(columns.Select(c => (c.Name, Object(c.Values.Select((x, i) => ($"{i}", Text(x))))))))
        ),
        ("pandas split", columns => Utf8(Split(columns))),
        ("npy records", Records),
        ("npz", Npz),
        ("MAT-file", columns => Mat(columns, isCompressed: false, isBigEndian: false)),
        ("MAT-file, big-endian", columns => Mat(columns, isCompressed: false, isBigEndian: true)),
        ("MAT-file, compressed", columns => Mat(columns, isCompressed: true, isBigEndian: false)),
        ("HDF5", Hdf5),
        ("workbook", Workbook),
        ("Octave", columns => Utf8(string.Concat(columns.Select(Octave)))),
        ("MATLAB display", columns => Utf8(string.Concat(columns.Select(Display)))),
    ];

    public static byte[] Npz(Column[] columns) =>
        Zip(columns.Select(c => ($"{c.Name}.npy", SpellingTests.NpyFile("<f8", $"({c.Values.Length},)", c.Values))));

    public static byte[] Mat(Column[] columns, bool isCompressed, bool isBigEndian)
    {
        byte[] Ordered(byte[] bytes) => isBigEndian ? [.. Enumerable.Reverse(bytes)] : bytes;
        byte[] Integers(params int[] numbers) => [.. numbers.SelectMany(n => Ordered(BitConverter.GetBytes(n)))];
        byte[] Element(int type, byte[] data) =>
            [.. Integers(type, data.Length), .. data, .. new byte[type == 15 ? 0 : -data.Length & 7]];
        byte[] Matrix(Column c) =>
            Element(
                14,
                [
                    .. Element(6, Integers(6, 0)),
                    .. Element(5, Integers(1, c.Values.Length)),
                    .. Element(1, Utf8(c.Name)),
                    .. Element(9, [.. c.Values.SelectMany(x => Ordered(BitConverter.GetBytes(x)))]),
                ]
            );
        byte[] Packed(byte[] array) =>
            Element(15, Compressed(array, to => new ZLibStream(to, CompressionLevel.Fastest)));
        return
        [
            .. Utf8("MATLAB 5.0 MAT-file".PadRight(124)),
            .. Ordered([0, 1]),
            .. Ordered(Utf8("IM")),
            .. columns.Select(Matrix).SelectMany(array => isCompressed ? Packed(array) : array),
        ];
    }

    public static byte[] Zip(IEnumerable<(string Name, byte[] Bytes)> members)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in members)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static string Text(double x) => x.ToString(CultureInfo.InvariantCulture);

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static IEnumerable<int> Rows(Column[] columns) => Enumerable.Range(0, columns[0].Values.Length);

    private static string Delimited(Column[] columns, string between) =>
        string.Join(
            '\n',
            Rows(columns)
                .Select(i => string.Join(between, columns.Select(c => Text(c.Values[i]))))
                .Prepend(string.Join(between, columns.Select(c => c.Name)))
        );

    private static string List(IEnumerable<string> items) => $"[{string.Join(',', items)}]";

    private static string Object(IEnumerable<(string Name, string Value)> parts) =>
        $"{{{string.Join(',', parts.Select(part => $"\"{part.Name}\":{part.Value}"))}}}";

    private static string Record(Column[] columns, int row) =>
        Object(columns.Select(c => (c.Name, Text(c.Values[row]))));

    private static string Split(Column[] columns) =>
        Object([
            ("columns", List(columns.Select(c => $"\"{c.Name}\""))),
            ("index", List(Rows(columns).Select(i => $"{i}"))),
            ("data", List(Rows(columns).Select(i => List(columns.Select(c => Text(c.Values[i])))))),
        ]);

    private static string Octave(Column c) =>
        $"# name: {c.Name}\n# type: matrix\n# rows: 1\n# columns: {c.Values.Length}\n {string.Join(' ', c.Values.Select(Text))}\n\n\n";

    private static string Display(Column c) =>
        $"{c.Name} =\n\n   1.0e+02 *\n\n"
        + string.Concat(
            c.Values.Chunk(5)
                .Select(
                    (block, i) =>
                        $"  Columns {5 * i + 1} through {5 * i + block.Length}\n\n   {string.Join("   ", block.Select(x => Text(x / 100)))}\n\n"
                )
        );

    private static byte[] Records(Column[] columns)
    {
        string fields = string.Join(", ", columns.Select(c => $"('{c.Name}', '<f8')"));
        byte[] header = Utf8(
            $"{{'descr': [{fields}], 'fortran_order': False, 'shape': ({columns[0].Values.Length},), }}\n"
        );
        var data = Rows(columns).SelectMany(i => columns.SelectMany(c => BitConverter.GetBytes(c.Values[i])));
        return [0x93, .. "NUMPY"u8, 2, 0, .. BitConverter.GetBytes(header.Length), .. header, .. data];
    }

    private static byte[] Hdf5(Column[] columns)
    {
        var group = new H5Group();
        Array.ForEach(columns, c => group[c.Name] = c.Values);
        using var bytes = new MemoryStream();
        new H5File { ["run"] = group }.Write(bytes);
        return bytes.ToArray();
    }

    private static byte[] Workbook(Column[] columns)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var rows = Rows(columns)
            .Select(i => columns.Select(c => $"<c><v>{Text(c.Values[i])}</v></c>"))
            .Prepend(columns.Select(c => $"<c t='inlineStr'><is><t>{c.Name}</t></is></c>"))
            .Select(cells => $"<row>{string.Concat(cells)}</row>");
        return Zip([
            ("[Content_Types].xml", Utf8("<Types/>")),
            (
                "xl/workbook.xml",
                Utf8(
                    $"<workbook {Main} xmlns:r='{Relations}'><sheets><sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>"
                )
            ),
            (
                "xl/_rels/workbook.xml.rels",
                Utf8(
                    "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                        + $"<Relationship Id='a' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/></Relationships>"
                )
            ),
            (
                "xl/worksheets/sheet1.xml",
                Utf8($"<worksheet {Main}><sheetData>{string.Concat(rows)}</sheetData></worksheet>")
            ),
        ]);
    }

    private static byte[] Compressed(byte[] content, Func<Stream, Stream> compressor)
    {
        using var bytes = new MemoryStream();
        using (var stream = compressor(bytes))
        {
            stream.Write(content);
        }

        return bytes.ToArray();
    }
}
