using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using static EckhoffSpec.Tests.Implementation.Steps;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>What is left of a step when a known model is taken from it, as a real and as a complex function.</summary>
internal static class RemainderTests
{
    [Tests]
    public static Test All =>
        Group("auto/remainder", Case("the unexplained share is measured against the model under its gain", () =>
            {
                var gain = Gain.Exponential(64, 4, 2);
                Assert.AtMost(
                    1e-12,
                    Left(k => 1.1 * gain.At(k), 64, gain).Select(left => Math.Abs(left.Unexplained - 1 / 101.0))
                );
            }), Case("a narrow band leaves out signal if what lies beyond has over half its due size", () =>
            {
                Assert.True(Left(k => k > 32 ? 0.6 : 1, 32, Gain.None).All(left => left.LeavesOutSignal));
                Assert.True(Left(k => k > 32 ? 0.4 : 1, 32, Gain.None).All(left => !left.LeavesOutSignal));
            }), Case("a gain is not continued beyond its band", () =>
            {
                var gain = Gain.Exponential(32, 4, 2);
                Assert.True(Left(k => k > 32 ? 0.4 : gain.At(k), 32, gain).All(left => !left.LeavesOutSignal));
            }), Case("the band ends before a window, however slight, and not before what is larger than the model", () =>
            {
                static IEnumerable<int> Trusted(double change) =>
                    Left(k => k > 56 ? 1 + change : 1, 64, Gain.None).Select(left => left.Trusted);
                Assert.True(Trusted(-1e-10).All(top => top <= 56) && Trusted(3).All(top => top == 64));
            }), Case("the error of exact data is some tens of roundings of their mean", () => Assert.True(Left(_ => 1, 64, Gain.None, mean: 1e6).All(left => left.Error(0).Value is > 1e-9 and < 1e-8))));

    private static IEnumerable<Remainder<Real64>> Left(Func<int, double> factor, int top, Gain gain, double mean = 0)
    {
        var step = Coefficients(64, (1, 1, 0));
        var detection = Detection.Of(Spectrum.OfReal(step), new(null, null, 0), FourierBasis.Exponentials, new(64));
        Complex[] c = [.. step.Select((ck, k) => k == 0 ? mean : ck * factor(k))];
        return from data in new[] { Spectrum.OfReal(c), new(64, isReal: false, k => Spectrum.OfReal(c)[k]) }
            let band = FitData.Of<Real64, Real64>(data.UpTo(top), detection.Exponent, FourierBasis.Exponentials)
            select new Remainder<Real64>(data, [new(1, [new(1, 0)])], band, gain, detection);
    }
}
