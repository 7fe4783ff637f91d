using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Tests.Implementation;

internal static class GridPowerTests
{
    [Tests]
    public static Test All =>
        Case("conventions/the power on a grid is that of the sum, in one pass or in several", () =>
        {
            Complex<Real64>[] x = [.. Enumerable.Range(0, 11).Select(k => new Complex<Real64>(k % 3, 2 - k))];
            double Direct(int j) =>
                x.Select((c, k) => c * Complex<Real64>.Cis(Math.Tau * j * k / 32))
                    .Aggregate((a, b) => a + b)
                    .SquaredAbs.Value;
            foreach (int passes in (int[])[1, 4])
            {
                var power = new double[32];
                GridPower.AddTo(power, x, passes);
                Assert.AtMost(1e-10, power.Select((p, j) => Math.Abs(p - Direct(j))));
            }
        });
}
