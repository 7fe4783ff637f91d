using System.CommandLine;
using System.Globalization;
using System.Numerics;
using Eckhoff.Conventions;
using EckhoffSpec.Cli.Input;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The flags of `eckhoff reconstruct`.</summary>
internal sealed class ReconstructCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "CSV or other text, JSON or .npy; - for standard input.",
    };
    private readonly List<Func<ParseResult, ReconstructOptions, ReconstructOptions>> flags = [];

    public ReconstructCommand()
        : base(
            "reconstruct",
            "Find the jumps of a function from its Fourier coefficients, and its values without ringing."
        )
    {
        Add(file);
        AddMethodFlags();
        AddInputFlags();
        AddConventionFlags();
        AddOutputFlags();
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var options = flags.Aggregate(new ReconstructOptions(parsed.GetRequiredValue(file)), (o, set) =>
            set(parsed, o)
        );
        ReconstructRun.Run(options, parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        return ExitCode.Success;
    }

    private void AddMethodFlags()
    {
        Choice("--method", "Default: auto, which needs no other flag.", Words<Method>(), (o, x) =>
            o with
            {
                Method = x,
            }
        );
        Number<int>("--jumps", "K", "The number of jumps.", (o, x) => o with { Jumps = x });
        Number<int>("--order", "D", "The highest derivative whose jumps are estimated.", (o, x) =>
            o with
            {
                Order = x,
            }
        );
        Number<double>("--separation", "J", "A lower bound on the distance between jumps.", (o, x) =>
            o with
            {
                Separation = x,
            }
        );
        Number<int>("--modes", "M", "Use only |k| <= M, as when a solver damped the rest.", (o, x) =>
            o with
            {
                Modes = x,
            }
        );
        Number<int>("--digits", "N", "Compute with at least so many digits. Default: as the file has.", (o, x) =>
            o with
            {
                Digits = x,
            }
        );
    }

    private void AddInputFlags()
    {
        Flag<bool>("--samples", null, "The file holds values on a uniform grid, not coefficients.", (o, x) =>
            o with
            {
                Samples = x,
            }
        );
        Choice("--basis", "Default: fourier.", [("fourier", false), ("chebyshev", true)], (o, x) =>
            o with
            {
                Chebyshev = x,
            }
        );
        Flag<string>(
            "--columns",
            "NAMES",
            "What the columns hold, from k, re, im, value, a, b, x and _ (skip). Default: detected.",
            (o, x) => o with { Columns = x.Split(',', StringSplitOptions.TrimEntries) }
        );
        Choice(
            "--indices",
            "The order of the values: k = 0..M, -M..M, or 0..M,-M..-1. Default: detected.",
            [("one-sided", IndexOrder.OneSided), ("centred", IndexOrder.Centred), ("fft", IndexOrder.Fft)],
            (o, x) => o with { Indices = x }
        );
        Flag<bool>("--decimal-comma", null, "0,5 is one number. Default: detected.", (o, x) =>
            o with
            {
                DecimalComma = x,
            }
        );
    }

    private void AddConventionFlags()
    {
        Flag<string>(
            "--domain",
            "A,B",
            "The interval, such as 0,2pi. Default: -pi,pi, or -1,1 for Chebyshev.",
            (o, x) => o with { Domain = new(x) }
        );
        Choice(
            "--sign",
            "The sign of the exponent in the transform that made the coefficients. Default: minus.",
            [("minus", false), ("plus", true)],
            (o, x) => o with { PositiveExponent = x }
        );
        Choice(
            "--normalisation",
            "Default: series, where c_k is the mean of f(x) exp(-ikx).",
            Words<Normalisation>(),
            (o, x) => o with { Normalisation = x }
        )
            .Aliases.Add("--normalization");
        Number<int>("--length", "N", "The length of the FFT, if the file holds only part of it.", (o, x) =>
            o with
            {
                Length = x,
            }
        );
        Choice(
            "--constant-term",
            "Whether the series begins with a_0/2 or a_0. Default: half for a,b columns, whole for Chebyshev.",
            [("half", true), ("whole", false)],
            (o, x) => o with { HalvesConstant = x }
        );
    }

    private void AddOutputFlags()
    {
        Flag<bool>("--json", null, "Print JSON, with all the working digits.", (o, x) => o with { Json = x });
        Number<int>("--grid", "N", "Give the values at N equally spaced points.", (o, x) => o with { Grid = x });
        Flag<string>(
            "--values",
            "FILE.csv",
            $"Write the values, at {ValuesCsv.DefaultGrid} points unless --grid is given.",
            (o, x) => o with { ValuesFile = x }
        );
        Flag<string>("--plot", "FILE.svg", "Draw the partial sum beside the reconstruction.", (o, x) =>
            o with
            {
                PlotFile = x,
            }
        );
    }

    private static (string, TEnum)[] Words<TEnum>()
        where TEnum : struct, Enum =>
        [.. Enum.GetValues<TEnum>().Select(value => (value.ToString().ToLowerInvariant(), value))];

    private Option<T> Flag<T>(
        string name,
        string? argument,
        string help,
        Func<ReconstructOptions, T, ReconstructOptions> set
    )
    {
        var option = new Option<T>(name) { Description = help, HelpName = argument };
        if (argument is null)
        {
            option.Arity = ArgumentArity.Zero;
        }

        Add(option);
        flags.Add(
            (parsed, options) =>
                parsed.GetResult(option) is null ? options : set(options, parsed.GetRequiredValue(option))
        );
        return option;
    }

    private void Number<T>(
        string name,
        string argument,
        string help,
        Func<ReconstructOptions, T, ReconstructOptions> set
    )
        where T : struct, INumber<T>
    {
        // No thousands: they would read a decimal comma as ten times the number.
        T Parse(string given) =>
            T.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw new UsageException(
                    $"{name} takes {(number is int ? "a whole number" : "a number such as 0.5")}, not {Excerpt.Of(given)}."
                );

        Flag<string>(name, argument, help, (options, given) => set(options, Parse(given)));
    }

    private Option<string> Choice<T>(
        string name,
        string help,
        (string Word, T Value)[] choices,
        Func<ReconstructOptions, T, ReconstructOptions> set
    )
    {
        string words = string.Join('|', choices.Select(choice => choice.Word));
        T Find(string given)
        {
            string word = given.ToLowerInvariant().Replace("centered", "centred", StringComparison.Ordinal);
            return Array.FindIndex(choices, choice => choice.Word == word) is var i and >= 0
                ? choices[i].Value
                : throw new UsageException($"{name} does not know {Excerpt.Of(given)}. Use one of {words}.");
        }

        // A long list of words would push every description in the help to the right.
        bool isLong = choices.Length > 3;
        return Flag<string>(name, isLong ? "NAME" : words, isLong ? $"{words}. {help}" : help, (options, given) =>
            set(options, Find(given))
        );
    }
}
