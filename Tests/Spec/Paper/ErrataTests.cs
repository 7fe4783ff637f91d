using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using EckhoffSpec.Tests.Reports;

namespace EckhoffSpec.Tests.Paper;

/// <summary>What a referee is given besides the verdicts: the causes, the witnesses by hand, and the view at a glance.</summary>
internal static class ErrataTests
{
    [Tests]
    public static Test All =>
        Group(
            "errata",
            Case("each substantive erratum has one cause", () =>
                Assert.Equal(
                    Ids(Catalogue.All.Where(claim => claim.Severity == Severity.Substantive)),
                    Ids(Causes.All.SelectMany(cause => cause.Errata))
                )
            ),
            Case(
                "each witness by hand reaches the page, and a refutation does not stand if the library disagrees",
                () =>
                {
                    static Audit With(double constant) =>
                        Samples.Audit([
                            Samples
                                .Printed.Then(new ByHand("Take x.", 2, 1, n => 2.0 / n).Confirm)
                                .Then(new ByHand("Take y.", constant, 1, n => 3.0 / n).Confirm),
                        ]);
                    string page = $"{ErrataSection.Render(With(3))}";
                    Assert.Contains("Take x. At N = 100001 the library errs by 2.0000/N.", page);
                    Assert.Contains("Take y. At N = 100001 the library errs by 3.0000/N.", page);
                    Assert.Equal(Verdict.Inconclusive, With(3.01).Claims[0].Evidence.Verdict);
                }
            ),
            Case("the view at a glance calls a statement proved or checked only if its claims went as expected", () =>
            {
                string[] rows = Rows(broken: "");
                Assert.True(rows[1].Contains(">Theorem 12, (4.1)") && rows[3].Contains(">Theorem 13, "));
                Assert.True(
                    rows[2].StartsWith("Proved in part", StringComparison.Ordinal) && rows[2].Contains(">Proposition 4")
                );
                Assert.True(rows[4].Contains(">Theorem 7<") && !rows[1].Contains(">Theorem 7"));
                Assert.True(
                    !Rows(broken: Theorem12.ExplicitJumpBound.Id).Any(row => row.Contains(">Theorem 12, (4.1)"))
                );
            })
        );

    private static string Ids(IEnumerable<Claim> claims) => string.Join(' ', claims.Select(claim => claim.Id).Order());

    /// <summary>Of a run in which each claim of the paper but one has the verdict that is expected of it.</summary>
    private static string[] Rows(string broken)
    {
        Claim[] claims = [.. Contents.All.SelectMany(entry => entry.Claims)];
        ClaimResult Result(Claim claim) =>
            Samples.Run([Samples.Lemma]).Claims[0] with
            {
                Claim = claim,
                Evidence = new(claim.Id == broken ? Verdict.Refuted : claim.Expected, 1, ""),
            };
        var audit = Samples.Audit([Samples.Lemma]);
        return $"{Glance.Render(audit with { Run = audit.Run with { Claims = [.. claims.Select(Result)] } })}".Split(
            "<dt>"
        );
    }
}
