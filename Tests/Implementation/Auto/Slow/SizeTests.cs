using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;
using static Eckhoff.Reconstruct;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The auto method with many digits, jumps or coefficients. These are too slow to run for each mutant.</summary>
internal static class SizeTests
{
    private static readonly AnalyticFunction Bump = new([new(0.6, new(Form.Gaussian, 0, 1, 0.1, 0.9), Step: 1)]);

    [Tests]
    public static Test All =>
        Group(
            "auto/sizes",
            Case("twenty jumps from 40000 coefficients", TwentyJumps),
            Case("a search that runs out of work under an unlisted window finishes on a sample", OutOfWork),
            Case("more digits give more accuracy", MoreDigits),
            Case("doubles read into a wide type are taken at their own precision", WidenedDoubles),
            Case("a wide type may hold a scale that double cannot", WideScale)
        );

    private static void TwentyJumps()
    {
        double[] places = [.. Enumerable.Range(0, 20).Select(j => 0.3 * j - 3 + Math.Sin(j) / 10)];
        var jumps = places.SelectMany(x => new[] { (x, 2 + Math.Sin(9 * x), 0), (x, x, 1) });
        Answers.Finds(Auto(Steps.Coefficients(40_000, [.. jumps])), 1e-13, places);
    }

    private static void OutOfWork()
    {
        double[] places = [.. Enumerable.Range(0, 20).Select(j => 0.3 * j - 3 + Math.Sin(j) / 10)];
        var steps = Steps.Coefficients(1000, [.. places.Select((x, j) => (x, double.CosPi(j), 0))]);
        Taper bohman = new(Window.Bohman, 0);
        var result = Auto(steps.Select((c, k) => c * bohman.At(k / 1000.0)));
        Answers.AreAt(result.Jumps.Select(jump => jump.Location.Value), 1e-8, places);
        Assert.AtMost(1e-3, result.Jumps.Select(jump => Math.Abs(jump.Magnitudes[0].Abs.Value - 1)));
    }

    private static void MoreDigits()
    {
        Assert.AtMost(1e-26, ErrorIn(Bump.Coefficients<DoubleDouble>(128)));
        Assert.AtMost(1e-35, ErrorIn(Bump.Coefficients<Wide<Bits256>>(128)));
    }

    private static void WidenedDoubles()
    {
        var result = Auto(Spectrum.OfReal(Bump.Coefficients(64).Select(Complex<Wide<Bits256>>.From)));
        Assert.AtMost(1e-13, Math.Abs(result.Jumps.Single().Location.ToDouble() - 0.6));
        Assert.True(result.Noise!.Value.ToDouble() is > 1e-21 and < 1e-17);
    }

    private static void WideScale() =>
        Assert.AtMost(
            1e-13,
            ErrorIn([.. Bump.Coefficients(64).Select(c => Complex<Wide<Bits256>>.From(c).ScaleB(-5000))])
        );

    private static double ErrorIn<T>(Complex<T>[] coefficients)
        where T : struct, IReal<T> =>
        Real.Abs(Auto(Spectrum.OfReal(coefficients)).Jumps.Single().Location - 0.6).ToDouble();
}
