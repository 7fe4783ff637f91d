using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Kernels;
using Eckhoff.Numbers;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Kernels;

/// <summary>
/// The kernels against their formulas, on lengths with and without whole packs and a remainder. Doubles take the vector
/// forms, and other numbers must not.
/// </summary>
internal static class KernelTests
{
    [Tests]
    public static Test All => Group("kernels", For<Real64>("double"), For<DoubleDouble>("double-double"));

    private static Arbitrary<(int Length, int Seed)> Lengths =>
        Gen.Choose(0, 70).Zip(Gen.Choose(0, 1 << 30)).ToArbitrary();

    private static Test For<T>(string name)
        where T : struct, IReal<T> =>
        Group(
            name,
            Property("the dot product is the plain sum within rounding", Lengths, Dot<T>),
            Property("adding a multiple is exact to the last bit, and touches nothing beyond x", Lengths, AddScaled<T>),
            Property("the window sum is the complex inner product within rounding", Lengths, Window<T>),
            Property(
                "model coefficients are the scalar ones to the last bit, and (2.2) within rounding",
                Lengths,
                Model<T>,
                40
            )
        );

    private static void Dot<T>((int, int) input)
        where T : struct, IReal<T>
    {
        var (x, y) = Pair<T>(input);
        T plain = x.Zip(y).Aggregate((T)0, (sum, pair) => sum + pair.First * pair.Second);
        Assert.AtMost(x.Length * x.Length, Roundings<T>(Columns.Dot<T>(x, y) - plain));
    }

    private static void AddScaled<T>((int, int) input)
        where T : struct, IReal<T>
    {
        var (x, y) = Pair<T>(input);
        T[] vector = [.. y, .. y];
        Columns.AddScaled<T>(vector, 0.3, x);
        Assert.True(vector.SequenceEqual([.. y.Zip(x, (b, a) => b + 0.3 * a), .. y]));
    }

    private static void Window<T>((int, int) input)
        where T : struct, IReal<T>
    {
        var (x, y) = Pair<T>(input);
        Complex<T>[] weights = [.. x.Zip(y, (re, im) => new Complex<T>(re, im))];
        Complex<T>[] values = [.. weights.Reverse().Select(w => w * w)];
        var difference = new WindowSum<T>(weights).Of(values) - Vectors.Inner<T>(weights, values);
        Assert.AtMost(8 * x.Length * x.Length, Roundings(difference));
    }

    private static void Model<T>((int Length, int Seed) input)
        where T : struct, IReal<T>
    {
        var random = new Random(input.Seed);
        Jump<T> At(T x) => new(3 * x, [.. Numbers<T>(random, random.Next(1, 5)).Select(a => new Complex<T>(a, a * a))]);
        Jump<T>[] jumps = [.. Numbers<T>(random, 3).Select(At)];
        var direct = new SingularPart<T>(jumps);

        // c_0 may be the first of a block, within one, or just past one.
        foreach (var (first, count) in new[] { (0, 3), (-512, 600), (random.Next(-700, 700), 17 * input.Length + 1) })
        {
            var (packed, scalar) = (new Complex<T>[count], new Complex<T>[count]);
            ModelCoefficients<T>.Write(packed, jumps, first);
            ModelCoefficients<T>.Write(scalar, jumps, first, inPacks: false);
            Assert.True(packed.SequenceEqual(scalar));
            Assert.AtMost(64, packed.Select((c, n) => Roundings(c - direct.Coefficient(first + n))));
        }
    }

    private static double Roundings<T>(Complex<T> error)
        where T : struct, IReal<T> => (error.Abs / Real.Epsilon<T>()).ToDouble();

    private static T[] Numbers<T>(Random random, int count)
        where T : struct, IReal<T> => [.. Enumerable.Range(0, count).Select(_ => (T)(6 * random.NextDouble() - 3) / 3)];

    private static (T[], T[]) Pair<T>((int Length, int Seed) input)
        where T : struct, IReal<T>
    {
        var random = new Random(input.Seed);
        return (Numbers<T>(random, input.Length), Numbers<T>(random, input.Length));
    }
}
