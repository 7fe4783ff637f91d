using EckhoffSpec.Generators;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Harness;

internal static class ConjectureTests
{
    private static readonly FunctionClass Class = new((0, 2), (1, 2), new(J: 0.3, A: 7, B: 1, R: 30));

    [Tests]
    public static Test All =>
        Group("conjecture", Case("its cases are in the user's class and range, with the tail aimed", () =>
            {
                static bool IsCovered(PiecewiseFunction f, long m) =>
                    f.Bounds == Class.Bounds && Class.Contains(f) && m is >= 1000 and <= 9000 && f == f.AimedAt(m);
                Assert.Equal(Verdict.Holds, Check(Over().Holds(IsCovered)).Verdict);
                Assert.Equal(
                    Verdict.Holds,
                    Check(Over().HasRate("error", (f, m) => IsCovered(f, m) ? 1.0 / m : double.NaN, _ => -1)).Verdict
                );
            }), Case("a false property is shrunk", () =>
            {
                string input = Check(Over().Holds((f, _) => f.Order < 1)).Witness!.Input;
                Assert.Contains("PC(2, 1)", input);
                Assert.Contains("M = 1000", input);
            }), Case("a rate is fitted for each d and K, and refuted if it is slower, or not attained", () =>
            {
                Evidence Claimed(int offset, TailFamily? attainedOn = null) =>
                    Check(
                        Over().HasRate("error", (f, m) => -3 * Math.Pow(m, -f.Order - 2), d => offset - d, attainedOn)
                    );
                var right = Claimed(-2);
                Assert.True(right is { Verdict: Verdict.Holds, Slopes.Count: 6 });
                Assert.AtMost(1e-9, right.Slopes.Select(fit => Math.Abs(fit.Constant - 3)));
                Assert.Equal(
                    (Verdict.Refuted, Verdict.Holds, Verdict.Refuted),
                    (Claimed(-3).Verdict, Claimed(-1).Verdict, Claimed(-1, TailFamily.WorstCase).Verdict)
                );
            }), Case("a bound is searched, and keeps its closest call", () =>
            {
                var evidence = Check(
                    Over().HasBound("The sum", (f, _) => f.Jumps[0].Magnitudes.Sum(Math.Abs), (_, _) => 21.5)
                );
                Assert.True(evidence is { Verdict: Verdict.Holds, Cases: > 100 });
                Assert.Equal(evidence.ClosestCall!.Ratio, evidence.ClosestCall.Case!.Judged!.Value / 21.5);
                Verdict Against(double value, double bound) =>
                    Check(Over().HasBound("It", (_, _) => value, (_, _) => bound)).Verdict;
                Assert.Equal(
                    (Verdict.Refuted, Verdict.Holds, Verdict.Refuted),
                    (Against(5, 0), Against(0, 0), Against(0, double.NaN))
                );
            }), Case("a negative value or bound is an error of the claim", () =>
            {
                foreach (var (value, bound) in new[] { (-5, 1), (5, -1), (-5, -1) })
                {
                    var evidence = Check(Over().HasBound("It", (_, _) => value, (_, _) => bound));
                    Assert.Equal(Verdict.Error, evidence.Verdict);
                    Assert.Contains("Neither may be negative", evidence.Notes[0]);
                }
            }), Case("a rate that holds shows its slowest slope and the tolerance", () =>
            {
                var claim = Over()
                    .HasRate("error", (f, m) => Math.Pow(m, f.Order == 1 ? -2.75 : -f.Order - 2), d => -d - 2);
                string text = $"{Specification.Check([claim], new())}";
                Array.ForEach(["mine: holds", "d = 1: the slope is -2.75", "-3 with a tolerance of 0.3"], part =>
                    Assert.Contains(part, text)
                );
            }), Case("the example finds two claims true and one false, and reports them", () =>
            {
                using var scratch = new Scratch();
                string output = Tool.Start(
                    "dotnet",
                    [Path.Combine(AppContext.BaseDirectory, "ExampleConjecture.dll"), scratch.Folder]
                ).Output;
                string[] verdicts = ["stride-rate: holds", "stride-constant: holds", "stride-is-free: refuted"];
                Array.ForEach(verdicts, verdict => Assert.Contains(verdict, output));
                Assert.Contains("cases/shorter-stride-is-free.witness.json", File.ReadAllText(scratch["report.html"]));
            }), Case("an ill-formed claim is refused before any runs", () =>
            {
                static Claim Named(string id, string statement = "") =>
                    Claim.Of(id, "", statement).ForAll(Class, 10, 20).Holds((_, _) => true);
                (string Cause, Claim[] Claims)[] refused =
                [
                    ("no claim", []),
                    ("only letters", [Named("../x")]),
                    ("taken", [Named("jump-rate")]),
                    ("taken", [Named("x"), Named("X")]),
                    ("TeX", [Named("x", "It costs $5.")]),
                ];
                foreach (var (cause, claims) in refused)
                {
                    Assert.Contains(
                        cause,
                        Assert.Throws<ArgumentException>(() => Specification.Check(claims, new())).Message
                    );
                }

                Assert.Contains("The selected claims held", $"{Specification.Check([Named("x")], new())}");
            }), Case("a mistake in the claim is no refutation", () =>
            {
                Assert.Equal(Verdict.Error, Check(Over().Holds((f, _) => f.Jumps[5].Turn > 0)).Verdict);
                Assert.Throws<ArgumentException>(() =>
                    Claim.Of("x", "", "").ForAll(Class with { Jumps = (1, 30) }, 10, 20)
                );
                Assert.Throws<ArgumentException>(() =>
                    Claim.Of("x", "", "").ForAll(Class, 10, 20).HasRate("e", (_, _) => 1, _ => 0)
                );
            }));

    private static Conjecture Over() => Claim.Of("mine", "", "").ForAll(Class, 1000, 9000);

    private static Evidence Check(Claim claim) => Verification.Check(claim, new(1, Profile.Quick)).Evidence;
}
