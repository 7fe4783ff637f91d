using Eckhoff.Auto;
using static EckhoffSpec.Tests.Implementation.Steps;
using Breakpoint = Eckhoff.Auto.Breakpoint<Eckhoff.Numbers.Real64>;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>What a fitted gain says of the measurement, on a step under a known one.</summary>
internal static class GainTests
{
    private static readonly Breakpoint Step = new(1, 0, 0);

    [Tests]
    public static Test All =>
        Group(
            "auto/gain",
            Case("a gain that is given more terms keeps its shape, and it never loses its last", Terms),
            Case("its rise gives the number of samples, however many", Samples),
            Case("under a filter it does so up to 200 samples for each coefficient", UnderAFilter),
            Case("one that rises towards 1 from below is no boost", Dip),
            Case("a blur damps the first quarter of the band like k², and a filter does not", Blur),
            Case("a trial gain pays on damped data, and only loud noise can hide aliasing from it", Trial),
            Case("under a gain, a faint peak near a jump is its misfit, and one far from it is not", Halo)
        );

    private static Fit Under(Func<int, double> gain, int top = 64, double noise = 0) =>
        Bands
            .Of(Coefficients(top, (1, 1, 0)).Select((c, k) => k == 0 ? c : c * gain(k)).ToArray().Noisy(_ => noise))
            .At(Step);

    private static Fit Given(Gain gain, int top = 64) => new(Under(gain.At, top).Band, [Step], NoiseProfile.Flat, gain);

    private static double Aliasing(int k, int count) => Math.PI * k / count / double.SinPi((double)k / count);

    private static void Terms()
    {
        Assert.AtMost(1e-14, Math.Abs(Gain.Exponential(40, 4, 1).OfDegree(5, 64).LogAt(20) + 1 / 16.0));
        var fit = Given(Gain.Exponential(64, 2, 1));
        Assert.Equal((fit, 3), (fit.Regained(-1), fit.With([Step], fit.Gain.OfDegree(3, 64)).Gain.Degree));
    }

    private static void Samples()
    {
        foreach (var (top, count) in new[] { (64, 130), (64, 500), (64, 40_000), (512, 1030) })
        {
            Assert.Equal(count, Under(k => Aliasing(k, count), top).Regained(8).Settled().Samples());
        }
    }

    private static void UnderAFilter()
    {
        static int? Found(int count) =>
            Under(k => Aliasing(k, count) * Math.Exp(-0.3 * Math.Pow(k / 64.0, 16))).Regained(9).Settled().Samples();
        Assert.Equal((5000, null), (Found(5000), Found(20_000)));
    }

    private static void Dip()
    {
        // log H is about −0.04 half-way, and ∓0.01 at the end.
        Assert.Equal((false, true), (Given(new(64, [-0.11, 0.1])).IsBoost(), Given(new(64, [-0.09, 0.1])).IsBoost()));
    }

    private static void Blur()
    {
        static bool IsBlur(int order, double strength, int top = 64) =>
            Given(Gain.Exponential(top, order, strength), top).IsBlur();
        Assert.Equal((true, true, false), (IsBlur(2, 1), IsBlur(2, 0.01), IsBlur(4, 8)));
        Assert.Equal((false, true), (IsBlur(8, 200, top: 12), IsBlur(4, 8, top: 12)));
    }

    private static void Trial()
    {
        static TrialGain Of(double damping, double noise) =>
            new(Under(k => 1 - damping * k * k / 4096, noise: noise).Settled());
        Assert.Equal((true, false), (Of(0.1, 1e-6).Pays, Of(0, 1e-6).Pays));
        Assert.Equal((true, false), (Of(0, 1e-3).MayHideAliasing, Of(0, 1e-5).MayHideAliasing));
    }

    private static void Halo()
    {
        static bool HasPeak(double at, double size) =>
            Moves.Peaks(Bands.Of(Coefficients(128, (1, 1, 0), (at, size, 0))).At(Step).Regained(1)).Length > 0;
        Assert.Equal((false, true, true), (HasPeak(1.2, 5e-4), HasPeak(1.2, 2e-3), HasPeak(2, 5e-4)));
    }
}
