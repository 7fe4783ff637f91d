using System.Globalization;
using System.Numerics;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Spec.Auto;

/// <summary>A kind of input, and the accuracy that the auto method is to reach on it in double, with no hint.</summary>
/// <param name="Noise">The standard deviation of the noise on the real part, and on the imaginary part.</param>
/// <param name="Digits">The significant digits that each part is rounded to. Seventeen leave it as it is.</param>
internal sealed record Target(
    string Name,
    int Bandwidth,
    double Location,
    double Value,
    double Noise = 0,
    int Digits = 17
)
{
    public static Target Exact128 { get; } = new("M = 128", 128, 1e-10, 1e-8);

    public static Target Exact64 { get; } = new("M = 64", 64, 1e-8, 1e-6);

    public static Target Noisy { get; } = new("M = 128, noise 1e-4", 128, 2e-3, 5e-2, Noise: 1e-4);

    public static Target Rounded { get; } = new("M = 128, 5 digits", 128, 1e-4, 1e-2, Digits: 5);

    public static IReadOnlyList<Target> All { get; } = [Exact128, Exact64, Noisy, Rounded];

    /// <summary>The noise is seeded by the data, so that a case is wholly given by its function.</summary>
    public Complex[] Spoil(Complex[] exact)
    {
        var random = new Random(exact[1].Real.GetHashCode());
        double Part(double x) =>
            double.Parse(
                (x + Normal.Sample(random, 0, Noise)).ToString($"E{Digits - 1}", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
        return [.. exact.Take(Bandwidth + 1).Select(c => new Complex(Part(c.Real), Part(c.Imaginary)))];
    }

    public Reconstruction<Real64> Run(AnalyticFunction f) => Reconstruct.Auto(Spoil(f.Coefficients(Bandwidth)));

    public Criterion[] Judge(Answer answer) => [answer.Count, answer.Locations(Location), answer.Values(Value)];

    public Criterion[] Judge(AnalyticFunction f) => Judge(Answer.Of(f, Run(f)));

    public override string ToString() => Name;
}
