namespace EckhoffSpec.Mutation;

/// <summary>One score of the mutants of a scope, or of some of its files.</summary>
/// <param name="Files">How many files were mutated.</param>
internal sealed record Measurement(Scope Scope, View View, IReadOnlyList<Mutant> Mutants, int Files, int FilesInScope)
{
    /// <summary>Stryker's warnings that it dropped all the mutants of a method.</summary>
    public IReadOnlyList<string> SafeMode { get; init; } = [];

    /// <summary>The time that this run gave the scope, over the number of cores.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>How many of its valid mutants needed no test in this run.</summary>
    public int Carried { get; init; }

    public Score Score => new(Mutants);

    public bool IsPrimary => View == Scope.Views[0];

    public bool IsPartial => Files < FilesInScope;

    /// <summary>It never names a whole scope for a part of one.</summary>
    public string Title =>
        (IsPartial ? $"Only {Files} of the {FilesInScope} files of scope {Scope.Name}" : Scope.Title)
        + View.Last switch
        {
            Tier.PaperClaim => ", by the paper's own claims and the gate",
            Tier.Claim => ", by the claims and the gate",
            _ => IsPrimary ? ", by property tests" : ", with the unit tests too",
        };

    /// <summary>Stryker's own report, relative to the output folder.</summary>
    public string Page => $"stryker/{View.Folder}/reports/mutation-report.html";
}
