using System.Text.Json;
using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using W = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Tests.Methods;

/// <summary>The methods on stored inputs whose answers were computed elsewhere.</summary>
internal static class ReferenceTests
{
    [Tests]
    public static Test All =>
        Group(
            "methods/reference",
            [
                .. Json("single-jump.json")
                    .EnumerateArray()
                    .Select(reference =>
                        Case(
                            $"Algorithm 2 matches mpmath at d = {reference.GetProperty("d")}, N = {reference.GetProperty("N")}",
                            () => MatchesReference(reference)
                        )
                    ),
                Case("fractions print in lowest terms", () =>
                    Assert.Equal("-2/3 2", $"{new Rational(4, -6)} {new Rational(4, 2)}")
                ),
                Finds("three-jumps", 3, 1e-4),
                Finds("six-jumps", 1, 1e-3),
                Finds("jump-at-the-end", 5, 1e-6),
                Finds("square-wave", 0, 1e-12),
                Fails("smooth", 1, Failure.NoJump),
                Fails("three-jumps", 1, Failure.ModelMismatch),
                Fails("three-jumps", 4, Failure.NoJump),
                Fails("square-wave", 3, Failure.NoJump),
                Fails("jump-and-kink", 2, Failure.NoJump),
                Fails("six-jumps", 40, Failure.TooFewCoefficients),
            ]
        );

    private static void MatchesReference(JsonElement reference)
    {
        var coefficients = reference
            .GetProperty("coefficients")
            .EnumerateArray()
            .ToDictionary(
                c => c.GetProperty("k").GetInt64(),
                c => new Complex<W>(Number(c.GetProperty("re")), Number(c.GetProperty("im")))
            );
        var jump = DecimatedMethod.Solve(
            k => coefficients[k],
            reference.GetProperty("d").GetInt32(),
            reference.GetProperty("N").GetInt64(),
            Number(reference.GetProperty("trueLocation"))
        );

        Assert.AtMost(1e-40, Real.Abs(jump.Location - Number(reference.GetProperty("location"))).ToDouble());
        var magnitudes = reference.GetProperty("magnitudes");
        Assert.Equal(magnitudes.GetArrayLength(), jump.Magnitudes.Count);
        foreach (var (found, pair) in jump.Magnitudes.Zip(magnitudes.EnumerateArray()))
        {
            Assert.AtMost(1e-40, (found - new Complex<W>(Number(pair[0]), Number(pair[1]))).Abs.ToDouble());
        }
    }

    private static Test Finds(string name, int order, double tolerance) =>
        Case($"Algorithm 3 finds the jumps of {name}", () =>
        {
            Real64[] truth =
            [
                .. Json($"functions/{name}.json")
                    .GetProperty("jumps")
                    .EnumerateArray()
                    .Select(jump => jump.GetProperty("location").GetDouble()),
            ];
            var found = Reconstruct.Full(Coefficients(name), truth.Length, order).Jumps;
            Assert.AtMost(tolerance, truth.Select(x => found.Min(jump => Circle.Distance(jump.Location, x).Value)));
        });

    private static Test Fails(string name, int jumps, Failure reason) =>
        Case($"{jumps} jump(s) in {name} is {reason}", () =>
            Assert.Equal(
                reason,
                Assert.Throws<ReconstructionException>(() => Reconstruct.Full(Coefficients(name), jumps, 2)).Reason
            )
        );

    private static Spectrum<Real64> Coefficients(string name) =>
        Spectrum.OfReal(
            File.ReadLines(Repository.Data($"functions/{name}.csv"))
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => new Complex<Real64>(Real.Parse<Real64>(cells[1]), Real.Parse<Real64>(cells[2])))
        );

    private static JsonElement Json(string name) => JsonElement.Parse(File.ReadAllText(Repository.Data(name)));

    private static W Number(JsonElement text) => Real.Parse<W>(text.GetString()!);
}
