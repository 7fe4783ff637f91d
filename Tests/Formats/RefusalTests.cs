using System.Text;
using Eckhoff.Numbers;
using FsCheck;
using FsCheck.Fluent;
using static EckhoffSpec.Tests.ReconstructCli.SpellingTests;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>What cannot be read for certain is refused, with the place and the remedy.</summary>
internal static class RefusalTests
{
    private const string Indexed = "{0},{1},{2}";
    private const string Bare = "{1}+{2}j";

    private static readonly (string Name, Func<IEnumerable<string>> Lines, string Message)[] Files =
    [
        ("gap", () => With(Indexed, 7, ""), "line 9: there is a gap in k: 7 is missing"),
        ("odd k, less one", () => Rows("{0},{1}").Where((_, k) => k == 0 || (k % 2 == 1 && k != 21)), "gap in k"),
        ("duplicate", () => With(Indexed, 7, "3,0.1,0.2"), "line 8: k = 3 is a duplicate of line 4"),
        ("fractional k", () => With("{0},{1}", 7, "7.5,0.1"), "line 8: the index 7.5"),
        ("NaN", () => With(Indexed, 7, "7,NaN,0"), "line 8: 'NaN' is not a finite number"),
        ("NaN first", () => With(Bare, 0, "(nan+nanj)"), "line 1: '(nan+nanj)'"),
        ("text in the first row", () => With(Indexed, 0, "0,0.38oops,0"), "line 1: '0.38oops'"),
        ("stray signs in the first row", () => With(Bare, 0, "（0.38262,0.0）"), "line 1"),
        ("text in a number", () => With(Bare, 7, "0.1O2+3j"), "line 8: '0.1O2+3j'"),
        ("spreadsheet error", () => With(Bare, 7, "#N/A"), "line 8: '#N/A'"),
        ("a failed formula is no remark", () => With("{1}", 7, "#N/A"), "A value is missing"),
        ("a failed formula first", () => With("{1}", 0, "Err:502"), "line 1: 'Err:502'"),
        ("Indeterminate first", () => With("{1}", 0, "Indeterminate"), "line 1: 'Indeterminate'"),
        ("dates", () => Rows("2020-01-02 08:{0}:00,{1}").Prepend("k,c"), "--columns _,value"),
        (
            "named rows",
            () =>
                [
                    string.Join(',', Rows("{0}").Prepend("")),
                    string.Join(',', Rows("{1}").Prepend("re")),
                    string.Join(',', Rows("{2}").Prepend("im")),
                ],
            "transposed"
        ),
        ("accountant's minus", () => With(Indexed, 7, "7,(0.5),0"), "line 8: '(0.5)'"),
        ("indices alone", () => Rows("{0},").Prepend(",coef"), "missing"),
        ("integers alone", () => Rows("{0},").Prepend("n,b_n"), "line 3: a value is missing"),
        (
            "a damaged first row of fractions",
            () => ["n,b", "about 1,2/1", "2,-2/2", "3,2/3", "4,-2/4"],
            "line 2: 'about 1'"
        ),
        ("an empty b_1", () => ["n,a,b", "1,0.5,", "2,0.2,0.1", "3,0.1,0.1"], "line 2: a value is missing"),
        (
            "a frequency between harmonics",
            () => ["hz,re,im", "0,1,0", "50,0.5,0", "125,0.2,0"],
            "line 4: the frequency 125"
        ),
        (
            "a block of columns lost",
            () => ["Columns 1 through 2", "1.5 0.5", "Columns 5 through 6", "0.2 0.1"],
            "Copy the whole array"
        ),
        ("an ambiguous divisor", () => ["n,b", "1,4/1pi", "2,0", "3,4/3pi"], "divisor in brackets"),
        ("overflow", () => With(Indexed, 7, "7,1e999,0"), "line 8: '1e999' is too large"),
        ("missing value", () => With(Indexed, 7, "7,,0.2"), "line 8: a value is missing"),
        ("missing between spaces", () => With("{0} {1} {2}", 7, "7 0.2"), "line 8: '7 0.2' does not have the 3"),
        ("extra value", () => With(Indexed, 7, "7,0,1,0.2"), "line 8: '7,0,1,0.2' does not have the 3"),
        ("thousands", () => With("{0}\t{1}\t{2}", 7, "7\t1,234\t0"), "line 8: '1,234'"),
        ("one number or two", () => Rows("{1}").Select(row => row.Replace('.', ',')), "--decimal-comma"),
        ("k from 1", () => Rows("{0},{1}").Skip(1).Prepend("k,c"), "line 2: k starts at 1"),
        ("lopsided k", () => Rows(Indexed).Prepend("-1,0.1,0.2"), "k runs from -1 to 48"),
        ("parts swapped", () => Rows("{0},{2},{1}"), "c_0 is not real"),
        ("no phase", () => Rows("{0},{1}").Prepend("k,magnitude"), "needs a phase"),
        ("too many columns", () => Rows("{0},{1},{2},{1}"), "--columns"),
        ("samples", () => Plain.Select(row => $"{row[0]}.5e-1,{row[1]}"), "--samples"),
        ("escape codes", () => With(Indexed, 7, "7,\u001b[2J,0"), "line 8"),
        ("empty", () => [], "no numbers"),
        ("header only", () => ["k,re,im"], "no numbers"),
        ("list cut short", () => ["{1.5 + 2*I, 3"], "no closing }"),
        ("JSON cut short", () => ["{\"re\": [1,", "2"], "line 2: the JSON is damaged"),
        ("JSON null", () => ["[[1,0],[0.5,null],[0.2,0.1],[0.1,0.1]]"], "item 2: 'null'"),
        ("xlsx", () => ["PK\u0003\u0004"], "zip archive (.npz or .xlsx) is damaged"),
    ];

    private static readonly (string Flags, string Message)[] Flags =
    [
        ("--method full --order 3", "needs --jumps"),
        ("--method half --jumps 3", "needs --order"),
        ("--method best", "auto|full|half|eckhoff|prony"),
        ("--order 1000", "--order must be from 0"),
        ("--digits 100000", "--digits must be from 1"),
        ("--modes 129", "cannot be above 128"),
        ("--jumps 2.5", "takes a whole number"),
        ("--separation 0,5", "such as 0.5"),
        ("--grid 0", "--grid must be from 1"),
        ("--grid 10000000 --digits 600", "more than the limit"),
        ("--separation NaN", "positive distance"),
        ("--jumps 3 --separation 3", "--separation cannot be above"),
        ("--domain 1,0", "left end first"),
        ("--domain 0,2pie", "not an interval"),
        ("--normalisation numpy", "--length N: 256 or 257"),
        ("--normalisation numpy --length 100", "at least 256"),
        ("--length 256", "--normalisation numpy"),
        ("--samples --sign plus", "describe Fourier coefficients"),
        ("--constant-term half", "--columns k,a,b"),
        ("--columns k,re", "2 names for 3 columns"),
        ("--columns k,re,re", "not clear which"),
        ("--values no/such/folder.csv", "folder does not exist"),
    ];

    [Tests]
    public static Test All =>
        Group(
            "input refused",
            Group(
                "file",
                Files.Select(file =>
                    Case(file.Name, () => Refused(file.Message, () => Reconstructing.RunOn(file.Lines())))
                )
            ),
            Group(
                "flags",
                Flags.Select(bad =>
                    Case(bad.Flags, () =>
                        Refused(bad.Message, () => Reconstructing.Run(Reconstructing.ThreeJumps, bad.Flags))
                    )
                )
            ),
            Case("fewer digits are advised only where they would help", () =>
            {
                string Said(long values, int digits) =>
                    Assert.Throws<UsageException>(() => EckhoffSpec.Formats.Limits.CheckSize(values, digits)).Message;
                Assert.True(!Said(20_000_000, 16).Contains("digits", StringComparison.Ordinal));
                Assert.Contains("--digits to 80 or less", Said(5_000_000, 600));
            }),
            Case("a virtual dataset", () =>
                Refused("a virtual dataset cannot", () =>
                    Reconstructing.Run(Repository.Data("files/labelled.h5"), "--samples --variable view")
                )
            ),
            Case("npy cut short", () => Refused("cut short", () => Read<Real64>(NpyFile("<f8", "(3,)", [1, 2])))),
            Case("npy of objects", () => Refused("plain array", () => Read<Real64>(NpyFile("|O", "(2,)", [1, 2])))),
            Case("npy with NaN", () =>
                Refused("element [1]", () => Read<Real64>(NpyFile("<f8", "(2,)", [1, double.NaN])))
            ),
            Property(
                "a damaged file is read or refused, and never crashes",
                Arb.From(Damaged()),
                ReadOrRefuse,
                cases: 1500
            )
        );

    private static IEnumerable<string> With(string format, int k, string replacement) =>
        Rows(format).Select((row, i) => i == k ? replacement : row);

    private static void Refused(string message, Action run)
    {
        string said = Assert.Throws<UsageException>(run).Message;
        Assert.Contains(message, said);
        Assert.True(!said.Any(char.IsControl));
    }

    private static Gen<string> Damaged() =>
        from text in Gen.Elements(
            Directory
                .GetFiles(Repository.Data("spellings"))
                .Order()
                .Select(File.ReadAllText)
                .Append("{\"k\":[0,1,2],\"re\":[1,0.5,\"2e-1\"],\"x\":{}}")
                .Append("[[0,1.5],[1,2],{\"re\":3}]")
        )
        from length in Gen.Choose(0, Math.Min(text.Length, 600))
        from at in Gen.Choose(0, length)
        from insert in Gen.Elements("\n,; \t\"#()[]{}+-eij.0x|".ToCharArray()).ArrayOf().Resize(4)
        from isCut in Gen.Elements(true, false)
        select (isCut ? text[..length] : text).Insert(at, new string(insert));

    private static void ReadOrRefuse(string text)
    {
        try
        {
            Assert.True(Read<Real64>(Encoding.UTF8.GetBytes(text)).Values.All(value => value.IsFinite));
        }
        catch (UsageException refusal)
        {
            Assert.True(refusal.Message.Length < 400);
        }
    }
}
