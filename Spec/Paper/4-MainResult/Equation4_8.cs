using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>The error on the right side of the linear system, from the second part of the proof of Theorem 12.</summary>
internal static class Equation4_8
{
    public static Claim RightSide =>
        Claim
            .Of(
                "linear-system-error",
                "(4.8)",
                @"$|\tilde m_{jN}\,\tilde\omega^{-jN} - m_{jN}\,\omega^{-jN}| \le C_{16}\,R^*\,(1 + A^*/B^*)/N$ for $j \le d+1$, with "
                    + @"$C_{16} = \max(1, 2 C_9 C_{14})$. We take $C_{14} = (d+2)^d$, and read the $R$ of its last line as $R^*$."
            )
            .RestsOn(Proposition21.Bound)
            .ForAll(Systems.FromModestStrides)
            .HasBound("The largest error of a right side", LargestError, bound: system =>
                C16(system.Order) * system.Noise * (1 + system.MagnitudeRatio) / system.Stride
            );

    public static double C16(int d) => Math.Max(1, 2 * Proposition21.C9(d) * Math.Pow(d + 2, d));

    private static double LargestError(DecimatedSystem system) =>
        system
            .Indices.SkipLast(1)
            .Select((k, j) => system.Noisy.Measurements[j] * Complex<Wide576>.Cis(system.Estimate.Location * k))
            .FarthestFrom(system.Indices.Zip(system.Exact.Measurements, (k, m) => m * system.OmegaTo(-k)));
}
