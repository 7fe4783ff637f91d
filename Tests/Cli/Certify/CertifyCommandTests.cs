using System.Text.Json;
using System.Text.RegularExpressions;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Certifying;
using FsCheck.Fluent;
using static EckhoffSpec.Tests.CertifyCli.Certifying;
using Wide256 = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Tests.CertifyCli;

internal static partial class CertifyCommandTests
{
    [Tests]
    public static Test All =>
        Group(
            "certify",
            Case("the manual's command encloses its function, and prints what the manual shows", TheManual),
            Case("bounds and intervals are in the units of the domain", OnAnotherDomain),
            Case("a sawtooth has one box, in the middle of the period or at its ends", Sawtooth),
            Case("exact expressions count as exact, and those with decimals are refused", Expressions),
            Case("a false assumption gives no box", Inconsistent),
            Case("a spent budget gives open boxes, which are inconclusive", Undecided),
            Case("a result that rests on the last digits of doubles says so", LastDigits),
            Property("printed ends are rounded outwards", Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), Outwards, 500),
            Group(
                "refuses",
                Refusals.Select(refusal => Case(refusal.Flags, () => Refuses(refusal.Flags, refusal.Cause)))
            ),
            Case("a complex function is refused, unless the noise explains it", Complex)
        );

    private static (string Flags, string Cause)[] Refusals =>
        [
            ("--jumps 2 --order 3", "--separation J, --max-magnitude A, --min-jump B, --tail R"),
            (
                Bounds.Replace("--separation 2", "--separation 3.2", StringComparison.Ordinal),
                "2 jumps cannot be 3.2 apart"
            ),
            (Bounds.Replace("0.3", "9", StringComparison.Ordinal), "least jump, 9, is above"),
            (Bounds.Replace("0.3", "0", StringComparison.Ordinal), "least jump must be"),
            (Bounds.Replace("8", "8,8", StringComparison.Ordinal), "There are 2"),
            (Bounds.Replace("8", "8;8", StringComparison.Ordinal), "--max-magnitude takes"),
            (Bounds.Replace("2.4", "NaN", StringComparison.Ordinal), "--tail takes"),
            ($"{Bounds} --noise -1", "noise must be"),
            ($"{Bounds} --tail-from 257", "end at k = 256"),
            ($"{Bounds} --budget 0", "budget must be"),
            ($"{Bounds} --samples", "needs Fourier coefficients"),
        ];

    private static void Refuses(string flags, string cause) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(() => Run(Example, flags)).Message);

    private static void TheManual()
    {
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "certify.md"));
        Assert.Contains(Bounds, manual);
        Assert.Contains("cannot prove it", Run(Example, Bounds).Output);

        // The weaker jump, 1/e, has the limit 16·2πR·e/M⁵.
        double width = Encloses(Run(Example, $"{Bounds} --json"));
        Assert.AtMost(1.15 * 16 * Math.Tau * 2.4 * Math.E / Math.Pow(256, 5), width / 2);
        double[][] shown =
        [
            .. Locations()
                .Matches(manual)
                .Select(match =>
                    Enumerable.Range(1, 2).Select(i => Real.Parse<Real64>(match.Groups[i].Value).Value).ToArray()
                ),
        ];
        Assert.True(shown is [[< -1, > -1], [< 2, > 2]]);
        Assert.AtMost(1.05 * width, shown.Select(ends => ends[1] - ends[0]));
    }

    /// <summary>f(x/4) has the same coefficients on [−4π, 4π), and its ℓ-th derivative is 4^ℓ times smaller.</summary>
    private static void OnAnotherDomain()
    {
        const string Flags = "--jumps 2 --order 3 --separation 11.9 --min-jump 0.3 --tail 2.4 --domain -4pi,4pi --json";
        Encloses(Run(Example, $"{Flags} --max-magnitude 7.4,1.85,0.47,0.12"), stretch: 4);
        Assert.Equal(1, Run(Example, $"{Flags} --max-magnitude 7.4,1.8,0.47,0.12").Code);
        var moved = Enumerable.Range(0, 65).Select(k => (k, c: Coefficient(k) * Complex<Wide256>.Cis(-k * 100)));
        Encloses(
            RunOn(
                moved.Select(row => $"{row.k},{row.c.Re},{row.c.Im}").Prepend("k,re,im"),
                $"{Bounds} --domain 98,98+2pi --json"
            ),
            shift: 100
        );
    }

    private static void Sawtooth()
    {
        foreach (int sign in (int[])[1, -1])
        {
            var rows = Enumerable
                .Range(1, 64)
                .Select(k => FormattableString.Invariant($"{k},0.0,{-Math.Pow(sign, k) / (2 * k):R}"));
            var exit = RunOn(
                ["k,re,im", "0,0.0,0.0", .. rows],
                "--jumps 1 --order 0 --max-magnitude pi --min-jump 3 --tail 0.1 --json"
            );
            var ends = JsonElement
                .Parse(exit.Output)
                .GetProperty("boxes")
                .EnumerateArray()
                .Single()
                .GetProperty("jumps")[0]
                .GetProperty("location");
            Assert.AtMost(
                1e-3,
                ends.EnumerateArray().Select(end => Math.Abs(Math.Abs(end.GetDouble()) - (1 - sign) * Math.PI / 2))
            );
        }
    }

    private static void Expressions()
    {
        const string Flags = "--jumps 1 --order 0 --max-magnitude 2 --min-jump 0.5 --tail 0 --json";
        static string[] Rows(string at) =>
            ["k,c", "0,0", .. Enumerable.Range(1, 16).Select(k => $"{k},exp(-{k}*{at}*I)/(2*pi*{k}*I)")];
        var ends = JsonElement
            .Parse(RunOn(Rows("(1/4)"), Flags).Output)
            .GetProperty("boxes")[0]
            .GetProperty("jumps")[0]
            .GetProperty("location");
        Assert.AtMost(
            1e-45,
            ends.EnumerateArray().Select(end => Real.Abs(Real.Parse<Wide256>(end.GetRawText()) - 0.25).ToDouble())
        );
        Assert.Contains("has decimals", Assert.Throws<UsageException>(() => RunOn(Rows("0.25"), Flags)).Message);
    }

    private static void Inconsistent()
    {
        var exit = Run(Example, $"{Bounds.Replace("0.3", "0.4", StringComparison.Ordinal)} --json");
        var json = JsonElement.Parse(exit.Output);
        Assert.Equal(
            (1, "inconsistent", 0),
            (exit.Code, json.GetProperty("verdict").GetString(), json.GetProperty("boxes").GetArrayLength())
        );
    }

    private static void Undecided()
    {
        var exit = Run(Example, $"{Bounds} --budget 1e-9 --json");
        Subjects.Schemas.Check("certify", exit.Output);
        var json = JsonElement.Parse(exit.Output);
        Assert.Equal(
            (1, "undecided", true),
            (exit.Code, json.GetProperty("verdict").GetString(), json.GetProperty("inconclusive").GetBoolean())
        );
        Assert.True(json.GetProperty("boxes").GetArrayLength() > 0);
        Assert.Contains("would help", exit.Output);
    }

    private static void LastDigits()
    {
        string[] doubles =
        [
            "k,re,im",
            .. Enumerable
                .Range(0, 129)
                .Select(k =>
                    FormattableString.Invariant(
                        $"{k},{Coefficient(k).Re.ToDouble():R},{Coefficient(k).Im.ToDouble():R}"
                    )
                ),
        ];
        string high = Bounds.Replace("--order 3", "--order 8", StringComparison.Ordinal);
        Assert.Contains("rests on the last digits", RunOn(doubles, high).Output);
        Assert.True(!RunOn(doubles, $"{high} --noise 1e-14").Output.Contains("Warning", StringComparison.Ordinal));
    }

    private static void Outwards(int seed)
    {
        var random = new Random(seed);
        Wide256 lower = (Wide256)(random.Next(-1000, 1000) * Math.Pow(10, random.Next(-9, 9))) / random.Next(1, 4);
        Wide256 upper = lower + (Real.Abs(lower) + 1e-12) * Math.Pow(10, -60 * random.NextDouble() + 3);
        var ends = CertifyResult.Ends(new Enclosure<Wide256>(lower, upper), extra: 3, least: 4);
        var (from, to) = (Real.Parse<Wide256>(ends.Lower), Real.Parse<Wide256>(ends.Upper));
        Assert.True(from <= lower && upper <= to, $"{ends} does not hold [{lower}, {upper}]");
        Assert.AtMost(1.03, ((to - from) / (upper - lower)).ToDouble());
    }

    private static void Complex()
    {
        string[] lines =
        [
            "k,re,im",
            .. Enumerable.Range(-64, 129).Select(k => $"{k},{Coefficient(k).Re},{Coefficient(k).Im + 1e-7}"),
        ];
        Assert.Contains("needs a real function", Assert.Throws<UsageException>(() => RunOn(lines, Bounds)).Message);
        Encloses(RunOn(lines, $"{Bounds} --noise 1.01e-7 --json"));
    }

    [GeneratedRegex(@"location +\[(\S+), (\S+)\]")]
    private static partial Regex Locations();
}
