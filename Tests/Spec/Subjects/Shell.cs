using System.Diagnostics;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>Subjects of a few words of POSIX shell, and a way to see whether their processes live.</summary>
internal static class Shell
{
    public const string Greet = """echo '{"protocol":1,"name":"sh","maxJumps":1,"maxOrder":1,"digits":30}'""";

    public const string Answer = """{"id":1,"jumps":[{"location":"0.5","magnitudes":["1"]}]}""";

    /// <summary>Answers "location 1" to every request.</summary>
    public const string AlwaysOne =
        """echo '{"protocol":1,"name":"always 1","maxJumps":1,"maxOrder":0,"digits":16,"magnitudes":false}'; """
        + """n=0; while head -n 1 | tail -c 2 | grep -q .; do n=$((n+1)); printf '{"id":%d,"jumps":{"location":1}}\n' $n; done""";

    /// <summary>The program of examples/csharp.</summary>
    public static readonly string Example = $"dotnet '{Path.Combine(AppContext.BaseDirectory, "ExampleSubject.dll")}'";

    /// <summary>Only a test that is about to fail waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static Test Cases(string name, params IEnumerable<Test> tests) =>
        Group(name, OnlyIf(OperatingSystem.IsLinux(), "Linux, for its shell and /proc", tests));

    /// <summary>
    /// Starts a child, and a grandchild whose parent ends at once, and records them with the shell itself.
    /// </summary>
    public static string Family(string file) =>
        $"echo $$ > '{file}.part'; sleep 600 & echo $! >> '{file}.part'; "
        + $"(sleep 600 & echo $! >> '{file}.part'); mv '{file}.part' '{file}'";

    public static void AssertGone(string file)
    {
        string[] processes = File.ReadAllLines(file);
        Assert.Equal(3, processes.Length);
        Await(() => !processes.Any(IsAlive), "a process outlived the run");
    }

    public static void Await(Func<bool> condition, string otherwise)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            Assert.True(clock.Elapsed < Patience, otherwise);
        }
    }

    /// <summary>A zombie is dead, and only waits for a parent that a container may lack.</summary>
    private static bool IsAlive(string process)
    {
        try
        {
            return !File.ReadAllText($"/proc/{process}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
