namespace EckhoffSpec.Spec;

/// <summary>What two runs have in common. Another profile or subject means other ladders of M, and other cases.</summary>
internal sealed record GateScope(Baseline Baseline, Settings Settings)
{
    public bool SameSubject => Baseline.Subject == Settings.Subject?.Name;

    public bool SameLadders => SameSubject && Baseline.Profile == Settings.Profile.Name;

    /// <summary>Both judged someone's method, under the same name or not.</summary>
    public bool AreSubjects => Baseline.Subject is not null && Settings.Subject is not null;

    public bool SameSeed => Baseline.Seed == Settings.Seed;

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
            yield return "So only verdicts, and the slopes that both runs have, are compared. Error constants and gauges are not.";
        }
    }

    private static string Name(string? subject) => subject is null ? "the library" : $"the subject '{subject}'";
}
