using Eckhoff;
using Eckhoff.Baselines;
using Eckhoff.Numbers;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Implementation;

internal static class SubvoxelTests
{
    private const int Bandwidth = 12;
    private const double Voxel = Math.Tau / (2 * Bandwidth + 1);

    [Tests]
    public static Test All =>
        Property(
            "baselines/the subvoxel shift is its definition, written out point by point",
            Arb.From(Gen.Choose(0, 999)),
            at =>
            {
                var spectrum = Spectrum.OfReal(Steps.Coefficients(Bandwidth, [.. Steps.TwoJumps, (at / 333.0, 1, 0)]));
                var sum = new Reconstruction<Real64>(spectrum, [], 0);
                double[] values = new SubvoxelShift(1, 3).ValuesOnGrid(spectrum, 2 * Bandwidth + 1);
                Assert.AtMost(
                    1e-12,
                    values.Select(
                        (value, i) => Math.Abs(value - Direct(x => sum.ValueAt(x).Re.Value, i * Voxel - Math.PI))
                    )
                );
            },
            cases: 6
        );

    private static double Direct(Func<double, double> f, double x)
    {
        double Variation(double y, double step) =>
            Enumerable.Range(1, 3).Sum(n => Math.Abs(f(y + n * step) - f(y + (n + 1) * step)));
        double shift = Enumerable
            .Range(-20, 41)
            .Select(s => s / 40.0)
            .MinBy(s => Math.Min(Variation(x + s * Voxel, Voxel), Variation(x + s * Voxel, -Voxel)));
        return double.Lerp(f(x + shift * Voxel), f(x + (shift - Math.Sign(shift)) * Voxel), Math.Abs(shift));
    }
}
