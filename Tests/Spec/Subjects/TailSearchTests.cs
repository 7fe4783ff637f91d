using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Subjects.Judging;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>The worst error that the search finds, against the one that theory gives.</summary>
internal static class TailSearchTests
{
    [Tests]
    public static Test All =>
        Group(
            "subject constants",
            [
                .. from share in (double[])[1, 0.8, 0.37, 0.125]
                select Case(
                    FormattableString.Invariant($"a stride of {share} of the paper's errs share^−(d+2) times as much"),
                    () =>
                    {
                        var method = new OneJump<Real64>
                        {
                            Samples = (m, d) => (long)(share * m / (d + 2)) is var n ? (n, n) : default,
                        };
                        var slopes = Run<Real64>(method.Solve, new Abilities(1, 4, 16), 1, "jump-rate")
                            .Of("jump-rate")
                            .Slopes;
                        Assert.Equal(5, slopes.Count);

                        // θ is within a factor of 2^(1/4) of the best, which leaves cos(0.3)^(d+1) of the worst error.
                        foreach (var fit in slopes)
                        {
                            double found = fit.Excess * Math.Pow(share, fit.Order + 2);
                            Assert.True(
                                found <= 1.1 && found >= 0.95 * Math.Pow(Math.Cos(0.3), fit.Order + 1),
                                $"d = {fit.Order}: {found}"
                            );
                        }
                    }
                ),
                Case("an aimed tail keeps its bound, and a lifted one the cap too", () =>
                {
                    var f = new PiecewiseFunction(
                        new(1, 4, 0.5, 0.5),
                        [new(-0.3, [0.5, 1]), new(0.1, [-2, 0])],
                        new(TailFamily.None, 1, 0, 1),
                        0
                    );
                    foreach (
                        var (lift, k) in from lift in (double[])[1, 1e4]
                        from k in 1.Through(5000)
                        select (lift, k)
                    )
                    {
                        double bound = f.TailSize / Math.Pow(k, 3);
                        double cap = Math.Max(bound, AimedTail.Cap * 0.5 / (Math.Tau * k));
                        Assert.AtMost(
                            Math.Min(lift * bound, cap) * (1 + 1e-12),
                            new AimedTail(0.01, k % 2 == 0, lift).Coefficient(f, k).Magnitude
                        );
                    }
                }),
                Case("the intervals of different seeds overlap", () =>
                {
                    var fits = 1
                        .Through(4)
                        .SelectMany(seed =>
                            Run<DD>(
                                    request => LeastSquaresMethod.Solve(request, 0.3),
                                    new Abilities(1, 2, 31),
                                    (ulong)seed,
                                    "magnitude-rate"
                                )
                                .Of("magnitude-rate")
                                .Slopes
                        )
                        .GroupBy(fit => (fit.Label, fit.Order));
                    Assert.Equal(6, fits.Count(seeds => seeds.Max(fit => fit.Low) <= seeds.Min(fit => fit.High)));
                }),
            ]
        );
}
