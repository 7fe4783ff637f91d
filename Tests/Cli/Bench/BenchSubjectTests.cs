using System.Text.Json.Nodes;
using Eckhoff.Numbers;
using EckhoffSpec.Cli;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using EckhoffSpec.Spec.Bench;
using EckhoffSpec.Tests.Reports;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>`bench --subject` ranks a program beside the built-in methods and the limit.</summary>
internal static class BenchSubjectTests
{
    private static readonly BenchPlan Tiny = new(Seed: 1)
    {
        Functions = 2,
        Bandwidths = [64],
        Noises = [],
        NoisyBandwidth = 64,
        LimitBandwidth = 120,
        HighestOrder = 1,
    };

    [Tests]
    public static Test All =>
        Shell.Cases(
            "subject bench",
            Case("two programs are in every table and plot, and a copy of Full does as Full does", Ranks),
            Case("a subject that lacks an order is left blank there, and a taken name gets a number", () =>
            {
                var subject = new DelegateSubject<Real64>(
                    "Full",
                    new Abilities(1, 1, 16) with
                    {
                        MinOrder = 1,
                    },
                    Method.Full.Solve
                );
                var entrant = Entrant.Of([subject], []).Single();
                var distance = entrant.AgainstTheLimit(0, Tiny, default).Distances.Single();
                Assert.Equal(new("Full (2)", double.NaN), distance);
            }),
            Case("a crash costs one answer", () =>
            {
                ProcessSubject Start() =>
                    new($"{Shell.Greet}; head -n 1 > /dev/null; echo '{Shell.Answer}'", Shell.Patience);
                using var subject = new RestartingSubject(Start(), Start, Shell.Patience);
                var request = new Request<Real64>(Eckhoff.Spectrum.OfReal<Real64>(3, _ => default), 1, 0, 1);
                subject.Solve(request);
                Assert.Throws<SubjectException>(() => subject.Solve(request));
                Assert.Equal((0.5, 1), (subject.Solve(request)[0].Location.Value, subject.Breakdowns));
            }),
            Case("a program that does not start again is given up", () =>
            {
                using var scratch = new Scratch();
                string once = $"mkdir '{scratch["started"]}' 2> /dev/null && {Shell.Greet}; echo oops >&2";
                var exit = Samples.Invoke(new BenchCommand(Tiny), ["--out", scratch.Folder, "--subject", once]);
                Assert.Equal((1, false), (exit.Code, File.Exists(scratch[BenchReport.PageName])));
                Assert.Contains("oops", exit.Error);
            })
        );

    private static void Ranks()
    {
        using var scratch = new Scratch();
        const string Copy = "C# in double";
        var exit = Samples.Invoke(
            new BenchCommand(Tiny),
            ["--out", scratch.Folder, "--subject", Shell.Example, "--subject", Shell.AlwaysOne]
        );
        Assert.Equal(0, exit.Code);
        Assert.Contains("“always 1” was first, or level with the first, in 0 of", exit.Output);
        Assert.Contains("at most 1 jump", exit.Output);

        var json = JsonNode.Parse(File.ReadAllText(scratch["bench.json"]))!;
        double Median(string method) =>
            (double)
                json["scores"]!
                    .AsArray()
                    .Single(score =>
                        $"{score!["suite"]} {score["metric"]} {score["method"]}" == $"rough location {method}"
                    )!["median"]!;
        Assert.AtMost(1e-13, Math.Abs(Median(Copy) - Median("Full")));
        Assert.True(Median("always 1") > 0.01);

        // The family of tails holds the worst one for Algorithm 2.
        double Multiple(string method) =>
            (double)
                json["limits"]!
                    .AsArray()
                    .SelectMany(row => row!["methods"]!.AsArray())
                    .Last(row => $"{row!["method"]}" == method)!["multiple"]!;
        Assert.AtMost(0.1, Math.Abs(Multiple(Copy) / Multiple("Full") - 1));

        string page = File.ReadAllText(scratch[BenchReport.PageName]);
        foreach (string element in (string[])["table", "svg"])
        {
            string[] all = [.. page.Split($"<{element}").Skip(1).Select(rest => rest.Split($"</{element}>")[0])];
            string[] filled =
            [
                .. all.Where(part =>
                    part.Contains("auto", StringComparison.Ordinal) && part.Contains("Full", StringComparison.Ordinal)
                ),
            ];
            Assert.True(
                filled.Length > 3 && filled.All(part => part.Contains(Copy, StringComparison.Ordinal)),
                element
            );
        }
    }
}
