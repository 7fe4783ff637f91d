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
/// <param name="Mark">How it was caught, or else whether any test reached it.</param>
/// <param name="CoveredBy">The tests that reached it. Few run after the first kill.</param>
internal sealed record Mutant(Site Site, Mark Mark, IReadOnlyList<Killer> CoveredBy, IReadOnlyList<Killer> KilledBy)
{
    public Fate Fate =>
        Site.Fate
        ?? Mark switch
        {
            Mark.Untried or Mark.Unreached => Fate.NoCoverage,
            Mark.Passed => Fate.Survived,
            Mark.TimedOut => Fate.Timeout,
            Mark.Crashed => Fate.RuntimeError,
            _ => Fate.Killed,
        };

    public Change Change => Site.Change;

    public int LineNumber => Site.LineNumber;

    public bool IsAlive => Fate is Fate.Survived or Fate.NoCoverage;

    public bool IsCaught => Fate is Fate.Killed or Fate.Timeout;
}

/// <summary>The counts of a set of mutants.</summary>
internal sealed class Score(IEnumerable<Mutant> mutants)
{
    private readonly ILookup<Fate, Mutant> fates = mutants.ToLookup(mutant => mutant.Fate);

    public int this[Fate fate] => fates[fate].Count();

    public int Alive => this[Fate.Survived] + this[Fate.NoCoverage];

    public int Valid => this[Fate.Killed] + this[Fate.Timeout] + Alive;

    /// <summary>Killed or timed out, as a share of the valid mutants. NaN if there are none.</summary>
    public double Percent => Math.Floor(10_000.0 * (Valid - Alive) / Valid) / 100;

    public int KilledAs(Mark mark) => fates[Fate.Killed].Count(mutant => mutant.Mark == mark);
}
