using System.Text;
using System.Text.Json;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>
/// Reads a report.json for the gate. Unknown fields are ignored. A field that the gate needs must be sound: one that
/// was passed over would switch its check off in silence.
/// </summary>
internal static class BaselineReader
{
    private const int MaxCharacters = 64 << 20;

    /// <exception cref="InvalidDataException">The file is missing or damaged, or of a newer schema.</exception>
    public static Baseline Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException(Directory.Exists(path) ? "it is a folder" : "there is no such file");
        }

        // A reader follows a byte-order mark, such as PowerShell's redirection writes. The file may be a pipe.
        using var reader = new StreamReader(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
        char[] text = GC.AllocateUninitializedArray<char>(MaxCharacters);
        try
        {
            return reader.ReadBlock(text) is < MaxCharacters and var length
                ? Parse(new(text, 0, length))
                : throw new InvalidDataException("it is far larger than any report");
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidDataException("it is not text in UTF-8");
        }
    }

    public static Baseline Parse(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, JsonPlace.Options);
            return Report(new(document.RootElement, "$") { IsGenerated = true });
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw new InvalidDataException(
                failure is JsonException { LineNumber: { } line }
                    ? $"it is not valid JSON at line {line + 1}"
                    : $"it is not valid JSON ({failure.Message.TrimEnd('.')})"
            );
        }
    }

    private static Baseline Report(JsonPlace report)
    {
        int schema = report["schema"].Integer();
        if (schema != ReportJson.Schema)
        {
            throw schema > ReportJson.Schema
                ? new InvalidDataException(
                    $"it has schema {schema}, and needs a newer eckhoff: this one reads {ReportJson.Schema}"
                )
                : report["schema"].IsNot($"{ReportJson.Schema}");
        }

        var claims = report["claims"].Keyed(Claim, claim => claim.Id);
        return claims.Length > 0
            ? new(
                report["seed"].Seed(),
                report["profile"].Text,
                report.Optional("subject") is { } subject ? subject.Text : null,
                claims
            )
            {
                Offer = report.Optional("offer") is { } offer ? Offer(offer) : null,
            }
            : throw new InvalidDataException("it has no claims");
    }

    private static Abilities Offer(JsonPlace offer) =>
        new Abilities(offer["maxJumps"].Integer(), offer["maxOrder"].Integer(), offer["digits"].Integer()) with
        {
            MinOrder = offer["minOrder"].Integer(),
            GivesMagnitudes = offer["magnitudes"].Truth(),
        };

    private static BaselineClaim Claim(JsonPlace claim) =>
        new(
            claim["id"].Text,
            claim.Optional("revision") is { } revision ? revision.Integer() : 1,
            Enum.GetValues<Verdict>().Cast<Verdict?>().FirstOrDefault(v => v!.Value.Word() == claim["verdict"].Text)
                ?? throw claim["verdict"].IsNot("a verdict"),
            claim["slopes"].Keyed(Slope, slope => $"{slope.Label}, d = {slope.Order}"),
            claim.Optional("gauges") is { } gauges ? gauges.Keyed(Gauge, gauge => gauge.Name) : []
        );

    private static Gauge Gauge(JsonPlace gauge) =>
        new(
            gauge["name"].Text,
            [
                .. gauge["values"]
                    .Items.Select(value => value.Figure() <= 0 ? throw value.IsNot("positive") : value.Figure()),
            ]
        );

    private static BaselineSlope Slope(JsonPlace field)
    {
        var slope = new BaselineSlope(
            field["label"].Text,
            field["order"].Integer(),
            field["fitted"].Figure(),
            field["low"].Figure(),
            field["high"].Figure(),
            field["constant"].Figure()
        );
        return double.IsNaN(slope.Fitted) || (slope.Low <= slope.High && slope.Constant >= 0)
            ? slope
            : throw field.IsNot("a fit with low ≤ high and a constant ≥ 0");
    }

    private static bool Truth(this JsonPlace field) =>
        field.Value.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? field.Value.GetBoolean()
            : throw field.IsNot("true or false");

    private static int Integer(this JsonPlace field) =>
        field.Figure() is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw field.IsNot("a whole number");

    private static ulong Seed(this JsonPlace field) =>
        field.Value.ValueKind == JsonValueKind.Number && field.Value.TryGetUInt64(out ulong seed)
            ? seed
            : throw field.IsNot("a seed");

    /// <summary>A number without quotes, or NaN for null.</summary>
    private static double Figure(this JsonPlace field) =>
        field.Value.ValueKind switch
        {
            JsonValueKind.Null => double.NaN,
            JsonValueKind.Number when double.IsFinite(field.Value.GetDouble()) => field.Value.GetDouble(),
            _ => throw field.IsNot("a number"),
        };

    /// <summary>The items of a list, of which no two may have the same key.</summary>
    private static T[] Keyed<T>(this JsonPlace list, Func<JsonPlace, T> read, Func<T, string> key)
    {
        T[] items = [.. list.Items.Select(read)];
        return items.CountBy(key).FirstOrDefault(count => count.Value > 1).Key is { } twice
            ? throw list.Wrong($"has '{twice}' twice")
            : items;
    }

    private static InvalidDataException IsNot(this JsonPlace field, string expected) =>
        field.Wrong($"is not {expected}");
}
