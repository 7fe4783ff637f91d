using Eckhoff.Auto;
using Eckhoff.Numbers;
using MathNet.Numerics.Distributions;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Data and fits for the tests of the auto method's parts.</summary>
internal static class Bands
{
    public static FitData<Real64> Of(params Complex[][] channels) => Of(isEven: false, channels);

    public static FitData<Real64> Of(bool isEven, params Complex[][] channels) =>
        new([.. channels.Select(channel => Array.ConvertAll(channel, Complex<Real64>.From))], new FourierBasis(isEven));

    /// <summary>Adds Gaussian noise to both parts of c_k, of the deviation σ(k).</summary>
    public static Complex[] Noisy(this Complex[] exact, Func<int, double> sigma, int seed = 1)
    {
        var normal = new Normal(new Random(seed));
        return [.. exact.Select((c, k) => k == 0 ? c : c + sigma(k) * new Complex(normal.Sample(), normal.Sample()))];
    }

    /// <summary>The fit at these very locations, with equal weights.</summary>
    public static Fit<Real64> At(this FitData<Real64> band, params Breakpoint<Real64>[] breakpoints) =>
        new(band, band.Plain(), breakpoints, NoiseProfile.Flat);

    public static Hypothesis Plain(this FitData<Real64> band) => new(band.Top, band.Basis, Window.None, []);

    public static IEnumerable<double> Locations(this Fit<Real64> fit) =>
        fit.Breakpoints.Select(point => point.Location.Value);
}
