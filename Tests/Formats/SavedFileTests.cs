using System.Text.Json;
using System.Text.RegularExpressions;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>
/// Series as people write them and files as tools save them, each with its true jumps or its refusal.
/// </summary>
internal static class SavedFileTests
{
    [Tests]
    public static Test All =>
        Group(
            "input saved",
            JsonElement
                .Parse(File.ReadAllText(Repository.Data("files/cases.json")))
                .EnumerateArray()
                .Select(entry =>
                    Case($"{entry.GetProperty("file")} {entry.GetProperty("flags")}".Trim(), () => Check(entry))
                )
        );

    private static void Check(JsonElement entry)
    {
        Exit Run() =>
            Reconstructing.Run(
                Repository.Data($"files/{entry.GetProperty("file")}"),
                $"{entry.GetProperty("flags")} --json"
            );
        if (entry.TryGetProperty("refusal", out var pattern))
        {
            string said = Assert.Throws<UsageException>(() => Run()).Message.Split(": ", 2)[1];
            Assert.True(Regex.IsMatch(said, pattern.GetString()!), said);
            return;
        }

        var result = Run().Json();
        if (entry.TryGetProperty("never", out var never))
        {
            string warnings = result.GetProperty("warnings").GetRawText();
            Assert.True(!Regex.IsMatch(warnings, never.GetString()!), warnings);
            return;
        }

        if (entry.TryGetProperty("warning", out var warning))
        {
            Assert.True(Regex.IsMatch(result.GetProperty("warnings").GetRawText(), warning.GetString()!));
            return;
        }

        double period = result.Items("domain")[1].GetDouble() - result.Items("domain")[0].GetDouble();
        Assert.Equal(entry.Items("jumps").Length, result.Items("jumps").Length);
        foreach (var truth in entry.Items("jumps"))
        {
            double Error(JsonElement jump) =>
                Math.Abs(Math.IEEERemainder(jump.Number("location") - truth[0].GetDouble(), period));
            var found = result.Items("jumps").MinBy(Error);
            Assert.AtMost(entry.Number("location"), Error(found));

            // GetDouble fails on the pair of a complex function.
            Assert.AtMost(
                entry.Number("size"),
                Math.Abs(found.Items("magnitudes")[0].GetDouble() - truth[1].GetDouble())
            );
        }
    }
}
