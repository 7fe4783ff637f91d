using System.Runtime.CompilerServices;
using Expecto;

namespace EckhoffSpec.Tests.Support;

/// <summary>Assertions that fail an Expecto test and quote the expression at fault.</summary>
internal static class Assert
{
    public static void True(bool condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        Expect.isTrue(condition, what);

    public static void Equal<T>(T expected, T actual, [CallerArgumentExpression(nameof(actual))] string what = "") =>
        True(EqualityComparer<T>.Default.Equals(expected, actual), $"{what}: expected {expected}, got {actual}");

    /// <summary>NaN fails.</summary>
    public static void AtMost(
        double tolerance,
        double error,
        [CallerArgumentExpression(nameof(error))] string what = ""
    ) => True(error <= tolerance, $"{what} = {error:G4} is {error / tolerance:G3} times the tolerance {tolerance:G4}");

    /// <summary>Each of one or more errors. Their Max would pass over a NaN.</summary>
    public static void AtMost(
        double tolerance,
        IEnumerable<double> errors,
        [CallerArgumentExpression(nameof(errors))] string what = ""
    ) => AtMost(tolerance, errors.Aggregate(Math.Max), what);

    public static void Contains(string part, string text) =>
        True(text.Contains(part, StringComparison.Ordinal), $"expected \"{part}\" in: {text}");

    public static TException Throws<TException>(Action action)
        where TException : Exception
    {
        try
        {
            action();
        }
        catch (TException expected)
        {
            return expected;
        }

        throw new AssertException($"expected {typeof(TException).Name}, and nothing was thrown");
    }
}
