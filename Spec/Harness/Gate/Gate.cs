using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>Decides whether a run is worse than a baseline. Another seed is no regression: see docs/reports.md.</summary>
internal static class Gate
{
    /// <param name="selection">Claims of the baseline that it leaves out are not missed.</param>
    public static GateResult Compare(Baseline baseline, RunResult run, Selection selection)
    {
        var scope = new Scope(baseline, run.Settings);
        var results = run.Claims.ToDictionary(result => result.Claim.Id, result => result.Evidence);
        List<Regression> regressions = [];
        (int verdicts, int slopes) = (0, 0);
        foreach (var before in baseline.Claims.Where(claim => selection.Includes(claim.Id)))
        {
            if (!results.TryGetValue(before.Id, out var now))
            {
                regressions.Add(new(before.Id, "The baseline has this claim, and the run does not."));
            }
            else if (scope.SameSubject || (before.Verdict != Verdict.Skipped && now.Verdict != Verdict.Skipped))
            {
                var pairs = Pairs(before, now, scope);
                verdicts++;
                slopes += pairs.Count(pair => pair.Now is not null);
                regressions.AddRange(
                    Changes(before, now, pairs, scope).Select(change => new Regression(before.Id, change))
                );
            }
        }

        string[] added =
        [
            .. run.Claims.Select(result => result.Claim.Id).Except(baseline.Claims.Select(claim => claim.Id)),
        ];
        string[] news = added.Length == 0 ? [] : [$"Not in the baseline, so not compared: {string.Join(", ", added)}."];
        return new(verdicts, slopes, regressions, [.. scope.Notes(), .. news]);
    }

    /// <summary>A refuted check stops at its witness, so only the slopes of a claim that holds are worth comparing.</summary>
    private static (BaselineSlope Before, RateFit? Now)[] Pairs(BaselineClaim before, Evidence now, Scope scope)
    {
        var fits = now.Slopes.ToLookup(fit => (fit.Label, fit.Order));
        return
        [
            .. before
                .Slopes.Where(slope => before.Verdict == Verdict.Holds && double.IsFinite(slope.Fitted))
                .Select(slope => (Before: slope, Now: fits[(slope.Label, slope.Order)].FirstOrDefault()))
                .Where(pair => pair.Now is not null || (scope.SameLadders && now.Verdict == Verdict.Holds)),
        ];
    }

    private static IEnumerable<string> Changes(
        BaselineClaim before,
        Evidence now,
        (BaselineSlope Before, RateFit? Now)[] pairs,
        Scope scope
    )
    {
        if (before.Verdict != now.Verdict)
        {
            yield return $"The verdict was {before.Verdict.Word()}, and is {now.Verdict.Word()}.";
        }

        foreach (var (slope, fit) in pairs)
        {
            if (Worsening(slope, fit, scope) is { } change)
            {
                yield return $"{slope.Label}, d = {slope.Order}: {change}.";
            }
        }

        double[] growths =
        [
            .. pairs
                .Select(pair => Math.Log(pair.Now?.Constant / pair.Before.Constant ?? double.NaN))
                .Where(double.IsFinite),
        ];
        if (
            scope.SameLadders
            && growths.Length >= Allowance.ManyConstants
            && Math.Exp(growths.Average()) is > Allowance.MeanConstant and var mean
        )
        {
            yield return Invariant(
                $"Its {growths.Length} error constants grew {mean:G3} times on average; they may grow {Allowance.MeanConstant} times."
            );
        }
    }

    private static string? Worsening(BaselineSlope before, RateFit? now, Scope scope)
    {
        if (now is null || !double.IsFinite(now.Fitted))
        {
            return Invariant($"the slope was {before.Fitted:F2}, and is no longer measured");
        }

        double allowed = (before.High - before.Low) / 2 + (now.High - now.Low) / 2 + scope.Allowance.Slope;
        if (now.Fitted - before.Fitted > allowed)
        {
            return Invariant($"the slope was {before.Fitted:F2}, and is {now.Fitted:F2}; it may rise by {allowed:F2}");
        }

        return scope.SameLadders && now.Constant > scope.Allowance.Constant * before.Constant
            ? Invariant(
                $"the error constant was {before.Constant:G3}, and is {now.Constant:G3}; it may grow {scope.Allowance.Constant} times"
            )
            : null;
    }

    /// <summary>What two runs have in common. Another profile or subject means other ladders of M, and other cases.</summary>
    private sealed record Scope(Baseline Baseline, Settings Settings)
    {
        public bool SameSubject => Baseline.Subject == Settings.Subject?.Name;

        public bool SameLadders => SameSubject && Baseline.Profile == Settings.Profile.Name;

        public Allowance Allowance =>
            SameLadders && Baseline.Seed == Settings.Seed ? Allowance.SameDraws : Allowance.OtherDraws;

        public IEnumerable<string> Notes()
        {
            if (SameLadders && Baseline.Seed != Settings.Seed)
            {
                yield return $"The baseline has the seed {Baseline.Seed}, and this run {Settings.Seed}. So the allowances are wider.";
            }

            if (Baseline.Profile != Settings.Profile.Name)
            {
                yield return $"The baseline has the profile {Baseline.Profile}, and this run {Settings.Profile.Name}.";
            }

            if (!SameSubject)
            {
                yield return $"The baseline judged {Name(Baseline.Subject)}, and this run {Name(Settings.Subject?.Name)}. "
                    + "A claim that either of them skipped is not compared.";
            }

            if (!SameLadders)
            {
                yield return "So only verdicts, and the slopes that both runs have, are compared. Error constants are not.";
            }
        }

        private static string Name(string? subject) => subject is null ? "the library" : $"the subject '{subject}'";
    }
}
