using System.CommandLine;
using System.ComponentModel;
using System.Text.Json;

namespace EckhoffSpec.Mutation;

internal static class Program
{
    private const int BadUsage = 2;

    private static int Main(string[] args)
    {
        try
        {
            var parsed = MutationCommand.Create().Parse(args);
            return parsed.Errors is [var error, ..]
                ? throw new MutationException($"{error.Message} See --help.")
                : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure)
            when (failure
                    is MutationException
                        or IOException
                        or UnauthorizedAccessException
                        or JsonException
                        or Win32Exception
            )
        {
            Console.Error.WriteLine($"mutation: {failure.Message}");
            return BadUsage;
        }
    }
}
