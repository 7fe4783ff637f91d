using System.Text;

namespace EckhoffSpec.Cli;

/// <summary>Keeps signs such as ≤ and ξ whole, on a screen and in a file.</summary>
internal static class ConsoleEncoding
{
    /// <returns>Standard error, if it is redirected.</returns>
    public static StandardStream? Choose()
    {
        // A legacy code page would print the nearest letter that it has, such as = for ≤. UTF-16 goes to the console as
        // it is, and unlike UTF-8 it leaves the code page of the user's shell alone.
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = Encoding.Unicode;
        }

        // JSON is UTF-8 whatever the locale, and so is all else that goes to a file or a pipe.
        if (Console.IsOutputRedirected)
        {
            Console.SetOut(new StandardStream(Console.OpenStandardOutput(), isErrors: false));
        }

        var errors = Console.IsErrorRedirected ? new StandardStream(Console.OpenStandardError(), isErrors: true) : null;
        Console.SetError(errors ?? Console.Error);
        return errors;
    }
}
