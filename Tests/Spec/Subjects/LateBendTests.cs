using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Subjects.Judging;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>A rate that breaks down late is refuted, and one that lasts is not.</summary>
internal static class LateBendTests
{
    private static readonly Abilities OrderZero = new Abilities(1, 0, 16) with { GivesMagnitudes = false };

    [Tests]
    public static Test All =>
        Group(
            "subject at large M",
            Group(
                "subject refuted",
                [
                    .. from width in (int[])[200, 300, 2000]
                    select Refuted(
                        $"the top {width}",
                        OtherMethods.PhaseLine(_ => width),
                        OrderZero,
                        "jump-rate",
                        "a band of fixed width"
                    ),
                    Refuted<DD>(
                        "a stride of at most 1024 from the top, at orders 1 and 2",
                        new OneJump<DD>
                        {
                            Samples = (m, d) =>
                                (m - (d + 1) * Math.Min(1024, m / (d + 2)), Math.Min(1024, m / (d + 2))),
                        }.Solve,
                        new Abilities(1, 2, 31) with
                        {
                            MinOrder = 1,
                        },
                        "jump-rate",
                        cause: null
                    ),
                    Refuted<DD>(
                        "no k above 8192",
                        Capped(8192),
                        new Abilities(1, 0, 31),
                        "magnitude-rate",
                        "a cap on k"
                    ),
                    Refuted<DD>(
                        "no k above 4096, on several jumps",
                        Capped(4096),
                        new Abilities(2, 0, 31),
                        "full-jump-rate",
                        "a cap on k"
                    ),
                ]
            ),
            Seeded("subject passes with a band of M/8", seed =>
            {
                var run = Run(OtherMethods.PhaseLine(m => Math.Max(48, m / 8)), OrderZero, seed, "jump-rate");
                Assert.True(run.Passed, run.Failures());
                Assert.Contains("up to 131072 (d = 0)", run.Of("jump-rate").Range);
            }),
            Case("a bend above the usual range is found by extending it", () =>
            {
                var subject = new DelegateSubject<DD>("test", new Abilities(1, 2, 31), request =>
                    Capped(request.Order == 2 ? 1 << 14 : long.MaxValue)(request)
                );
                Settings usual = new(1, Profile.Quick) { Subject = subject };
                Assert.Equal(Verdict.Holds, Run(usual, "jump-rate").Of("jump-rate").Verdict);
                var extended = Run(usual with { MaxBandwidth = 1 << 16 }, "jump-rate").Of("jump-rate");
                Assert.Equal(Verdict.Refuted, extended.Verdict);
                Assert.Contains("Refuted by the slope at d = 2, for the location", extended.Witness!.Finding);
            }),
            Case("a slow subject is not sent more, and the range says so", () =>
            {
                var subject = new SlowFrom(
                    16384,
                    new DelegateSubject<DD>("test", new Abilities(1, 0, 31), new OneJump<DD>().Solve)
                );
                var evidence = Run(new(1, Profile.Quick) { Subject = subject }, "jump-rate").Of("jump-rate");
                Assert.Equal((Verdict.Holds, 16384), (evidence.Verdict, subject.Largest));
                Assert.Contains("up to 16384 (d = 0)", evidence.Range);
                Assert.Contains("slow at M = 16384", evidence.Notes.Single());
            }),
            Case("a bend beyond the stop passes only with a warning, and not if the range is named", () =>
            {
                var settings = Slow(4096, Capped(4096));
                var audit = Audit(settings);
                Assert.Contains("too slow for the whole range of M", Conclusion.Headline(audit));
                Assert.Contains("cut short by slow answers at d = 0", audit.Run.Of("jump-rate").Range);
                var named = Run(settings with { MaxBandwidth = 1 << 16 }, "jump-rate");
                Assert.Equal(Verdict.Refuted, named.Of("jump-rate").Verdict);
            }),
            Case("the shortest range that may be named still refutes a band of fixed width", () =>
            {
                var band = new DelegateSubject<Real64>("test", OrderZero, OtherMethods.PhaseLine(_ => 300));
                foreach (int seed in 1.Through(8))
                {
                    Settings settings = new((ulong)seed, Profile.Quick)
                    {
                        Subject = band,
                        MaxBandwidth = Outsider.LeastReach,
                        Shrinks = false,
                    };
                    Assert.Equal(Verdict.Refuted, Run(settings, "jump-rate").Of("jump-rate").Verdict, $"seed {seed}");
                }
            }),
            Case("a slope that is steeper than any method's has not settled, and the ladder goes on", () =>
            {
                var late = new OneJump<DD>
                {
                    Samples = (m, d) => Math.Max(m / 8, m - 6000) / (d + 2) is var n ? (n, n) : default,
                };
                Settings settings = new(1, Profile.Quick)
                {
                    Subject = new DelegateSubject<DD>("test", new Abilities(1, 2, 31), request =>
                        (request.Order == 2 ? late : new()).Solve(request)
                    ),
                };
                var stopped = Run(settings with { MaxBandwidth = 1 << 14 }, "jump-rate").Of("jump-rate");
                Assert.Equal(Verdict.Inconclusive, stopped.Verdict);
                Assert.Contains("has not settled", stopped.Notes.Single());
                var free = Run(settings, "jump-rate").Of("jump-rate");
                Assert.Equal((Verdict.Holds, true), (free.Verdict, free.Slopes[2].Points[^1].Bandwidth > 1 << 14));
            }),
            Case("the gate raises no alarm over where a ladder stops, and names one that is cut short", () =>
            {
                long[] stops = [2048, 8192, long.MaxValue];
                Audit[] audits = [.. stops.Select(stop => Audit(Slow(stop, new OneJump<DD>().Solve)))];
                foreach (var before in audits.Select(audit => BaselineReader.Parse(ReportJson.Render(audit))))
                {
                    foreach (var (stop, now) in stops.Zip(audits))
                    {
                        var gate = Gate.Compare(before, now.Run, Selection.Everything);
                        Assert.True(gate.Passed, string.Join('\n', gate.Regressions));
                        Assert.Equal(stop < long.MaxValue ? 1 : 0, gate.Notes.Count);
                    }
                }
            })
        );

    private static Audit Audit(Settings settings) =>
        Reports.Samples.Audit([.. Catalogue.All.Where(claim => claim.Id == "jump-rate")], settings);

    private static Settings Slow(long from, Func<Request<DD>, IReadOnlyList<Jump<DD>>> method) =>
        new(1, Profile.Quick)
        {
            Subject = new SlowFrom(from, new DelegateSubject<DD>("test", new Abilities(1, 0, 31), method)),
        };

    private static Func<Request<DD>, IReadOnlyList<Jump<DD>>> Capped(long last) =>
        request =>
            Method.Full.Solve(
                request with
                {
                    Spectrum = Spectrum.OfReal(Math.Min(last, request.Spectrum.Bandwidth), k => request.Spectrum[k]),
                }
            );

    private sealed class SlowFrom(long slow, ISubject subject) : ISubject
    {
        public string Name => subject.Name;

        public Abilities Abilities => subject.Abilities;

        public long Largest { get; private set; }

        public bool WasSlow(int order, int jumps, long bandwidth) => bandwidth >= slow;

        public IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
            where T : struct, IReal<T>
        {
            Largest = Math.Max(Largest, request.Spectrum.Bandwidth);
            return subject.Solve(request);
        }
    }
}
