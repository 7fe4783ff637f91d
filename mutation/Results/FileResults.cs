namespace EckhoffSpec.Mutation;

/// <summary>One mutant, and what each test has made of it so far.</summary>
internal sealed class Record(Site site)
{
    public Site Site => site;

    public Dictionary<Killer, Mark> Marks { get; } = [];

    /// <summary>The name of a test that killed it before it, or that test, was changed.</summary>
    public string? LastKiller { get; init; }

    public static bool Stops(Mark mark) => mark is not (Mark.Untried or Mark.Unreached or Mark.Passed);

    /// <summary>Whether a test of this tier, or of an earlier one, has caught it.</summary>
    public bool IsStopped(Tier tier) => Marks.Any(mark => Stops(mark.Value) && mark.Key.Tier <= tier);

    /// <summary>Whether a test has still to run.</summary>
    /// <param name="isMatrix">Whether every claim is to run, even after a kill.</param>
    public bool Awaits(Killer test, bool isMatrix) =>
        site.Fate is null && !Marks.ContainsKey(test) && ((isMatrix && test.IsClaim) || !IsStopped(test.Tier));

    public Mutant In(View view)
    {
        var reached = Marks
            .Where(mark => mark.Key.Tier <= view.Last && mark.Value != Mark.Unreached)
            .OrderBy(mark => mark.Key.Name, StringComparer.Ordinal)
            .ToArray();

        // If several caught it, the kill that says most counts.
        Mark[] ranking =
        [
            Mark.Refuted,
            Mark.Regressed,
            Mark.Threw,
            Mark.Failed,
            Mark.TimedOut,
            Mark.Crashed,
            Mark.Passed,
        ];
        return new(
            site,
            ranking.FirstOrDefault(kind => reached.Any(mark => mark.Value == kind), Mark.Unreached),
            [.. reached.Select(mark => mark.Key)],
            [.. reached.Where(mark => mark.Value is not (Mark.Passed or Mark.Crashed)).Select(mark => mark.Key)]
        );
    }
}

/// <summary>The mutants of one file, with the results that hold for today's text of it and of the tests.</summary>
/// <param name="tests">Those of its scope, each with its fingerprint.</param>
internal sealed class FileResults(string file, string source, IReadOnlyList<(Killer Test, string Print)> tests)
{
    private readonly Dictionary<Change, string> lastKillers = [];

    public string File => file;

    public string Source => source;

    /// <summary>Null until the file has been mutated.</summary>
    public IReadOnlyList<Record>? Records { get; private set; }

    public IReadOnlyList<string> SafeMode { get; private set; } = [];

    public bool IsDone(bool isMatrix) => Records?.All(record => IsDone(record, isMatrix)) ?? false;

    public bool IsDone(Record record, bool isMatrix) => !tests.Any(test => record.Awaits(test.Test, isMatrix));

    /// <summary>Takes the mutants as they now are. One that was known keeps its marks.</summary>
    public IReadOnlyList<Record> Adopt(IEnumerable<Site> sites, IEnumerable<string> safeMode)
    {
        var known = (Records ?? []).ToLookup(record => record.Site);
        SafeMode = [.. safeMode];
        return Records = [
            .. sites.Select(site =>
                known[site].FirstOrDefault() ?? new(site) { LastKiller = lastKillers.GetValueOrDefault(site.Change) }
            ),
        ];
    }

    /// <summary>Takes what still holds of stored results. Of the rest, it remembers which test killed which mutant.</summary>
    public void Take(StoredFile stored)
    {
        foreach (var mutant in stored.Mutants)
        {
            if (
                stored.Tests.Zip(mutant.Marks).FirstOrDefault(pair => Record.Stops((Mark)pair.Second)).First is
                { } killer
            )
            {
                lastKillers[mutant.Site.Change] = killer.Name;
            }
        }

        if (stored.Source != Fingerprint.Of(source))
        {
            return;
        }

        var current = tests.ToDictionary(test => new StoredTest(test.Test.Name, test.Print), test => test.Test);
        foreach (
            var (record, mutant) in Adopt(stored.Mutants.Select(mutant => mutant.Site), stored.SafeMode)
                .Zip(stored.Mutants)
        )
        {
            foreach (var (test, mark) in stored.Tests.Zip(mutant.Marks))
            {
                if ((Mark)mark != Mark.Untried && current.TryGetValue(test, out var killer))
                {
                    record.Marks[killer] = (Mark)mark;
                }
            }
        }
    }

    public StoredFile Stored() =>
        new(
            Fingerprint.Of(source),
            [.. tests.Select(test => new StoredTest(test.Test.Name, test.Print))],
            SafeMode,
            [
                .. (Records ?? []).Select(record => new StoredMutant(
                    record.Site,
                    string.Concat(tests.Select(test => (char)record.Marks.GetValueOrDefault(test.Test, Mark.Untried)))
                        .TrimEnd()
                )),
            ]
        );
}
