using System.Text.Json;
using System.Text.Json.Serialization;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>What a test made of a mutant. The values are the letters by which results are stored.</summary>
internal enum Mark
{
    Untried = ' ',
    Unreached = '.',
    Passed = 'p',

    /// <summary>A claim did not have its expected verdict.</summary>
    Refuted = 'R',

    /// <summary>It had, but the gate found its result worse than on the sound library.</summary>
    Regressed = 'G',

    /// <summary>A claim ended in an exception.</summary>
    Threw = 'E',
    TimedOut = 'T',

    /// <summary>A unit test failed.</summary>
    Failed = 'F',
    Crashed = 'C',
}

/// <summary>Asks a worker to run one test.</summary>
/// <param name="Mutants">Those to turn on. With none, the reply tells which the test reaches.</param>
/// <param name="Seconds">The processor time that it may take, apart from compiling.</param>
/// <param name="Baseline">For a claim: its result on the sound library, which the gate holds it to.</param>
internal sealed record Request(Killer Test, int[] Mutants, double Seconds = 600, BaselineClaim? Baseline = null)
{
    public ulong Seed { get; init; } = 1;

    /// <summary>Whether a claim runs in the quick profile, and not in the small one.</summary>
    public bool IsQuick { get; init; }
}

/// <param name="Result">Of a claim that was held to no baseline.</param>
internal sealed record Reply(Mark Mark, int[] Reached, double Seconds, string? Failure, BaselineClaim? Result = null)
{
    /// <summary>Much of the time went on compiling, so it says little of the test's cost.</summary>
    public bool IsCold { get; init; }

    /// <summary>The worker ends after this reply, since the test would not stop.</summary>
    public bool IsLast { get; init; }
}

/// <summary>One line of JSON for each message.</summary>
internal static class Messages
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Write<T>(T message) => JsonSerializer.Serialize(message, Options);

    public static T Read<T>(string line) => JsonSerializer.Deserialize<T>(line, Options)!;
}
