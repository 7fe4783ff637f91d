using Eckhoff.Auto;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>What the sizes of the coefficients say before any fit, on either side of each threshold.</summary>
internal static class EnvelopeTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/envelope",
            Case("coefficients die out if the last fifth is a hundredth of what a jump would leave", DyingOut),
            Case("a knee lies from k = 4 to nine tenths of the band", Knee),
            Case("a level floor needs four coefficients, and three are tones", Tones),
            Case("the upper half alone is compared, with both ends of the given range", Halves),
            Case("the sizes give an exponential filter its order and its strength, at any scale", Filter),
            Case("a filter needs five legible coefficients, up to k = 8 or more", Legible),
            Case("a cliff among the last tenth of the coefficients is no padding", LastTenth)
        );

    private static Envelope Sizes(Func<int, double> size, int top = 64) =>
        new(Bands.Of([0, .. Enumerable.Range(1, top).Select(k => (Complex)size(k))]));

    private static void DyingOut()
    {
        // k·|c_k| reaches 39 before the tail, and a hundredth of that is 64 times 0.0061.
        static bool DiesOut(double tail) => Sizes(k => k < 40 ? 1 : tail).DiesOut;
        Assert.Equal((true, false, false), (DiesOut(0.005), DiesOut(0.007), Sizes(_ => 0).DiesOut));
    }

    private static void Knee()
    {
        static int From(int first, int top = 60) => Sizes(k => (k < first ? 1 : 0.1) / k, top).Knee();
        Assert.Equal((4, 54, 60, 8), (From(4), From(54), From(55), From(9, top: 8)));
        Assert.Equal(64, Sizes(_ => 0).Knee());
    }

    private static void Tones()
    {
        static bool IsLevel(int tones) =>
            Sizes(k =>
                    k <= 8 ? 0.1
                    : k > 64 - tones ? 1
                    : 1e-9
                )
                .IsLevel(1, 8, 0.2);
        Assert.Equal((false, true), (IsLevel(3), IsLevel(4)));
    }

    private static void Halves()
    {
        static bool IsLevel(int loud, double upper) =>
            Sizes(k =>
                    k == loud ? 100
                    : k > 32 ? upper
                    : 1
                )
                .IsLevel(1, 8, 0.2);
        Assert.Equal((true, false, false), (IsLevel(32, 1), IsLevel(32, 0.1), IsLevel(8, 1)));
    }

    private static void Filter()
    {
        foreach (double scale in (double[])[1e-3, 1e6])
        {
            double Size(int k) => scale * Math.Max(Math.Exp(-36 * Math.Pow(k / 64.0, 6)) / k, 3e-10);
            var (top, gain) = Sizes(Size).Filter()!.Value;
            Assert.Equal((56, 3), (top, gain.Degree));
            Assert.AtMost(1e-9, Math.Abs(gain.LogAt(48) + 36 * Math.Pow(0.75, 6)));
        }
    }

    private static void Legible()
    {
        static int? Last(double width, int stride) =>
            Sizes(k => (k - 1) % stride == 0 ? Math.Exp(-36 * Math.Pow(k / width, 4)) / k : 0).Filter()?.Top;
        Assert.Equal((null, 8, null, 11), (Last(9.3, 1), Last(9.6, 1), Last(11, 2), Last(13.5, 2)));
    }

    private static void LastTenth()
    {
        Assert.Equal((false, false), (new Extent(20, 18, 20).IsPadded, new Extent(20, 18, 20).IsOneSided));
        Assert.Equal((true, true), (new Extent(20, 17, 20).IsPadded, new Extent(20, 17, 20).IsOneSided));
    }
}
