using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using EckhoffSpec.Spec.Auto;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>The six functions of Tests/Data/functions, whose truth was computed outside this code.</summary>
internal static class ExampleTests
{
    private static readonly string[] Names =
    [
        "jump-and-kink",
        "jump-at-the-end",
        "six-jumps",
        "smooth",
        "square-wave",
        "three-jumps",
    ];

    [Tests]
    public static Test All =>
        Group(
            "auto/examples",
            from name in Names
            from target in Target.All
            select Case($"{name}, {target}", () => Meets(name, target))
        );

    private static void Meets(string name, Target target)
    {
        var truth = JsonNode.Parse(File.ReadAllText(Repository.Data($"functions/{name}.json")))!;
        double[] jumps = [.. truth["jumps"]!.AsArray().Select(jump => (double)jump!["location"]!)];
        double[] values = [.. truth["values"]!.AsArray().Select(value => (double)value!)];

        var result = Eckhoff.Reconstruct.Auto(target.Spoil(Coefficients(name)));

        Assert.Equal(jumps.Length, result.Jumps.Count);
        foreach (var (location, found) in jumps.Zip(result.Jumps))
        {
            Assert.AtMost(
                Math.Min(target.Location, found.Uncertainty!.Value.Value),
                Math.Abs(found.Location.Value - location)
            );
        }

        foreach (var (x, expected, value) in Answer.Grid(values.Length).Zip(values, result.ValuesOnGrid(values.Length)))
        {
            bool isClear = jumps.All(jump => Answer.Distance(x, jump) >= 0.01);
            Assert.AtMost(isClear ? target.Value : double.MaxValue, Math.Abs(value.Re.Value - expected));
        }
    }

    private static Complex[] Coefficients(string name) =>
        [
            .. from line in File.ReadLines(Repository.Data($"functions/{name}.csv")).Skip(1)
            let fields = Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture))
            select new Complex(fields[1], fields[2]),
        ];
}
