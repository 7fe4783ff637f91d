namespace EckhoffSpec.Spec;

/// <summary>The exact polynomial vanishes at z.</summary>
internal static class Proposition9
{
    public static Claim RootAtZ =>
        Claim
            .Of("root-at-z", "Proposition 9", @"$p_N^d(z) = 0$ for $z = \omega^N$.")
            .RestsOn(Equation3_3.AlphaCorrected)
            .Exactly()
            .ProvedIn("Identities.v", "The whole statement, for every d, N, ω and α.")
            .ForAll(Exact.Nodes)
            .Holds(VanishesExactly)
            .ForAll(Systems.AtAnyStride)
            .Holds(system =>
                Outcome.AtMost(
                    "|p(z)|",
                    system.ExactAt(system.Z).Value.Size(),
                    system.Rounding * system.Exact.Polynomial.Sum(coefficient => coefficient.Size())
                )
            );

    private static Outcome VanishesExactly(ExactNode node)
    {
        var value = Gaussian.Sum(node.Polynomial.Select((a, n) => a * node.Z.Pow(n)));
        return Outcome.That(value == Gaussian.Zero, $"p(z) = {value}.");
    }
}
