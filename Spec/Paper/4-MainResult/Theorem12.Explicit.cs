using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

// The theorem with every constant. These bounds are proved, so the library must meet them with no tolerance.
internal static partial class Theorem12
{
    private const string Explicit = "makes Theorem 12 explicit";

    /// <summary>θ is at most this from the threshold on.</summary>
    private const double Half = 0.5;

    /// <summary>The classes for which the report gives the least M.</summary>
    private static int[] Ratios => [1, 10, 100];

    public static Claim ExplicitJumpBound =>
        Claim
            .Of(
                "explicit-jump-bound",
                Explicit,
                @"For exactly one jump, let $n = d+1$, $C = (2^{d+2}-1)/(d+2)!$, $e = C\,(R^*/B^*)\,N^{-n}$ and "
                    + @"$\theta = \frac{2A^*/B^*}{(d+3)N-2} + \frac{2^{d+2}\,n^{n+2}}{n!}\,e$. If $\theta < 1$, the root nearest the unit circle has "
                    + @"$|\tilde z - z| \le e/(1-\theta)$, and an $N$-th root $\tilde\omega$ of $\tilde z/|\tilde z|$ that is within $1/N$ of $\omega$ has "
                    + @"$|\tilde\omega - \omega| \le e/((1-\theta)N)$."
            )
            .BeyondPaper()
            .RestsOn(Proposition9.RootAtZ, Proposition15.Decomposition, Lemma16.Roots)
            .ProvedIn(
                "Theorem12.v",
                "The whole statement, for every d. That step 3 finds such an N-th root is proved only from the N of explicit-threshold on."
            )
            .Then(WithTheRoomLeft)
            .ForAll(ProvedRange.WithThetaBelowOne)
            .HasBounds(system =>
            {
                var bounds = ExplicitBounds.Of(system.Function);
                double bound = bounds.OnTheRoot(system.Stride, bounds.Theta(system.Stride));
                return
                [
                    Outcome.AtMost("|ω̃ − ω|", Chord(system, system.Estimate), bound / system.Stride),
                    Outcome.AtMost("|z̃ − z|", (system.Noisy.RootNearestUnitCircle(system.Z) - system.Z).Size(), bound),
                ];
            });

    public static Claim ExplicitMagnitudeBound =>
        Claim
            .Of(
                "explicit-magnitude-bound",
                Explicit,
                @"With $n$, $C$ and $\theta < 1$ as in explicit-jump-bound, "
                    + @"$|\tilde\alpha_\ell - \alpha_\ell| \le C_{17,\ell}\,(1 + 2n^n C/(1-\theta))\,R^*\,N^{-\ell-1}$. Row $\ell$ of "
                    + @"the inverse of $V_1^d$ has the 1-norm $C_{17,\ell}$. The paper's factor $1 + A^*/B^*$ is not needed."
            )
            .BeyondPaper()
            .RestsOn(ExplicitJumpBound, Proposition11.VandermondeSystem)
            .ProvedIn("Theorem12.v", "The whole statement, for every d and any N-th root.")
            .Then(WithTheRoomLeft)
            .ForAll(ProvedRange.WithThetaBelowOne)
            .HasBounds(system =>
            {
                var bounds = ExplicitBounds.Of(system.Function);
                return AlphaWithin(system, system.Estimate, l =>
                    bounds.OnAlpha(l, system.Stride, bounds.Theta(system.Stride))
                );
            });

    public static Claim ExplicitThreshold =>
        Claim
            .Of(
                "explicit-threshold",
                Explicit,
                @"Let $f$ have exactly one jump, and let $N = \lfloor M/(d+2) \rfloor$ be at least $(8A^*/B^* + 2)/(d+3)$ and at least $24\,(R^*/B^*)^{1/(d+1)}$. From any guess within "
                    + @"$1/(4N)$ of $\omega$, Algorithm 2 gives $|\tilde\omega - \omega| \le C_\omega\,(R^*/B^*)\,N^{-d-2}$ and "
                    + @"$|\tilde\alpha_\ell - \alpha_\ell| \le C_{\alpha,\ell}\,R^*\,N^{-\ell-1}$, with $C_\omega = 2\,(2^{d+2}-1)/(d+2)!$ and "
                    + @"$C_{\alpha,\ell} = C_{17,\ell}\,(1 + 2\,(d+1)^{d+1}\,C_\omega)$."
            )
            .BeyondPaper()
            .RestsOn(ExplicitJumpBound, ExplicitMagnitudeBound)
            .ProvedIn(
                "Threshold.v",
                "The whole statement, for every d. Also that Algorithm 2 has an answer, and that the hypotheses can be met."
            )
            .Then(WithThetaNamed)
            .Shows(_ => 0.Through(7).SelectMany(Thresholds))
            .ForAll(ProvedRange.FromTheThreshold)
            .HasBounds(system =>
                from side in new[] { -1, 1 }
                from outcome in FromTheGuess(system, side * 2 * Math.Asin(0.125 / system.Stride))
                select outcome
            )
            .ForAll(ProvedRange.FromTheThreshold)
            .Holds(system => Outcome.AtMost("θ", ExplicitBounds.Of(system.Function).Theta(system.Stride), Half));

    /// <param name="miss">The angle between the guess and the jump.</param>
    private static IEnumerable<Outcome> FromTheGuess(DecimatedSystem system, double miss)
    {
        var (bounds, found) = (ExplicitBounds.Of(system.Function), system.Noisy.Solve(system.Location + miss));
        return AlphaWithin(system, found, l => bounds.OnAlpha(l, system.Stride, Half))
            .Prepend(
                Outcome.AtMost("|ω̃ − ω|", Chord(system, found), bounds.OnTheRoot(system.Stride, Half) / system.Stride)
            );
    }

    private static double Chord(DecimatedSystem system, Jump<Wide576> found) =>
        (Complex<Wide576>.Cis(-found.Location) - system.OmegaTo(1)).Size();

    /// <summary>A sharp bound is met to more digits than a closest call prints.</summary>
    private static Evidence WithTheRoomLeft(Context context, Evidence evidence) =>
        evidence.ClosestCall is { } call
            ? evidence.With(new Figure("1 − error ÷ bound, at the closest call", 1 - call.Ratio))
            : evidence;

    /// <summary>The ratio that the check of θ leaves is of no error, and to no tolerance.</summary>
    private static Evidence WithThetaNamed(Context context, Evidence evidence) =>
        evidence with
        {
            Figures =
            [
                .. evidence.Figures.Select(ratio => new Figure("largest θ (proved: at most 1/2)", ratio.Value * Half)),
            ],
        };

    private static IEnumerable<Figure> Thresholds(int d) =>
        Ratios
            .Select(ratio =>
                Figure.Cell(
                    $"Least M, if A*/B* = R*/B* = {ratio}",
                    $"d = {d}",
                    (d + 2) * new ExplicitBounds(d, A: ratio, B: 1, R: ratio).Threshold
                )
            )
            .Prepend(Figure.Cell("C_ω", $"d = {d}", SharpConstant.Of(d) / (1 - Half)));
}
