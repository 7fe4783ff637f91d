using System.Numerics;
using EckhoffSpec.Tests.Implementation;
using static System.FormattableString;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>The flags that state how the data were measured, and what is said of data that need none.</summary>
internal static class StatedTests
{
    private const int Bandwidth = 48;

    private static readonly Complex[] Box = Steps.Coefficients(Bandwidth, (-1, 1, 0), (2, -1, 0));

    [Tests]
    public static Test All =>
        Group(
            "reconstruct/stated",
            Case("--response undoes a causal filter, under either sign of the exponent", Response),
            Case(
                "a response that is short, complex for a real series, or about to be overwritten is refused",
                BadResponse
            ),
            Case("--exact keeps what would be dropped as noise", Exact),
            Case("nothing is found in the exact Legendre example", LegendreExample),
            Case("the table shows the first derivative that jumps at a high kink", HighKink)
        );

    private static Complex LowPass(int k) => 3 / Complex.Pow(new(1, k / 20.0), 2);

    private static string Text(IEnumerable<Complex> values) =>
        string.Join('\n', values.Select((c, k) => Invariant($"{k},{c.Real},{c.Imaginary}")).Prepend("k,re,im"));

    private static void Response()
    {
        foreach (string sign in (string[])["minus", "plus"])
        {
            using var scratch = new Scratch();
            string Write(string name, Func<int, Complex> value) =>
                scratch.Write(
                    name,
                    Text(
                        Enumerable
                            .Range(0, Bandwidth + 1)
                            .Select(value)
                            .Select(z => sign == "plus" ? Complex.Conjugate(z) : z)
                    )
                );
            var result = Reconstructing
                .Run(
                    Write("data.csv", k => Box[k] * LowPass(k)),
                    $"--json --grid 2 --sign {sign} --response",
                    Write("h.csv", LowPass)
                )
                .Json();
            Answers.AreAt(result.Items("jumps").Select(jump => jump.Number("location")), 1e-12, -1, 2);
            Assert.AtMost(1e-10, Math.Abs(result.Items("values")[1].GetDouble() - (1 - 3 / Math.Tau)));
        }
    }

    private static void BadResponse()
    {
        using var scratch = new Scratch();
        var (data, series) = (
            scratch.Write("data.csv", Text(Box)),
            scratch.Write("a.csv", string.Join('\n', Enumerable.Repeat(1, 20)))
        );
        string response = scratch.Write("h.csv", Text(Enumerable.Range(0, 30).Select(LowPass)));
        string Refusal(string file, string flags, params string[] more) =>
            Assert
                .Throws<UsageException>(() => Reconstructing.Run(file, flags, ["--response", response, .. more]))
                .Message;
        Answers.Says(Refusal(data, ""), "--response ends at k = 29", "--modes");
        Answers.Says(Refusal(series, "--basis legendre"), "h.csv", "must be real");
        Answers.Says(Refusal(data, "--modes 29", "--values", response), "overwrite");
        Answers.Says(Refusal(data, "--exact"), "--exact");
        Answers.Says(Refusal(data, "--method prony --jumps 2"), "--response");
    }

    private static void Exact()
    {
        var noisy = Box.Noisy(_ => 1e-4);
        int Findings(string flags) =>
            Reconstructing.RunOn([Text(noisy)], $"--json {flags}").Json().Items("findings").Length;
        Assert.Equal((1, 0), (Findings(""), Findings("--exact")));
    }

    private static void LegendreExample() =>
        Assert.Equal(
            0,
            Reconstructing
                .Run(Path.Combine(Repository.Root, "examples/legendre/element.csv"), "--basis legendre --json")
                .Json()
                .Items("findings")
                .Length
        );

    private static void HighKink() =>
        Answers.Says(
            Reconstructing.RunOn([Text(Steps.Coefficients(Bandwidth, (-2, 1, 0), (1, 2, 3)))]).Output,
            "in f'''"
        );
}
