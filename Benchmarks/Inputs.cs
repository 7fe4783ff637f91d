using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Benchmarks;

/// <summary>Seeded work for the benchmarks.</summary>
internal static class Inputs
{
    /// <summary>Jumps spread unevenly round the circle, with |a_ℓ| from 0.3 to 1.3 times 2^ℓ.</summary>
    public static Jump<T>[] Jumps<T>(int count, int order)
        where T : struct, IReal<T>
    {
        var random = new Random(count);
        Complex<T> Magnitude(int l) => new(Math.ScaleB(0.3 + random.NextDouble(), l) * (2 * random.Next(2) - 1), 0);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(j => new Jump<T>(
                    6.2 * (j + 0.6 * random.NextDouble()) / count - 3.1,
                    [.. Enumerable.Range(0, order + 1).Select(Magnitude)]
                )),
        ];
    }

    public static Complex<T>[] Coefficients<T>(Jump<T>[] jumps, int bandwidth)
        where T : struct, IReal<T> =>
        [.. Enumerable.Range(0, bandwidth + 1).Select(k => (long)k).Select(new SingularPart<T>(jumps).Coefficient)];

    /// <summary>A method that is fast and wrong must not get a row.</summary>
    public static int Found(Jump<Real64>[] truth, IEnumerable<double> locations) =>
        locations.Count(location => truth.Any(jump => Math.Abs(jump.Location.Value - location) < 1e-10));
}
