namespace EckhoffSpec.Mutation;

/// <summary>What became of a mutant, in Stryker's words.</summary>
internal enum Fate
{
    Killed,
    Timeout,
    Survived,
    NoCoverage,
    CompileError,

    /// <summary>It brought the test process down.</summary>
    RuntimeError,

    /// <summary>Stryker does not try to empty a block whose statements it mutates one by one.</summary>
    Ignored,
}

/// <summary>A change of the code, told without line numbers, so that edits elsewhere leave it the same.</summary>
/// <param name="Line">The text of the line on which it starts.</param>
internal sealed record Change(string File, string Line, string Original, string Replacement)
{
    public static Change Of(string file, string line, string original, string replacement) =>
        new(file, Flatten(line), Flatten(original), Flatten(replacement));

    /// <summary>Code on one line, so that reformatting does not change it.</summary>
    public static string Flatten(string code) =>
        string.Join(' ', code.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}

/// <summary>Where a mutant lies in today's text of its file.</summary>
/// <param name="Start">Its offset in the file.</param>
/// <param name="Member">The offset of the method, property or field around it.</param>
/// <param name="Operator">Stryker's name for its kind.</param>
internal sealed record Site(Change Change, int LineNumber, int Start, int End, int Member, string Operator)
{
    /// <summary>Set if it is not to be tested.</summary>
    public Fate? Fate { get; init; }
}

/// <summary>A mutant, and what some tests made of it.</summary>
internal sealed record Mutant(Site Site, Fate Fate, IReadOnlyList<string> CoveredBy, IReadOnlyList<string> KilledBy)
{
    public Change Change => Site.Change;

    public int LineNumber => Site.LineNumber;

    public bool IsAlive => Fate is Fate.Survived or Fate.NoCoverage;
}

/// <summary>The counts of a set of mutants.</summary>
internal sealed record Score(
    int Killed,
    int Timeout,
    int Survived,
    int NoCoverage,
    int CompileError,
    int RuntimeError,
    int Redundant
)
{
    public int Valid => Killed + Timeout + Survived + NoCoverage;

    /// <summary>Killed or timed out, as a share of the valid mutants. NaN if there are none.</summary>
    public double Percent => Math.Floor(10_000.0 * (Killed + Timeout) / Valid) / 100;

    public static Score Of(IEnumerable<Mutant> mutants)
    {
        var fates = mutants.ToLookup(mutant => mutant.Fate);
        int Count(Fate fate) => fates[fate].Count();
        return new(
            Count(Fate.Killed),
            Count(Fate.Timeout),
            Count(Fate.Survived),
            Count(Fate.NoCoverage),
            Count(Fate.CompileError),
            Count(Fate.RuntimeError),
            Count(Fate.Ignored)
        );
    }
}
