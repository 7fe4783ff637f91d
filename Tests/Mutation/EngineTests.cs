using EckhoffSpec.Mutation;

namespace EckhoffSpec.Tests.Mutation;

/// <summary>The making of mutants, and their pools. `.ci/run` tries the whole program on one file.</summary>
internal static class EngineTests
{
    [Tests]
    public static Test All =>
        Group(
            "mutation/engine",
            Case("pools find the few mutants that fail, each alone, in a fraction of the runs", () =>
            {
                var (marks, runs) = Pooled(400, member: i => i, fails: pool => pool.Any(i => i % 100 == 7));
                Assert.Equal(
                    "7 107 207 307",
                    string.Join(' ', marks.Where(m => m.Value == Mark.Failed).Select(m => m.Key).Order())
                );
                Assert.Equal(400, marks.Count);
                Assert.AtMost(100, runs);
            }),
            Case("mutants that fail only together are not killed", () =>
                Assert.True(Pooled(40, i => i, pool => pool.Length > 1).Marks.Values.All(mark => mark == Mark.Passed))
            ),
            Case("mutants of one member, which could cancel, are never pooled", () =>
                Assert.Equal(
                    Mark.Failed,
                    Pooled(40, i => i / 2, pool => pool.Contains(30) != pool.Contains(31)).Marks[30]
                )
            ),
            Case("a mutant that another keeps from running is tried again", () =>
            {
                var marks = Pooling
                    .Run(
                        Enumerable.Range(0, 20),
                        i => i,
                        pool =>
                            (pool.Contains(12) && !pool.Contains(11) ? Mark.Failed : Mark.Passed, i =>
                                i != 5 && !(i == 12 && pool.Contains(11))
                            )
                    )
                    .ToDictionary();
                Assert.Equal((Mark.Failed, Mark.Unreached), (marks[12], marks[5]));
            }),
            Case("Stryker's mutants come with their places, and those that do not compile are marked", () =>
            {
                const string source = "class Toy\n{\n    string F(string a, int n) => a + (n * 2);\n}\n";
                var project = Microsoft.CodeAnalysis.CSharp.CSharpCompilation.Create(
                    "Toy",
                    [Compiler.Parse(source, Toy.File)],
                    Compiler.Framework,
                    new(Microsoft.CodeAnalysis.OutputKind.DynamicallyLinkedLibrary)
                );
                var sites = Mutator.Mutate(project, [Toy.File]).Mutants[Toy.File].Select(mutant => mutant.Site);
                Assert.Equal(
                    "3: a - (n * 2) CompileError|3: n / 2 ",
                    string.Join(
                        '|',
                        sites
                            .Select(site => $"{site.LineNumber}: {site.Change.Replacement} {site.Fate}")
                            .Order(StringComparer.Ordinal)
                    )
                );
            })
        );

    private static (Dictionary<int, Mark> Marks, int Runs) Pooled(
        int count,
        Func<int, object> member,
        Func<int[], bool> fails
    )
    {
        int runs = 0;
        var marks = Pooling
            .Run(Enumerable.Range(0, count), member, pool =>
            {
                runs++;
                return (fails(pool) ? Mark.Failed : Mark.Passed, _ => true);
            })
            .ToDictionary();
        return (marks, runs);
    }
}
