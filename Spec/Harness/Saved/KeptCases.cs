namespace EckhoffSpec.Spec;

/// <summary>The saved cases that a user keeps. They are run before anything is drawn, as Hypothesis runs its examples.</summary>
/// <param name="Paths">The files and folders that were named.</param>
internal sealed record KeptCases(IReadOnlyList<string> Paths, IReadOnlyList<KeptCase> Cases)
{
    public static KeptCases None { get; } = new([], []);

    /// <summary>One for each folder that held no case. That is no error, since a project may have kept none yet.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>Each path is a file, or a folder whose files *.json are taken in the order of their names.</summary>
    /// <exception cref="InvalidDataException">One cannot be used, or is of no claim that there is. The message names it.</exception>
    public static KeptCases Read(IReadOnlyList<string> paths, IReadOnlyList<Claim> claims)
    {
        static string[] Files(string path) =>
            Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.json").Order(StringComparer.Ordinal)] : [path];
        KeptCase[] cases = [.. paths.SelectMany(Files).Select(KeptCase.Read)];
        Array.ForEach(cases, kept => kept.ClaimIn(claims));
        return new(paths, cases)
        {
            Warnings =
            [
                .. from path in paths
                where Files(path) is []
                select $"The folder '{path}' holds no case (*.json), so none was run from it.",
            ],
        };
    }

    /// <summary>A case that breaks a claim which should hold ends it, and is its witness. Otherwise the check follows.</summary>
    public Evidence Before(Func<Context, Evidence> check, Claim claim, Context context)
    {
        List<string> notes = [];
        var subject = context.Settings.Subject;
        foreach (var kept in Cases.Where(kept => kept.Claim == claim.Id))
        {
            context.Advance();
            if (subject is not null && Replay.Obstacle(claim, kept, subject.Abilities) is { } obstacle)
            {
                notes.Add($"The kept case '{kept.Path}' was not run: {obstacle}.");
                continue;
            }

            var evidence = Replay.Run(claim, kept, subject, context.Cancellation).Evidence;
            if (evidence.Verdict == Verdict.Refuted && claim.Expected == Verdict.Holds)
            {
                return evidence with
                {
                    Range = "one kept case",
                    Notes = [$"The kept case '{kept.Path}' fails, so no others were tried."],
                };
            }

            notes.Add($"The kept case '{kept.Path}' ran first: {evidence.Verdict.Word()}.");
        }

        var drawn = check(context);
        return notes.Count == 0 ? drawn : drawn with { Notes = [.. drawn.Notes, .. notes] };
    }
}
