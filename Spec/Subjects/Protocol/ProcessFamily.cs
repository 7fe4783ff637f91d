using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace EckhoffSpec.Spec;

/// <summary>
/// A shell command with everything that it starts. Killing a process tree misses a grandchild whose parent has ended,
/// so where there is setsid the family also gets a process group of its own, and the group is killed.
/// </summary>
internal sealed class ProcessFamily
{
    private const int SigKill = 9;

    /// <summary>
    /// Runs $1, beside a watcher that kills the group if we ourselves are killed with no time to do so.
    /// </summary>
    private const string Watched = """
        ( (while kill -0 $PPID; do sleep 1; done; kill -9 -$$) </dev/null >/dev/null 2>&1 & )
        exec /bin/sh -c "$1"
        """;

    private static readonly string? Setsid = Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists);

    private readonly Lock turn = new();
    private bool isKilled;

    /// <exception cref="SubjectException">There is no shell to start.</exception>
    public ProcessFamily(string command)
    {
        ProcessStartInfo start =
            OperatingSystem.IsWindows() ? new("cmd.exe", $"/d /s /c \"{command}\"")
            : Setsid is null ? new("/bin/sh", ["-c", command])
            : new(Setsid, ["/bin/sh", "-c", Watched, "sh", command]);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardInputEncoding = start.StandardOutputEncoding = new UTF8Encoding(false);
        try
        {
            Head = Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new SubjectException($"The subject could not be started. {failure.Message}") { IsFatal = true };
        }
    }

    public Process Head { get; }

    /// <summary>Once only: afterwards the number of the group may be someone else's.</summary>
    public void Kill()
    {
        lock (turn)
        {
            if (!isKilled)
            {
                isKilled = true;
                KillTree();
                _ = Setsid is null ? 0 : Signal(-Head.Id, SigKill);
                Head.WaitForExit(TimeSpan.FromSeconds(1));
            }
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);

    private void KillTree()
    {
        try
        {
            Head.Kill(entireProcessTree: true);
        }
        catch (Exception failure) when (failure is AggregateException or Win32Exception)
        {
            // One of them runs as another user, and cannot be ours to end. The rest have been killed.
        }
    }
}
