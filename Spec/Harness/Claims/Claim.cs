namespace EckhoffSpec.Spec;

/// <summary>The arithmetic that decides a claim.</summary>
internal enum Arithmetic
{
    /// <summary>Floating point, against a tolerance.</summary>
    Numerical,

    /// <summary>Integers and fractions: each case is decided without error, but only the cases run.</summary>
    Exact,
}

/// <summary>A statement, and the check that gathers evidence on it.</summary>
/// <param name="Place">Where the paper says it, or what in the paper it goes beyond.</param>
/// <param name="Statement">In our words, with TeX between dollar signs.</param>
internal sealed record Claim(string Id, string Place, string Statement)
{
    public IReadOnlyList<string> Premises { get; private init; } = [];

    public Verdict Expected { get; private init; } = Verdict.Holds;

    public Arithmetic Arithmetic { get; private init; }

    /// <summary>The paper does not make this claim.</summary>
    public bool IsBeyondPaper { get; private init; }

    /// <summary>The check needs only a method's answers, so it can judge someone else's program.</summary>
    public bool JudgesSubject { get; private init; }

    /// <summary>For a statement that fails as printed: what the error means for the rest of the paper.</summary>
    public string? Consequence { get; private init; }

    /// <summary>Rises when the check draws or measures something else, so that the gate does not compare unlike things.</summary>
    public int Revision { get; private init; } = 1;

    /// <summary>Each must hold for the claim to hold.</summary>
    private IReadOnlyList<Func<Context, Evidence>> Checks { get; init; } = [];

    private IReadOnlyList<Func<Chart>> Pictures { get; init; } = [];

    /// <summary>The check for a method that is not ours, if it is not the usual one.</summary>
    public Func<Context, Evidence>? OutsideCheck { get; private init; }

    public static Claim Of(string id, string place, string statement) => new(id, place, statement);

    public Claim RestsOn(params Claim[] premises) => this with { Premises = [.. premises.Select(claim => claim.Id)] };

    public Claim Exactly() => this with { Arithmetic = Arithmetic.Exact };

    public Claim Revised(int revision) => this with { Revision = revision };

    public Claim BeyondPaper() => this with { IsBeyondPaper = true };

    /// <param name="outside">The check for a method that is not ours, if it is not the usual one.</param>
    public Claim ForAnySubject(Func<Context, Evidence>? outside = null) =>
        this with
        {
            JudgesSubject = true,
            OutsideCheck = outside,
        };

    public Claim FailsAsPrinted(string consequence) =>
        this with
        {
            Expected = Verdict.Refuted,
            Consequence = consequence,
        };

    public Claim Shows(Func<Chart> picture) => this with { Pictures = [.. Pictures, picture] };

    public Quantified<T> ForAll<T>(Domain<T> domain) => new(this, domain);

    public Surveyed ForAll(Survey survey) => new(this, survey);

    /// <summary>For a check that draws its own cases. It replaces any other.</summary>
    public Claim CheckedBy(Func<Context, Evidence> check) => this with { Checks = [check] };

    public Claim And(Func<Context, Evidence> check) => this with { Checks = [.. Checks, check] };

    public Evidence Check(Context context) =>
        (
            Checks switch
            {
                [] => throw new InvalidOperationException($"The claim {Id} has no check."),
                [var only] => only(context),
                _ => Evidence.All(Checks.Select(check => check(context))),
            }
        ).With(Pictures.Select(picture => picture()));
}
