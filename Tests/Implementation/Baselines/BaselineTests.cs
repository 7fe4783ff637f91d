using Eckhoff;
using Eckhoff.Baselines;
using EckhoffSpec.Spec.Auto;
using static EckhoffSpec.Tests.Implementation.Answers;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Each baseline on the functions for which it is exact.</summary>
internal static class BaselineTests
{
    [Tests]
    public static Test All =>
        Group(
            "baselines",
            Case("the filter damps a tone by its factor", Filter),
            Case("the subvoxel shift removes most of the ringing of a step, and keeps its level", Shift),
            Case("Padé sums a rational function exactly", RationalFunction),
            Case("Padé's poles are the steps, and the largest come first", Poles),
            Case("the concentration kernel finds a lone step exactly, and does not take a side lobe", Concentration),
            Case("each location of the concentration kernel is a peak of its own", SeparatePeaks)
        );

    private static void Filter()
    {
        var tone = Spectrum.OfReal(Enumerable.Range(0, 9).Select(k => k == 6 ? Complex.One : 0));
        double value = ExponentialFilter.Apply(tone, order: 4, strength: 3).ValueAt(0).Re.Value;
        Assert.AtMost(1e-15, Math.Abs(value - 2 * Math.Exp(-3 * Math.Pow(0.75, 4))));
    }

    private static void Shift()
    {
        var box = Spectrum.OfReal(Steps.Coefficients(64, (-1, 1, 0), (1, -1, 0)));
        double Error(IEnumerable<double> values) =>
            Answer
                .Grid(300)
                .Zip(values)
                .Where(point => Math.Abs(Math.Abs(point.First) - 1) > 0.08)
                .Max(point => Math.Abs(point.Second - (Math.Abs(point.First) < 1 ? 1 : 0) + 1 / Math.PI));
        double plain = Error(ExponentialFilter.Apply(box, 1, 0).ValuesOnGrid(300).Select(value => value.Re.Value));
        Assert.AtMost(plain / 5, Error(new SubvoxelShift(1, 3).ValuesOnGrid(box, 300)));
    }

    private static void RationalFunction()
    {
        Complex[] nodes = [new(0.6, 0.7), new(-0.8, 0.3)];
        var spectrum = Spectrum.OfReal(
            Enumerable.Range(0, 9).Select(k => Complex.Pow(nodes[0], k) + Complex.Pow(nodes[1], k))
        );
        double Poisson(double x) => nodes.Sum(w => 2 * (1 / (1 - w * Complex.FromPolarCoordinates(1, x))).Real - 1);
        var values = new FourierPade(2, 3).ValuesOnGrid(spectrum, 5);
        Assert.AtMost(1e-12, Answer.Grid(5).Zip(values, (x, value) => Math.Abs(value - Poisson(x))));
        Fails(Failure.TooFewCoefficients, () => new FourierPade(4, 5).ValuesOnGrid(spectrum, 7), "k = 9");
    }

    /// <summary>A damped wave is a pole too. It counts for what it adds to the last coefficient.</summary>
    private static void Poles()
    {
        Complex Wave(int k) =>
            Complex.FromPolarCoordinates(0.8 / (2 * Math.PI) * Math.Pow(0.8, k - 24), -3 * k) / Math.Max(k, 1);
        var steps = Steps.Coefficients(24, (-2, 0.7, 0), (0.5, -3, 0), (1, 0.9, 0));
        var spectrum = Spectrum.OfReal(steps.Select((c, k) => c + Wave(k)));
        double[] found = new FourierPade(4, 8).Locate(spectrum, jumps: 4, separation: 0.5);
        Assert.AtMost(1e-9, found.Zip([0.5, 1, 3, -2], Answer.Distance));
    }

    private static void Concentration()
    {
        foreach (double location in (double[])[-Math.PI, -0.004, 0, 0.013, 2.2])
        {
            var step = Spectrum.OfReal(Steps.Coefficients(32, (location, -2, 0)));
            AreAt(ConcentrationKernel.Locate(step, 1, 1, eta => eta), 1e-13, location);
        }

        // The first side lobe of the large step is a fifth of it.
        var unequal = Spectrum.OfReal(Steps.Coefficients(256, (1, 10, 0), (-2, 1, 0)));
        AreAt(ConcentrationKernel.Locate(unequal, 2, 1, eta => eta), 1e-3, 1, -2);
    }

    private static void SeparatePeaks()
    {
        static double Factor(double eta) => eta * (1.5 - eta);
        var c = Steps.Coefficients(32, (1, 3, 0), (-2, 2, 0));
        double[] found = ConcentrationKernel.Locate(Spectrum.OfReal(c), jumps: 2, separation: 1e-3, Factor);
        AreAt(found, 0.01, 1, -2);
        double Slope(double x) =>
            c.Select((ck, k) => (ck * Complex.FromPolarCoordinates(k * Factor(k / 32.0), k * x)).Real).Sum();
        Assert.AtMost(1e-12, found.Select(x => Math.Abs(Slope(x))));
    }
}
