namespace EckhoffSpec.Spec;

/// <summary>What the gate needs of an earlier run.</summary>
/// <param name="Subject">The name of the program that was judged, or null for the library.</param>
internal sealed record Baseline(ulong Seed, string Profile, string? Subject, IReadOnlyList<BaselineClaim> Claims)
{
    /// <summary>What its subject offered, if the report says.</summary>
    public Abilities? Offer { get; init; }
}

/// <param name="Revision">Of the claim, when it was measured.</param>
internal sealed record BaselineClaim(
    string Id,
    int Revision,
    Verdict Verdict,
    IReadOnlyList<BaselineSlope> Slopes,
    IReadOnlyList<Gauge> Gauges
)
{
    public static BaselineClaim Of(ClaimResult result) =>
        new(
            result.Claim.Id,
            result.Revision,
            result.Evidence.Verdict,
            [
                .. result.Evidence.Slopes.Select(f => new BaselineSlope(
                    f.Label,
                    f.Order,
                    f.Fitted,
                    f.Low,
                    f.High,
                    f.Constant
                )),
            ],
            result.Evidence.Gauges
        );
}

/// <summary>The numbers of a <see cref="RateFit"/>. They are NaN where there was no fit.</summary>
internal sealed record BaselineSlope(string Label, int Order, double Fitted, double Low, double High, double Constant);
