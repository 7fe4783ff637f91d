namespace EckhoffSpec.Spec;

/// <summary>The arithmetic that decides a claim.</summary>
internal enum Arithmetic
{
    /// <summary>Floating point, against a tolerance.</summary>
    Numerical,

    /// <summary>Integers and fractions: each case is decided without error, but only the cases run.</summary>
    Exact,
}

/// <summary>How much an erratum matters, gravest first.</summary>
internal enum Severity
{
    /// <summary>A result or a step of an algorithm is wrong.</summary>
    Substantive,

    /// <summary>A bound has the right form and a wrong constant.</summary>
    Constant,

    /// <summary>The paper leaves out a step or a condition. What is refuted is one way to read it.</summary>
    Gap,

    /// <summary>A slip that no result depends on.</summary>
    Typo,

    /// <summary>No error: the paper hedges, and a literal reading would mislead.</summary>
    Remark,
}

/// <summary>A theorem in Coq, which .ci/proofs checks.</summary>
/// <param name="Part">How much of the claim it proves, as a sentence.</param>
internal sealed record Proof(string File, string Theorem, string Part, bool IsWhole);

/// <summary>A statement, and the check that gathers evidence on it.</summary>
/// <param name="Place">Where the paper says it, or what in the paper it goes beyond.</param>
/// <param name="Statement">In our words, with TeX between dollar signs.</param>
internal sealed record Claim(string Id, string Place, string Statement)
{
    public IReadOnlyList<string> Premises { get; private init; } = [];

    public Verdict Expected => Severity is null ? Verdict.Holds : Verdict.Refuted;

    public Arithmetic Arithmetic { get; private init; }

    /// <summary>The paper does not make this claim.</summary>
    public bool IsBeyondPaper { get; private init; }

    /// <summary>The check needs only a method's answers, so it can judge someone else's program.</summary>
    public bool JudgesSubject { get; private init; }

    /// <summary>Of a statement that fails as printed; null for any other.</summary>
    public Severity? Severity { get; private init; }

    /// <summary>For a statement that fails as printed: what the error means for the rest of the paper.</summary>
    public string? Consequence { get; private init; }

    public Proof? Proof { get; private init; }

    /// <summary>
    /// Rises when the check draws or measures something else, so that the gate does not compare unlike things. A claim
    /// has the highest revision of its own and of all that it ranges over.
    /// </summary>
    public int Revision { get; private init; } = 1;

    /// <summary>The check for a method that is not ours, if it is not the usual one.</summary>
    public Func<Context, Evidence>? OutsideCheck { get; private init; }

    /// <summary>Each must hold for the claim to hold.</summary>
    private IReadOnlyList<Func<Context, Evidence>> Checks { get; init; } = [];

    private IReadOnlyList<Func<Context, Evidence, Evidence>> Sequels { get; init; } = [];

    public static Claim Of(string id, string place, string statement) => new(id, place, statement);

    public Claim RestsOn(params Claim[] premises) => this with { Premises = [.. premises.Select(claim => claim.Id)] };

    public Claim Exactly() => this with { Arithmetic = Arithmetic.Exact };

    public Claim Revised(int revision) => this with { Revision = Math.Max(Revision, revision) };

    public Claim BeyondPaper() => this with { IsBeyondPaper = true };

    /// <param name="outside">The check for a method that is not ours, if it is not the usual one.</param>
    public Claim ForAnySubject(Func<Context, Evidence>? outside = null) =>
        this with
        {
            JudgesSubject = true,
            OutsideCheck = outside,
        };

    public Claim FailsAsPrinted(Severity severity, string consequence) =>
        this with
        {
            Severity = severity,
            Consequence = consequence,
        };

    /// <summary>The theorem is named after the id.</summary>
    /// <param name="file">In the folder proofs.</param>
    public Claim ProvedIn(string file, string extent) =>
        this with
        {
            Proof = new($"proofs/{file}", Id.Replace('-', '_').Replace('.', '_'), extent, IsWhole: true),
        };

    public Claim ProvedInPart(string file, string part) =>
        this with
        {
            Proof = ProvedIn(file, part).Proof! with { IsWhole = false },
        };

    public Quantified<T> ForAll<T>(Domain<T> domain) => new(Revised(domain.Revision), domain);

    public Surveyed ForAll(Survey survey) => new(Revised(survey.Revision), survey);

    /// <summary>For a check that draws its own cases. It replaces any other.</summary>
    public Claim CheckedBy(Func<Context, Evidence> check) => this with { Checks = [check] };

    public Claim And(Func<Context, Evidence> check) => this with { Checks = [.. Checks, check] };

    /// <summary>Adds to the evidence, once all checks have run.</summary>
    public Claim Then(Func<Context, Evidence, Evidence> sequel) => this with { Sequels = [.. Sequels, sequel] };

    public Claim Shows(Func<Chart> picture) => Then((_, evidence) => evidence.With(picture()));

    public Claim Shows(Func<Context, IEnumerable<Figure>> figures) =>
        Then((context, evidence) => evidence.With(figures(context)));

    public Evidence Check(Context context) =>
        Sequels.Aggregate(
            Checks switch
            {
                [] => throw new InvalidOperationException($"The claim {Id} has no check."),
                [var only] => only(context),
                _ => Evidence.All(Checks.Select(check => check(context))),
            },
            (evidence, sequel) => sequel(context, evidence)
        );
}
