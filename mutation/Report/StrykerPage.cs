using System.Text.Json;
using Stryker.Core.Mutants;

namespace EckhoffSpec.Mutation;

/// <summary>Stryker's own page, which shows each mutant in its source, and the JSON that other tools read.</summary>
internal static class StrykerPage
{
    public static IEnumerable<(string Name, string Text)> Of(
        Measurement measurement,
        Func<string, string> sourceOf,
        Func<Killer, string> fileOf
    )
    {
        // The serialiser escapes the signs that could end the script.
        string json = JsonSerializer.Serialize(
            new
            {
                schemaVersion = "2",
                thresholds = new { high = (int)measurement.Scope.Threshold, low = 60 },
                files = measurement
                    .Mutants.Index()
                    .GroupBy(mutant => mutant.Item.Change.File)
                    .ToDictionary(file => file.Key, file => FileOf(sourceOf(file.Key), file)),
                testFiles = measurement
                    .Mutants.SelectMany(mutant => mutant.CoveredBy)
                    .Distinct()
                    .GroupBy(fileOf, test => new { id = test.Name, name = test.Name })
                    .ToDictionary(file => file.Key, tests => new { tests = tests.ToArray() }),
            }
        );
        string page = Resource("mutation-report.html")
            .Replace("##REPORT_TITLE##", measurement.Title.Replace('\'', '’'), StringComparison.Ordinal)
            .Replace("##SSE_ENDPOINT##", "", StringComparison.Ordinal)
            .Replace("##REPORT_JS##", Resource("mutation-test-elements.js"), StringComparison.Ordinal)
            .Replace("##REPORT_JSON##", json, StringComparison.Ordinal);
        return [(measurement.Page, page), (Path.ChangeExtension(measurement.Page, "json"), json)];
    }

    private static object FileOf(string source, IEnumerable<(int Index, Mutant Item)> mutants)
    {
        object Position(int offset) =>
            new
            {
                line = source.AsSpan(0, offset).Count('\n') + 1,
                column = offset - source.AsSpan(0, offset).LastIndexOf('\n'),
            };
        return new
        {
            language = "cs",
            source,
            mutants = mutants.Select(mutant => new
            {
                id = $"{mutant.Index}",
                mutatorName = mutant.Item.Site.Operator,
                replacement = mutant.Item.Change.Replacement,
                location = new { start = Position(mutant.Item.Site.Start), end = Position(mutant.Item.Site.End) },
                status = $"{mutant.Item.Fate}",
                statusReason = MutationTables.Kills.FirstOrDefault(kill => kill.Mark == mutant.Item.Mark).Name ?? "",
                killedBy = mutant.Item.KilledBy.Select(test => test.Name),
                coveredBy = mutant.Item.CoveredBy.Select(test => test.Name),
            }),
        };
    }

    private static string Resource(string name)
    {
        var stryker = typeof(MutantPlacer).Assembly;
        using var reader = new StreamReader(
            stryker.GetManifestResourceStream(
                stryker.GetManifestResourceNames().Single(full => full.EndsWith(name, StringComparison.Ordinal))
            )!
        );
        return reader.ReadToEnd();
    }
}
