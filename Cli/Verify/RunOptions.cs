using System.CommandLine;
using System.Globalization;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli;

/// <summary>The options that `verify` and `bench` share.</summary>
internal static class RunOptions
{
    public static Option<ulong> Seed() => Whole("--seed", "Decides every random draw.", 1, 0, ulong.MaxValue);

    public static Option<string> Out(string fallback) =>
        new("--out")
        {
            Description = "The folder for the report. Files of other names in it are left alone.",
            HelpName = "DIR",
            DefaultValueFactory = _ => fallback,
        };

    public static Option<ulong> Whole(string name, string description, ulong? fallback, ulong least, ulong most) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = fallback is { } value ? _ => value : null,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                if (!ulong.TryParse(text, CultureInfo.InvariantCulture, out ulong n) || n < least || n > most)
                {
                    result.AddError(
                        $"{name} takes a whole number from {least} to {most}, not '{PlainText.Line(text)}'."
                    );
                }

                return n;
            },
        };

    /// <exception cref="UsageException">The files cannot be written there.</exception>
    public static void PrepareFolder(string option, string folder, IEnumerable<string> names)
    {
        try
        {
            ReportFolder.Prepare(folder == "" ? throw new IOException("The name is empty.") : folder, names);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                PlainText.Line(
                    $"Cannot write into '{folder}'. {failure.Message} Give {option} a folder that can be written."
                )
            );
        }
    }
}
