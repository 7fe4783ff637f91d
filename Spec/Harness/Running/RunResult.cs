using System.Reflection;

namespace EckhoffSpec.Spec;

/// <summary>A claim with the evidence of one run.</summary>
/// <param name="Replay">The command that repeats it.</param>
/// <param name="Duration">The only part that differs between repeats.</param>
internal sealed record ClaimResult(Claim Claim, Evidence Evidence, string Replay, TimeSpan Duration)
{
    /// <summary>Its rates were wanted, and not its verdict.</summary>
    public bool IsMeasured { get; init; }

    /// <summary>Someone's method was judged, and not the library.</summary>
    public bool IsOfOutsider { get; init; }

    /// <summary>That of the claim. How others are judged has been revised once more than how the library is.</summary>
    public int Revision => Claim.Revision + (IsOfOutsider && Claim.OutsideCheck is not null ? 1 : 0);

    public bool IsUnexpected =>
        IsMeasured
            ? Evidence.Verdict == Verdict.Error
            : Evidence.Verdict != Claim.Expected && Evidence.Verdict != Verdict.Skipped;

    /// <summary>Where the request of the witness is saved, within the report's folder; or null if it has none.</summary>
    public string? RequestFile => Requests.Select(request => request.Name).FirstOrDefault();

    /// <summary>Each line of the witness's request, as a file within the report's folder.</summary>
    public IEnumerable<(string Name, string Text)> Requests =>
        RequestFilesOf(Claim).Zip(Evidence.Witness?.Request?.Split('\n') ?? [], (name, line) => (name, $"{line}\n"));

    /// <summary>An invariance has two: the changed function, and the one that it came from.</summary>
    public static string[] RequestFilesOf(Claim claim) =>
        [$"requests/{claim.Id}.json", $"requests/{claim.Id}.original.json"];

    /// <summary>The verdict with its reasons and the shrunk witness, as plain text.</summary>
    public string Reasons()
    {
        var witness = Evidence.Witness;
        string?[] lines =
        [
            $"{Claim.Id}: {Evidence.Verdict.Word()}, expected {Claim.Expected.Word()}",
            .. Evidence.Notes,
            witness?.Finding,
            witness?.Input,
            witness?.Cause is { } cause ? $"Likely cause: {cause}" : null,
        ];
        return string.Join('\n', lines.OfType<string>());
    }

    /// <summary>The reasons, and how to see them again.</summary>
    public string Explain() =>
        Reasons()
        + string.Concat(Requests.Select(request => $"\nRequest: {request.Name}, beside the report"))
        + $"\nReplay: {Replay}";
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
