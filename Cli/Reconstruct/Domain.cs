using System.Text.RegularExpressions;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Input;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// The argument of --domain. It stays text until the number type is known, so that π has all its digits.
/// </summary>
internal sealed partial record Domain(string Text)
{
    /// <summary>Beyond these, the powers of the period that scale the magnitudes leave the range of double.</summary>
    private const double Shortest = 1e-100,
        Longest = 1e100;

    /// <exception cref="UsageException">The text is not an interval.</exception>
    public Interval<T> To<T>()
        where T : struct, IReal<T>
    {
        if (
            Text.Trim().Trim('[', ']', '(', ')').Split(',') is not [var left, var right]
            || End<T>(left) is not { } start
            || End<T>(right) is not { } end
        )
        {
            throw new UsageException(
                $"--domain {Excerpt.Of(Text)} is not an interval. Write it as 0,2pi or -1,1 or -pi/2,3pi/2."
            );
        }

        return end - start >= Shortest && end - start <= Longest
            ? new(start, end)
            : throw new UsageException(
                $"--domain {Excerpt.Of(Text)} must give the left end first, and a length from 1e-100 to 1e100."
            );
    }

    private static T? End<T>(string text)
        where T : struct, IReal<T>
    {
        var parts = EndPattern().Match(text.Replace(" ", "", StringComparison.Ordinal)).Groups;
        T Number(string name) =>
            !parts[name].Success ? 1
            : Real.TryParse(parts[name].ValueSpan, out T x) ? x
            : double.NaN;
        T end =
            (parts["minus"].Success ? -1 : 1) * Number("factor") * (parts["pi"].Success ? T.Pi : 1) / Number("divisor");
        return (parts["factor"].Success || parts["pi"].Success) && end.IsFinite ? end : default(T?);
    }

    [GeneratedRegex(
        @"^((?<minus>-)|\+)?(?<factor>[0-9.]+(e[-+]?[0-9]+)?)?(\*?(?<pi>pi|π))?(/(?<divisor>[0-9.]+))?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EndPattern();
}
