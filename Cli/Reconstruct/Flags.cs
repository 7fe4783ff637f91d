using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace EckhoffSpec.Cli;

/// <summary>Adds flags to a command, each with the change that it makes to a record of options.</summary>
internal sealed class Flags<TOptions>(Command command)
{
    private readonly List<Func<ParseResult, TOptions, TOptions>> setters = [];

    /// <summary>The defaults, changed by each flag that was given.</summary>
    public TOptions Apply(ParseResult parsed, TOptions defaults) =>
        setters.Aggregate(defaults, (options, set) => set(parsed, options));

    public Option<T> Flag<T>(string name, string? argument, string help, Func<TOptions, T, TOptions> set)
    {
        var option = new Option<T>(name) { Description = help, HelpName = argument };
        if (argument is null)
        {
            option.Arity = ArgumentArity.Zero;
        }

        command.Add(option);
        setters.Add(
            (parsed, options) =>
                parsed.GetResult(option) is null ? options : set(options, parsed.GetRequiredValue(option))
        );
        return option;
    }

    public void Number<T>(string name, string argument, string help, Func<TOptions, T, TOptions> set)
        where T : struct, INumber<T>
    {
        // No thousands: they would read a decimal comma as ten times the number.
        T Parse(string given) =>
            T.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw new UsageException(
                    $"{name} takes {(number is int ? "a whole number" : "a number such as 0.5")}, "
                        + $"not {Excerpt.Of(given)}."
                );

        Flag<string>(name, argument, help, (options, given) => set(options, Parse(given)));
    }

    public Option<string> Choice<T>(
        string name,
        string help,
        (string Word, T Value)[] choices,
        Func<TOptions, T, TOptions> set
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

internal static class Flags
{
    /// <summary>The members of an enumeration as choices.</summary>
    public static (string, TEnum)[] Words<TEnum>()
        where TEnum : struct, Enum =>
        [.. Enum.GetValues<TEnum>().Select(value => (value.ToString().ToLowerInvariant(), value))];
}
