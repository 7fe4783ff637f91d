using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The matched filter that looks for a missing jump.</summary>
internal static class ScanTests
{
    private const int Bandwidth = 64;

    [Tests]
    public static Test All =>
        Group(
            "auto/scan",
            Property(
                "the highest peak is the jump, with its size and its ratio to the noise",
                Gen.OneOf(AnalyticFamily.Uniform(-Math.PI, Math.PI), Gen.Elements(-0.02, 0.01)).ToArbitrary(),
                LoneJump,
                cases: 12
            ),
            Case("what the model holds leaves no peak, in either channel", Residual),
            Case("an even function has its peaks in one half of the circle", Even),
            Case("a peak on the grid is exact, and an exact model leaves only rounding errors", Exact)
        );

    private static void LoneJump(double location)
    {
        var fit = Bands.Of(Steps.Coefficients(Bandwidth, (location, 3, 0))).At();
        var peak = Scan.Peaks(fit).Single();
        double signal = 3 / (2 * Math.PI) * Math.Sqrt(fit.Band.Indices.Sum(k => 1.0 / (k * k)));

        // The grid has two points to a cell. A point is a quarter of a cell from the top at most.
        Assert.AtMost(fit.Band.Cell / 50, Answer.Distance(peak.Location, location));
        Assert.AtMost(0.01, Math.Abs(peak.Magnitude / 3 - 1));
        Assert.AtMost(0.01, Math.Abs(peak.Score * fit.Scatter / signal - 1));
        Assert.AtMost(1e-12, Math.Abs(Scan.LeastVisible(fit) * peak.Score / peak.Magnitude - 7));
    }

    private static void Residual()
    {
        var band = Bands.Of(
            Steps.Coefficients(Bandwidth, (1, 5, 0), (1, 9, 1), (-2, 0.3, 0)),
            Steps.Coefficients(Bandwidth, (1, -7, 0), (1, 4, 1), (-2, 0.4, 0))
        );
        var peak = Scan.Peaks(band.At(new Breakpoint<Real64>(1, 0, 1)))[0];
        Assert.AtMost(band.Cell / 4, Answer.Distance(peak.Location, -2));
        Assert.AtMost(0.05, Math.Abs(peak.Magnitude - 0.5));
    }

    private static void Even()
    {
        var band = Bands.Of(isEven: true, Steps.Coefficients(Bandwidth, (0.9, 2, 0), (2.5, 3, 0)));
        var peaks = Scan.Peaks(band.At());
        Answers.AreAt(peaks.Select(peak => peak.Location), band.Cell / 2, 2.5, 0.9);
        Assert.True(peaks[0].Location > 2 && peaks[0].Score > peaks[1].Score);
    }

    private static void Exact()
    {
        var onTheGrid = Bands.Of(Steps.Coefficients(Bandwidth, (0, 3, 0))).At();
        Assert.AtMost(1e-13, Math.Abs(Scan.Peaks(onTheGrid)[0].Magnitude - 3));
        foreach (bool isEven in (bool[])[false, true])
        {
            var band = Bands.Of(isEven, [.. Steps.Coefficients(Bandwidth, (1, 5, 0)).Select(c => isEven ? c.Real : c)]);
            var peaks = Scan.Peaks(band.At(new Breakpoint<Real64>(1, 0, 0)));
            Assert.AtMost(1e-12, peaks.Select(peak => peak.Magnitude).DefaultIfEmpty());
        }
    }
}
