using Eckhoff;
using Eckhoff.Optimal;
using EckhoffSpec.Spec;
using FsCheck.Fluent;
using static EckhoffSpec.Tests.AddedMethods.Answers;

namespace EckhoffSpec.Tests.AddedMethods;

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
            Case("any scale of the function gives the same locations", Scales),
            Case("what it cannot do is a typed failure", Failures)
        );

    private static void Nodes((int Order, int Spare) drawn)
    {
        int bandwidth = drawn.Order + 2 + drawn.Spare;
        var minimax = Minimax.Of(drawn.Order, bandwidth);
        foreach (var (j, k) in OptimalNodes.Of(drawn.Order, 1, bandwidth).Index())
        {
            Assert.AtMost(1e-8, Math.Abs(minimax.At(k) / minimax.Upper - (int.IsEvenInteger(j) ? 1 : -1)));
        }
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
        foreach (double? separation in new double?[] { null, 1e-300 })
        {
            Fails(Failure.TooFewCoefficients, () => Reconstruct.Optimal(Spectrum.OfReal(c), 2, 5, separation));
        }
    }
}
