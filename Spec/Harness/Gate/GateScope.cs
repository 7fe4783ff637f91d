namespace EckhoffSpec.Spec;

/// <summary>What two runs have in common. Another profile, or a subject in place of the library, means other ladders of M, and other cases.</summary>
internal sealed record GateScope(Baseline Baseline, Settings Settings)
{
    /// <summary>A program that has been given a new name or version is still the one that its baseline gates.</summary>
    public bool SameSubject => Baseline.Subject is null == Settings.Subject is null;

    public bool SameLadders => SameSubject && Baseline.Profile == Settings.Profile.Name;

    /// <summary>Both judged someone's method, under the same name or not.</summary>
    public bool AreSubjects => Baseline.Subject is not null && Settings.Subject is not null;

    public bool SameSeed => Baseline.Seed == Settings.Seed;

    public bool SameOffer => Baseline.Offer == Settings.Subject?.Abilities;

    /// <summary>A subject is judged only on what it offers, so to offer less would hide any loss.</summary>
    public string? Retreat()
    {
        if ((Baseline.Offer, Settings.Subject?.Abilities) is not ({ } was, { } now))
        {
            return null;
        }

        (bool IsLess, string Text)[] changes =
        [
            (now.MaxJumps < was.MaxJumps, $"up to {now.MaxJumps} jump(s), not {was.MaxJumps}"),
            (
                now.MinOrder > was.MinOrder || now.MaxOrder < was.MaxOrder,
                $"orders {now.MinOrder} to {now.MaxOrder}, not {was.MinOrder} to {was.MaxOrder}"
            ),
            (now.Digits < was.Digits, $"{now.Digits} digits, not {was.Digits}"),
            (was.GivesMagnitudes && !now.GivesMagnitudes, "no magnitudes"),
        ];
        string less = string.Join("; ", changes.Where(change => change.IsLess).Select(change => change.Text));
        return less == "" ? null : $"The subject offers less than the baseline's did: {less}.";
    }

    public IEnumerable<string> Notes()
    {
        if (SameLadders && !SameSeed && !AreSubjects)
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

        if (!SameLadders && !AreSubjects)
        {
            yield return "So only verdicts, and the slopes that both runs have, are compared. Error constants and metrics are not.";
        }
    }

    private static string Name(string? subject) => subject is null ? "the library" : $"the subject '{subject}'";
}
