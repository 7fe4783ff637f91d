using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The Prony maps of §6.1 that claims range over.</summary>
internal static class PronyMaps
{
    public static IEnumerable<PronyMap> Pairs =>
        from first in 1.Through(6)
        from second in 1.Through(3)
        from eighths in 1.Through(4)
        select new PronyMap([0, eighths / 8.0], [Ones(first), Ones(second)], Start: 0, Stride: 1);

    public static Domain<PronyMap> WithTwoNodes => Domain.OfEvery(Pairs, "two nodes, ℓ ≤ (6, 3)");

    /// <summary>On the samples of Algorithm 2: σ, 2σ, and so on.</summary>
    public static Domain<PronyMap> WithOneNode =>
        Domain.OfEvery(
            from length in 1.Through(11)
            from stride in (int[])[1, 7, 1000]
            select new PronyMap([0.125], [Ones(length)], stride, stride),
            "one node, ℓ ≤ 11, σ = 1, 7, 1000"
        );

    /// <summary>Steps at 0 and π, on the set S_2 of M = 400, 440, …, 4000.</summary>
    public static Domain<PronyMap> OfOppositeSteps =>
        Domain.OfEvery(
            10.Through(100).Select(n => new PronyMap([0, 0.5], [Ones(1), Ones(1)], 0, 1).Decimated(40 * n)),
            "jumps at 0 and π, d = 0, M = 400..4000"
        );

    public static Domain<PronyMap> Any =>
        Domain.OfRandom(
            Random().ToArbitrary(),
            Near,
            p => p.Cases(100),
            "K = 1..4, ℓ_j ≤ 4, t ≤ 50, σ ≤ 100",
            map => [$"K = {map.Turns.Count}"]
        );

    private static Complex<Wide576>[] Ones(int count) => [.. Enumerable.Repeat(Complex<Wide576>.One, count)];

    /// <summary>The nodes are 101st roots of unity, which no stride below 101 can merge.</summary>
    private static Gen<PronyMap> Random()
    {
        var amplitude =
            from size in Gen.Choose(1, 16)
            from sign in Gen.Elements(-0.25, 0.25)
            select new Complex<Wide576>(size * sign, 0);
        return from count in Gen.Choose(1, 4)
            from roots in Gen.Shuffle(0.Through(100))
            from amplitudes in Gen.Choose(1, 4).SelectMany(amplitude.ArrayOf).ArrayOf(count)
            from start in Gen.Choose(0, 50)
            from stride in Gen.Choose(1, 100)
            select new PronyMap([.. roots.Take(count).Select(root => root / 101.0)], amplitudes, start, stride);
    }

    /// <summary>δ_σ is computed in double, and has too few digits below 1e-3.</summary>
    private static PronyMap Near(PronyMap map, Random random)
    {
        int node = random.Next(map.Turns.Count);
        double step = FunctionMoves.Step(random, 8) / map.Stride;
        var moved = map with { Turns = [.. map.Turns.Select((turn, j) => j == node ? turn + step : turn)] };
        return moved.Separation > 1e-3 ? moved : map;
    }
}
