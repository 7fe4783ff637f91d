using System.Runtime.InteropServices;

namespace EckhoffSpec.Reports;

/// <summary>Writes a file whole or not at all, even if the process is told to stop.</summary>
internal static class AtomicFile
{
    private static readonly PosixSignal[] Stops =
    [
        PosixSignal.SIGINT,
        PosixSignal.SIGTERM,
        PosixSignal.SIGHUP,
        PosixSignal.SIGQUIT,
    ];

    public static void Write(string path, string text) => Write(path, writer => writer.Write(text));

    /// <exception cref="OperationCanceledException">
    /// A signal ended the writing, and has not yet ended the process.
    /// </exception>
    public static void Write(string path, Action<TextWriter> write) => Draft.Explained(path, () =>
        {
            // A signal ends the process without running any finally block.
            using var draft = new Draft(path);
            PosixSignalRegistration[] handlers =
            [
                .. Stops.Select(stop => PosixSignalRegistration.Create(stop, _ => draft.Dispose())),
            ];
            try
            {
                write(draft.Writer);
                draft.Commit();
            }
            catch (ObjectDisposedException)
            {
                throw new OperationCanceledException();
            }
            finally
            {
                Array.ForEach(handlers, handler => handler.Dispose());
            }
        });
}
