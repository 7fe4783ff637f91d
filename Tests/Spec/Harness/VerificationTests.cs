using EckhoffSpec.Spec;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Running;

/// <summary>The runner and the list of claims.</summary>
internal static class VerificationTests
{
    private static readonly Settings Quick = new(1, Profile.Quick);

    [Tests]
    public static Test All =>
        Group(
            "verification",
            Case("a claim that throws or hangs is an error, and the rest run", SurvivesBadClaims),
            Case("a printed claim that is no longer refuted fails the run", PrintedMustFail),
            Case("a counterexample is shrunk", Shrinks),
            Case("NaN never passes", () =>
                Assert.True(!Outcome.All(Outcome.Pass, Outcome.AtMost("x", double.NaN, 1)).Passed)
            ),
            Case("draws depend on the seed, and not on the threads", Repeats),
            Case("ids are unique, premises exist, and each erratum has its correction", CatalogueIsWhole)
        );

    private static Claim Toy(string id, Func<Context, Evidence> check) =>
        Claim.Of(id, "nowhere", "A toy.").CheckedBy(check);

    private static Evidence Below(Context context, int limit) =>
        context.ForAll(
            Arb.From(Gen.Choose(0, 1000), n => n > 0 ? [n / 2, n - 10, n - 1] : Array.Empty<int>()),
            100,
            "",
            n => Outcome.That(n < limit, $"{n} is too large.")
        );

    private static void SurvivesBadClaims()
    {
        var release = new TaskCompletionSource<Evidence>();
        Claim[] claims =
        [
            Toy("hangs", _ => release.Task.Result),
            Toy("throws", context =>
                context.ForAll(Gen.Constant(0).ToArbitrary(), 1, "", n => Outcome.AtMost("x", 1 / n, 1))
            ),
            Toy("fine", context => Below(context, 2000)),
        ];
        var run = Verification.Run(claims, Quick with { Threads = 1, ClaimTimeout = TimeSpan.FromSeconds(3) });
        release.SetCanceled();
        Assert.Equal(
            "error error holds",
            string.Join(' ', run.Claims.Select(result => result.Evidence.Verdict.Word()))
        );
        Assert.Contains("did not end in 3 s", run.Claims[0].Explain());
        Assert.Contains("DivideByZero", run.Claims[1].Explain());
        Assert.True(!run.Passed);
    }

    private static void PrintedMustFail()
    {
        static bool Passes(int limit) =>
            Verification
                .Run([Toy("x.printed", context => Below(context, limit)).FailsAsPrinted(Severity.Typo, "")], Quick)
                .Passed;
        Assert.Equal((true, false), (Passes(500), Passes(2000)));
    }

    private static void Shrinks() =>
        Assert.Equal(
            new("77", "77 is too large."),
            Verification.Check(Toy("x", context => Below(context, 77)), Quick).Evidence.Witness! with
            {
                Case = null,
            }
        );

    private static void Repeats()
    {
        static string Errors(ulong seed, int threads) =>
            string.Join(
                ' ',
                Verification
                    .Run(
                        [Algorithm1.Localised, Algorithm1.PronyFirstOrder],
                        new(seed, Profile.Small) { Threads = threads }
                    )
                    .Claims.SelectMany(result => result.Evidence.Slopes)
                    .SelectMany(fit => fit.Points)
            );
        string first = Errors(5, threads: 1);
        Assert.Equal(first, Errors(5, threads: 4));
        Assert.True(first != Errors(6, threads: 1));
    }

    private static void CatalogueIsWhole()
    {
        var claims = Catalogue.All.ToDictionary(claim => claim.Id);
        Assert.True(claims.Values.SelectMany(claim => claim.Premises).All(id => claims[id].Expected == Verdict.Holds));
        foreach (var claim in claims.Values)
        {
            bool printed = claim.Id.EndsWith(".printed", StringComparison.Ordinal);
            Assert.Equal(printed, claim.Expected == Verdict.Refuted);
            Assert.True(
                !printed || claims.ContainsKey(claim.Id.Replace(".printed", ".corrected", StringComparison.Ordinal))
            );
        }
    }
}
