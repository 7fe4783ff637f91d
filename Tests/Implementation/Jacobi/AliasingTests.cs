using Eckhoff;
using Eckhoff.Auto;
using EckhoffSpec.Generators.Jacobi;
using FsCheck;
using FsCheck.Fluent;
using MathNet.Numerics.Integration;

namespace EckhoffSpec.Tests.Jacobi;

/// <summary>Modes that come from values at Gauss nodes are aliased, and exact ones are not.</summary>
internal static class AliasingTests
{
    private const int Degree = 64;
    private const double Shock = 0.2;

    [Tests]
    public static Test All =>
        Group(
            "jacobi/aliasing",
            Case("the tail of a steep piece is not taken for it", IsAbsentFromExactSeries),
            Case("Gauss nodes cause it, and the uncertainty allows for it", IsFoundInNodalData)
        );

    private static void IsAbsentFromExactSeries()
    {
        var findings = JacobiCase
            .Arbitrary.Generator.Where(f => f.Jumps.Count() == 3)
            .Sample(40, new Rnd(7), 50)
            .SelectMany(f => Reconstruct.FromJacobi(f.Coefficients(Degree), f.Alpha, f.Beta).Diagnostics);
        Assert.Equal("", string.Join("; ", findings.Where(IsAliasing)));
    }

    private static void IsFoundInNodalData()
    {
        foreach (int nodes in (int[])[Degree + 1, 200, 1000])
        {
            var found = Reconstruct.FromLegendre(ByQuadrature(nodes));
            var jump = found.Jumps.Single();
            Assert.True(found.Diagnostics.Any(IsAliasing), $"{nodes} nodes");
            Assert.AtMost(jump.Uncertainty!.Value.Value, Math.Abs(jump.Location.Value - Shock));
        }
    }

    private static bool IsAliasing(Diagnostic said) => said.Cause is Cause.Aliased or Cause.MaybeAliased;

    private static double[] ByQuadrature(int nodes)
    {
        var (rule, modes) = (new GaussLegendreRule(-1, 1, nodes), new double[Degree + 1]);
        foreach (var (x, weight) in rule.Abscissas.Zip(rule.Weights))
        {
            var (value, before, p) = (x < Shock ? Math.Cos(4 * x) : -Math.Exp(x), 0.0, 1.0);
            for (int n = 0; n <= Degree; n++)
            {
                modes[n] += (n + 0.5) * weight * value * p;
                (before, p) = (p, ((2 * n + 1) * x * p - n * before) / (n + 1));
            }
        }

        return modes;
    }
}
