using System.Diagnostics;

namespace EckhoffSpec.Mutation;

/// <summary>
/// A temporary copy of the built tests, in which assemblies can be replaced, and a process that runs them. The process
/// stays from one test to the next, since a new one spends seconds on compiling generic code.
/// </summary>
internal sealed class Worker : IDisposable
{
    public const string Tests = "EckhoffSpec.TestAdapter.dll";

    private static readonly (string Name, string Value)[] Runtime =
    [
        ("DOTNET_PROCESSOR_COUNT", "1"),
        ("DOTNET_gcConcurrent", "0"),
        ("DOTNET_GCgen0size", "0x1000000"),
        // A mutant that allocates without end must fail, and not starve the one beside it.
        ("DOTNET_GCHeapHardLimit", "0x80000000"),
        ("DOTNET_TieredPGO", "0"),
        ("DOTNET_TC_DelaySingleProcMultiplier", "1"),
        ("DOTNET_TC_CallCountingDelayMs", "0x14"),
    ];

    private readonly Workspace workspace;
    private readonly string folder = Directory.CreateTempSubdirectory("eckhoff-mutation-").FullName;
    private readonly HashSet<Killer> warm = [];
    private Process? process;

    /// <param name="replacement">An assembly to run in place of the sound one, or null.</param>
    public Worker(Workspace workspace, Build? replacement = null)
    {
        this.workspace = workspace;
        foreach (string file in Directory.GetFiles(workspace.BuiltTests))
        {
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        }

        if (replacement is not null)
        {
            File.WriteAllBytes(Path.Combine(folder, replacement.Name + ".dll"), replacement.Image);
        }
    }

    /// <summary>
    /// Runs a test under mutants, after one run without them in the same process. Tables are built once in a process: built
    /// under one mutant, they would kill all that follow.
    /// </summary>
    public Reply AskWarm(Request request)
    {
        if (!warm.Contains(request.Test))
        {
            AskSound(new(request.Test, []));
        }

        return Ask(request);
    }

    /// <exception cref="MutationException">The test fails by itself, and so would kill every mutant.</exception>
    public Reply AskSound(Request request)
    {
        var reply = Ask(request);
        warm.Add(request.Test);
        return reply.Mark == Mark.Passed
            ? reply
            : throw new MutationException($"'{request.Test.Name}' fails on the sound library. {reply.Failure}");
    }

    public Reply Ask(Request request)
    {
        process ??= Start();
        var reply = Exchange(process, request) ?? new(Mark.Crashed, [], 0, "The process ended.") { IsLast = true };
        if (reply.IsLast)
        {
            Restart();
        }

        return reply;
    }

    /// <summary>The next test runs in a new process.</summary>
    public void Restart()
    {
        using var old = Interlocked.Exchange(ref process, null);
        old?.Kill(entireProcessTree: true);
        old?.WaitForExit();
        warm.Clear();
    }

    public void Dispose()
    {
        Restart();
        Directory.Delete(folder, recursive: true);
    }

    private Reply? Exchange(Process worker, Request request)
    {
        // An interruption ends the worker too, which is no verdict on the mutant.
        using var stop = workspace.Cancellation.Register(() => worker.Kill(entireProcessTree: true));
        try
        {
            worker.StandardInput.WriteLine(Messages.Write(request));
            if (worker.StandardOutput.ReadLine() is { } line)
            {
                return Messages.Read<Reply>(line);
            }
        }
        catch (IOException)
        {
            // It had ended already.
        }

        workspace.Cancellation.WaitHandle.WaitOne(200);
        workspace.Cancellation.ThrowIfCancellationRequested();
        return null;
    }

    private Process Start()
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(folder, Tests)])
        {
            WorkingDirectory = workspace.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Array.ForEach(Runtime, setting => start.Environment[setting.Name] = setting.Value);
        var started = Process.Start(start)!;
        started.BeginErrorReadLine();
        return started;
    }
}
