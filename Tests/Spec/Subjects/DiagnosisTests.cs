using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Subjects.Judging;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>A cause is the true one or none, and a refutation names its rule.</summary>
internal static class DiagnosisTests
{
    private static readonly OneJump<DD> Right = new();
    private static readonly OneJump<DD> CoarseGuess = Right with { Growth = 1 << 20 };
    private static readonly Abilities OrderZero = new Abilities(1, 0, 31);
    private static readonly Abilities Usual = new Abilities(1, 3, 31);

    [Tests]
    public static Test All =>
        Group(
            "subject refuted and named",
            Refuted<DD>(
                "a wrong branch, and no magnitudes",
                Without(CoarseGuess).Solve,
                Usual,
                "jump-rate",
                "branch-choice"
            ),
            Refuted<DD>("no magnitudes", Without(Right).Solve, Usual, "magnitude-rate", "\"magnitudes\": false"),
            Refuted<DD>(
                "a wrong branch of another stride",
                (CoarseGuess with { Samples = (m, d) => (m / (d + 3), m / (d + 3)) }).Solve,
                OrderZero,
                "jump-rate",
                "wrong N-th root"
            ),
            Refuted<DD>(
                "a wrong root of another stride",
                (Right with { Root = 1, Samples = (m, d) => (m / (d + 3), m / (d + 3)) }).Solve,
                Usual,
                "jump-rate",
                "any-root"
            ),
            Refuted<DD>(
                "a wrong root behind a wrong branch",
                (CoarseGuess with { Root = 1 }).Solve,
                Usual,
                "jump-rate",
                "any-root"
            ),
            Refuted<Real64>(
                "a concentration kernel",
                OtherMethods.Concentration,
                new Abilities(1, 2, 16) with
                {
                    MinOrder = 1,
                    GivesMagnitudes = false,
                },
                "jump-rate",
                "ignores the jumps of the derivatives"
            ),
            Refuted<DD>(
                "consecutive samples at order 0",
                (Right with { Samples = (m, _) => (m - 1, 1) }).Solve,
                OrderZero,
                "jump-rate",
                "consecutive samples"
            ),
            Refuted<Real64>(
                "a matrix pencil",
                OtherMethods.Pencil,
                new Abilities(2, 0, 16),
                "full-jump-rate",
                "a band of fixed width"
            ),
            Refuted<DD>(
                "a leak",
                request => Shifted(request, Math.Exp(-request.Spectrum.Bandwidth / 20.0)),
                OrderZero,
                "exact-recovery",
                "a window around a single jump"
            ),
            Refuted<DD>(
                "a stride that grows like M^0.75",
                (Right with { Samples = (m, d) => ((long)Math.Pow(m, 0.75) / 2, (long)Math.Pow(m, 0.75) / 2) }).Solve,
                new Abilities(1, 2, 31) with
                {
                    MinOrder = 2,
                },
                "jump-rate",
                "a band that grows more slowly than M"
            ),
            Refuted<DD>("a solver that stops at 1e-8", StoppingEarly, Usual, "exact-recovery", "a solver's tolerance"),
            Refuted<DD>(
                "a normalisation",
                request => Times(request, 1 / request.Spectrum[1].Abs.ToDouble()),
                Usual,
                "exact-recovery",
                "a normalisation that is not undone"
            ),
            Case("only a factor of 2π is put down to 2π, and one that varies is no constant", () =>
            {
                string Cause(Func<Request<DD>, double> factor) =>
                    Run<DD>(request => Times(request, factor(request)), Usual, 1, "exact-recovery")
                        .Of("exact-recovery")
                        .Witness!.Cause
                    ?? "none";
                Assert.Contains("Check the 2π", Cause(_ => Math.Tau));
                Assert.Equal("a constant factor: every magnitude is 3 times the truth.", Cause(_ => 3));
                Assert.Equal("none", Cause(request => request.Spectrum.Bandwidth / 100.0));
            }),
            Case("a subject that is not repeatable is told so, and is still held to each invariance", () =>
            {
                var random = new Random(1);
                var drawn = Right with
                {
                    Samples = (m, d) => (m / (d + 2) - random.Next(8)) is var n ? (n, n) : default,
                };
                var run = Run<DD>(drawn.Solve, Usual, 1, "shift-invariance");
                Assert.True(run.Passed, run.Failures());
                Assert.Contains("not repeatable", run.Of("shift-invariance").Notes.Single());
                var leaning = drawn with { Afterwards = jump => jump with { Location = jump.Location + 1e-15 } };
                Assert.True(!Run<DD>(leaning.Solve, Usual, 1, "reflection-invariance").Passed);
            }),
            Group(
                "an unknown fault gets no cause",
                Unknown()
                    .Select(fault => Seeded(fault.Name, seed =>
                        {
                            var witness = Run(fault.Method, Usual, seed, "jump-rate").Of("jump-rate").Witness!;
                            Assert.Contains("Refuted by ", witness.Finding);
                            Assert.Equal(null, witness.Cause);
                        }))
            ),
            Case("a rare miss is refuted by its own rule, and not by a slope", () =>
            {
                IReadOnlyList<Jump<DD>> Rare(Request<DD> request) =>
                    Shifted(request, request.Spectrum.Bandwidth == 8192 ? 0.01 : 0);
                string finding = Run<DD>(Rare, OrderZero, 1, "jump-rate").Of("jump-rate").Witness!.Finding;
                Assert.Contains("Refuted by an outlier at d = 0, for the location: at M = 8192", finding);
                Assert.True(!finding.Contains("slope", StringComparison.Ordinal), finding);
            })
        );

    /// <summary>Each has the slope of a known fault, or its look.</summary>
    private static (string Name, Func<Request<DD>, IReadOnlyList<Jump<DD>>> Method)[] Unknown() =>
        [
            ("a bias of 1/M", request => Shifted(request, 1.0 / request.Spectrum.Bandwidth)),
            ("a bias of 1/M²", request => Shifted(request, Math.Pow(request.Spectrum.Bandwidth, -2))),
            ("a scatter of some branches", request =>
                Shifted(request, 40.0 * Math.Sin(1e9 * request.Spectrum[9].Re.ToDouble()) / request.Spectrum.Bandwidth)
            ),
            ("always 1", _ => [new(1, [])]),
        ];

    private static IReadOnlyList<Jump<DD>> Shifted(Request<DD> request, double by) =>
        [.. Right.Solve(request).Select(jump => jump with { Location = jump.Location + by })];

    private static IReadOnlyList<Jump<DD>> Times(Request<DD> request, double factor) =>
        [
            .. Right
                .Solve(request)
                .Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Select(a => a * (DD)factor)] }),
        ];

    /// <summary>It starts at order 0, which is exact on a lone step, and converges linearly.</summary>
    private static IReadOnlyList<Jump<DD>> StoppingEarly(Request<DD> request)
    {
        var exact = Right.Solve(request)[0];
        double error = Math.IEEERemainder(
            ((Right with { Order = _ => 0 }).Solve(request)[0].Location - exact.Location).ToDouble(),
            Math.Tau
        );
        while (Math.Abs(error) > 1e-8)
        {
            error /= 3;
        }

        return [exact with { Location = exact.Location + error }];
    }

    private static OneJump<DD> Without(OneJump<DD> method) =>
        method with
        {
            Afterwards = jump => jump with { Magnitudes = [] },
        };
}
