using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>One claim in a baseline and in a run, and how the run is worse.</summary>
internal sealed record ClaimPair(BaselineClaim Before, ClaimResult Result, GateScope Scope)
{
    /// <summary>The two were measured with other generators, ladders or labels.</summary>
    public bool IsRevised => Before.Revision != Result.Claim.Revision;

    public bool WasJudged => Before.Verdict != Verdict.Skipped;

    /// <summary>It judged the subject of the baseline, and does not apply to subjects in this version.</summary>
    public bool IsWithdrawn => WasJudged && Scope.Settings.Subject is not null && !Result.Claim.JudgesSubject;

    /// <summary>A skip is a change only if the same question was put to the same subject.</summary>
    public bool IsComparable =>
        !IsWithdrawn && ((Scope.SameSubject && !IsRevised) || (WasJudged && Now.Verdict != Verdict.Skipped));

    /// <summary>A refuted check stops at its witness, so only the slopes of a claim that held are worth comparing.</summary>
    public IEnumerable<(BaselineSlope Before, RateFit? Now)> Slopes =>
        from slope in Before.Slopes
        where Before.Verdict == Verdict.Holds && double.IsFinite(slope.Fitted)
        let fit = Now.Slopes.FirstOrDefault(fit => fit.Label == slope.Label && fit.Order == slope.Order)
        where fit is not null || (SameLadders && Now.Verdict == Verdict.Holds && !IsLeap(slope))
        select (slope, fit);

    /// <summary>A gauge that only one run has is left out: the highest order that is reported depends on the data.</summary>
    public IEnumerable<GaugePair> Gauges =>
        from before in Before.Gauges
        where SameLadders && (Before.Verdict, Now.Verdict) is (Verdict.Holds, Verdict.Holds)
        join now in Now.Gauges on before.Name equals now.Name
        select new GaugePair(before, now, Scope.SameSeed);

    /// <summary>The run has gauges, and none of them could be compared.</summary>
    public bool IsUngauged =>
        Scope.SameLadders && Now is { Verdict: Verdict.Holds, Gauges.Count: > 0 } && !Gauges.Any();

    /// <summary>How many slopes of the baseline the run's revision does not measure.</summary>
    public int Unmatched =>
        IsRevised && Before.Verdict == Verdict.Holds
            ? Before.Slopes.Count(s => double.IsFinite(s.Fitted)) - Slopes.Count()
            : 0;

    /// <summary>The run leapt less far than it might have, or lacks a leap that the baseline has.</summary>
    public bool LeapsLess =>
        (Before.Verdict, Now.Verdict) is (Verdict.Holds, Verdict.Holds)
        && (Now.IsCutShort || Before.Slopes.Where(IsLeap).Except(Slopes.Select(pair => pair.Before)).Any());

    private Evidence Now => Result.Evidence;

    private bool SameLadders => Scope.SameLadders && !IsRevised;

    private Allowance Allowance => SameLadders && Scope.SameSeed ? Allowance.SameDraws : Allowance.OtherDraws;

    public IEnumerable<string> Changes()
    {
        // A revision may mend a check that gave a wrong verdict.
        if (Before.Verdict != Now.Verdict && (!IsRevised || Result.IsUnexpected))
        {
            yield return $"The verdict was {Before.Verdict.Word()}, and is {Now.Verdict.Word()}.";
        }

        foreach (var (slope, fit) in Slopes)
        {
            if (Worsening(slope, fit) is { } change)
            {
                yield return $"{slope.Label}, d = {slope.Order}: {change}.";
            }
        }

        foreach (string change in Gauges.Select(pair => pair.Worsening()).OfType<string>())
        {
            yield return change;
        }

        double[] growths =
        [
            .. Slopes
                .Where(pair => !IsLeap(pair.Before))
                .Select(pair => Math.Log(pair.Now?.Constant / pair.Before.Constant ?? double.NaN))
                .Where(double.IsFinite),
        ];
        if (
            SameLadders
            && growths.Length >= Allowance.ManyConstants
            && Math.Exp(growths.Average()) is > Allowance.MeanConstant and var mean
        )
        {
            yield return Invariant(
                $"Its {growths.Length} error constants grew {mean:G3} times on average; they may grow {Allowance.MeanConstant} times."
            );
        }
    }

    /// <summary>Where a leap ends depends on the speed of the machine, so two runs need not have the same one.</summary>
    private static bool IsLeap(BaselineSlope slope) =>
        slope.Label.EndsWith(OutsideStudy.LeapLabel, StringComparison.Ordinal);

    private string? Worsening(BaselineSlope before, RateFit? now)
    {
        if (now is null || !double.IsFinite(now.Fitted))
        {
            return IsRevised ? null : Invariant($"the slope was {before.Fitted:F2}, and is no longer measured");
        }

        // Easy functions give slopes steeper than the claim, which the functions of another revision need not match.
        // Nor need a leap over another range.
        double reference = IsRevised || IsLeap(before) ? Math.Max(before.Fitted, now.Claimed) : before.Fitted;
        double limit = reference + (before.High - before.Low) / 2 + (now.High - now.Low) / 2 + Allowance.Slope;
        if (now.Fitted > limit)
        {
            return Invariant(
                $"the slope was {before.Fitted:F2}, and is {now.Fitted:F2}; it may rise by {limit - before.Fitted:F2}"
            );
        }

        return SameLadders && !IsLeap(before) && now.Constant > Allowance.Constant * before.Constant
            ? Invariant(
                $"the error constant was {before.Constant:G3}, and is {now.Constant:G3}; it may grow {Allowance.Constant} times"
            )
            : null;
    }
}
