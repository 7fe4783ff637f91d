using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>Runs the claims on a method in this process, as `verify --subject` would on a program.</summary>
internal static class Judging
{
    public static RunResult Run<T>(
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        Abilities abilities,
        ulong seed,
        params string[] only
    )
        where T : struct, IReal<T> =>
        Verification.Run(
            [.. Catalogue.All.Where(claim => claim.JudgesSubject && (only.Length == 0 || only.Contains(claim.Id)))],
            new(seed, Profile.Quick) { Subject = new DelegateSubject<T>("test", abilities, method), Threads = 1 }
        );

    public static Evidence Of(this RunResult run, string id) =>
        run.Claims.Single(result => result.Claim.Id == id).Evidence;

    public static string Failures(this RunResult run) =>
        string.Join('\n', run.Claims.Where(result => result.IsUnexpected).Select(result => result.Explain()));
}
