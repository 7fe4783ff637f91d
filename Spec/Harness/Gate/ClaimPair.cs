using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>One claim in a baseline and in a run, and how the run is worse.</summary>
internal sealed record ClaimPair(BaselineClaim Before, ClaimResult Result, GateScope Scope)
{
    /// <summary>The two were measured with other generators, ladders or labels.</summary>
    public bool IsRevised => Before.Revision != Result.Revision;

    public bool WasJudged => Before.Verdict != Verdict.Skipped;

    /// <summary>It judged the subject of the baseline, and does not apply to subjects in this version.</summary>
    public bool IsWithdrawn => WasJudged && Scope.Settings.Subject is not null && !Result.Claim.JudgesSubject;

    /// <summary>A skip is a change only if the same question was put to the same subject.</summary>
    public bool IsComparable =>
        (WasJudged || Now.Verdict != Verdict.Skipped)
        && !IsWithdrawn
        && ((Scope.SameSubject && !IsRevised) || (WasJudged && Now.Verdict != Verdict.Skipped));

    /// <summary>It has the expected verdict now, and did not have it.</summary>
    public bool IsMended => WasJudged && Before.Verdict != Now.Verdict && Now.Verdict == Result.Claim.Expected;

    /// <summary>A refuted check stops at its witness, so only the slopes of a claim that held are worth comparing.</summary>
    public IEnumerable<(BaselineSlope Before, RateFit? Now)> Slopes =>
        from slope in Before.Slopes
        where Before.Verdict == Verdict.Holds && double.IsFinite(slope.Fitted)
        let fit = Now.Slopes.FirstOrDefault(fit => fit.Label == slope.Label && fit.Order == slope.Order)
        where fit is not null || (SameLadders && Now.Verdict == Verdict.Holds)
        select (slope, fit);

    /// <summary>A gauge that only one run has is left out: the highest order that is reported depends on the data.</summary>
    public IEnumerable<GaugePair> Gauges =>
        from before in Before.Gauges
        where (SameLadders || HasRungs) && (Before.Verdict, Now.Verdict) is (Verdict.Holds, Verdict.Holds)
        join now in Now.Gauges on before.Name equals now.Name
        select new GaugePair(before, now, Scope.SameSeed);

    /// <summary>The run has gauges, and none of them could be compared.</summary>
    public bool IsUngauged =>
        Scope.SameLadders
        && Before.Verdict == Verdict.Holds
        && Now is { Verdict: Verdict.Holds, Gauges.Count: > 0 }
        && !Gauges.Any();

    /// <summary>Slow answers, a smaller --max-bandwidth or rounding ended a ladder below its usual top, or the baseline's.</summary>
    public bool IsCutShort =>
        Now.Verdict == Verdict.Holds
        && (
            Now.IsCutShort
            || (HasRungs && (Gauges.Any(pair => Rungs(pair).IsShorter) || Slopes.Any(pair => pair.Now is null)))
        );

    private Evidence Now => Result.Evidence;

    private bool SameLadders => Scope.SameLadders && !IsRevised;

    /// <summary>Both runs searched for a subject's worst errors, which they do at the same M whatever else differs.</summary>
    private bool HasRungs => Scope.AreSubjects && !IsRevised && Result.Claim.OutsideCheck is not null;

    private Allowance Allowance =>
        SameLadders && Scope.SameSeed ? Allowance.SameDraws
        : Scope.AreSubjects ? Allowance.OtherDrawsOfSubject
        : Allowance.OtherDraws;

    /// <summary>
    /// On other ladders, error ÷ M^claimed is the same quantity only where the error has the claimed slope. Rungs say
    /// more than a constant does, and replace it.
    /// </summary>
    private IEnumerable<(BaselineSlope Before, RateFit Now)> Constants =>
        from pair in Slopes
        where pair.Now is not null && Scope.SameLadders && !HasRungs
        where !IsRevised || (IsAsClaimed(pair.Before.Fitted, pair.Now) && IsAsClaimed(pair.Now.Fitted, pair.Now))
        select (pair.Before, pair.Now);

    public IEnumerable<string> Changes() =>
        new[]
        {
            Before.Verdict != Now.Verdict && Now.Verdict != Result.Claim.Expected
                ? $"The verdict was {Before.Verdict.Word()}, and is {Now.Verdict.Word()}."
                : null,
        }
            .Concat(Slopes.Select(pair => Named(pair.Before, Flattening(pair.Before, pair.Now))))
            .Concat(Constants.Select(pair => Named(pair.Before, Growth(pair.Before, pair.Now))))
            .Concat(Gauges.Select(pair => HasRungs ? Rungs(pair).Worsening() : pair.Worsening()))
            .Append(MeanGrowth())
            .Append(Scope.Retreat())
            .OfType<string>();

    private static RungPair Rungs(GaugePair pair) => new(pair.Before, pair.Now, pair.SameCases);

    private static bool IsAsClaimed(double slope, RateFit fit) => Math.Abs(slope - fit.Claimed) <= Law.UsualTolerance;

    private static string? Named(BaselineSlope slope, string? change) =>
        change is null ? null : $"{slope.Label}, d = {slope.Order}: {change}.";

    /// <summary>A slope also rises when a poor start is mended. The error at the top of the ladder is then no larger.</summary>
    private static bool IsWorseAtTheTop(BaselineSlope before, RateFit now)
    {
        double[] logs = [.. now.Points.Where(point => !point.AtFloor).Select(point => Math.Log(point.Bandwidth))];
        return logs.Length == 0
            || Math.Log(now.Constant / before.Constant) + (now.Fitted - before.Fitted) * (logs.Max() - logs.Average())
                > 0;
    }

    private string? Flattening(BaselineSlope before, RateFit? now)
    {
        if (now is null || !double.IsFinite(now.Fitted))
        {
            // Which slopes a subject shows depends on its offer, and at the limit of its digits on the functions.
            return IsRevised || (HasRungs && !(Scope.SameSeed && Scope.SameOffer))
                ? null
                : Invariant($"the slope was {before.Fitted:F2}, and is no longer measured");
        }

        // Easy functions, or a poor start, give slopes steeper than the claim, which a run on other ladders need not match.
        bool isExcused = IsRevised || HasRungs || (SameLadders && !IsWorseAtTheTop(before, now));
        double reference = isExcused ? Math.Max(before.Fitted, now.Claimed) : before.Fitted;
        double limit = reference + (before.High - before.Low) / 2 + (now.High - now.Low) / 2 + Allowance.Slope;
        return now.Fitted > limit
            ? Invariant(
                $"the slope was {before.Fitted:F2}, and is {now.Fitted:F2}; it may rise by {limit - before.Fitted:F2}"
            )
            : null;
    }

    private string? Growth(BaselineSlope before, RateFit now) =>
        now.Constant > Allowance.Constant * before.Constant
            ? Invariant(
                $"the error constant was {before.Constant:G3}, and is {now.Constant:G3}; it may grow {Allowance.Constant} times"
            )
            : null;

    private string? MeanGrowth()
    {
        double[] growths =
        [
            .. Constants.Select(pair => Math.Log(pair.Now.Constant / pair.Before.Constant)).Where(double.IsFinite),
        ];
        return
            growths.Length >= Allowance.ManyConstants
            && Math.Exp(growths.Average()) is > Allowance.MeanConstant and var mean
            ? Invariant(
                $"Its {growths.Length} error constants grew {mean:G3} times on average; they may grow {Allowance.MeanConstant} times."
            )
            : null;
    }
}
