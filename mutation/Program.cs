using System.CommandLine;
using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace EckhoffSpec.Mutation;

internal static class Program
{
    private const int BadUsage = 2;
    private const int Interrupted = 130;

    private static int Main(string[] args)
    {
        using var interruption = new CancellationTokenSource();
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = true;
            interruption.Cancel();
        }

        using var onKey = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var onKill = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        try
        {
            var parsed = MutationCommand.Create(interruption.Token).Parse(args);
            return parsed.Errors is [var error, ..]
                ? throw new MutationException($"{error.Message} See --help.")
                : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (OperationCanceledException)
        {
            Console.Error.WriteLine("mutation: Interrupted. Run it again, without --fresh, to go on from here.");
            return Interrupted;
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
