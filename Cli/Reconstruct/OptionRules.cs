using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Input;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Refuses flags that cannot work, before the file is read. No flag is ever ignored in silence.</summary>
internal static class OptionRules
{
    public static void Check(ReconstructOptions options)
    {
        CheckRanges(options);
        CheckMethod(options);
        CheckConventions(options);
        CheckOutput("--values", options.ValuesFile, options.File, options.PlotFile);
        CheckOutput("--plot", options.PlotFile, options.File);
    }

    private static void CheckRanges(ReconstructOptions options)
    {
        bool isAuto = options.Method == Method.Auto;
        CheckRange("--jumps", options.Jumps, isAuto ? 0 : 1, isAuto ? Limits.Jumps : Reconstruct.MaxAlgebraicJumps);
        CheckRange("--order", options.Order, 0, isAuto ? Limits.Order : Reconstruct.MaxAlgebraicOrder);
        CheckRange("--digits", options.Digits, 1, Precision.MaxDigits);
        CheckRange("--modes", options.Modes, 1, Limits.Values);
        CheckRange("--grid", options.Grid, 1, Limits.Values);
        CheckRange("--length", options.Length, 1, int.MaxValue);
        Require(options.Separation is null or > 1e-200, "--separation must be a positive distance.");
        options.Domain?.To<Real64>();
    }

    private static void CheckMethod(ReconstructOptions options)
    {
        if (options.Method == Method.Auto)
        {
            return;
        }

        string method = $"--method {options.Method.Word()}";
        Require(!options.Chebyshev, $"{method} does not take Chebyshev coefficients. Leave --method out.");
        Require(options.Jumps is not null, $"{method} needs --jumps K. Leave --method out to have it found.");

        // Prony's method has no use for d or J, and takes them so that one command line serves every method.
        Require(
            options.Method == Method.Prony || options.Order is not null,
            $"{method} needs --order D. Leave --method out to have it found."
        );
    }

    private static void CheckConventions(ReconstructOptions options)
    {
        Require(!(options.Samples && options.Chebyshev), "A file holds --samples or --basis chebyshev. Pass one.");
        Require(
            !(options.Samples || options.Chebyshev) || options is { PositiveExponent: null, Normalisation: null },
            "--sign and --normalisation describe Fourier coefficients. Leave them out here."
        );
        Require(
            !options.Samples || options is { Indices: null, HalvesConstant: null },
            "--indices and --constant-term describe coefficients. Leave them out with --samples."
        );
        Require(
            options.Length is null || options.Normalisation?.IsDiscrete() == true,
            "--length is the length of an FFT. Say whose, as in --normalisation numpy."
        );
        foreach (string name in options.Columns.Where(name => name != "_" && ColumnNames.RoleOf(name) == Role.Unknown))
        {
            Require(
                false,
                $"--columns does not know {Excerpt.Of(name)}. Use k, re, im, value, a, b, x, and _ to skip."
            );
        }
    }

    private static void CheckOutput(string flag, string? path, params string?[] others)
    {
        if (path is null)
        {
            return;
        }

        // A finished file is renamed into its place, which would replace a device and not write to it.
        Require(
            path is not ("" or "-") && !Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal),
            $"{flag} needs the name of a file. For standard output, use --grid N or --json."
        );
        string full = Path.GetFullPath(path);
        string given = $"{flag} {PlainText.Line(path)}";
        Require(!Directory.Exists(full), $"{given} is a folder. Name a file.");
        Require(Directory.Exists(Path.GetDirectoryName(full)), $"{given}: its folder does not exist. Create it first.");
        Require(
            !others.Any(other => other is not (null or "") && Target(other) == Target(path)),
            $"{given} would overwrite another file of this command. Choose a different name."
        );
    }

    private static string Target(string path) =>
        (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null)
        ?? Path.GetFullPath(path);

    private static void CheckRange(string flag, int? value, int least, int most) =>
        Require(
            value is null || (value >= least && value <= most),
            $"{flag} must be from {least} to {most}, not {value}."
        );

    private static void Require(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new UsageException(otherwise);
        }
    }
}
