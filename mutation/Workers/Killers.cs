using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>A claim or a unit test.</summary>
/// <param name="Class">The full name of the class that holds the unit test, or null for a claim.</param>
internal sealed record Killer(string Name, Tier Tier, string? Class = null)
{
    public bool IsClaim => Tier != Tier.UnitTest;

    public static Killer Of(Claim claim) => new(claim.Id, claim.IsBeyondPaper ? Tier.Claim : Tier.PaperClaim);
}

/// <summary>The tests of a checkout, each with a fingerprint of the files that it is made of.</summary>
internal sealed class Killers
{
    private readonly Dictionary<Killer, (string File, string Print)> known = [];

    /// <param name="unitTests">Each is in the file that is named after its class.</param>
    public Killers(Workspace workspace, IEnumerable<Killer> unitTests)
    {
        Dictionary<string, string> TextsIn(string folder) =>
            workspace.SourcesIn(folder).ToDictionary(file => file, file => File.ReadAllText(workspace[file]));
        var (spec, tests) = (TextsIn("Spec"), TextsIn("Tests"));
        string PrintOf(string folder) =>
            Fingerprint.Of(
                spec.Where(file => file.Key.StartsWith(folder, StringComparison.Ordinal)).Select(file => file.Value)
            );
        string common = Fingerprint.Of([PrintOf("Spec/Harness/"), .. TextsIn("Generators").Values]);
        foreach (var claim in Catalogue.All)
        {
            string id = $"\"{claim.Id.Split('.')[0]}";
            string[] files = [.. spec.Keys.Where(file => spec[file].Contains(id, StringComparison.Ordinal))];
            known[Killer.Of(claim)] = (
                files
                    .Where(file => file.Split('/')[1] is "Paper" or "Library")
                    .MaxBy(file => spec[file].Contains($"{id}\"", StringComparison.Ordinal))
                    ?? "Spec",
                Fingerprint.Of([common, .. files.Select(Folder).Distinct().DefaultIfEmpty("Spec/").Select(PrintOf)])
            );
        }

        string[] data = [.. workspace.FilesIn("Tests/Data")];
        foreach (var group in unitTests.GroupBy(test => test.Class))
        {
            var (space, name) = (Path.GetFileNameWithoutExtension(group.Key), Path.GetExtension(group.Key)![1..]);
            string own = tests.Keys.FirstOrDefault(file =>
                file.EndsWith($"/{name}.cs", StringComparison.Ordinal)
                && tests[file].Contains($"namespace {space};", StringComparison.Ordinal)
            ) ?? throw new MutationException($"The tests of {group.Key} must be in a file {name}.cs.");
            bool IsHelper(string file) =>
                !file.EndsWith("Tests.cs", StringComparison.Ordinal)
                && (Folder(file) == "Tests/Support/" || own.StartsWith(Folder(file), StringComparison.Ordinal));
            var read = data.Where(file => tests[own].Contains(Path.GetFileName(file), StringComparison.Ordinal));
            string print = Fingerprint.Of([
                common,
                .. tests.Keys.Where(IsHelper).Prepend(own).Select(file => tests[file]),
                .. read.Select(file => File.ReadAllText(workspace[file])),
            ]);
            foreach (var test in group)
            {
                known[test] = (own, print);
            }
        }
    }

    /// <summary>Builds the tests, and asks them for their names.</summary>
    public static Killers Of(Workspace workspace)
    {
        if (workspace.Run("dotnet", ["build", "Tests", "-c", "Release", "-v", "quiet", "--nologo"]) is (not 0, var log))
        {
            throw new MutationException($"The tests do not build.\n{log}");
        }

        var (code, names) = workspace.Run(
            "dotnet",
            [Path.Combine(workspace.BuiltTests, Worker.Tests), WorkerLoop.List]
        );
        return code == 0
            ? new(workspace, Messages.Read<Killer[]>(names))
            : throw new MutationException($"The tests could not be listed.\n{names}");
    }

    public string FileOf(Killer test) => known[test].File;

    /// <summary>It changes with anything that the test is made of, but for the library.</summary>
    public string PrintOf(Killer test) => known[test].Print;

    /// <summary>The claims of a scope, and then its unit tests.</summary>
    public Killer[] For(Scope scope) =>
        [.. scope.Claims.Select(Killer.Of), .. In(file => Scope.OfTests(file) == scope)];

    /// <summary>The unit tests in the files that are picked.</summary>
    public IEnumerable<Killer> In(Func<string, bool> pick) =>
        known.Where(test => !test.Key.IsClaim && pick(test.Value.File)).Select(test => test.Key);

    private static string Folder(string file) => file[..(file.LastIndexOf('/') + 1)];
}
