using System.Text.Json;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Certifying;
using EckhoffSpec.Tests.Reports;
using Wide256 = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Tests.CertifyCli;

/// <summary>Runs `certify` inside the test process, on the function of examples/certify. A refusal is an exception.</summary>
internal static class Certifying
{
    public const string Bounds = "--jumps 2 --order 3 --separation 2 --max-magnitude 8 --min-jump 0.3 --tail 2.4";

    public static string Example { get; } = Path.Combine(Repository.Root, "examples", "certify", "exponential.csv");

    /// <summary>c_k of e^x on [−1, 2).</summary>
    public static Complex<Wide256> Coefficient(int k)
    {
        Complex<Wide256> At(int x) => Complex<Wide256>.Cis(-k * x) * Exp<Wide256>(x);
        return (At(2) - At(-1)) / (new Complex<Wide256>(1, -k) * (2 * Wide256.Pi));
    }

    public static Exit Run(string file, string flags) =>
        Samples.Invoke(new CertifyCommand(), [file, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    public static Exit RunOn(IEnumerable<string> lines, string flags)
    {
        using var scratch = new Scratch();
        return Run(scratch.Write("input.csv", string.Join('\n', lines)), flags);
    }

    /// <summary>Asserts that one box holds the function with x stretched by this factor, and gives its widest location.</summary>
    public static double Encloses(Exit exit, double stretch = 1, double shift = 0)
    {
        Subjects.Schemas.Check("certify", exit.Output);
        Assert.True(exit.Code == 0, exit.Output);
        var jumps = JsonElement.Parse(exit.Output).GetProperty("boxes").EnumerateArray().Single().GetProperty("jumps");
        double widest = 0;
        foreach (var (jump, (x, sign)) in jumps.EnumerateArray().Zip<JsonElement, (int, int)>([(-1, 1), (2, -1)]))
        {
            widest = Math.Max(widest, Width(jump.GetProperty("location"), (Wide256)x * stretch + shift));
            var a = Exp<Wide256>(x) * sign;
            foreach (var magnitude in jump.GetProperty("magnitudes").EnumerateArray())
            {
                Width(magnitude, a);
                a /= stretch;
            }
        }

        return widest;
    }

    private static double Width(JsonElement interval, Wide256 truth)
    {
        var (lower, upper) = (
            Real.Parse<Wide256>(interval[0].GetRawText()),
            Real.Parse<Wide256>(interval[1].GetRawText())
        );
        Assert.True(lower <= truth && truth <= upper, $"{truth} is not in {interval}");
        return (upper - lower).ToDouble();
    }

    private static T Exp<T>(T x)
        where T : struct, IReal<T> => T.Exp(x);
}
