using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>A smooth filter that is in no table is undone, and the uncertainties allow for its level.</summary>
internal static class FreeGainTests
{
    private static readonly AnalyticFunction Function = new([
        new(-2.13, new(Form.Cosine, 1.2, 0.2, 0.1, 0.3)),
        new(0.37, new(Form.Constant, 0, 0, 0, 0)),
        new(1.9, new(Form.Constant, -0.8, 0, 0, 0)),
    ]);

    private static readonly (string Name, Func<double, double> Gain, bool IsBlur)[] Filters =
    [
        ("the sharpened raised cosine", η => Vandeven((1 - double.CosPi(η)) / 2), false),
        ("Vandeven's filter", Vandeven, false),
        ("Bohman's window", η => (1 - η) * double.CosPi(η) + double.SinPi(η) / Math.PI, true),
        ("Welch's window", η => 1 - η * η, true),
    ];

    [Tests]
    public static Test All =>
        Group(
            "auto/free gain",
            from filter in Filters
            from bandwidth in (int[])[64, 150]
            select Case($"{filter.Name} at M = {bandwidth}", () => IsUndone(filter.Gain, filter.IsBlur, bandwidth))
        );

    /// <summary>Of order 4.</summary>
    private static double Vandeven(double η) => 1 - Math.Pow(η, 4) * (35 - η * (84 - η * (70 - 20 * η)));

    private static void IsUndone(Func<double, double> gain, bool isBlur, int bandwidth)
    {
        var result = Auto(Function.Coefficients(bandwidth).Select((c, k) => c * gain((double)k / bandwidth)));
        double[] locations = [.. Function.Pieces.Select(piece => piece.Start)];
        AreAt(result.Jumps.Select(jump => jump.Location.Value), 1e-8, locations);
        Assert.Equal(
            isBlur ? "Blurred" : "",
            string.Join(" ", result.Diagnostics.Where(said => said.Warning is not null).Select(said => said.Cause))
        );
        double error = Enumerable
            .Range(0, 500)
            .Select(i => Math.PI * (i / 250.0 - 1))
            .Where(x => locations.All(location => Math.Abs(x - location) > Math.PI / bandwidth))
            .Max(x => Math.Abs(result.ValueAt(x).Re.Value - Function.ValueAt<Real64>(x).Value));
        Assert.AtMost(1e-2, error);
        Assert.AtMost(result.ValueUncertainty!.Value.Value, error);
    }
}
