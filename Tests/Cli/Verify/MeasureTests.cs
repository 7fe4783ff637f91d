using System.Text.Json;
using Eckhoff.Numbers;
using EckhoffSpec.Cli;
using EckhoffSpec.Spec;
using EckhoffSpec.Tests.ReconstructCli;
using EckhoffSpec.Tests.Reports;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>`verify --measure` gives the rates of a method that would fail.</summary>
internal static class MeasureTests
{
    [Tests]
    public static Test All =>
        Shell.Cases(
            "subject measured",
            Case("a first-order method gets its slope at each order, though it declines some requests", () =>
            {
                var subject = new DelegateSubject<Real64>("pencil", new Abilities(1, 1, 16), request =>
                    request.Spectrum.Bandwidth % 7 == 0 ? throw new ArithmeticException() : OtherMethods.Pencil(request)
                );
                var run = Judging.Run(
                    new(1, Profile.Quick) { Subject = subject, IsMeasuring = true },
                    "jump-rate",
                    "magnitude-rate"
                );
                Assert.True(run.Passed, run.Failures());
                Assert.Equal(2, run.Of("jump-rate").Slopes.Count);
                Assert.AtMost(
                    0.3,
                    run.Of("jump-rate").Slopes.Where(fit => fit.Order == 0).Select(fit => Math.Abs(fit.Fitted + 1))
                );
                Assert.Contains("got no answer", string.Concat(run.Of("jump-rate").Notes));
                Assert.Contains("without a_1", string.Concat(run.Of("magnitude-rate").Notes));
            }),
            Case("the command exits 0 for a subject that is always wrong, and 1 without the flag", () =>
            {
                using var scratch = new Scratch();
                string[] arguments = ["--subject", Shell.AlwaysOne, "--out", scratch.Folder, "--max-bandwidth", "8192"];
                var exit = Samples.Invoke(new VerifyCommand(Catalogue.All), [.. arguments, "--measure"]);
                Assert.Equal(0, exit.Code);
                Assert.Contains("rates were measured, with M up to 8,192", exit.Output);
                Assert.True(!(exit.Output + exit.Error).Contains("refuted", StringComparison.Ordinal), exit.Output);

                string report = File.ReadAllText(scratch["report.json"]);
                Schemas.Check("report", report);
                var claim = JsonElement.Parse(report).Items("claims")[0];
                Assert.AtMost(0.3, Math.Abs(claim.Items("slopes")[0].GetProperty("fitted").GetDouble()));
                Assert.Contains(" --measure --max-bandwidth 8192", claim.GetProperty("replay").GetString()!);
                Assert.Equal(
                    1,
                    Samples.Invoke(new VerifyCommand(Catalogue.All), [.. arguments, "--claim", "jump-rate"]).Code
                );
            }),
            Case("the flags need a subject", () => Assert.Equal(2, Tool.Run("verify", "--measure").Code))
        );
}
