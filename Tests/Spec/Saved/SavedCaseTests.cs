using System.Text.Json.Nodes;
using Eckhoff;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Spec;
using EckhoffSpec.Tests.Subjects;

namespace EckhoffSpec.Tests.Saved;

internal static class SavedCaseTests
{
    private static readonly Settings Small = new(1, Profile.Small);

    [Tests]
    public static Test All =>
        Group(
            "saved cases",
            Case("every witness and closest call on the paper replays to its figure", EveryCaseReplays),
            Case("a closest call is printed and saved as it ran", AsItRan),
            Case("the page links each file, and a file of an earlier run goes", () =>
            {
                using var scratch = new Scratch();
                Tool.Run("verify", "--claim", "noise-constant.*", "--out", scratch.Folder);
                string[] names =
                [
                    "cases/noise-constant.corrected.closest-call.json",
                    "cases/noise-constant.printed.witness.json",
                ];
                Array.ForEach(names, name =>
                    Assert.Contains($"href=\"{name}\"", File.ReadAllText(scratch["report.html"]))
                );
                var (held, refuted) = (
                    Tool.Run("replay", scratch[names[0]], "--json"),
                    Tool.Run("replay", scratch[names[1]])
                );
                Assert.True(held.Code == 0 && (bool)JsonNode.Parse(held.Output)!["holds"]!);
                Assert.True(refuted.Code == 0 && refuted.Output.Contains("refuted on this case, as expected"));

                Tool.Run("verify", "--claim", "noise-constant.printed", "--out", scratch.Folder);
                Assert.True(!File.Exists(scratch[names[0]]) && File.Exists(scratch[names[1]]));
            }),
            Case("a replay judges the input, and not the saved figure", () =>
            {
                var (claim, file) = Saved("noise-constant.printed");
                double figure = (double)file["figure"]!;
                file["figure"] = 7;
                Assert.Equal(figure, Replayed(claim, file).Judged!.Value);

                file.Remove("checksum");
                file["input"]!["function"]!["tail"]!["level"] = 0.125;
                var (evidence, judged, _) = Replayed(claim, file);
                Assert.AtMost(1e-12, Math.Abs(8 * judged!.Value / figure - 1));
                Assert.Equal(Verdict.Holds, evidence.Verdict);
            }),
            Case("every power of two is read back as itself", () =>
                Assert.True(
                    Enumerable
                        .Range(-1000, 2000)
                        .Select(n => Math.ScaleB(1, n))
                        .All(x => CaseInput.Read<double>(CaseInput.TryWrite(x)!) == x)
                )
            ),
            Case("a subject can answer in the place of Algorithm 2, and in no inner step", InThePlaceOfAlgorithm2),
            Case("a damaged file is refused with its cause", Damage),
            Case("whatever one field holds, a file is run or refused", () =>
            {
                foreach (string id in (string[])["c9-bound", "prony-map-bound.printed", "s-derivative-form.printed"])
                {
                    var (claim, file) = Saved(id);
                    string[] sealedOnes = [.. Damaged.Fields(file)];
                    file.Remove("runs");
                    file.Remove("checksum");
                    foreach (string text in Damaged.Fields(file).Concat(sealedOnes))
                    {
                        Refusals.Thrown<InvalidDataException>(() => Replayed(claim, text));
                    }
                }
            }),
            Case("a rate's witness fails again, and passes once the fault is mended", () =>
            {
                Claim Rate(int power) =>
                    Claim
                        .Of("x", "", "")
                        .ForAll(Functions.Of(1), 100, 100_000)
                        .HasRate("error", (f, m) => f.SmallestJump * Math.Pow(m, power), _ => -2);
                var file = FileOf(Rate(-1));
                Assert.AtMost(1e-9, Math.Abs((double)file["figure"]! + 1));
                Assert.Equal(Verdict.Refuted, Replayed(Rate(-1), file).Evidence.Verdict);
                Assert.True(
                    Replayed(Rate(-2), file) is { Evidence.Verdict: Verdict.Holds, Judged.Value: < -1.999 and > -2.001 }
                );
            }),
            Case("a verdict that no one case decides is replayed whole", () =>
            {
                Claim Whole(Verdict verdict) =>
                    Claim
                        .Of("x", "", "")
                        .CheckedBy(_ => new(verdict, 1, "") { Witness = new("all of them", "too many") });
                Assert.Equal(
                    Verdict.Holds,
                    Replayed(Whole(Verdict.Holds), FileOf(Whole(Verdict.Refuted))).Evidence.Verdict
                );
            })
        );

    private static JsonObject FileOf(Claim claim) =>
        JsonNode.Parse(CaseFile.Of(Verification.Check(claim, Small), Small)[0].Text())!.AsObject();

    private static (Claim Claim, JsonObject File) Saved(string id) =>
        Catalogue.All.Single(claim => claim.Id == id) is var claim ? (claim, FileOf(claim)) : default;

    private static (Evidence Evidence, Judged? Judged, string Finding) Replayed(
        Claim claim,
        object file,
        ISubject? subject = null
    )
    {
        using var scratch = new Scratch();
        var kept = KeptCase.Read(scratch.Write("case.json", $"{file}"));
        return Replay.Run(kept.ClaimIn([claim]), kept, subject, default);
    }

    private static void EveryCaseReplays()
    {
        var baseline = JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Root, ".ci", "baseline.json")))!;
        var ids = baseline["claims"]!
            .AsArray()
            .Where(claim => (claim!["witness"] ?? claim["closestCall"]) is not null)
            .Select(claim => (string)claim!["id"]!);
        Claim[] claims = [.. Catalogue.OfThePaper.IntersectBy(ids, claim => claim.Id)];
        Assert.True(claims.Length > 30);
        foreach (var result in Verification.Run(claims, Small).Claims)
        {
            var file = CaseFile.Of(result, Small).Single();
            string text = file.Text();
            Schemas.Check("case", text);
            var (evidence, judged, _) = Replayed(result.Claim, text);
            Assert.Equal(
                (result.Claim.Id, result.Evidence.Verdict, file.Figure),
                (result.Claim.Id, evidence.Verdict, judged?.Value ?? double.NaN)
            );
            Assert.True(JsonNode.Parse(text)!["input"] is not null, $"{result.Claim.Id} has an input");
        }
    }

    /// <summary>The function of the file, put to the public API as it stands, has the error of the report.</summary>
    private static void AsItRan()
    {
        var claim = Claim
            .Of("x", "", "")
            .ForAll(
                Sized
                    .Over(Functions.Of(2).With(TailFamily.WorstCase), ("N", 10, 12), _ => 5)
                    .Select(at => new DecimatedSystem(at.Function, at.Size))
            )
            .HasBound("The error", system => system.LocationError, _ => 1);
        var result = Verification.Check(claim, Small);
        var file = JsonPlace.Parse(CaseFile.Of(result, Small)[0].Text());
        long stride = (long)file["input"]["N"].Number;
        var truth = FunctionJson.Read(file["input"]["function"]).Truth<DoubleDouble>();
        var found = Reconstruct.Full(truth.Spectrum(4 * stride), 1, 2).Jumps;
        Assert.AtMost(1e-9, Math.Abs(Errors.Between(truth.Jumps, found).Location / file["figure"].Number - 1));
        Assert.Contains($"stride {stride}\n", result.Evidence.ClosestCall!.Input);

        var read = file["runs"].Items.Single()["coefficients"].Items.Select(row => row.Items).ToArray();
        Assert.True(
            read.Select(row => (long)row[0].Number).SequenceEqual([stride, 2 * stride, 3 * stride, 4 * stride])
        );
        Assert.AtMost(
            1e-28,
            Real.Abs(Real.Parse<DoubleDouble>(read[0][1].Numeral) - truth.Coefficient(stride).Re).ToDouble()
        );
    }

    private static void InThePlaceOfAlgorithm2()
    {
        // Algorithm 2 itself keeps the imaginary parts of the magnitudes, which the library's methods drop.
        static DelegateSubject<DoubleDouble> Off(double share) => new("test", new Abilities(1, 10, 31), request =>
            {
                var (c, d) = (request.Spectrum, request.Order);
                var jump = DecimatedMethod.Solve(
                    k => c[k],
                    d,
                    c.Bandwidth / (d + 2),
                    Method.Full.Solve(request)[0].Location
                );
                return [jump with { Magnitudes = [.. jump.Magnitudes.Select(a => a * (DoubleDouble)(1 + share))] }];
            });
        static JsonObject At(JsonObject file, long stride)
        {
            file.Remove("checksum");
            file["input"] = new JsonObject
            {
                ["function"] = FunctionJson.Write(Systems.Plain(1, turn: 0.1875)),
                ["N"] = stride,
            };
            return file;
        }

        var (claim, file) = Saved("jump-constant");
        file["check"] = "2#1";
        double own = Replayed(claim, At(file, 1 << 16)).Judged!.Value;
        Assert.AtMost(1e-9, Math.Abs(Replayed(claim, file, Off(0)).Judged!.Value / own - 1));
        Assert.Equal(Verdict.Refuted, Replayed(claim, file, Off(1e-6)).Evidence.Verdict);
        Assert.Contains(
            "is sent at most",
            Assert.Throws<InvalidDataException>(() => Replayed(claim, At(file, 1 << 28), Off(0))).Message
        );

        (claim, file) = Saved("noise-constant.printed");
        Assert.Contains(
            "only the library",
            Assert.Throws<InvalidDataException>(() => Replayed(claim, file, Off(0))).Message
        );
    }

    private static void Damage()
    {
        var (claim, whole) = Saved("c9-bound");
        object Changed(Action<JsonObject> change, bool onPurpose = false)
        {
            var file = whole.DeepClone().AsObject();
            change(file);
            if (onPurpose)
            {
                file.Remove("checksum");
            }

            return file;
        }

        (string Cause, object File)[] damaged =
        [
            ("is empty", ""),
            ("cut short", $"{whole}"[..900]),
            ("must be an object", "[1]"),
            ("not a saved case", "{\"schema\": 1}"),
            ("newer release", Changed(file => file["schema"] = 2)),
            ("no claim 'other'", Changed(file => file["claim"] = "other")),
            ("no check '9#1'", Changed(file => file["check"] = "9#1")),
            ("has no \"input\"", Changed(file => file.Remove("input"))),
            ("have changed", Changed(file => file["input"]!["N"] = 4096)),
            ("have changed", Changed(file => file["runs"]![0]!["coefficients"]![0]![1] = "1")),
            ("ranges over", Changed(file => file["input"]!["N"] = 1, onPurpose: true)),
            (
                "ranges over",
                Changed(file => file["input"]!["function"]!["jumps"]![0]!["magnitudes"]![0] = 1e30, onPurpose: true)
            ),
            (
                "function.mean must be a finite number",
                Changed(file => file["input"]!["function"]!["mean"] = "x", onPurpose: true)
            ),
        ];
        foreach (var (cause, file) in damaged)
        {
            Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Replayed(claim, file)).Message);
        }
    }
}
