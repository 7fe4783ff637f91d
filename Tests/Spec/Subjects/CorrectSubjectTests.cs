using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>The gate judges rates: every correct method passes, whatever its digits and its constant.</summary>
internal static class CorrectSubjectTests
{
    [Tests]
    public static Test All =>
        Group(
            "subject passes",
            Passes<Real64>("in double", new OneJump<Real64>().Solve, new Abilities(1, 10, 16), highestShown: 7),
            Passes<Real64>(
                "in double, stating 15 digits",
                new OneJump<Real64>().Solve,
                new Abilities(1, 5, 15),
                highestShown: 5
            ),
            Passes<Wide<Bits256>>(
                "in 50 digits",
                new OneJump<Wide<Bits256>>().Solve,
                new Abilities(1, 7, 50),
                highestShown: 7
            ),
            Passes<DD>(
                "on half of the coefficients, with 2^(d+2) times the constant",
                new OneJump<DD> { Samples = (m, d) => (m / (2 * d + 4), m / (2 * d + 4)) }.Solve,
                new Abilities(1, 5, 31),
                highestShown: 5
            ),
            Passes<DD>(
                "on a progression that does not begin at its stride",
                new OneJump<DD> { Samples = (m, d) => (m - (d + 1) * (m / (2 * d + 2)), m / (2 * d + 2)) }.Solve,
                new Abilities(1, 5, 31),
                highestShown: 5
            ),
            Passes<DD>(
                "by weighted least squares",
                request => LeastSquaresMethod.Solve(request, 0.25),
                new Abilities(1, 4, 31),
                highestShown: 4
            ),
            Passes<Real64>("several jumps in double", Method.Full.Solve, new Abilities(4, 5, 16), highestShown: 5),
            Passes<DD>("several jumps in 31 digits", Method.Full.Solve, new Abilities(2, 2, 31), highestShown: 2)
        );

    private static Test Passes<T>(
        string name,
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        Abilities abilities,
        int highestShown
    )
        where T : struct, IReal<T> => Judging.Seeded(name, seed =>
        {
            var run = Judging.Run(method, abilities, seed);
            Assert.True(run.Passed, run.Failures());
            Assert.Equal(highestShown, run.Of("jump-rate").Slopes.Max(fit => fit.Order));
            Assert.Equal(Verdict.Holds, run.Of("magnitude-rate").Verdict);
            Assert.Equal(abilities.MaxJumps > 1 ? Verdict.Holds : Verdict.Skipped, run.Of("full-jump-rate").Verdict);
        });
}
