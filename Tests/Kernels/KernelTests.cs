using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Kernels;
using Eckhoff.Numbers;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Kernels;

/// <summary>The vector forms against the scalar ones, on lengths with and without whole packs and a remainder.</summary>
internal static class KernelTests
{
    private static readonly double Epsilon = Real.Epsilon<Real64>().Value;

    [Tests]
    public static Test All =>
        Group("kernels", [Property("the dot product is the scalar one within rounding", Lengths, input =>
                {
                    var (x, y) = Pair(input);
                    Assert.AtMost(
                        x.Length * x.Length * Epsilon,
                        Math.Abs((Columns.Dot<Real64>(x, y) - Loops<Real64>.Dot(x, y)).Value)
                    );
                }), Property("adding a multiple is the scalar form to the last bit, and touches nothing beyond x", Lengths, input =>
                {
                    var (x, y) = Pair(input);
                    Real64[] vector = [.. y, .. y];
                    Columns.AddScaled<Real64>(vector, 0.3, x);
                    Assert.True(vector.SequenceEqual([.. y.Zip(x, (b, a) => b + 0.3 * a), .. y]));
                }), Property("the window sum is the complex inner product within rounding", Lengths, input =>
                {
                    var (x, y) = Pair(input);
                    Complex<Real64>[] weights = [.. x.Zip(y, (re, im) => new Complex<Real64>(re, im))];
                    Complex<Real64>[] values = [.. weights.Reverse().Select(w => w * w)];
                    var difference = new WindowSum<Real64>(weights).Of(values) - Vectors.Inner<Real64>(weights, values);
                    Assert.AtMost(8 * x.Length * x.Length * Epsilon, difference.Abs.Value);
                }), Property("model coefficients in packs are the scalar ones to the last bit, and (2.2) within rounding", Lengths, input =>
                {
                    var random = new Random(input.Seed);
                    Jump<Real64>[] jumps =
                    [
                        .. Numbers(random, 3)
                            .Select(x => new Jump<Real64>(
                                3 * x,
                                [.. Numbers(random, 4).Select(a => new Complex<Real64>(a, a * a))]
                            )),
                    ];
                    var (first, count) = (random.Next(-700, 700), 17 * input.Length);
                    var (packed, scalar) = (new Complex<Real64>[count], new Complex<Real64>[count]);
                    ModelCoefficients<Real64>.Write(packed, jumps, first);
                    ModelCoefficients<Real64>.Write(scalar, jumps, first, inPacks: false);
                    Assert.True(packed.SequenceEqual(scalar));

                    var direct = new SingularPart<Real64>(jumps);
                    Assert.AtMost(
                        64 * Epsilon,
                        packed.Select((c, n) => (c - direct.Coefficient(first + n)).Abs.Value).DefaultIfEmpty().Max()
                    );
                })]);

    private static Arbitrary<(int Length, int Seed)> Lengths =>
        Gen.Choose(0, 70).Zip(Gen.Choose(0, 1 << 30)).ToArbitrary();

    private static Real64[] Numbers(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => (Real64)(2 * random.NextDouble() - 1))];

    private static (Real64[], Real64[]) Pair((int Length, int Seed) input)
    {
        var random = new Random(input.Seed);
        return (Numbers(random, input.Length), Numbers(random, input.Length));
    }
}
