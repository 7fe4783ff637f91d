using Eckhoff;
using Eckhoff.Algebra;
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
            Passes<Real64>("in double", new OneJump<Real64>().Solve, Abilities.Outside(1, 10, 16), highestShown: 4),
            Passes<Real64>(
                "in double, stating 15 digits",
                new OneJump<Real64>().Solve,
                Abilities.Outside(1, 5, 15),
                highestShown: 3
            ),
            Passes<Wide<Bits256>>(
                "in 50 digits",
                new OneJump<Wide<Bits256>>().Solve,
                Abilities.Outside(1, 7, 50),
                highestShown: 7
            ),
            Passes<DD>(
                "on half of the coefficients, with 2^(d+2) times the constant",
                new OneJump<DD> { Samples = (m, d) => (m / (2 * d + 4), m / (2 * d + 4)) }.Solve,
                Abilities.Outside(1, 5, 31),
                highestShown: 5
            ),
            Passes<DD>(
                "on a progression that does not begin at its stride",
                new OneJump<DD> { Samples = (m, d) => (m - (d + 1) * (m / (2 * d + 2)), m / (2 * d + 2)) }.Solve,
                Abilities.Outside(1, 5, 31),
                highestShown: 5
            ),
            Passes<DD>("by weighted least squares", Fitted, Abilities.Outside(1, 4, 31), highestShown: 4),
            Passes<Real64>("several jumps in double", Method.Full.Solve, Abilities.Outside(4, 5, 16), highestShown: 4),
            Passes<DD>("several jumps in 31 digits", Method.Full.Solve, Abilities.Outside(2, 2, 31), highestShown: 2)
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

    /// <summary>
    /// Gauss-Newton on 40 coefficients. A shift ε multiplies the model by 1 − ikε, so ε·a_0 is one more unknown.
    /// </summary>
    private static IReadOnlyList<Jump<DD>> Fitted(Request<DD> request)
    {
        var (c, d) = (request.Spectrum, request.Order);
        long[] indices = [.. 0.Through(39).Select(j => c.Bandwidth - j * (3 * c.Bandwidth / 4) / 39)];
        var jump = new OneJump<DD>().Solve(request)[0];
        for (int step = 0; step < 3; step++)
        {
            // In units of x = k/M, with the weight x^(d+2).
            Complex<DD> Term(long k, int l) =>
                Enumerable
                    .Range(0, d + 1 - l)
                    .Aggregate(Complex<DD>.One, (z, _) => z * ((DD)k / c.Bandwidth))
                    .TimesI(-l - 1);
            Complex<DD> Weighted(long k) =>
                c[k] * Complex<DD>.Cis(jump.Location * k) * Term(k, -1) * (2 * DD.Pi * c.Bandwidth);
            var x = RealLeastSquares(
                [.. (-1).Through(d).Select(l => indices.Select(k => Term(k, l)).ToArray())],
                [.. indices.Select(Weighted)]
            );
            var magnitudes = x.Skip(1).Select((a, l) => (Complex<DD>)(a * (long)Math.Pow(c.Bandwidth, l)));
            jump = new(jump.Location - x[0] / x[1] / c.Bandwidth, [.. magnitudes]);
        }

        return [jump];
    }

    private static DD[] RealLeastSquares(Complex<DD>[][] columns, Complex<DD>[] target)
    {
        static Complex<DD>[] Split(Complex<DD>[] z) =>
            [.. z.Select(x => (Complex<DD>)x.Re), .. z.Select(x => (Complex<DD>)x.Im)];
        return [.. new LeastSquares<DD>(columns.Select(Split)).Solve(Split(target)).Solution.Select(x => x.Re)];
    }
}
