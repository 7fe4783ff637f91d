using System.Text;

namespace EckhoffSpec.Cli;

/// <summary>Keeps signs such as ≤ and ξ whole, on a screen and in a file.</summary>
internal static class ConsoleEncoding
{
    public static void Choose()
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
            Console.SetOut(Utf8(Console.OpenStandardOutput()));
        }

        if (Console.IsErrorRedirected)
        {
            Console.SetError(Utf8(Console.OpenStandardError()));
        }
    }

    private static StreamWriter Utf8(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };
}
