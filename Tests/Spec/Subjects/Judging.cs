using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>Runs the claims on a method in this process, as `verify --subject` would on a program.</summary>
internal static class Judging
{
    /// <summary>The seeds are 1 to this. The figures in docs/protocol.md were measured with more.</summary>
    private static readonly int Seeds = int.TryParse(
        Environment.GetEnvironmentVariable("ECKHOFF_SUBJECT_SEEDS"),
        out int n
    )
        ? n
        : 1;

    public static RunResult Run<T>(
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        Abilities abilities,
        ulong seed,
        params string[] only
    )
        where T : struct, IReal<T> =>
        Run(new(seed, Profile.Quick) { Subject = new DelegateSubject<T>("test", abilities, method) }, only);

    public static RunResult Run(Settings settings, params string[] only) =>
        Verification.Run(
            [.. Catalogue.All.Where(claim => claim.JudgesSubject && (only.Length == 0 || only.Contains(claim.Id)))],
            settings with
            {
                Threads = 1,
            }
        );

    public static Test Seeded(string name, Action<ulong> test) =>
        Group(name, 1.Through(Seeds).Select(seed => Case($"seed {seed}", () => test((ulong)seed))));

    /// <param name="cause">Words that the likely cause must have, if any.</param>
    public static Test Refuted<T>(
        string name,
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        Abilities abilities,
        string claim,
        string? cause
    )
        where T : struct, IReal<T> => Seeded(name, seed =>
        {
            var run = Run(method, abilities, seed, claim);
            string slopes = string.Join(", ", run.Of(claim).Slopes.Select(fit => $"{fit.Fitted:0.00}"));
            Assert.Equal(Verdict.Refuted, run.Of(claim).Verdict, slopes);
            Assert.True(
                cause is null || run.Of(claim).Witness?.Cause?.Contains(cause, StringComparison.Ordinal) == true,
                $"{slopes} {run.Failures()}"
            );
        });

    public static Evidence Of(this RunResult run, string id) =>
        run.Claims.Single(result => result.Claim.Id == id).Evidence;

    public static string Failures(this RunResult run) =>
        string.Join('\n', run.Claims.Where(result => result.IsUnexpected).Select(result => result.Explain()));
}
