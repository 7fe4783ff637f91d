using System.Text.RegularExpressions;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Paper;

/// <summary>The table from the paper's numbers to the claims is whole.</summary>
internal static class ContentsTests
{
    private static string Names => string.Join('\n', Contents.All.Select(entry => entry.Name));

    [Tests]
    public static Test All =>
        Group(
            "contents",
            Case("the 21 numbered statements stand in it once each, in order", () =>
                Lists(1.Through(21), @"(?<=(Definition|Proposition|Conjecture|Theorem|Lemma|Remark|Problem) )\d+")
            ),
            Case("so do the three algorithms", () => Lists(1.Through(3), @"(?<=Algorithm )\d+")),
            Case("so do the numbered equations", () =>
            {
                int[] inSection = [1, 6, 7, 8, 0, 5];
                var equations = inSection.SelectMany((count, i) => 1.Through(count).Select(n => $"({i + 1}.{n})"));
                Lists(equations, @"\(\d\.\d\)");
            }),
            Case("an entry has either claims or a reason", () =>
                Assert.True(Contents.All.All(entry => entry.Claims.Count > 0 == entry.Reason is null))
            ),
            Case("every claim that is marked as the paper's stands in it", () =>
            {
                var listed = Contents.All.SelectMany(entry => entry.Claims).Select(claim => claim.Id);
                Assert.Equal(
                    "",
                    string.Join(' ', Catalogue.All.Where(c => !c.IsBeyondPaper).Select(c => c.Id).Except(listed))
                );
            }),
            Case("the file of each proof states its theorem", () =>
            {
                var proofs = Catalogue.All.Select(claim => claim.Proof).OfType<Proof>().ToArray();
                Assert.True(proofs.Length > 0);
                foreach (var proof in proofs)
                {
                    Assert.Contains(
                        $"Theorem {proof.Theorem} ",
                        File.ReadAllText(Path.Combine(Repository.Root, proof.File))
                    );
                }
            })
        );

    private static void Lists<T>(IEnumerable<T> expected, string pattern) =>
        Assert.Equal(
            string.Join(' ', expected),
            string.Join(' ', Regex.Matches(Names, pattern).Select(match => match.Value))
        );
}
