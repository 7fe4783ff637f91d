using Eckhoff;
using Eckhoff.Auto;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Where 64 coefficients are taken to end.</summary>
internal static class CutoffTests
{
    private static readonly (string Name, int End, Func<int, double> Size)[] Spectra =
    [
        ("a jump is not cut", 64, k => 1.0 / k),
        ("nor is a kink in the second derivative", 64, k => Math.Pow(k, -3)),
        ("zeros are cut", 40, k => k <= 40 ? 1.0 / k : 0),
        ("the last coefficient alone is cut", 63, k => k <= 63 ? 1.0 / k : 0),
        ("eight coefficients may be left", 8, k => k <= 8 ? 1.0 / k : 0),
        ("seven may not", 64, k => k <= 7 ? 1.0 / k : 0),
        ("a floor six times lower is cut", 40, k => k <= 40 ? 1 : 1.0 / 6),
        ("a floor four times lower is not", 64, k => k <= 40 ? 1 : 1.0 / 4),
        ("a floor with every other coefficient zero is cut", 41, k => k % 2 * (k <= 41 ? 1 : 0.1)),
        ("the first of two cliffs counts", 20, k => k <= 20 ? 1
            : k <= 40 ? 0.1
            : 0.01),
        ("a cliff is cut after a coefficient that is small by chance", 40, k => k < 40 ? 1
            : k == 40 ? 1e-3
            : 0),
        ("a fall that goes on is no cliff", 64, k => k <= 40 ? 1 : Math.Pow(0.7, k - 34)),
        ("a smooth function that falls to a floor is not cut", 64, k => Math.Max(Math.Pow(10, -k), 1e-17)),
        ("nor is one that falls to zero", 64, k => k <= 30 ? Math.Pow(0.3, k) : 0),
        ("three tones over a floor are not cut", 64, k => k is 30 or 35 or 40 ? 1 : 0.01),
        ("four are", 40, k => k is 25 or 30 or 35 or 40 ? 1 : 0.01),
        ("three tones over a far lower floor are not cut", 64, k => k is 30 or 35 or 40 ? 1 : 1e-9),
    ];

    [Tests]
    public static Test All =>
        Group("auto/cutoff", Spectra.Select(row => Case(row.Name, () => Ends(row.End, row.Size))));

    private static void Ends(int end, Func<int, double> size)
    {
        Complex[] sizes = [.. Enumerable.Range(0, 65).Select(k => size(Math.Max(k, 1)))];
        Assert.Equal(end, Cutoff.Of(Spectrum.OfReal(sizes), 1));
        var oneSided = Spectrum.OfComplex([.. sizes.Reverse(), .. new Complex[64]]);
        Assert.Equal((end, 64), (Cutoff.Of(oneSided, -1), Cutoff.Of(oneSided, 1)));
    }
}
