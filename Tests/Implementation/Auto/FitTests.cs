using Eckhoff.Auto;
using Eckhoff.Numbers;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The fit against dense linear algebra, on real, complex and even data with jumps and kinks.</summary>
internal static class FitTests
{
    private const int Bandwidth = 32;
    private const int Cases = 12;

    /// <summary>The residual is 1e-7 of the data, and the columns have a condition of up to 1e3.</summary>
    private const double Tolerance = 1e-5;

    [Tests]
    public static Test All =>
        Group(
            "auto/fit",
            Property("amplitudes, scatter and deviations are those of least squares", Seeds, LeastSquares, Cases),
            Property("a step is that of Gauss and Newton, and turns no phase by over a radian", Seeds, Step, Cases),
            Property("the cost is minus the logarithm of the evidence", Seeds, Evidence, Cases),
            Case("exact data have the noise of rounding, and a singular model costs infinitely much", Degenerate)
        );

    private static Arbitrary<int> Seeds => Gen.Choose(0, 1 << 30).ToArbitrary();

    /// <summary>A fit whose breakpoints are off by the given distance, weighted by a noise that falls like 1/k.</summary>
    private static Fit<Real64> Draw(int seed, double offset)
    {
        var random = new Random(seed);
        Breakpoint<Real64>[] breakpoints =
        [
            .. from j in Enumerable.Range(0, random.Next(1, 4))
            let lowest = random.Next(3)
            select new Breakpoint<Real64>(0.5 + j + random.NextDouble() / 4, lowest, lowest + random.Next(3)),
        ];
        System.Numerics.Complex[] Channel(int channel)
        {
            var jumps =
                from point in breakpoints
                from order in Enumerable.Range(point.Lowest, point.Terms)
                select (point.Location.Value, (1 + random.NextDouble()) * Math.Pow(-4, order), order);
            return Steps.Coefficients(Bandwidth, [.. jumps]).Noisy(k => 1e-7 / k, seed + channel);
        }

        var band = Bands.Of(random.Next(3) == 0, [.. Enumerable.Range(0, random.Next(1, 3)).Select(Channel)]);
        NoiseProfile noise = new([(Math.Log(Bandwidth), 1), (0, 1 + Math.Log(Bandwidth))]);
        return new(band, band.Plain(), [.. breakpoints.Select(point => point.Moved(offset))], noise);
    }

    private static void Near(double expected, double actual) =>
        Assert.AtMost(Tolerance, Math.Abs(actual / expected - 1));

    private static void LeastSquares(int seed)
    {
        var fit = Draw(seed, offset: 1e-7);
        var dense = new DenseFit(fit);
        var deviations = dense.AmplitudeDeviations();
        Assert.Equal(dense.Freedom, fit.Freedom);
        Near(dense.Scatter, fit.Scatter);
        Near(
            dense.Scatter * Math.E * Math.Sqrt(fit.Band.Channels.Length * (fit.Band.Basis.IsReal ? 1 : 2)),
            fit.NoiseLevel
        );
        foreach (var ((channel, j, order), amplitude) in dense.Terms.Zip(dense.Amplitudes))
        {
            Near(amplitude, fit.Amplitude(j, order).TimesI(-channel).Re.Value);
            Near(deviations[(channel, j, order)], fit.Deviation(j, order));
            Near(dense.LocationDeviations[j], fit.LocationDeviation(j));
            Assert.Equal(0, fit.Size(j, fit.Breakpoints[j].Lowest - 1) + fit.Size(j, fit.Breakpoints[j].Highest + 1));
        }
    }

    private static void Step(int seed)
    {
        foreach (double offset in (double[])[1e-4, 1.5 / Bandwidth])
        {
            var fit = Draw(seed, offset);
            foreach (var (before, after, step) in fit.Locations().Zip(fit.Next(1).Locations(), new DenseFit(fit).Steps))
            {
                Near(Math.Clamp(step, -1.0 / Bandwidth, 1.0 / Bandwidth), after - before);
            }
        }
    }

    /// <summary>The priors are flat: over the circle, and over an amplitude's own size or the function's.</summary>
    private static void Evidence(int seed)
    {
        var fit = Draw(seed, offset: 0);
        var dense = new DenseFit(fit);
        double Range(int j, int order) =>
            fit.Size(j, order) + (order == fit.Breakpoints[j].Lowest ? Math.Pow(Bandwidth, -order - 1) : 0);
        double prior =
            fit.Breakpoints.Length * (Fit<Real64>.BreakpointCharge + Math.Log(2 * Math.PI))
            + dense.Terms.Sum(term => 1 + Math.Log(Range(term.Breakpoint, term.Order)));

        // A range is widened by the deviation, which is below 1% of it here.
        Assert.AtMost(0.01, Math.Abs(fit.Cost - dense.MarginalCost - prior));
    }

    private static void Degenerate()
    {
        var band = Bands.Of(Steps.Coefficients(Bandwidth));
        Near(Math.Sqrt(2) * band.Floor, new Fit<Real64>(band, band.Plain(), [], new([(0, -9)])).NoiseLevel);
        Assert.True(double.IsPositiveInfinity(band.At(new(1, 0, 0), new(1, 0, 0)).Cost));

        double floor = new FitData<Wide<Bits2048>>([new Complex<Wide<Bits2048>>[9]], FourierBasis.Exponentials).Floor;
        Assert.True(floor * Math.Abs(floor) > 0);
    }
}
