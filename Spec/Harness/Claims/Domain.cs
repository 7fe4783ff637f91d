using FsCheck;

namespace EckhoffSpec.Spec;

/// <summary>What a claim ranges over. It knows which cases each profile tries, and how many.</summary>
/// <param name="Check">Gathers evidence on a property of its cases.</param>
internal sealed record Domain<T>(Func<Context, Func<T, Outcome>, Evidence> Check)
{
    /// <summary>The same, followed by a targeted search where the cases allow one.</summary>
    public Func<Context, Func<T, Outcome>, Evidence> Search { get; init; } = Check;

    /// <inheritdoc cref="Claim.Revision"/>
    public int Revision { get; init; } = 1;

    /// <summary>Something built from each case. A witness still shows the case itself.</summary>
    public Domain<TResult> Select<TResult>(Func<T, TResult> build) => Select((_, input) => build(input));

    public Domain<TResult> Select<TResult>(Func<Context, T, TResult> build) =>
        new((context, property) => Check(context, input => property(build(context, input))))
        {
            Search = (context, property) => Search(context, input => property(build(context, input))),
            Revision = Revision,
        };
}

internal static class Domain
{
    /// <summary>The steps of a targeted search in the quick profile.</summary>
    private const int Steps = 120;

    public static Domain<T> OfEvery<T>(IEnumerable<T> inputs, string range) =>
        new((context, property) => context.ForEvery(inputs, range, property));

    public static Domain<T> OfRandom<T>(
        Arbitrary<T> inputs,
        Func<T, Random, T> near,
        Func<Profile, int> cases,
        string range,
        Func<T, IEnumerable<string>> labels,
        Func<T, bool>? contains = null
    ) =>
        new((context, property) => context.ForAll(inputs, cases(context.Profile), range, property, labels, contains))
        {
            Search = (context, property) =>
                new TargetedSearch<T>(inputs, near) { Labels = labels, Contains = contains }.Check(
                    context,
                    cases(context.Profile),
                    context.Profile.Cases(Steps),
                    range,
                    property
                ),
        };
}

/// <summary>A claim that has said what it ranges over, and has yet to say what is true there.</summary>
internal sealed record Quantified<T>(Claim Claim, Domain<T> Domain)
{
    public Claim Holds(Func<T, Outcome> property) => Claim.And(context => Domain.Check(context, property));

    /// <summary>The value is at most the bound. A targeted search looks for the case that comes closest.</summary>
    /// <param name="what">Names the value, at the start of a sentence.</param>
    public Claim HasBound(string what, Func<T, double> value, Func<T, double> bound) =>
        HasBounds(input => [Outcome.AtMost(what, value(input), bound(input))]);

    public Claim HasBounds(Func<T, IEnumerable<Outcome>> bounds) =>
        Claim.And(context => Domain.Search(context, input => Outcome.All(bounds(input))));
}
