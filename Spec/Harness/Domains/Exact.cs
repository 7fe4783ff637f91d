using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>The cases of the claims that are decided in integers and fractions.</summary>
internal static class Exact
{
    public static Domain<ExactNode> Nodes =>
        new(
            (context, property) =>
                context.ForAll(
                    Arb.From(ExactNode.Generator(maxOrder: 10, maxStride: 1_000_000), node => node.Simpler()),
                    context.Profile.Cases(100),
                    "Gaussian rationals with d = 0..10, N ≤ 10^6",
                    property,
                    node => [$"d = {node.Order}"]
                )
        );

    /// <summary>A few different nodes, and a margin of 1 or 2.</summary>
    public static Domain<NodeSet> SetsOfNodes =>
        new(
            (context, property) =>
                context.ForAll(
                    (
                        from count in Gen.Choose(1, 3)
                        from nodes in ExactNode.Generator(maxOrder: 2, maxStride: 1).ArrayOf(count)
                        from spare in Gen.Choose(1, 2)
                        select new NodeSet([.. nodes.DistinctBy(node => node.Z)], spare)
                    ).ToArbitrary(),
                    context.Profile.Cases(30),
                    "Gaussian rationals with K ≤ 3, ℓ_j ≤ 3",
                    property,
                    set => [$"K = {set.Nodes.Length}"]
                )
        );

    public static Domain<int> Orders =>
        new((context, property) => context.ForEvery(0.Through(Top(context)), $"every d ≤ {Top(context)}", property));

    /// <summary>The i ≤ d of the polynomials s_i^d.</summary>
    /// <param name="upToOrder">A limit for a costly check.</param>
    public static Domain<(int I, int D)> Indices(int upToOrder = int.MaxValue) =>
        new(
            (context, property) =>
            {
                int top = Math.Min(upToOrder, Top(context));
                return context.ForEvery(
                    from d in 0.Through(top)
                    from i in 0.Through(d)
                    select new { i, d },
                    $"every i ≤ d ≤ {top}",
                    index => property((index.i, index.d))
                );
            }
        );

    private static int Top(Context context) => context.Profile.Choose(6, 40, 48);

    internal sealed record NodeSet(ExactNode[] Nodes, int Spare)
    {
        public override string ToString() => string.Join<ExactNode>('\n', Nodes);
    }
}
