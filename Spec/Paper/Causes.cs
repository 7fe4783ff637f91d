namespace EckhoffSpec.Spec;

/// <summary>Where the substantive errata come from. Two of them are one mistake.</summary>
internal static class Causes
{
    public static IReadOnlyList<(string Text, IReadOnlyList<Claim> Errata)> All { get; } =
    [
        (
            @"At $d = 2d_1$ the tail moves the root of Algorithm 1 by $M^{-d_1-1}$. At $d = 0$ that is too coarse a guess for Algorithm 2.",
            [Theorem7.Printed, Algorithm3.BranchPrinted]
        ),
        (
            @"Even without noise, the other roots of $p_N^d$ leave the ray through $z$ by an angle of order $1/N$.",
            [Remark19.AnyRootPrinted]
        ),
        (
            @"At too high an order $d$, the factor $(ik)^{d+1}$ enlarges the data as much as the noise. §6.2 counts it for the noise alone.",
            [Section6_2.OverestimatePrinted]
        ),
    ];
}
