using System.Globalization;
using System.Numerics;
using System.Text;
using Eckhoff.Numbers;
using EckhoffSpec.Formats;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>However c_0..c_48 of one function are written, they are read as the same bits.</summary>
internal static class SpellingTests
{
    /// <summary>k, re and im as text, by a reader too simple to be wrong.</summary>
    internal static readonly string[][] Plain =
    [
        .. File.ReadLines(Repository.Data("spellings/plain.csv")).Skip(1).Select(line => line.Split(',')),
    ];

    private static readonly Complex[] Expected = [.. Plain.Select(row => new Complex(Parse(row[1]), Parse(row[2])))];

    private static readonly (string Name, Func<string, byte[]> Save)[] Savings =
    [
        ("as it is", Encoding.UTF8.GetBytes),
        ("UTF-16", text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]),
        ("UTF-16 without a mark", Encoding.BigEndianUnicode.GetBytes),
        ("byte-order mark", text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)]),
        ("titles in Latin-1", text => Encoding.Latin1.GetBytes("Größen, run 3\nM = 48\n\n" + text)),
        ("blank lines", text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n \n"))),
        ("CR", text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r"))),
        ("CRLF", text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n"))),
        ("typographic minus", text => Encoding.UTF8.GetBytes(text.Replace('-', '\u2212'))),
    ];

    /// <summary>
    /// Text before, a row with k, re and im as {0}, {1} and {2}, text between the rows, and text after.
    /// </summary>
    private static readonly (string Name, string Head, string Row, string Between, string Foot)[] Forms =
    [
        ("columns reversed", "Imaginary part,Real part,k\n", "{2},{1},{0}", "\n", ""),
        ("r and i", "k,r,i\n", "{0},{1},{2}", "\n", ""),
        ("I and Q", "Q,I\n", "{2},{1}", "\n", ""),
        ("a stem with i and r", "k,ci,cr\n", "{0},{2},{1}", "\n", ""),
        ("parts named like indices", "k,l,m\n", "{0},{1},{2}", "\n", ""),
        ("names in a comment", "# im, k, re\n", "{2} {0} {1}", "\n", ""),
        ("index last, no names", "", "{1}\t{2}\t{0}", "\n", ""),
        ("quoted", "\"k\",\"Re(c_k)\",\"Im(c_k)\"\n", "\"{0}\",\"{1}\",\"{2}\"", "\n", ""),
        ("extra columns", "k,abs,remark,re,im\n", "{0},1.5,\"fine, so far\",{1},{2}", "\n", ""),
        ("empty columns", ",k,re,im,,\n", ",{0},{1},{2},,", "\n", "\n,,,,,\n"),
        ("pandas with k", ",k,re,im\n", "{0},{0},{1},{2}", "\n", ""),
        ("pandas' index last", "re,im,k,\n", "{1},{2},{0},{0}", "\n", ""),
        ("pandas without names", ",0,1\n", "{0},{1},{2}", "\n", ""),
        ("pandas series without an index", "0\n", "({1}+{2}j)", "\n", ""),
        ("R table", "\"re\" \"im\"\n", "\"{0}\" {1} {2}", "\n", ""),
        ("Markdown", "| k | re | im |\n|---|---|---|\n", "| {0} | {1} | {2} |", "\n", ""),
        ("dashes for units", "k,re,im\n-,-,-\n", "{0},{1},{2}", "\n", ""),
        ("a count first", "49\n", "{0} {1} {2}", "\n", ""),
        ("remarks", "k,re,im\n", "{0},{1},{2} # checked", "\n% next\n", ""),
        ("Python list", "c = [", "np.complex128({1}+{2}j)", ",\n", "]"),
        ("NumPy print", "[", "{1}  +{2}j", "\n ", "]"),
        ("MATLAB matrix", "c = [\n", "{0} {1} {2}", ";\n", "\n];"),
        ("Mathematica pairs", "{", "{{{0}, {1} + {2} I}}", ", \n", "}"),
        ("a pair on each line", "", "[{1}, {2}]", "\n", ""),
        ("JSON in a code fence", "```json\n[", "{{\"re\": {1}, \"im\": {2}}}", ",", "]\n```\n"),
        ("JSON pairs", "[", "[{1}, {2}]", ",", "]"),
        ("JSON records", "[", "{{\"im\": {2}, \"k\": {0}, \"re\": {1}}}", ",\n", "]"),
        ("a request to a subject", "{\"id\":1,\"coefficients\":[", "[\"{1}\",\"{2}\"]", ",", "]}"),
    ];

    [Tests]
    public static Test All =>
        Group(
            "input",
            Group("spellings", Directory.GetFiles(Repository.Data("spellings")).Order().Select(Spelling)),
            Group(
                "forms",
                Forms.Select(form =>
                    Case(form.Name, () => Check(form.Head + string.Join(form.Between, Rows(form.Row)) + form.Foot))
                )
            ),
            Case("rows in any order", () => Check(string.Join('\n', Rows("{0},{1},{2}").OrderDescending()))),
            Case("saved in rows", () => Check($"{string.Join(' ', Rows("{1}"))}\n{string.Join(' ', Rows("{2}"))}")),
            Case("JSON columns", () =>
                Check($"{{\"im\":[{string.Join(',', Rows("{2}"))}],\"re\":[{string.Join(',', Rows("{1}"))}]}}")
            ),
            Case("a column k is k, even if the values are symmetric", () =>
            {
                // Two point masses, on a grid of 48.
                var rows = Enumerable
                    .Range(0, 49)
                    .Select(k =>
                        (k, c: Complex.Exp(new(0, k * Math.Tau * 5 / 48)) + Complex.Exp(new(0, k * Math.Tau * 17 / 48)))
                    );
                string text = string.Join(
                    '\n',
                    rows.Select(row => FormattableString.Invariant($"{row.k},{row.c.Real},{row.c.Imaginary}"))
                );
                Assert.Equal(49, Read<Real64>(Encoding.UTF8.GetBytes($"k,re,im\n{text}")).Values.Length);
            }),
            Case("npy", Npy),
            Case("exponents", Exponents),
            Case("a complex function is recognised in either order", ComplexOrders),
            Case("a strong harmonic is not taken for the centre", StrongHarmonic)
        );

    internal static IEnumerable<string> Rows(string format) =>
        Plain.Select(row => string.Format(CultureInfo.InvariantCulture, format, row));

    internal static CoefficientList<T> Read<T>(byte[] bytes)
        where T : struct, IReal<T>
    {
        var account = new Account();
        var table = DataFile.Parse(bytes, new("test"), account).Columns().Upright();
        return new CoefficientReader<T>(new(table, [], areSamples: false, account), default).Exponential();
    }

    internal static byte[] NpyFile(string type, string shape, IEnumerable<double> numbers, bool byColumns = false)
    {
        string header = $"{{'descr': '{type}', 'fortran_order': {byColumns}, 'shape': {shape}, }}".PadRight(117) + "\n";
        var data = numbers.SelectMany(x =>
            type[0] == '>' ? BitConverter.GetBytes(x).Reverse() : BitConverter.GetBytes(x)
        );
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. Encoding.ASCII.GetBytes(header), .. data];
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Test Spelling(string path) =>
        Group(
            Path.GetFileName(path),
            Savings.Select(saving => Case(saving.Name, () => Check(saving.Save(File.ReadAllText(path)))))
        );

    private static void Check(string text) => Check(Encoding.UTF8.GetBytes(text));

    private static void Check(byte[] bytes)
    {
        var list = Read<Real64>(bytes);
        Assert.True(list.IsReal);
        Assert.True(Expected.SequenceEqual(list.Values.Select(value => value.ToComplex())));
    }

    private static void Npy()
    {
        double[] interleaved = [.. Expected.SelectMany(c => new[] { c.Real, c.Imaginary })];
        double[] planar = [.. Expected.Select(c => c.Real), .. Expected.Select(c => c.Imaginary)];
        Check(NpyFile("<c16", "(49,)", interleaved));
        Check(NpyFile(">c16", "(1, 49)", interleaved));
        Check(NpyFile("<f8", "(49, 2)", interleaved));
        Check(NpyFile("<f8", "(49, 2)", planar, byColumns: true));
        Check(NpyFile("<f8", "(2, 49)", planar));
    }

    private static void Exponents()
    {
        const string Digits = "1.234567890123456789012345678901234567890123456789";
        var expected = Real.Parse<Wide<Bits256>>($"{Digits}e-7");
        foreach (string exponent in new[] { "e-7", "E-07", "D-07", "*^-7", "`48.2*^-7" })
        {
            var list = Read<Wide<Bits256>>(Encoding.UTF8.GetBytes($"1\n{Digits}{exponent} - {Digits}{exponent}*I\n"));
            Assert.Equal(new(expected, -expected), list.Values[1]);
        }
    }

    private static void ComplexOrders()
    {
        Complex[] centred =
        [
            .. Expected.Skip(1).Reverse().Select(Complex.Conjugate).Concat(Expected).Select(c => c * new Complex(1, 2)),
        ];
        foreach (var values in new[] { centred, [.. centred[48..], .. centred[..48]], [0, .. centred] })
        {
            var list = Read<Real64>(Text(values));
            Assert.True(!list.IsReal && centred.SequenceEqual(list.Values.Select(value => value.ToComplex())));
        }
    }

    private static void StrongHarmonic()
    {
        Complex[] values = [.. Expected.Select((c, k) => k == 22 ? 30 : c)];
        Assert.Contains("--indices", Assert.Throws<UsageException>(() => Read<Real64>(Text(values))).Message);
        string indexed =
            "k,re,im\n" + string.Join('\n', Rows("{0},{1},{2}").Select((row, k) => k == 22 ? "22,30,0" : row));
        Assert.Equal(49, Read<Real64>(Encoding.UTF8.GetBytes(indexed)).Values.Length);
    }

    private static byte[] Text(Complex[] values) =>
        Encoding.UTF8.GetBytes(
            string.Join('\n', values.Select(c => FormattableString.Invariant($"{c.Real} {c.Imaginary}")))
        );
}
