using System.Diagnostics;
using static System.FormattableString;

namespace EckhoffSpec.Mutation;

/// <summary>Puts the mutants of a few files to the tests that they still await, in one worker.</summary>
/// <param name="worker">It has those mutants.</param>
/// <param name="isMatrix">Whether every claim runs on every mutant.</param>
/// <param name="onTest">Called after each test, with a line for the log.</param>
internal sealed class Batch(
    Worker worker,
    IReadOnlyList<(int Id, Record Record)> mutants,
    bool isMatrix,
    Action<string> onTest
)
{
    /// <summary>A test has timed out after this many times its usual processor time, and a second more.</summary>
    private const double Slowdown = 4;

    /// <summary>In seconds.</summary>
    private const double Quick = 0.03;

    private readonly Dictionary<Killer, Reply> sound = [];

    /// <summary>Mutants that only run while tables are built, which is once in a process.</summary>
    private readonly HashSet<(int Id, Record Record)> atStartUp = [];

    public void Run(IEnumerable<Killer> tests)
    {
        foreach (var stage in tests.GroupBy(test => test.Tier).OrderBy(stage => stage.Key))
        {
            foreach (var test in stage)
            {
                Try(test, record => record.LastKiller == test.Name);
            }

            Killer[] byCost = [.. stage.Where(test => Awaiting(test).Any()).OrderBy(test => Sound(test).Seconds)];
            Array.ForEach(byCost, test => Try(test, _ => true));
            foreach (var mutant in atStartUp)
            {
                TryFromTheStart(mutant, byCost);
            }

            // The marks of a stage are complete only now, since any test may be the one that builds the tables.
            foreach (
                var (test, record) in byCost
                    .SelectMany(test => Awaiting(test).Select(mutant => (test, mutant.Record)))
                    .ToArray()
            )
            {
                record.Marks[test] = Mark.Unreached;
            }

            atStartUp.Clear();
        }
    }

    private IEnumerable<(int Id, Record Record)> Awaiting(Killer test) =>
        mutants.Where(mutant => mutant.Record.Awaits(test, isMatrix));

    /// <summary>
    /// If the first run of a test spends its time on compiling, a second tells its cost. A test that reaches no mutant in
    /// need of it is spared that.
    /// </summary>
    private Reply Sound(Killer test)
    {
        if (!sound.TryGetValue(test, out var reply))
        {
            var first = worker.AskSound(new(test, []));
            bool isTimed =
                first is { IsCold: true, Seconds: >= Quick }
                && Awaiting(test).Any(mutant => first.Reached.Contains(mutant.Id));
            sound[test] = reply = isTimed ? first with { Seconds = worker.AskSound(new(test, [])).Seconds } : first;
        }

        return reply;
    }

    /// <summary>
    /// Mutants that share it stay out of each other's pools. Those of one member may hide each other, but to keep them all
    /// apart takes a run for each mutant of the longest, which only a quick test can afford.
    /// </summary>
    private (string, int) Neighbourhood(Site site, Killer test) =>
        (site.Change.File, Sound(test).Seconds < Quick ? site.Member : site.LineNumber);

    private Request Under(Killer test, IEnumerable<int> ids) =>
        new(test, [.. ids], 1 + Slowdown * Sound(test).Seconds, Sound(test).Result);

    /// <summary>Those that have passed most tests go first, and into the largest pools.</summary>
    private void Try(Killer test, Func<Record, bool> pick)
    {
        var (clock, runs, marks) = (Stopwatch.StartNew(), 0, new List<Mark>());
        static int Passes((int Id, Record Record) mutant) =>
            mutant.Record.Marks.Count(mark => mark.Value == Mark.Passed);
        var covered = Awaiting(test)
            .Where(mutant => pick(mutant.Record) && Sound(test).Reached.Contains(mutant.Id))
            .OrderByDescending(Passes)
            .ToArray();
        var results = Pooling.Run(
            covered,
            mutant => Neighbourhood(mutant.Record.Site, test),
            pool =>
            {
                runs++;
                var reply = worker.AskWarm(Under(test, pool.Select(mutant => mutant.Id)));
                return (reply.Mark, mutant => reply.Reached.Contains(mutant.Id));
            },
            first: 1 + covered.Take(1).Sum(Passes)
        );
        foreach (var (mutant, mark) in results)
        {
            marks.Add(mark);
            if (mark == Mark.Unreached)
            {
                atStartUp.Add(mutant);
            }
            else
            {
                mutant.Record.Marks[test] = mark;
            }
        }

        if (runs > 0)
        {
            string counts = string.Join(
                ", ",
                marks.CountBy(mark => mark).Select(count => $"{count.Value} {count.Key}")
            );
            onTest(
                Invariant(
                    $"{clock.Elapsed.TotalSeconds:F1} s, {runs} runs of {Sound(test).Seconds:F2} s, {test.Name}: {counts}"
                )
            );
        }
    }

    /// <summary>In a process of its own, any test may read what the mutant has built.</summary>
    private void TryFromTheStart((int Id, Record Record) mutant, Killer[] tests)
    {
        worker.Restart();
        foreach (var test in tests.TakeWhile(test => !mutant.Record.IsStopped(test.Tier)))
        {
            // The first test of a process is slow for want of optimised code.
            var request = Under(test, [mutant.Id]);
            mutant.Record.Marks[test] = worker.Ask(request with { Seconds = request.Seconds + 3 }).Mark;
        }

        worker.Restart();
        onTest($"in a new process: line {mutant.Record.Site.LineNumber} of {mutant.Record.Site.Change.File}");
    }
}
