using System.Diagnostics;

namespace EckhoffSpec.Tests.Support;

/// <summary>What a finished process left.</summary>
internal sealed record Exit(int Code, string Output, string Error);

/// <summary>Runs the built `eckhoff` as a user would.</summary>
internal static class Tool
{
    public static string Assembly { get; } = Path.Combine(AppContext.BaseDirectory, "EckhoffSpec.Cli.dll");

    public static Exit Run(params IEnumerable<string> arguments) => Start("dotnet", [Assembly, .. arguments]);

    public static Exit Start(string program, IEnumerable<string> arguments, string input = "")
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{program} did not end.");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }
}
