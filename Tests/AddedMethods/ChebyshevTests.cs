using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.AddedMethods.Answers;

namespace EckhoffSpec.Tests.AddedMethods;

/// <summary>What changes between θ and x = cos θ.</summary>
internal static class ChebyshevTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/chebyshev",
            Case("magnitudes are derivatives in x", Derivatives),
            Case("too few coefficients, and a point outside the interval, are refused", Refusals)
        );

    private static void Derivatives()
    {
        AnalyticFunction f = new([
            new(-Math.PI, new(Form.Constant, 0, 0, 0, 0)),
            new(1.5, new(Form.Cubic, 1, 2, 0.6, 0.5)),
        ]);
        var result = FromChebyshev(f.ChebyshevCoefficients(128));
        double[] inT = [f.Magnitude(1, 0), f.Magnitude(1, 1), f.Magnitude(1, 2), 0.75];
        var found = result.Jumps.Single().Magnitudes;
        Assert.AtMost(1e-4, inT.Select((a, l) => Math.Abs(found[l].Re.Value - a * Math.Pow(Math.PI, l))).Max());
        Assert.AtMost(1e-8, Math.Abs((result.ValueAt(1.5 / Math.PI).Re - f.ValueAt<Real64>(1.5)).Value));
    }

    private static void Refusals()
    {
        Fails(Failure.TooFewCoefficients, () => FromChebyshev([1.0, 2.0]));
        var constant = FromChebyshev([1.0, .. new double[16]]);
        Says(Assert.Throws<ArgumentOutOfRangeException>(() => constant.ValueAt(1.01)).Message, "[-1, 1]");
    }
}
