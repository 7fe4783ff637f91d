using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Parts of the paper's folders that only the added methods call.</summary>
internal static class PartTests
{
    [Tests]
    public static Test All =>
        Group("methods/parts", Case("jumps that are reported and not removed leave the values alone", () =>
            {
                Reconstruction<Real64> plain = new([new(1, [new(5, 0)])], 0, [], Spectrum.OfReal([2, 0.5]));
                Assert.Equal((1, 3.0), (plain.Jumps.Count, plain.ValueAt(0).Re.Value));
            }));
}
