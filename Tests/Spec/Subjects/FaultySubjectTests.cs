using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Subjects.Judging;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>Each subtle fault is refuted and named, in double as in more digits.</summary>
internal static class FaultySubjectTests
{
    [Tests]
    public static Test All =>
        Group(
            "subject refuted",
            Group("31 digits", Faults<DD>(new Abilities(1, 5, 31))),
            Group("double", Faults<Real64>(new Abilities(1, 5, 16))),
            Refuted<Real64>(
                "50 digits stated, 16 used",
                new OneJump<Real64>().Solve,
                new Abilities(1, 5, 50),
                "exact-recovery",
                "lost digits"
            ),
            Refuted<Real64>(
                "half order on several jumps",
                Method.Half.Solve,
                new Abilities(3, 3, 16),
                "full-jump-rate",
                "half order"
            ),
            Group(
                "one sign in double, beneath the rounding floor",
                from l in 3.Through(5)
                from claim in (string[])["exact-recovery", "magnitude-rate"]
                where l < 5 || claim == "exact-recovery"
                select Refuted<Real64>(
                    $"a_{l} by {claim}",
                    new OneJump<Real64>
                    {
                        Afterwards = jump =>
                            jump with
                            {
                                Magnitudes = [.. jump.Magnitudes.Select((a, i) => i == l ? -a : a)],
                            },
                    }.Solve,
                    new Abilities(1, l, 16),
                    claim,
                    cause: null
                )
            ),
            Refuted<Real64>(
                "locations rounded to 12 decimals",
                new OneJump<Real64>
                {
                    Afterwards = jump => jump with { Location = Math.Round(jump.Location.Value, 12) },
                }.Solve,
                new Abilities(1, 4, 16),
                "exact-recovery",
                "lost digits"
            ),
            Case("the witness is shrunk, and its request fails again", WitnessFailsAgain),
            Case("a subject that can do nothing is not passed", () =>
            {
                foreach (var abilities in new[] { new Abilities(0, 5, 50), new Abilities(1, 5, 3) })
                {
                    var run = Judging.Run<DD>(_ => [], abilities, 1);
                    Assert.True(!run.Passed && run.Claims.All(result => result.Evidence.Verdict == Verdict.Skipped));
                }
            })
        );

    private static IEnumerable<Test> Faults<T>(Abilities abilities)
        where T : struct, IReal<T>
    {
        var right = new OneJump<T>();
        OneJump<T> Spoilt(Func<Jump<T>, bool> when, Func<Jump<T>, Jump<T>> how) =>
            right with
            {
                Afterwards = jump => when(jump) ? how(jump) : jump,
            };
        Jump<T> Nudged(Jump<T> jump) => jump with { Location = jump.Location + 1e-7 };
        Jump<T> Scaled(Jump<T> jump, double factor, int from) =>
            jump with
            {
                Magnitudes = [.. jump.Magnitudes.Select((a, l) => l < from ? a : a * (T)factor)],
            };
        bool IsNearEnds(Jump<T> jump) => Real.Abs(jump.Location) > 3.13;

        (string Name, OneJump<T> Method, string Claim, string Cause)[] faults =
        [
            ("half order", right with { Order = d => d / 2 }, "jump-rate", "half order"),
            ("one order too low", right with { Order = d => Math.Max(0, d - 1) }, "jump-rate", "one order too low"),
            (
                "consecutive samples",
                right with
                {
                    Samples = (m, d) => (m - d - 1, 1),
                },
                "jump-rate",
                "consecutive samples"
            ),
            ("the second root", right with { Root = 1 }, "jump-rate", "a root other than"),
            ("α as printed", right with { PowerOfI = (l, d) => d + 1 - l }, "magnitude-rate", "alpha-definition"),
            (
                "the highest derivative's sign",
                Spoilt(_ => true, jump => Scaled(jump, -1, Math.Max(1, jump.Magnitudes.Count - 1))),
                "magnitude-rate",
                "highest derivative"
            ),
            (
                "the highest derivative by 1 %",
                Spoilt(_ => true, jump => Scaled(jump, 1.01, Math.Max(1, jump.Magnitudes.Count - 1))),
                "exact-recovery",
                "highest derivative"
            ),
            (
                "a lost 2π",
                Spoilt(_ => true, jump => Scaled(jump, 1 / Math.Tau, 0)),
                "magnitude-rate",
                "constant factor"
            ),
            ("near ±π", Spoilt(IsNearEnds, Nudged), "jump-rate", "near ±π"),
            ("an exception near ±π", Spoilt(IsNearEnds, _ => throw new ArithmeticException()), "jump-rate", "near ±π"),
            ("a negative a_0", Spoilt(jump => jump.Magnitudes[0].Re < 0, Nudged), "jump-rate", "negative a_0"),
            (
                "the sign of ξ",
                Spoilt(_ => true, jump => jump with { Location = -jump.Location }),
                "jump-rate",
                "sign of the location"
            ),
            ("a first guess from neighbours alone", right with { Growth = 1 << 20 }, "jump-rate", "wrong N-th root"),
        ];
        return faults.Select(fault => Refuted<T>(fault.Name, fault.Method.Solve, abilities, fault.Claim, fault.Cause));
    }

    private static void WitnessFailsAgain()
    {
        static IReadOnlyList<Jump<DD>> Faulty(Request<DD> request) => new OneJump<DD> { Root = 1 }.Solve(request);
        var witness = Judging.Run<DD>(Faulty, new Abilities(1, 3, 31), 1, "jump-rate").Of("jump-rate").Witness!;
        Assert.Contains("jump at 0·π, a = [1, ", witness.Input);
        Assert.Contains("tail None", witness.Input);

        var request = Protocol.Read<DD>(witness.Request!);
        double Error(IReadOnlyList<Jump<DD>> answer) => Math.Abs(answer[0].Location.ToDouble());
        Assert.True(Error(Faulty(request)) > 100 * Error(new OneJump<DD>().Solve(request)));
    }
}
