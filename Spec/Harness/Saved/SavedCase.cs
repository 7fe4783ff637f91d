using System.Text.Json.Nodes;

namespace EckhoffSpec.Spec;

/// <summary>One case of a claim, in a form that can be written to a file and run again.</summary>
/// <param name="Check">Names the place in the claim that judged it. See <see cref="Context.At"/>.</param>
/// <param name="Input">All that a replay needs.</param>
/// <param name="Runs">What the check computed from the input, for a reader who does not have our code.</param>
internal sealed record SavedCase(string Check, JsonNode Input, Judged? Judged, Func<JsonArray> Runs)
{
    /// <summary>Set if it is a kept case, and so not from the run that reports it.</summary>
    public Origin? Origin { get; init; }
}

/// <summary>A place in a claim where a property is judged on inputs of one type.</summary>
/// <param name="Name">Null if its cases are not saved.</param>
internal sealed record Site<T>(string? Name, Func<T, Outcome> Property)
{
    /// <summary>
    /// Runs the case once more, as a replay would, to learn what it reads. If a tail was aimed on the way, the case is
    /// given as it ran.
    /// </summary>
    /// <returns>The input as text, and the case; or null for an input that does not survive being written and read.</returns>
    public (string Text, SavedCase? Case) Save(T input, Outcome outcome)
    {
        if (Name is null || CaseInput.TryWrite(input) is not { } json)
        {
            return ($"{input}", null);
        }

        var (watched, functions) = CaseInput.Watched<T>(json);
        if (functions.Count > 0)
        {
            Outcome.UnlessDeclined(() => Property(watched));
            json = CaseInput.AsItRan(watched);
        }

        return ($"{CaseInput.Read<T>(json)}", new(Name, json, outcome.Judged, () => CaseRuns.Of(input, functions)));
    }
}

/// <summary>The run that a case came from. The checks of a claim can differ with the profile, and with who is judged.</summary>
/// <param name="Subject">Null for the library.</param>
internal sealed record Origin(ulong Seed, Profile Profile, (string Name, Abilities Abilities)? Subject)
{
    public static Origin Of(Settings settings) =>
        new(
            settings.Seed,
            settings.Profile,
            settings.Subject is { } subject ? (subject.Name, subject.Abilities) : null
        );
}
