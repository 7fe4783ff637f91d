using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using static EckhoffSpec.Tests.Implementation.Answers;
using static EckhoffSpec.Tests.Implementation.Steps;
using Breakpoint = Eckhoff.Auto.Breakpoint<Eckhoff.Numbers.Real64>;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The bands on which the search works, and what it says of its models.</summary>
internal static class SearchTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/search",
            Case("a band beyond k = 16384 is searched from its first sixteenth", LongBand),
            Case("a sketch retreats from spoilt coefficients, as far as k = 16", Retreat),
            Case("a model is hollow if it misses a tenth of the coefficients at k = 12", Hollow),
            Case("close breakpoints draw a front by any of their first three derivatives", Front),
            Case("a peak counts beyond its clearance only, and at the end of a cosine series too", Peaks),
            Case("the scale is set by the last coefficient too, and by negative indices", Scale),
            Case("samples of an even function support only the orders that fit before its next jump", Supported)
        );

    private static void LongBand()
    {
        static Search Of(int top) => new(Bands.Of(Coefficients(top, (1, 1, 0))), 0);
        var search = Of(16385);
        Assert.Equal((null, 1024), (Of(16384).Shortened(), search.Shortened()!.Nothing().Fit.Band.Top));
        AreAt(search.Sketch().Fit.Locations(), 1e-12, 1);
    }

    private static void Retreat()
    {
        var band = Bands.Of(Coefficients(23, (1, 1, 0)).Noisy(k => k > 16 ? 0.01 : 1e-12));
        Assert.Equal(16, Search.BestSketch(band, 0).Fit.Band.Top);
    }

    private static void Hollow()
    {
        static bool IsHollow(int last, double factor)
        {
            var band = Bands.Of([.. Coefficients(64, (1, 1, 0)).Select((c, k) => k > last ? c : c * factor)]);
            NoiseProfile steep = new([(Math.Log(last + 1), -20), (Math.Log(last), 0), (0, 0)]);
            Fit<Real64> fit = new(band, [new(1, 0, 0)], steep);
            return new Model(new(band, 0), fit.Settled(), isBest: true, 1e4).IsHollow;
        }

        Assert.Equal((true, false, false), (IsHollow(20, 2), IsHollow(20, 1.03), IsHollow(9, 3)));
    }

    private static void Front()
    {
        static bool Draws(int order, double share) =>
            Bands
                .Of(Coefficients(32, (1, 1, 0), (1.5, 1, 0), (1, share * Math.Pow(32, order), order)))
                .At(new(1, 0, 3), new(1.5, 0, 0))
                .DrawsFront();
        Assert.True(Enumerable.Range(1, 3).All(order => Draws(order, 0.2) && !Draws(order, 0.1)));
    }

    private static void Peaks()
    {
        var fit = Bands.Of(Coefficients(32, (0, 1, 0), (Math.PI / 2, 1, 0))).At(new Breakpoint(0, 0, 0));
        bool IsSeen(double clearance) =>
            Scan.Peaks(fit, clearance).Any(peak => Math.Abs(peak.Location - Math.PI / 2) < 0.01);
        Assert.Equal((true, false), (IsSeen(1.5), IsSeen(Math.PI / 2)));

        var even = Bands.Of(isEven: true, [0, .. Enumerable.Range(1, 32).Select(k => (Complex)(double.CosPi(k) / k))]);
        AreAt([Scan.Peaks(even.At())[0].Location], 1e-9, Math.PI);
    }

    private static void Scale()
    {
        Spectrum<Real64> spectrum = new(8, isReal: false, k => new(k == -8 ? 64 : 1, 0));
        Assert.Equal(new Complex<Real64>(64, 0).Exponent, FitData.ExponentOf(spectrum));
    }

    private static void Supported()
    {
        // In a cosine series the two lie five samples apart.
        static int Highest(bool isEven) =>
            new SampledBasis(isEven, 64, false)
                .Supported<Real64>([new(-1, 0, 9), new(1 + 5 * Math.Tau / 64, 0, 9)])[0]
                .Highest;
        Assert.Equal((2, 9), (Highest(isEven: true), Highest(isEven: false)));
    }
}
