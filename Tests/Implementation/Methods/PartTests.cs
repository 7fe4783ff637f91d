using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Parts of the paper's folders that only the added methods call.</summary>
internal static class PartTests
{
    [Tests]
    public static Test All => Group("methods/parts", Case("a prepared transform is the plain one", () =>
            {
                Complex<Real64>[] x = [.. Enumerable.Range(0, 8).Select(k => new Complex<Real64>(k * k, 3 - k))];
                var expected = Fft.Synthesise(x);
                Fft.Synthesiser<Real64>(8)(x);
                Assert.AtMost(1e-13, x.Zip(expected, (a, b) => (a - b).Abs.Value));
            }), Case("the second part of a jump is its imaginary one", () => Assert.Equal(3, new Jump<Real64>(0, [new(2, 3)]).Part(1).Magnitudes[0].Re.Value)), Case("jumps that are reported and not removed leave the values alone", () =>
            {
                Reconstruction<Real64> plain = new([new(1, [new(5, 0)])], 0, [], Spectrum.OfReal([2, 0.5]));
                Assert.Equal((1, 3.0), (plain.Jumps.Count, plain.ValueAt(0).Re.Value));
            }));
}
