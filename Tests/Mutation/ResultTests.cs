using EckhoffSpec.Mutation;
using static EckhoffSpec.Tests.Mutation.Toy;

namespace EckhoffSpec.Tests.Mutation;

/// <summary>A stored result is used as long as what it depended on stays the same.</summary>
internal static class ResultTests
{
    [Tests]
    public static Test All =>
        Group(
            "mutation/results",
            Case("a run goes on where the last one stopped", () =>
                Assert.Equal("j,,,,jt,", Awaited(Reopened(Source, "1")))
            ),
            Case("a changed claim is run again, also on what it killed", () =>
                Assert.Equal("j,,jt,,jt,", Awaited(Reopened(Source, "2")))
            ),
            Case("a changed file starts afresh, and remembers who killed what", () =>
            {
                var results = Reopened("\n" + Source, "1");
                Assert.True(!results.IsDone(isMatrix: false));
                var record = results.Adopt([At("a + 2", "a - 2", "\n" + Source)], [])[0];
                Assert.Equal((0, "jump-rate"), (record.Marks.Count, record.LastKiller));
            }),
            Case("the results of two shards add up", () =>
            {
                var results = Empty(Source, "1");
                results.Take(Stored([At("a < 1", "a > 1").With((Root, Mark.Passed))]));
                results.Take(Stored([At("a < 1", "a > 1").With((Rate, Mark.Refuted))]));
                Assert.Equal((2, true), (results.Records![0].Marks.Count, results.IsDone(isMatrix: true)));
            }),
            Case("the matrix runs every claim on a mutant that is dead", () =>
                Assert.Equal(
                    (false, true, false),
                    (Records()[3].Awaits(Rate, false), Records()[3].Awaits(Rate, true), Records()[3].Awaits(Unit, true))
                )
            ),
            Case("a kill by a claim of ours leaves the paper's own to run, and not the reverse", () =>
                Assert.Equal(
                    (true, false),
                    (
                        At("a < 1", "a > 1").With((Rate, Mark.Refuted)).Awaits(Root, false),
                        At("a < 1", "a > 1").With((Root, Mark.Refuted)).Awaits(Rate, false)
                    )
                )
            ),
            Case("damaged results are refused", () =>
            {
                using var scratch = new Scratch();
                var store = new ResultStore(scratch.Folder, [scratch.Folder]);
                store.Write("a", "no results");
                Assert.Contains(
                    "Delete it",
                    Assert.Throws<MutationException>(() => _ = store.Read<StoredFile>("a").First()).Message
                );
            })
        );

    private static FileResults Empty(string source, string printOfRate) =>
        new(Toy.File, source, [(Root, "1"), (Rate, printOfRate), (Unit, "1")]);

    private static StoredFile Stored(Record[] records)
    {
        var results = Empty(Source, "1");
        foreach (var (record, old) in results.Adopt(records.Select(record => record.Site), []).Zip(records))
        {
            old.Marks.ToList().ForEach(mark => record.Marks.Add(mark.Key, mark.Value));
        }

        return results.Stored();
    }

    private static FileResults Reopened(string source, string printOfRate)
    {
        using var scratch = new Scratch();
        var store = new ResultStore(scratch.Folder, [scratch.Folder]);
        store.Write(Toy.File, Stored(Records()));
        var results = Empty(source, printOfRate);
        results.Take(store.Read<StoredFile>(Toy.File).Single());
        return results;
    }

    /// <summary>The initials of the tests that each mutant awaits.</summary>
    private static string Awaited(FileResults results) =>
        string.Join(
            ',',
            results.Records!.Select(record =>
                string.Concat(
                    new[] { Root, Rate, Unit }.Where(test => record.Awaits(test, false)).Select(test => test.Name[0])
                )
            )
        );
}
