using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;
using EckhoffSpec.Formats;
using static EckhoffSpec.Tests.ReconstructCli.SpellingTests;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>What is left out of a file is listed, and a guess that changes the result is a warning.</summary>
internal static class AccountTests
{
    private static readonly ReconstructOptions Samples = Reading.Plain with { Samples = true };

    private static readonly (string Name, string Text, string Listed)[] LeftOut =
    [
        ("a title", "run 17\n" + Table("k,re,im", "{0},{1},{2}"), "line 1 'run 17'"),
        (
            "a comment among the rows",
            Table("k,re,im", "{0},{1},{2}").Replace("\n7,", "\n# t = 3\n7,", StringComparison.Ordinal),
            "line 9 '# t = 3'"
        ),
        ("a remark after a row", Table("k,re,im", "{0},{1},{2}") + " # was 5", "line 50 '# was 5'"),
        ("a column", Table("k,re,im,re_err", "{0},{1},{2},0.1"), "column 're_err'"),
        ("a column of ±", Table("n,b,±", "{0},{2},0.1", skip: 1), "column '±'"),
        ("a property", $"{{\"t\": 2, \"c\": [{string.Join(',', Rows("[{1},{2}]"))}]}}", "left out: 't'"),
        (
            "a variable",
            $"# name: M\n# type: scalar\n48\n# name: c\n# type: complex matrix\n# rows: 49\n# columns: 1\n{string.Join('\n', Rows("({1},{2})"))}",
            "left out: 'M'"
        ),
    ];

    private static readonly (string Name, string Text, ReconstructOptions? Options, string Warning)[] Guesses =
    [
        ("a scale in a title", "scale factor: 100\n" + Table("k,re,im", "{0},{1},{2}"), null, "may bear on the values"),
        ("a bare factor", "x 1e-3\n" + Table("k,re,im", "{0},{1},{2}"), null, "may bear on the values"),
        ("a period in a title", "T = 2\n" + Table("k,re,im", "{0},{1},{2}"), null, "may bear on the values"),
        ("a factor in a name", Table("k,re (x1e-3),im (x1e-3)", "{0},{1},{2}"), null, "holds a factor"),
        ("a factor as a unit", Table("k,re,im\n-,x1e-3,x1e-3", "{0},{1},{2}"), null, "holds a factor"),
        ("two units in names", Table("k,re (V),im (mV)", "{0},{1},{2}"), null, "differ in their units"),
        ("two units in a row", Table("k,re,im\n-,V,mV", "{0},{1},{2}"), null, "differ in their units"),
        ("a gain", "adc_gain 4\n" + Table("k,re,im", "{0},{1},{2}"), null, "may bear on the values"),
        ("a sign", "sign +1\n" + Table("k,re,im", "{0},{1},{2}"), null, "--sign"),
        ("a mistyped first value", Table("O.3", "{1}"), Samples, "'O.3' on line 1"),
        ("a word for the first value", Table("masked", "{1}"), Samples, "'masked' on line 1"),
        ("unknown names", Table("k,p,q", "{0},{1},{2}"), null, "real and imaginary parts"),
        ("errors without a name", Table("", "{0},{1},0.001"), null, "real and imaginary parts"),
        (
            "errors in a short table",
            string.Join('\n', Rows("{0},{1},0.001").Take(12)),
            null,
            "real and imaginary parts"
        ),
        ("an unknown part", Table("n,C_n,S_n", "{0},{1},{2}"), null, "Column 3 is left out"),
        ("a sign in a name", Table("k,re,-im", "{0},{1},{2}"), null, "'-im' speaks of"),
        ("a part over pi", Table("k,re/pi,im/pi", "{0},{1},{2}"), null, "'re/pi' speaks of"),
        ("peak to peak", Table("n,amplitude (Vpp),phase", "{0},1,{2}"), null, "(Vpp)' speaks of"),
        ("a power", Table("n,power,phase", "{0},1,{2}"), null, "'power' speaks of"),
        ("a square", Table("n,|c|^2,phase", "{0},1,{2}"), null, "^2' speaks of"),
        ("a lag", Table("n,abs,phase lag", "{0},1,{2}"), null, "lag' speaks of"),
        ("two functions", Table("", "{0},{1},{2}"), Samples, "real and imaginary parts"),
        ("real coefficients", Table("", "{0},{1}"), null, "a or b in --columns"),
        ("no mean", Table("n,a,b", "{0},{1},{2}", skip: 1), null, "constant term is taken as 0"),
        ("b_0", Table("n,a,b", "{0},{1},{1}"), null, "sine part"),
        ("b_0 or b_1", Table("b", "{2}"), null, "--first-index"),
        (
            "k from 1 counts",
            Table("k,c", "{0},{1}", skip: 1),
            Reading.Plain with
            {
                Indices = IndexOrder.OneSided,
            },
            "count the rows"
        ),
        (
            "a hole in one column",
            Table("c", "{1}+{2}j").Replace("\n" + Plain[7][1], "\n\n" + Plain[7][1], StringComparison.Ordinal),
            null,
            "gap before line 10"
        ),
        ("0 above samples", Table("0", "{1}"), Samples, "--header"),
        ("amplitudes", Table("n,amplitude,phase", "{0},1,{2}"), null, "--phase"),
        ("degrees", Table("n,abs,phase", "{0},1,{0}"), null, "read as degrees"),
        ("frequencies", Table("frequency,re,im", "{0},{1},{2}"), null, "cycles per unit"),
        (
            "another period",
            Table("hz,re,im", "{0},{1},{2}"),
            Reading.Plain with
            {
                Domain = new("0,2"),
            },
            "that of --domain"
        ),
        ("Chebyshev points", Table("", "{1}"), Samples with { Basis = Basis.Chebyshev }, "--points"),
    ];

    [Tests]
    public static Test All => Group("input account", Group("left out", LeftOut.Select(part => Case(part.Name, () =>
                    {
                        var reading = Reading.Of(part.Text);
                        Assert.Contains(part.Listed, reading.Notes);
                        Assert.Equal("", reading.Warnings);
                    }))), Group("guess", Guesses.Select(guess => Case(guess.Name, () => Assert.Contains(guess.Warning, Reading.Of(guess.Text, guess.Options).Warnings)))), Case("a plain file needs no guess", () => Assert.Equal("", string.Concat(Directory.GetFiles(Repository.Data("spellings")).Select(file => Reading.Of(File.ReadAllBytes(file)).Warnings)))), Case("the guesses are among the result's warnings", () => Assert.Contains("real and imaginary", Reconstructing.RunOn([Table("k,p,q", "{0},{1},{2}")], "--json").Json().Items("warnings")[0].GetString()!)), Case("--header settles a first row of 0", () =>
            {
                int Count(bool said) =>
                    ((SampleProblem<Real64>)Reading.Of(Table("0", "{1}"), Samples with { HasHeader = said }).Problem)
                        .Values
                        .Length;
                Assert.Equal((49, 50), (Count(true), Count(false)));
            }));

    private static string Table(string header, string row, int skip = 0) =>
        string.Join('\n', Rows(row).Skip(skip).Prepend(header));
}
