using System.Text.Json;

namespace EckhoffSpec.Formats;

/// <summary>
/// Finds the table in JSON or JSON Lines. An object that is no table itself holds variables, of which those with the
/// names of columns are read.
/// </summary>
internal static class JsonFile
{
    public const string Name = "JSON";

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>Null if the text is not JSON. It may still be a list as Python or Mathematica prints it.</summary>
    public static IReadOnlyList<Variable>? TryRead(Passage file, InputRequest request, Account account)
    {
        var json = TextRows.WithoutOuterComments(file.Text);
        if (file.Text.AsSpan(json) is not ['[' or '{', ..] || Parse(file, json) is not { } root)
        {
            return null;
        }

        file.AccountForAllBut([json], account);
        if (request is { IsMatrix: true, IsTransposed: false } && JsonTable.HasNoOrientation(root))
        {
            account.Guess(
                "The outer keys are read as columns, as pandas saves them by default.",
                "After orient='index' they are rows: pass --transpose."
            );
        }

        return
            (request.Variable is null && !request.IsMatrix)
            || root.ValueKind != JsonValueKind.Object
            || (request.Variable is null && JsonTable.IsTable(root))
            ? [Variable.Whole(() => Find(root, account))]
            : [.. Nested(root, "", account)];
    }

    private static JsonElement? Parse(Passage file, Range json)
    {
        var text = file.Text.AsSpan(json);
        Limits.CheckParts(text.Count(','), "items");
        int lineEnd = text.IndexOfAny('\r', '\n');
        bool isLines =
            lineEnd > 0 && text[..lineEnd].TrimEnd() is ['{', .., '}'] && text[lineEnd..].TrimStart().StartsWith('{');
        try
        {
            return isLines ? JsonElement.Parse(AsList(text), Lenient) : JsonElement.Parse(text, Lenient);
        }
        catch (JsonException failure) when (text.TrimStart("[{ \t\r\n").StartsWith('"') && text.Contains(':'))
        {
            long? line = file.LineNumber(json.Start.Value) + failure.LineNumber;
            throw new UsageException($"line {line}: the JSON is damaged, or holds NaN. Mend it there.");
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string AsList(ReadOnlySpan<char> lines)
    {
        string[] records = lines.ToString().ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        return $"[{string.Join('\n', records.Select(record => record == "" ? "" : $"{record},"))}]";
    }

    private static Table Find(JsonElement element, Account account)
    {
        if (JsonTable.TryRead(element) is { } table)
        {
            return table;
        }

        Variable[] all = [.. element.EnumerateObject().Select(part => Of(part.Name, part.Value, account))];
        Variable[] named = [.. all.Where(variable => variable.Count > 1 && variable.Role != Role.Unknown)];
        var variables = new Variables(all, new(Name), account);
        if (named.All(variable => variable.Role.IsAxis() || variable.Role == Role.Error))
        {
            return variables.Columns();
        }

        if (variables.Candidates().Except(named).FirstOrDefault(rival => rival.Name != "schema") is { } other)
        {
            account.Guess($"The JSON also holds {other}, which is not read.", "Name what to read with --variable.");
        }

        return variables.Join(named);
    }

    /// <summary>Every list in an object, however deep, by its path.</summary>
    private static IEnumerable<Variable> Nested(JsonElement owner, string path, Account account) =>
        owner
            .EnumerateObject()
            .SelectMany(part =>
                part.Value.ValueKind == JsonValueKind.Object && !JsonTable.IsTable(part.Value)
                    ? Nested(part.Value, $"{path}{part.Name}/", account)
                    : [Of(path + part.Name, part.Value, account)]
            );

    private static Variable Of(string name, JsonElement value, Account account) =>
        value.ValueKind is JsonValueKind.Array or JsonValueKind.Object
            ? new(name, Count(value), () => Find(value, account))
            : Variable.Other(name);

    private static long Count(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => value.EnumerateArray().Sum(Count),
            JsonValueKind.Object => value.EnumerateObject().Sum(part => Count(part.Value)),
            JsonValueKind.String => new Dialect(',', '.').IsNumber(value.GetRawText()) ? 1 : 0,
            _ => 1,
        };
}
