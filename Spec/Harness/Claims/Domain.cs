namespace EckhoffSpec.Spec;

/// <summary>What a claim ranges over. It knows which cases each profile tries, and how many.</summary>
/// <param name="Check">Gathers evidence on a property of its cases.</param>
internal sealed record Domain<T>(Func<Context, Func<T, Outcome>, Evidence> Check)
{
    /// <summary>Something built from each case. A witness still shows the case itself.</summary>
    public Domain<TResult> Select<TResult>(Func<T, TResult> build) =>
        new((context, property) => Check(context, input => property(build(input))));
}

/// <summary>A claim that has said what it ranges over, and has yet to say what is true there.</summary>
internal sealed record Quantified<T>(Claim Claim, Domain<T> Domain)
{
    public Claim Holds(Func<T, Outcome> property) => Claim.And(context => Domain.Check(context, property));

    /// <param name="what">Names the value, at the start of a sentence.</param>
    public Claim HasBound(string what, Func<T, double> value, Func<T, double> bound) =>
        Holds(input => Outcome.AtMost(what, value(input), bound(input)));
}
