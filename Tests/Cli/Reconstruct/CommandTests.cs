using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Eckhoff.Numbers;
using static System.FormattableString;
using static EckhoffSpec.Tests.ReconstructCli.Reconstructing;
using Wide = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Tests.ReconstructCli;

internal static class CommandTests
{
    private static readonly JsonElement Truth = JsonElement.Parse(
        File.ReadAllText(Path.ChangeExtension(ThreeJumps, "json"))
    );

    [Tests]
    public static Test All =>
        Group(
            "reconstruct command",
            Case("auto", () => FindsThreeJumps("", 1e-10)),
            Case("full", () => FindsThreeJumps("--method full --jumps 3 --order 3", 1e-4)),
            Case("half", () => FindsThreeJumps("--method half --jumps 3 --order 3", 1.0 / 128)),
            Case("eckhoff", () => FindsThreeJumps("--method eckhoff --jumps 3 --order 1", 1.0 / 128)),
            Case("prony", () => FindsThreeJumps("--method prony --jumps 3 --order 3", 1.0 / 128)),
            Case("the JSON satisfies its schema", () =>
            {
                Subjects.Schemas.Check("reconstruct", Run(ThreeJumps, "--json --grid 8").Output);
                Subjects.Schemas.Check("reconstruct", Run(ThreeJumps, "--json --method prony --jumps 3").Output);
                var f = new Ramp(0, 1, new(1, 2));
                var lines = Enumerable
                    .Range(-40, 81)
                    .Select(k => f.Integral(k))
                    .Select(c => Invariant($"{c.Real},{c.Imaginary}"));
                Subjects.Schemas.Check("reconstruct", RunOn(lines, "--json --grid 8").Output);
                Assert.True(!Subjects.Schemas.Accepts("reconstruct", Truth.GetRawText()));
            }),
            Case("the 14 spellings give one result", SpellingsAgree),
            Case("the precision is that of the file", KeepsDigits),
            Case("the uncertainty is in the user's units", UncertaintyScales),
            Case("part of an FFT fixes a jump to a cell", PartOfFft),
            Case("the interval of samples comes from their positions", SamplePositions),
            Case("a last sample that repeats the first is the right end", BothEnds),
            Case("the findings and the bound on the values are shown", ShowsFindings),
            Case("values and plot", WritesFiles),
            Case("a failure leaves the files as they were", FailsCleanly),
            Case("standard input, with only JSON on standard output", ReadsStandardInput)
        );

    private static void FindsThreeJumps(string flags, double tolerance)
    {
        var found = Run(ThreeJumps, $"{flags} --json")
            .Json()
            .Items("jumps")
            .Select(jump => jump.Number("location"))
            .ToArray();
        Assert.Equal(3, found.Length);
        foreach (double truth in Truth.Items("jumps").Select(jump => jump.Number("location")))
        {
            Assert.AtMost(tolerance, found.Min(location => Math.Abs(Math.IEEERemainder(location - truth, Math.Tau))));
        }
    }

    private static void SpellingsAgree()
    {
        string[] outputs =
        [
            .. Directory.GetFiles(Repository.Data("spellings")).Select(file => Run(file, "--json").Output),
        ];
        Assert.Equal(14, outputs.Length);
        Assert.Equal(3, JsonElement.Parse(outputs.Distinct().Single()).Items("jumps").Length);
    }

    private static void KeepsDigits()
    {
        // A sawtooth with a unit jump at 0.7: c_k = e^(−0.7ik)/(2πik), to 60 digits.
        var location = Real.Parse<Wide>("0.7");
        string[] lines =
        [
            "0,0,0",
            .. from k in Enumerable.Range(1, 40)
            let c = Complex<Wide>.Cis(-location * k).TimesI(-1) / (2 * Wide.Pi * k)
            select $"{k},{Real.Format(c.Re, 60)},{Real.Format(c.Im, 60)}",
        ];
        double Error(string flags)
        {
            var jump = RunOn(lines, $"--method full --jumps 1 --order 0 --json {flags}").Json().Items("jumps")[0];
            return Real.Abs(Real.Parse<Wide>(jump.GetProperty("location").GetRawText()) - location).ToDouble();
        }

        Assert.AtMost(1e-58, Error(""));
        Assert.AtMost(1e-29, Error("--digits 30"));
        Assert.Contains("computing in double", RunOn(lines, "--digits 16").Output);
    }

    private static void UncertaintyScales()
    {
        double Uncertainty(string domain) =>
            Run(Repository.Data("spellings/plain.csv"), $"--json --domain {domain}")
                .Json()
                .Items("jumps")[1]
                .Number("uncertainty");

        Assert.AtMost(0.1, Math.Abs(Uncertainty("-1000pi,1000pi") / Uncertainty("-pi,pi") / 1000 - 1));
    }

    private static void PartOfFft()
    {
        var result = Run(ThreeJumps, "--json --normalisation numpy --length 1000 --domain 0,1").Json();
        Assert.True(result.Items("jumps").Min(jump => jump.Number("uncertainty")) >= 1e-3);
        Assert.Contains("within a cell", result.Items("warnings")[^1].GetString()!);
    }

    private static void SamplePositions()
    {
        var f = new Ramp(10, 4, 1);
        string[] lines =
        [
            "t,u",
            .. Enumerable
                .Range(0, 200)
                .Select(j => 10 + j / 50.0)
                .Select(x => Invariant($"{x},{f.PartialSum(x, 99).Real}")),
        ];
        Assert.AtMost(
            1e-8,
            Math.Abs(RunOn(lines, "--samples --json").Json().Items("jumps")[0].Number("location") - f.U)
        );
        Assert.Contains(
            "not a grid from",
            Assert.Throws<UsageException>(() => RunOn(lines, "--samples --domain 0,4")).Message
        );
        Assert.Contains(
            "line 51",
            Assert.Throws<UsageException>(() => RunOn(lines.Where((_, i) => i != 50), "--samples")).Message
        );
    }

    private static void BothEnds()
    {
        var f = new Ramp(10, 4, 1);
        double[] x = [.. Enumerable.Range(0, 201).Select(j => 10 + j / 50.0)];
        Exit[] runs =
        [
            RunOn(x.Select(at => Invariant($"{at},{f.PartialSum(at, 60).Real}")), "--samples --json"),
            RunOn(x.Select(at => Invariant($"{f.PartialSum(at, 60).Real}")), "--samples --json --domain 10,14"),
        ];
        Assert.AtMost(1e-8, runs.Select(run => Math.Abs(run.Json().Items("jumps")[0].Number("location") - f.U)));
    }

    private static void ShowsFindings()
    {
        var f = new Ramp(-Math.PI, Math.Tau, 1);
        string[] lines =
        [
            .. from k in Enumerable.Range(0, 129)
            let c = f.Integral(k) / Math.Tau * Math.Exp(-36 * Math.Pow(k / 128.0, 16))
            select Invariant($"{k},{c.Real},{c.Imaginary}"),
        ];
        var result = RunOn(lines, "--json --grid 10").Json();
        var errors = result
            .Items("values")
            .Select((value, i) => (value.Complex() - f.At(f.Start + i * f.Length / 10)).Magnitude);
        Assert.AtMost(result.Number("valueUncertainty"), errors);
        string table = RunOn(lines).Output;
        Assert.Contains(result.Items("findings")[0].GetString()!, table);
        Assert.Contains("Values are within", table);
    }

    private static void WritesFiles()
    {
        using var scratch = new Scratch();
        var exit = Run(ThreeJumps, "--grid 256", "--values", scratch["f.csv"], "--plot", scratch["f.svg"]);
        Assert.Contains("3 jumps (method auto", exit.Output);

        string[] lines = File.ReadAllLines(scratch["f.csv"]);
        Assert.Equal(("x,value", 257), (lines[0], lines.Length));
        foreach (var (i, truth) in Truth.Items("values").Index().Skip(1))
        {
            double[] row =
            [
                .. lines[i + 1].Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
            ];
            Assert.AtMost(1e-15, Math.Abs(row[0] - Math.PI * (i - 128) / 128));
            Assert.AtMost(1e-8, Math.Abs(row[1] - truth.GetDouble()));
        }

        var plot = XElement.Load(scratch["f.svg"]);
        Assert.Equal("{http://www.w3.org/2000/svg}svg", plot.Name.ToString());
        Array.ForEach(["partial sum", "reconstruction", "jumps"], name => Assert.Contains(name, plot.Value));
    }

    private static void FailsCleanly()
    {
        using var scratch = new Scratch();
        string input = scratch.Write("few.csv", "k,re,im\n0,1,0\n1,0.5,0.1\n2,0.2,0.3\n");
        string values = scratch.Write("f.csv", "earlier");
        var exit = Tool.Run("reconstruct", input, "--values", values, "--plot", scratch["f.svg"]);
        Assert.Equal(
            (1, "earlier", 2),
            (exit.Code, File.ReadAllText(values), Directory.GetFiles(scratch.Folder).Length)
        );
        Assert.Contains("overwrite", Assert.Throws<UsageException>(() => Run(input, "--values", input)).Message);
    }

    private static void ReadsStandardInput()
    {
        var exit = Tool.Start("dotnet", [Tool.Assembly, "reconstruct", "-", "--json"], File.ReadAllText(ThreeJumps));
        Assert.Equal((0, 3), (exit.Code, exit.Json().Items("jumps").Length));
        Assert.Contains("Read standard input: text separated by commas, columns k,re,im", exit.Error);
    }
}
