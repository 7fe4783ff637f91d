namespace EckhoffSpec.Spec;

/// <summary>Known faults, by the slope of the location error that each has at order d.</summary>
internal static class SlopePatterns
{
    private const double Tolerance = 0.45;

    /// <summary>
    /// Working to a lower order e leaves a_(e+1) as a tail at the jump itself. That gives the slope −(e+2), or −(e+3)
    /// for odd e, where its leading term does not turn the root.
    /// </summary>
    private static readonly (string Cause, Func<int, (double Steepest, double Slowest)> Slopes)[] Patterns =
    [
        // Above order 2, consecutive samples amplify rounding until it hides their slope.
        ("consecutive samples: use k = N, 2N, …, (d+2)N, and not the last d+2 coefficients", d =>
            d > 2 ? (-2, double.PositiveInfinity) : (-1, -1)
        ),
        ("a root other than the one nearest the unit circle, although Remark 19 allows it", _ => (-2, -2)),
        ("half order: the method works to order floor(d/2), as Algorithm 1 does", d =>
            (Lower(d / 2), -((d + 1) / 2 + 1))
        ),
        ("one order too low: order d needs d+2 samples and a polynomial of degree d+1", d => (Lower(d - 1), -(d + 1))),
    ];

    /// <summary>
    /// The faults that explain the slopes, or null. Order 0 says nothing: most faults leave it alone.
    /// </summary>
    public static string? Match(IEnumerable<RateFit> fits)
    {
        RateFit[] telling = [.. fits.Where(fit => fit.Order > 0)];
        string[] causes =
        [
            .. from pattern in Patterns
            where telling.All(fit => IsWithin(fit.Fitted, pattern.Slopes(fit.Order)))
            select pattern.Cause,
        ];
        return causes.Length > 0 && telling.Any(fit => fit.Verdict == Verdict.Refuted)
            ? $"{string.Join("; or ", causes)}."
            : null;
    }

    private static bool IsWithin(double slope, (double Steepest, double Slowest) range) =>
        slope >= range.Steepest - Tolerance && slope <= range.Slowest + Tolerance;

    private static int Lower(int order) => -(order + 2 + order % 2);
}
