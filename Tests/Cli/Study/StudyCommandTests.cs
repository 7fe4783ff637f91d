using System.Text.Json;
using System.Text.Json.Nodes;
using EckhoffSpec.Tests.Subjects;

namespace EckhoffSpec.Tests.Studies;

internal static class StudyCommandTests
{
    [Tests]
    public static Test All =>
        Group(
            "study command",
            Case("every figure of study.json follows from errors.csv", FiguresFollowFromTheCsv),
            Case("a function is studied from its jumps, or from its coefficients", OwnFunction),
            Case("a subject is studied as our methods are", () =>
            {
                using var scratch = new Scratch();
                string subject = $"dotnet \"{Path.Combine(AppContext.BaseDirectory, "ExampleSubject.dll")}\"";
                var location = Study(scratch, "--order", "1", "--to", "1024", "--draws", "1", "--subject", subject)
                    .GetProperty("location");
                Assert.AtMost(0.1, Math.Abs(location.GetProperty("slope").GetDouble() + 3));
                Assert.Contains(
                    "offers the orders 0 to 5",
                    Tool.Run("study", "--order", "6", "--subject", subject).Error
                );
            }),
            Case("bad input is refused with its cause, and nothing is written", BadInput)
        );

    private static JsonElement Study(Scratch scratch, params string[] arguments)
    {
        var exit = Tool.Run(["study", "--json", "--out", scratch["out"], .. arguments]);
        Assert.True(exit.Code == 0, exit.Error);
        Assert.Equal(File.ReadAllText(scratch["out/study.json"]), exit.Output);
        Schemas.Check("study", exit.Output);
        return JsonElement.Parse(exit.Output);
    }

    private static double[] Numbers(JsonElement list) => [.. list.EnumerateArray().Select(x => x.GetDouble())];

    private static void FiguresFollowFromTheCsv()
    {
        using var scratch = new Scratch();
        var json = Study(
            scratch,
            "--order",
            "1",
            "--jumps",
            "2",
            "--min-jump",
            "2",
            "--tail",
            "0.25",
            "--from",
            "200",
            "--to",
            "3000",
            "--draws",
            "3"
        );
        var rows = Csv.Rows(File.ReadAllText(scratch["out/errors.csv"]));
        double[] ladder = Numbers(json.GetProperty("bandwidths"));
        (string Name, JsonElement Curve, double Unit)[] curves =
        [
            ("location", json.GetProperty("location"), 0.25 / 2),
            ("a_0", json.GetProperty("magnitudes")[0], 0.25),
            ("a_1", json.GetProperty("magnitudes")[1], 0.25),
            ("values", json.GetProperty("values"), 0.25),
        ];
        foreach (var (name, curve, unit) in curves)
        {
            double[] At(double m) =>
                [
                    .. rows.Where(row => row["quantity"] == name && row.Number("bandwidth") == m)
                        .Select(row => row.Number("error"))
                        .Order(),
                ];
            static double Median(double[] sorted) => (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
            Assert.True(Numbers(curve.GetProperty("worst")).SequenceEqual(ladder.Select(m => At(m)[^1])));
            Assert.True(Numbers(curve.GetProperty("median")).SequenceEqual(ladder.Select(m => Median(At(m)))));

            (double M, double Error)[] fitted = [.. Numbers(curve.GetProperty("fittedOn")).Select(m => (m, At(m)[^1]))];
            double rate = curve.GetProperty("rate").GetDouble();
            double constant = Math.Exp(
                fitted.Average(point => Math.Log(point.Error / (unit * Math.Pow(point.M, rate))))
            );
            Assert.AtMost(1e-9, Math.Abs(curve.GetProperty("slope").GetDouble() - Csv.LogLine(fitted).Slope));
            Assert.AtMost(1e-9, Math.Abs(curve.GetProperty("constant").GetDouble() / constant - 1));
        }

        Assert.Contains("(R/B)·M<sup>", File.ReadAllText(scratch["out/study.html"]));
    }

    private static void OwnFunction()
    {
        using var scratch = new Scratch();
        string data = Path.Combine(Repository.Root, "Tests", "Data", "functions", "three-jumps");
        var function = JsonNode.Parse(File.ReadAllText($"{data}.json"))!;
        string polynomial = scratch.Write("polynomial.json", $$"""{ "jumps": {{function["jumps"]}} }""");
        var location = Study(scratch, "--function", polynomial, "--order", "2", "--from", "1024", "--to", "16384")
            .GetProperty("location");
        Assert.AtMost(0.3, Math.Abs(location.GetProperty("slope").GetDouble() + 4));

        // The same errors as `reconstruct` has on that file.
        function["coefficients"] = new JsonArray([
            .. Csv.Rows(File.ReadAllText($"{data}.csv")).Select(row => new JsonArray(row["re"], row["im"])),
        ]);
        var table = Study(scratch, "--function", scratch.Write("table.json", $"{function}"), "--order", "1");
        string[] flags = ["--method", "full", "--jumps", "3", "--order", "1", "--separation", "1.7", "--json"];
        var found = JsonNode.Parse(Tool.Run(["reconstruct", $"{data}.csv", .. flags]).Output)!["jumps"]!.AsArray();
        double error = function["jumps"]!
            .AsArray()
            .Max(jump =>
                found.Min(near =>
                    Math.Abs(Math.IEEERemainder((double)near!["location"]! - (double)jump!["location"]!, Math.Tau))
                )
            );
        Assert.AtMost(1e-6, Math.Abs(Numbers(table.GetProperty("location").GetProperty("worst"))[^1] / error - 1));
    }

    private static void BadInput()
    {
        using var scratch = new Scratch();
        int files = 0;
        string[] Function(string text) => ["--function", scratch.Write($"{files++}.json", text)];
        (string Cause, string[] Arguments)[] refused =
        [
            ("Give the class", []),
            ("more than 2π", ["--order", "1", "--jumps", "5", "--separation", "1.3"]),
            ("finite number", ["--order", "1", "--tail", "1,5"]),
            ("no such file", ["--function", scratch["none.json"]]),
            ("cut short", Function("""{"jumps": [{"location": 1,""")),
            (
                "jumps[0].magnitudes must start with a_0 ≠ 0",
                Function("""{"jumps": [{"location": 1, "magnitudes": [0, 1]}]}""")
            ),
            ("\"tial\"", Function("""{"jumps": [{"location": 1, "magnitudes": [1]}], "tial": {}}""")),
            (
                "at one point",
                Function("""{"jumps": [{"turn": 0.5, "magnitudes": [1]}, {"turn": -0.5, "magnitudes": [1]}]}""")
            ),
        ];
        foreach (var (cause, arguments) in refused)
        {
            var exit = Tool.Run(["study", "--out", scratch["out"], .. arguments]);
            Assert.Contains(cause, exit.Error);
            Assert.True(exit.Code == 2 && !Directory.Exists(scratch["out"]));
        }
    }
}
