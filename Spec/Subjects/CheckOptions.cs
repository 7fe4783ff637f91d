namespace EckhoffSpec.Spec;

/// <summary>What a method offers, as in the greeting of the protocol, and what the flags of `eckhoff verify` would say.</summary>
public sealed class CheckOptions
{
    /// <summary>The most jumps that the method can find.</summary>
    public int MaxJumps { get; init; } = 1;

    /// <summary>The highest order that it can work to.</summary>
    public int MaxOrder { get; init; } = 3;

    /// <summary>It is never asked for a lower order.</summary>
    public int MinOrder { get; init; }

    /// <summary>The decimal digits that it is held to, if they are fewer than those of its number type.</summary>
    public int? Digits { get; init; }

    /// <summary>False if it gives locations only.</summary>
    public bool Magnitudes { get; init; } = true;

    /// <summary>Its name in the reports.</summary>
    public string Name { get; init; } = "delegate";

    /// <summary>Ids or patterns, as for --claim. None means all.</summary>
    public IReadOnlyList<string> Claims { get; init; } = [];

    /// <summary>"quick" or "full".</summary>
    public string Profile { get; init; } = "quick";

    /// <summary>Decides every random draw.</summary>
    public ulong Seed { get; init; } = 1;

    /// <summary>The largest M at every order, as for --max-bandwidth.</summary>
    public long? MaxBandwidth { get; init; }

    /// <summary>A folder for the reports, or null for none.</summary>
    public string? Out { get; init; }

    /// <summary>The path of an earlier report.json. A result that is worse than it fails.</summary>
    public string? Baseline { get; init; }

    /// <summary>A saved case, or a folder of them, to run before any is drawn. A report's folder "cases" has such files.</summary>
    public string? Cases { get; init; }
}
