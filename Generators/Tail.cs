namespace EckhoffSpec.Generators;

/// <summary>The kinds of smooth part Ψ. The tail decides the rate that a method shows.</summary>
public enum TailFamily
{
    /// <summary>Ψ is constant.</summary>
    None,

    /// <summary>|c_k(Ψ)| is at the bound for every k, with random phases.</summary>
    RandomPhase,

    /// <summary>At the bound, with the phases that move the location of Algorithm 2 the most.</summary>
    WorstCase,

    /// <summary>Derivatives d+1 and d+2 jump where f does. This tail is friendly, and hides faults.</summary>
    HigherJumps,

    /// <summary>Derivative d+1 jumps near each jump of f, and at one more point.</summary>
    OtherPoints,

    /// <summary>The pieces of f are a polynomial plus exponentials, so every derivative jumps where f does.</summary>
    Analytic,
}

/// <summary>The smooth part Ψ, less its mean.</summary>
/// <param name="Level">The share of the bound R that it may use, in (0, 1].</param>
/// <param name="Seed">Decides its phases, points and sizes.</param>
/// <param name="Stride">The N that a worst-case tail is aimed at. Its coefficients end at k = (d+3)N.</param>
public sealed record Tail(TailFamily Family, double Level, int Seed, long Stride)
{
    /// <summary>The index-th number in [−1, 1) of the seed (SplitMix64's mixing function).</summary>
    internal double Draw(int index)
    {
        ulong bits = unchecked((((ulong)(uint)Seed << 32) + (uint)index + 1) * 0x9E3779B97F4A7C15);
        bits = unchecked((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9);
        bits = unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
        return Math.ScaleB((long)(bits ^ (bits >> 31)) >> 20, -43);
    }

    /// <summary>A number of either sign whose size is in [1/2, 1].</summary>
    internal double DrawSizeable(int index) => (Draw(index) + Math.CopySign(1, Draw(index))) / 2;
}
