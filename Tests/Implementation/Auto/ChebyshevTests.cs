using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>What changes between θ and x = cos θ.</summary>
internal static class ChebyshevTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/chebyshev",
            Case("magnitudes are derivatives in x", Derivatives),
            Case("too few coefficients, and a point outside the interval, are refused", Refusals),
            Case("the jump of x^5 in θ is its jump in x, and the ends are no jumps", Substitution),
            Case("a complex series keeps both parts, and its noise is that of a coefficient", ComplexAndNoisy)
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
        Assert.AtMost(1e-4, inT.Select((a, l) => Math.Abs(found[l].Re.Value - a * Math.Pow(Math.PI, l))));
        Assert.AtMost(1e-8, Math.Abs((result.ValueAt(1.5 / Math.PI).Re - f.ValueAt<Real64>(1.5)).Value));
    }

    private static void Refusals()
    {
        Fails(Failure.TooFewCoefficients, () => FromChebyshev([1.0, 2.0]));
        var constant = FromChebyshev([1.0, .. new double[16]]);
        Says(Assert.Throws<ArgumentOutOfRangeException>(() => constant.ValueAt(1.01)).Message, "[-1, 1]");
    }

    private static void Substitution()
    {
        // 16 cos^5 θ = 10 cos θ + 5 cos 3θ + cos 5θ.
        const double angle = -1.1;
        static Complex<Real64> InAngle(int l) =>
            (Real64)
                new[] { (10, 1), (5, 3), (1, 5) }.Sum(t =>
                    t.Item1 / 16.0 * Math.Pow(t.Item2, l) * Math.Cos(t.Item2 * angle + l * Math.PI / 2)
                );
        Jump<Real64> jump = new(angle, [.. Enumerable.Range(0, 7).Select(InAngle)]) { Uncertainty = 0.01 };
        Jump<Real64>[] all = [jump, jump with { Location = 0 }, jump with { Location = -Math.PI }];
        var found = new ChebyshevReconstruction<Real64>(new(Spectrum.OfReal([1]), all, 6)).Jumps.Single();

        double x = Math.Cos(angle);
        double[] expected = [Math.Pow(x, 5), 5 * Math.Pow(x, 4), 20 * Math.Pow(x, 3), 60 * x * x, 120 * x, 120, 0];
        Assert.AtMost(1e-10, expected.Select((a, l) => Math.Abs(found.Magnitudes[l].Re.Value - a)));
        Assert.True(found.Uncertainty!.Value.Value / (x - Math.Cos(angle - 0.01)) is >= 1 and < 1.01);
    }

    /// <summary>The sign of x has the coefficients 4 sin(nπ/2)/(πn).</summary>
    private static void ComplexAndNoisy()
    {
        var noise = new System.Numerics.Complex[129].Noisy(_ => 1e-6);
        var series = noise.Select(
            (z, n) => new Complex<Real64>(z.Real, n == 0 ? 0 : 4 * double.SinPi(n / 2.0) / (Math.PI * n) + z.Imaginary)
        );
        var result = FromChebyshev(series);
        Assert.AtMost(1e-3, Math.Abs(FromChebyshev(series.Skip(1).Prepend(new(0, 2))).ValueAt(-1).Im.Value - 1));
        Assert.AtMost(1e-3, (result.Jumps.Single().Magnitudes[0] - new Complex<Real64>(0, 2)).Abs.Value);
        Assert.AtMost(1e-3, (result.ValueAt(1) - new Complex<Real64>(0, 1)).Abs.Value);
        Assert.AtMost(0.3, Math.Abs(result.Noise!.Value.Value / (Math.Sqrt(2) * 1e-6) - 1));
    }
}
