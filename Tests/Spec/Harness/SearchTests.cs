using EckhoffSpec.Generators;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Running;

/// <summary>Targeted search, and the bounds that are drawn.</summary>
internal static class SearchTests
{
    private const int Cases = 100;
    private const int Steps = 900;

    private static readonly FunctionClass Drawn = Functions.Of((0, 4), (1, 3)).Within(BoundsRange.Wide);

    [Tests]
    public static Test All =>
        Group("search", Case("it finds a bound that is 10% too small, which as many random cases miss", () =>
            {
                var seeds = 1.Through(10).Select(seed => Settings((ulong)seed));
                Assert.Equal(10, seeds.Count(context => Search(context, share: 0.9).Verdict == Verdict.Refuted));
                Assert.Equal(0, seeds.Count(context => AtRandom(context, share: 0.9).Verdict == Verdict.Refuted));
            }), Case("on the true bound it holds, and reports a closer call than chance gives", () =>
            {
                var (searched, random) = (Search(Settings(1), share: 1), AtRandom(Settings(1), share: 1));
                Assert.Equal((Verdict.Holds, random.Cases), (searched.Verdict, searched.Cases));
                Assert.True(searched.ClosestCall is { Ratio: > 0.9 and <= 1 } && random.Figures.Single().Value < 0.9);
                Assert.Contains("times the bound", searched.ClosestCall!.Finding);
            }), Property("drawn functions, their shrinks and their neighbours keep their own bounds", Drawn.Arbitrary, f =>
            {
                var random = new Random(f.Tail.Seed);
                var reached = Drawn.Arbitrary.Shrinker(f).Concat(1.Through(20).Select(_ => Drawn.Near(f, random)));
                Assert.True(reached.Append(f).All(g => new FunctionClass((0, 4), (1, 3), g.Bounds).Contains(g)));
            }), Case("the bounds span orders of magnitude", () =>
            {
                List<Bounds> seen = [];
                Settings(1)
                    .ForAll(Drawn, 200, "", f =>
                    {
                        seen.Add(f.Bounds);
                        return Outcome.Pass;
                    });
                double Decades(Func<Bounds, double> part) => Math.Log10(seen.Max(part) / seen.Min(part));
                Assert.True(Decades(b => b.B) > 10 && Decades(b => b.A / b.B) > 2.5 && Decades(b => b.R / b.B) > 4);
            }));

    private static FunctionClass Twelve =>
        new FunctionClass((0, 0), (12, 12), new(J: 0.01, A: 4, B: 0.5, R: 0)).With(TailFamily.None);

    private static Context Settings(ulong seed) => new(new(seed, Profile.Quick), "test", CancellationToken.None);

    /// <summary>|c_7| ≤ K·A/(14π) is attained only if every jump is as large as it may be, and all their phases agree.</summary>
    private static Outcome WithinTheBound(PiecewiseFunction f, double share) =>
        Outcome.AtMost(
            "|c_7|",
            f.Truth<Eckhoff.Numbers.Real64>().Coefficient(7).Abs.Value,
            share * f.Jumps.Count * f.Bounds.A / (14 * Math.PI)
        );

    private static Evidence Search(Context context, double share) =>
        new TargetedSearch<PiecewiseFunction>(Twelve.Arbitrary, Twelve.Near).Check(context, Cases, Steps, "", f =>
            WithinTheBound(f, share)
        );

    private static Evidence AtRandom(Context context, double share) =>
        context.ForAll(Twelve, Cases + Steps, "", f => WithinTheBound(f, share));
}
