using System.Reflection;

namespace EckhoffSpec.Spec;

/// <summary>A claim with the evidence of one run.</summary>
/// <param name="Replay">The command that repeats it.</param>
/// <param name="Duration">The only part that differs between repeats.</param>
internal sealed record ClaimResult(Claim Claim, Evidence Evidence, string Replay, TimeSpan Duration)
{
    public bool IsUnexpected => Evidence.Verdict != Claim.Expected && Evidence.Verdict != Verdict.Skipped;

    /// <summary>The verdict with its reasons, the shrunk witness and the replay command, as plain text.</summary>
    public string Explain() =>
        string.Join(
            '\n',
            [
                $"{Claim.Id}: {Evidence.Verdict.Word()}, expected {Claim.Expected.Word()}",
                .. Evidence.Notes,
                .. Evidence.Witness is { } witness ? [witness.Finding, witness.Input] : Array.Empty<string>(),
                $"Replay: {Replay}",
            ]
        );
}

/// <summary>The results of a run, in the order of the claims.</summary>
internal sealed record RunResult(Settings Settings, IReadOnlyList<ClaimResult> Claims)
{
    /// <summary>The version of the specification, with its commit if the build knew it.</summary>
    public static string Version { get; } =
        typeof(RunResult).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>No verdict is unexpected, and something was checked.</summary>
    public bool Passed =>
        !Claims.Any(claim => claim.IsUnexpected) && Claims.Any(claim => claim.Evidence.Verdict != Verdict.Skipped);
}
