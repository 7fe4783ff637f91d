using FsCheck;

namespace EckhoffSpec.Spec;

/// <summary>The random cases of which a claim asks a share.</summary>
/// <param name="Label">Names the figures and the random stream.</param>
/// <param name="Range">The cases, in words.</param>
internal sealed record Population<T>(string Label, string Range, Func<Profile, Arbitrary<T>> Cases)
{
    public Population(string label, Arbitrary<T> cases)
        : this(label, label, _ => cases) { }

    public Population<T> Named(object label) => this with { Label = $"{label}" };
}

/// <summary>A claim that has said what it draws from, and has yet to say what holds there, and how often.</summary>
internal sealed record Polled<T>(Claim Claim, Population<T> Population)
{
    /// <summary>At least this share of the cases meets every criterion.</summary>
    public Claim HoldsIn(double share, Func<T, Criterion[]> criteria) =>
        Claim.And(context =>
            new Share(Population.Label, share).Check(
                context.Branch(Population.Label),
                Population.Cases(context.Profile),
                Population.Range,
                criteria
            )
        );

    public Claim HoldsIn(double share, Func<T, Outcome> property) =>
        HoldsIn(share, input => [new("the bound", property(input))]);
}

/// <summary>The part of the claim language that speaks of shares.</summary>
internal static class Polls
{
    public static Polled<T> ForMost<T>(this Claim claim, Population<T> population) =>
        new(claim.Revised(Share.Revision), population);

    /// <summary>The same of several settings.</summary>
    public static Claim ForEach<T>(this Claim claim, IEnumerable<T> settings, Func<Claim, T, Claim> says) =>
        settings.Aggregate(claim, says);
}
