using System.CommandLine;
using System.Text.Json;
using EckhoffSpec.Cli.Reconstructing;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>Runs `reconstruct` inside the test process. A refusal is an exception.</summary>
internal static class Reconstructing
{
    public static string ThreeJumps { get; } = Repository.Data("functions/three-jumps.csv");

    /// <param name="flags">Separated by spaces.</param>
    public static Exit Run(string file, string flags = "", params string[] more)
    {
        using StringWriter output = new(),
            error = new();
        string[] arguments = [file, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more];
        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
        };
        int code = new ReconstructCommand().Parse(arguments).Invoke(configuration);
        Assert.True(code == 0, error.ToString());
        return new(code, output.ToString(), error.ToString());
    }

    public static Exit RunOn(IEnumerable<string> lines, string flags = "")
    {
        using var scratch = new Scratch();
        return Run(scratch.Write("input.csv", string.Join('\n', lines)), flags);
    }

    public static JsonElement Json(this Exit exit) => JsonElement.Parse(exit.Output);

    public static JsonElement[] Items(this JsonElement parent, string name) =>
        [.. parent.GetProperty(name).EnumerateArray()];

    public static double Number(this JsonElement parent, string name) => parent.GetProperty(name).GetDouble();

    public static System.Numerics.Complex Complex(this JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
            ? new System.Numerics.Complex(value[0].GetDouble(), value[1].GetDouble())
            : value.GetDouble();
}
