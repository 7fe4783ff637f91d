using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The two sets of samples, S_1 and S_2, for any method.</summary>
internal static class Section6_1
{
    /// <summary>δ_σ for nodes a quarter of a turn apart.</summary>
    private static readonly double Apart = Math.Sqrt(2);

    /// <summary>The Jacobian is inverted with 173 digits. An entry of the inverse this large comes from rounding alone.</summary>
    private const double Singular = 1e100;

    public static Claim DecimationStability =>
        Claim
            .Of(
                "decimation-stability",
                "§6.1",
                @"Noise $1/M$ moves a node by $O(1/M)$ on the consecutive set $S_1$, and by $O(M^{-d-2})$ on the decimated set $S_2$, whose "
                    + @"stride is $\sigma = \lfloor M/((d+2)K) \rfloor$. For $S_2$ we keep to those $M$ at which $\delta_\sigma \ge \sqrt 2$, a condition that the paper omits."
            )
            .RestsOn(Equation6_3.BoundCorrected)
            .ForAll(Functions.ForPronyMaps)
            .HasRate(Shift("S_1", (map, m) => map.Consecutive(m)), slope: _ => -1, attainedOn: TailFamily.None)
            .HasRate(Shift("S_2", FirstApart), slope: d => -(d + 2), attainedOn: TailFamily.None);

    public static Claim CollisionPrinted =>
        Claim
            .Of(
                "stride-collision.printed",
                "§6.1",
                @"The set $S_2$, with the stride $\sigma = \lfloor M/((d+2)K) \rfloor$, gives $|\Delta z_j| = O(M^{-d-2})$. No condition on $M$ is stated."
            )
            .FailsAsPrinted(
                Severity.Gap,
                "Two nodes can meet when raised to the power σ, at arbitrarily large M. Algorithm 3 is not touched: it isolates each jump first."
            )
            .ForAll(PronyMaps.OfOppositeSteps)
            .Holds(map =>
                Outcome
                    .That(
                        map.Sensitivity < Singular,
                        $"At M = {map.Indices.Last()}, δ_σ = {map.Separation} and the Jacobian is singular."
                    )
                    .Judging("δ_σ", map.Separation)
            );

    public static Claim CollisionCorrected =>
        Claim
            .Of(
                "stride-collision.corrected",
                "§6.1",
                @"The rate needs $\delta_\sigma$ to stay away from 0. For two jumps $J$ or more apart, shortening the stride by at most "
                    + @"$\lceil \pi/J \rceil$ gives $\delta_\sigma \ge \sqrt 2$, and with it the corrected (6.3) for that $\delta_\sigma$."
            )
            .RestsOn(Equation6_3.BoundCorrected)
            .ForAll(Functions.WithTwoJumpsThatMayCollide)
            .HasBounds(on =>
            {
                var map = PronyMap.Of(on.Function);
                var apart = FirstApart(map, on.Size);
                return
                [
                    Outcome.AtMost(
                        "|Δz_1|/ε",
                        apart.Sensitivity,
                        Equation6_3.Corrected(apart, Apart) * Equation6_3.Rounding
                    ),
                    Outcome.AtMost(
                        "The shortening of the stride",
                        map.Decimated(on.Size).Stride - apart.Stride,
                        Math.Ceiling(Math.PI / on.Function.Bounds.J)
                    ),
                ];
            });

    /// <summary>S_2 for the largest bandwidth, up to the given one, at which the nodes stay apart.</summary>
    private static PronyMap FirstApart(PronyMap map, long bandwidth) =>
        0
            .Through(int.MaxValue - 1)
            .Select(n => map.Decimated(bandwidth - (long)n * map.Unknowns))
            .First(candidate => candidate.Separation >= Apart);

    /// <summary>|Δz_1| under noise 1/M, on some set of samples.</summary>
    private static Error Shift(string name, Func<PronyMap, long, PronyMap> samples) =>
        Error
            .Of(name, at => samples(PronyMap.Of(at.Function), at.M).Sensitivity / at.M)
            .InUnitsOf(new("1/|a_0|", f => 1 / Math.Abs(f.Jumps[0].Magnitudes[0])));
}
