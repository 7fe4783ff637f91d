using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>
/// The argument of --domain. It stays text until the number type is known, so that π has all its digits.
/// </summary>
internal sealed record Domain(string Text)
{
    /// <summary>Beyond these, the powers of the period that scale the magnitudes leave the range of double.</summary>
    private const double Shortest = 1e-100,
        Longest = 1e100;

    /// <exception cref="UsageException">The text is not an interval.</exception>
    public Interval<T> To<T>()
        where T : struct, IReal<T>
    {
        string ends = Text.Trim() is ['[' or '(', .. var inside, ']' or ')'] ? inside : Text;
        if (
            ends.Split(',') is not [var left, var right]
            || Number<T>(left) is not { } start
            || Number<T>(right) is not { } end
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

    /// <summary>A real number or expression, or null.</summary>
    public static T? Number<T>(string text)
        where T : struct, IReal<T> =>
        Real.TryParse(text, out T plain) ? plain
        : ExpressionParser<T>.Evaluate(text, '.') is { IsFinite: true } value && value.Im == 0 ? value.Re
        : default(T?);
}
