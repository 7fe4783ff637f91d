namespace EckhoffSpec.Spec;

/// <summary>What a check found.</summary>
public enum Verdict
{
    /// <summary>Every case agreed with the claim. That is evidence over a stated range, not a proof.</summary>
    Holds,

    /// <summary>A case contradicts the claim.</summary>
    Refuted,

    /// <summary>The measurements cannot decide. This never passes.</summary>
    Inconclusive,

    /// <summary>The check threw, or ran out of time.</summary>
    Error,

    /// <summary>The subject lacks the ability.</summary>
    Skipped,
}

internal static class VerdictWords
{
    /// <summary>The verdict as reports spell it.</summary>
    public static string Word(this Verdict verdict) => verdict.ToString().ToLowerInvariant();
}
