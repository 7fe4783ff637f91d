using Eckhoff.Auto;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Where a signal sinks into white noise, on spectra of known power.</summary>
internal static class FloorTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/floor",
            Case("a tone extends the signal if it is within an octave of it, and stands alone beyond", () =>
            {
                static int Signal(int last) => Floor(k => k == 64 ? 1e6 : Above(last, k)).Signal;
                Assert.Equal((64, 29), (Signal(30), Signal(29)));
            }),
            Case("a floor spans a ratio of 2.5 in k", () =>
                Assert.Equal(
                    (true, false),
                    (Floor(k => Above(23, k), top: 60).IsWhite, Floor(k => Above(24, k), top: 60).IsWhite)
                )
            ),
            Case("without jumps, a floor of more than a thousandth of the power is kept", () =>
                Assert.Equal(
                    (true, false),
                    (Floor(k => Above(2, k), total: 64_000).IsWhite, Floor(k => Above(2, k), total: 63_000).IsWhite)
                )
            ),
            Case("a floor that surely slopes is texture, however gently", () =>
                Assert.True(!Floor(k => Math.Pow(k, -0.6), top: 200).IsWhite)
            ),
            Case("noise in every other coefficient is no row of tones, and silence has none", () =>
                Assert.Equal((false, false), (Floor(k => k % 2).StandsOut(63), Floor(_ => 0).StandsOut(63)))
            )
        );

    /// <summary>A signal up to the last k, over a floor of mean 1.</summary>
    private static double Above(int last, int k) => k <= last ? 1e3 : 0.5 + k % 2;

    private static NoiseFloor Floor(Func<int, double> power, int top = 64, double total = 1e9) =>
        new([0, .. Enumerable.Range(1, top).Select(power)], rounding: 1e-16, total, hasJumps: false);
}
