using System.Text.Json.Nodes;
using Eckhoff;
using EckhoffSpec.Spec;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Saved;

internal static class KeptCaseTests
{
    [Tests]
    public static Test All =>
        Group(
            "kept cases",
            Case("a method's witness of a wrong rate is kept", () =>
                Kept("jump-rate", request => Reconstruct.Prony(request.Spectrum, 1).Jumps)
            ),
            Case("a method's witness of a wrong magnitude is kept", () =>
                Kept("exact-recovery", request =>
                    [.. Right(request).Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Reverse()] })]
                )
            ),
            Case("a rare fault stays found on seeds that would miss it", RareFault),
            Case("a folder with no case is named", () =>
            {
                using var scratch = new Scratch();
                var exit = Tool.Run(
                    "verify",
                    "--claim",
                    "c9-bound",
                    "--out",
                    scratch["out"],
                    "--cases",
                    scratch.Folder
                );
                Assert.Equal(0, exit.Code);
                Assert.Contains("holds no case", exit.Error);
                var claim = Claim.Of("true", "", "").ForAll(Functions.Of(1), 100, 200).Holds((_, _) => true);
                Assert.Contains("holds no case", $"{Specification.Check([claim], new() { Cases = scratch.Folder })}");
            }),
            Case("a failing rate is shown as its function and its bandwidths", () =>
            {
                using var scratch = new Scratch();
                var claim = Claim
                    .Of("slow", "", "")
                    .ForAll(Functions.Of(1), 100, 2000)
                    .HasRate("error", (_, m) => 1.0 / m, _ => -2);
                Specification.Check([claim], new() { Out = scratch.Folder });
                string text = $"{Specification.Check([claim], new() { Cases = scratch["cases"] })}";
                Assert.Contains("f in PC(2, 1)", text);
                Assert.True(text.Contains("no others were tried") && !text.Contains('{'), text);
            }),
            Case("a replay does not compare the figures of two quantities", () =>
            {
                using var scratch = new Scratch();
                Tool.Run("verify", "--claim", "c9-bound", "--out", scratch.Folder);
                string path = Directory.GetFiles(scratch["cases"])[0];
                Assert.Contains("when it was saved", Tool.Run("replay", path).Output);
                var file = JsonNode.Parse(File.ReadAllText(path))!;
                file["what"] = "Something else";
                Assert.Contains("another quantity", Tool.Run("replay", scratch.Write("other.json", $"{file}")).Output);
            }),
            Case("verify runs them first, and refuses a damaged one before any claim", () =>
            {
                using var scratch = new Scratch();
                Exit Verify(params string[] flags) =>
                    Tool.Run(["verify", "--claim", "c9-bound", "--out", scratch.Folder, .. flags]);
                Verify();
                Assert.Equal(0, Verify("--seed", "2", "--cases", scratch["cases"]).Code);
                Assert.Contains("closest-call.json' ran first: holds", File.ReadAllText(scratch["report.json"]));

                var refused = Verify("--cases", scratch.Write("cut.json", "{\"format\":"));
                Assert.True(
                    refused.Code == 2
                        && refused.Error.StartsWith("eckhoff: Cannot use the case", StringComparison.Ordinal)
                );
            })
        );

    private static IReadOnlyList<Jump<DD>> Right(Request<DD> request) =>
        Reconstruct.Full(request.Spectrum, request.Jumps, request.Order).Jumps;

    private static void Kept(string id, Func<Request<DD>, IReadOnlyList<Jump<DD>>> wrong)
    {
        using var scratch = new Scratch();
        ClaimConformance Check(
            Func<Request<DD>, IReadOnlyList<Jump<DD>>> method,
            string folder,
            string? cases,
            int order = 1
        ) =>
            Specification.Check(
                method,
                new()
                {
                    MinOrder = order,
                    MaxOrder = order,
                    Claims = [id],
                    Out = scratch[folder],
                    Cases = cases,
                }
            )[id];
        JsonNode Saved(string folder) =>
            JsonNode.Parse(File.ReadAllText(scratch[$"{folder}/report.json"]))!["claims"]![0]!["saved"]![0]!;

        Check(wrong, "first", null);
        string file = scratch[$"first/{Saved("first")["file"]}"];
        Assert.True(JsonNode.Parse(File.ReadAllText(file))!["runs"]![0]!["function"] is not null);

        // It fails again with the same figure, the library passes it, and so does the method once it is mended.
        Assert.Contains("fails, so no others were tried", $"{Check(wrong, "second", scratch["first/cases"])}");
        Assert.Equal((double)Saved("first")["figure"]!, (double)Saved("second")["figure"]!);
        Assert.True((bool)JsonNode.Parse(Tool.Run("replay", file, "--json").Output)!["holds"]!);
        var mended = Check(Right, "first", file);
        Assert.True(File.Exists(file));
        Assert.True(mended.Verdict == Verdict.Holds && $"{mended}".Contains("ran first: holds"));
        Assert.Contains("was not run: the subject does not offer", $"{Check(Right, "third", file, order: 0)}");
    }

    private static void RareFault()
    {
        using var scratch = new Scratch();
        var claim = Claim.Of("rare", "", "").ForAll(Functions.Of(1), 100, 200).Holds((f, _) => f.Tail.Seed % 150 != 7);
        bool Passes(ulong seed, string? cases = null) =>
            Specification
                .Check(
                    [claim],
                    new()
                    {
                        Seed = seed,
                        Cases = cases,
                        Out = scratch[$"{seed}"],
                    }
                )
                .Passed;
        var seeds = Enumerable.Range(1, 12).Select(seed => (ulong)seed).ToLookup(seed => Passes(seed));
        Assert.True(!Passes(seeds[true].First(), scratch[$"{seeds[false].First()}/cases"]));
    }
}
