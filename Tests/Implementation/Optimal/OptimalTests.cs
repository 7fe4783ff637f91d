using Eckhoff;
using Eckhoff.Numbers;
using Eckhoff.Optimal;
using EckhoffSpec.Spec;
using FsCheck.Fluent;
using static EckhoffSpec.Tests.Implementation.Answers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The nodes of the optimal method, and its edges.</summary>
internal static class OptimalTests
{
    [Tests]
    public static Test All =>
        Group(
            "optimal",
            Property(
                "the nodes are those of Remez's exchange, however few the indices",
                Arb.From(Gen.Choose(0, 14).Zip(Gen.Choose(0, 60))),
                Nodes,
                cases: 400
            ),
            Case("and however many", () => Array.ForEach([2, 5], order => Nodes((order, 4000)))),
            Case("and where one lies above its rounded extremum", () => Nodes((14, 85))),
            Case("a size trusts each node as far as the bound on the tail does", Weights),
            Case("any scale of the function gives the same locations", Scales),
            Case("what it cannot do is a typed failure", Failures),
            Case("one jump needs no room for a window", Fewest),
            Case("a rough start converges to the jumps of a piecewise polynomial, and a wild one fails", Converges)
        );

    private static void Nodes((int Order, int Spare) drawn)
    {
        int bandwidth = drawn.Order + 2 + drawn.Spare;
        var minimax = Minimax.Of(drawn.Order, bandwidth);
        foreach (var (j, k) in OptimalNodes.Of(drawn.Order, bandwidth).Index())
        {
            Assert.True(k > bandwidth / (drawn.Order + 2));
            Assert.AtMost(1e-8, Math.Abs(minimax.At(k) / minimax.Upper - (int.IsEvenInteger(j) ? 1 : -1)));
        }
    }

    /// <summary>For d = 1 the nodes are M and M/2, where the tail is 8 times as large and the jump's term twice.</summary>
    private static void Weights()
    {
        var c = Steps.Coefficients(64, (1, 1, 0));
        c[32] *= 1 + 17e-6;
        Assert.AtMost(
            1e-10,
            Math.Abs(Reconstruct.Optimal(Spectrum.OfReal(c), 1, 1).Jumps[0].Magnitudes[0].Re.Value - 1 - 1e-6)
        );
    }

    private static void Scales()
    {
        foreach (double scale in (double[])[1e-100, 1e100])
        {
            var spectrum = Spectrum.OfReal(Steps.Coefficients(128, Steps.TwoJumps).Select(c => c * scale));
            Finds(Reconstruct.Optimal(spectrum, 2, 2), 1e-13, -2, 1);
        }
    }

    private static void Failures()
    {
        var c = Steps.Coefficients(64, (0, 1, 0), (0.6, 2, 0));
        var complex = Spectrum.OfComplex([.. c[1..].Reverse(), .. c]);
        Fails(Failure.ModelMismatch, () => Reconstruct.Optimal(complex, 2, 1), "for real functions");
        Fails(Failure.TooFewCoefficients, () => Reconstruct.Optimal(Spectrum.OfReal(c), 2, 5), "k = 119");
        Fails(Failure.TooFewCoefficients, () => Reconstruct.Optimal(Spectrum.OfReal(c), 2, 1, 1e-300));
        Fails(Failure.TooFewCoefficients, () => Reconstruct.Optimal(Spectrum.OfReal(c), 2, 1, 0.5), "k = 67");
    }

    private static void Fewest() =>
        Finds(Reconstruct.Optimal(Spectrum.OfReal(Steps.Coefficients(8, (1, 2, 0), (1, 1, 1))), 1, 1), 1e-13, 1);

    private static void Converges()
    {
        var method = new OptimalMethod<Real64>(Spectrum.OfReal(Steps.Coefficients(64, Steps.TwoJumps)), 2, 3);
        static Jump<Real64> At(double x, params double[] a) =>
            new(x, [.. a.Select(size => new Complex<Real64>(size, 0))]);
        var found = method.Refine([At(-2.001, 0.51, 0.9, 1), At(1.002, -1.9, 0.2, 2)]);
        double[] numbers =
        [
            .. found.SelectMany(jump => jump.Magnitudes.Select(a => a.Re.Value).Prepend(jump.Location.Value)),
        ];
        Assert.AtMost(1e-9, numbers.Zip([-2, 0.5, 1, 0, 1, -2, 0, 3], (a, b) => Math.Abs(a - b)));

        Fails(Failure.NoConvergence, () => method.Refine([At(-2, 0.5, 1, 0), At(1.03, -2, 0, 3)]), "did not settle");
        Fails(Failure.NoConvergence, () => method.Refine([At(-2, 0.5, 1, 0), At(1, 0, 0, 3)]), "did not settle");
    }
}
