using System.Collections.Concurrent;

namespace EckhoffSpec.Spec;

/// <summary>The settings of a run. The threads, the time-out and the listener do not change its results.</summary>
internal sealed record Settings(ulong Seed, Profile Profile)
{
    /// <summary>Someone's program to judge in place of the library, or null.</summary>
    public ISubject? Subject { get; init; }

    /// <summary>The subject's rates are reported, and it neither passes nor fails.</summary>
    public bool IsMeasuring { get; init; }

    /// <summary>The largest M for the subject at every order, or null for the usual ones.</summary>
    public long? MaxBandwidth { get; init; }

    /// <summary>The claims are a user's, which only their own program can run.</summary>
    public bool IsOfOwnClaims { get; init; }

    public KeptCases Kept { get; init; } = KeptCases.None;

    /// <summary>Whether witnesses are shrunk and saved. No verdict depends on it.</summary>
    public bool Shrinks { get; init; } = true;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>A claim that takes longer becomes an error.</summary>
    public TimeSpan ClaimTimeout { get; init; } = TimeSpan.FromMinutes(Profile.Choose(5, 10, 120));

    /// <summary>Hears of each case that a claim tries, from any thread.</summary>
    public Action<Claim>? OnCase { get; init; }

    /// <summary>The questions that subjects have answered in this run.</summary>
    public ConcurrentDictionary<(ISubject Subject, string Question), Lazy<Errors>> Answers { get; } = [];

    /// <summary>The same for someone's program, with the signs of the errors.</summary>
    public ConcurrentDictionary<(ISubject Subject, string Question), Lazy<Deviation>> Deviations { get; } = [];

    /// <summary>The command that repeats one claim of this run.</summary>
    public string Replay(Claim claim) => Command([claim.Id]);

    /// <summary>The command that repeats some claims of this run, or all if none is named.</summary>
    /// <param name="part">A flag that chooses the claims, with a leading space.</param>
    public string Command(IReadOnlyList<string> ids, string part = "") =>
        IsOfOwnClaims || Subject is { IsDelegate: true }
            ? $"Specification.Check with {(ids is [var id] ? $"Claims = [\"{id}\"], " : "")}Profile = \"{Profile.Name}\", Seed = {Seed}"
            : $"eckhoff verify{part}{string.Concat(ids.Select(id => $" --claim {id}"))} --profile {Profile.Name} --seed {Seed}{Subject?.ReplayArguments}"
                + string.Concat(Kept.Paths.Select(path => $" --cases {ProcessSubject.Quoted(path)}"));
}
