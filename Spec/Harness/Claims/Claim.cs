using EckhoffSpec.Generators;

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
internal sealed record Proof(string File, string Theorem, string Part, bool IsWhole)
{
    public string Label => IsWhole ? "Proved" : "Proved in part";
}

/// <summary>A statement, and the check that gathers evidence on it.</summary>
public sealed record Claim
{
    private Claim(string id, string place, string statement) => (Id, Place, Statement) = (id, place, statement);

    /// <summary>Names it in reports, and names its random stream.</summary>
    public string Id { get; internal init; }

    internal string Place { get; }

    internal string Statement { get; }

    internal IReadOnlyList<string> Premises { get; private init; } = [];

    internal Verdict Expected => Severity is null ? Verdict.Holds : Verdict.Refuted;

    internal Arithmetic Arithmetic { get; private init; }

    /// <summary>The paper does not make this claim.</summary>
    internal bool IsBeyondPaper { get; private init; }

    /// <summary>The check needs only a method's answers, so it can judge someone else's program.</summary>
    internal bool JudgesSubject { get; private init; }

    /// <summary>Of a statement that fails as printed; null for any other.</summary>
    internal Severity? Severity { get; private init; }

    /// <summary>For a statement that fails as printed: what the error means for the rest of the paper.</summary>
    internal string? Consequence { get; private init; }

    internal Proof? Proof { get; private init; }

    /// <summary>
    /// Rises when the check draws or measures something else, so that the gate does not compare unlike things. A claim
    /// has the highest revision of its own and of all that it ranges over.
    /// </summary>
    internal int Revision { get; private init; } = 1;

    /// <summary>The check for a method that is not ours, if it is not the usual one.</summary>
    internal Func<Context, Evidence>? OutsideCheck { get; private init; }

    /// <summary>Each must hold for the claim to hold.</summary>
    private IReadOnlyList<Func<Context, Evidence>> Checks { get; init; } = [];

    private IReadOnlyList<Func<Context, Evidence, Evidence>> Sequels { get; init; } = [];

    /// <summary>Begins a claim. It goes on with what it ranges over.</summary>
    /// <param name="id">Letters, digits, hyphens and dots.</param>
    /// <param name="place">Where the paper says it, or what in the paper it goes beyond.</param>
    /// <param name="statement">In words, with TeX between dollar signs.</param>
    public static Claim Of(string id, string place, string statement) => new(id, place, statement);

    /// <summary>The claim is about every function of a class, at every M of a range. It may be said again, to add a check.</summary>
    /// <exception cref="ArgumentException">The class or the range is empty.</exception>
    public Conjecture ForAll(FunctionClass functions, long from, long to) => new(this, functions, from, to);

    internal Claim RestsOn(params Claim[] premises) => this with { Premises = [.. premises.Select(claim => claim.Id)] };

    internal Claim Exactly() => this with { Arithmetic = Arithmetic.Exact };

    internal Claim Revised(int revision) => this with { Revision = Math.Max(Revision, revision) };

    internal Claim BeyondPaper() => this with { IsBeyondPaper = true };

    /// <param name="outside">The check for a method that is not ours, if it is not the usual one.</param>
    internal Claim ForAnySubject(Func<Context, Evidence>? outside = null) =>
        this with
        {
            JudgesSubject = true,
            OutsideCheck = outside,
        };

    internal Claim FailsAsPrinted(Severity severity, string consequence) =>
        this with
        {
            Severity = severity,
            Consequence = consequence,
        };

    /// <summary>The theorem is named after the id.</summary>
    /// <param name="file">In the folder proofs.</param>
    internal Claim ProvedIn(string file, string extent) =>
        this with
        {
            Proof = new($"proofs/{file}", Id.Replace('-', '_').Replace('.', '_'), extent, IsWhole: true),
        };

    internal Claim ProvedInPart(string file, string part) =>
        this with
        {
            Proof = ProvedIn(file, part).Proof! with { IsWhole = false },
        };

    internal Quantified<T> ForAll<T>(Domain<T> domain) => new(Revised(domain.Revision), domain);

    internal Surveyed ForAll(Survey survey) => new(Revised(survey.Revision), survey);

    /// <summary>For a check that draws its own cases. It replaces any other.</summary>
    internal Claim CheckedBy(Func<Context, Evidence> check) => this with { Checks = [check] };

    internal Claim And(Func<Context, Evidence> check) => this with { Checks = [.. Checks, check] };

    /// <summary>Adds to the evidence, once all checks have run.</summary>
    internal Claim Then(Func<Context, Evidence, Evidence> sequel) => this with { Sequels = [.. Sequels, sequel] };

    internal Claim Shows(Func<Chart> picture) => Then((_, evidence) => evidence.With(picture()));

    internal Claim Shows(Func<Context, IEnumerable<Figure>> figures) =>
        Then((context, evidence) => evidence.With(figures(context)));

    internal Evidence Check(Context context) =>
        Sequels.Aggregate(
            Checks switch
            {
                [] => throw new InvalidOperationException($"The claim {Id} has no check."),
                [var only] => only(context with { Path = "1" }),
                _ => Evidence.All(
                    from check in Checks.Index()
                    let part = context with
                    {
                        Path = $"{check.Index + 1}",
                    }
                    where !part.IsSkipped
                    select check.Item(part)
                ),
            },
            (evidence, sequel) => sequel(context, evidence)
        );
}
