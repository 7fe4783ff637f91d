using System.Diagnostics;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using EckhoffSpec.Reports;
using static EckhoffSpec.Tests.ReconstructCli.Reconstructing;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>Writing loses nothing, and what cannot work is refused before the work.</summary>
internal static class OutputTests
{
    private const string Quick = "--method prony --jumps 3";

    [Tests]
    public static Test All =>
        Group(
            "reconstruct output",
            [
                Case("a failure while writing leaves the old file alone", FailsWhileWriting),
                Case("a pipe's source is known by its content", PipedInput),
                Case("a fine grid is summed in blocks, to the same values", Blocks),
                Case("the power on a fine grid is summed in passes, to the same values", Passes),
                Case("what will not fit in memory is refused", TooLarge),
                Case("doubles are written with the digits of doubles", Doubles),
                Case("a long stage reports itself", Reports),
                .. OnlyIf(!OperatingSystem.IsWindows(), "Unix, for its links, pipes and signals", OnUnix()),
                .. OnlyIf(
                    OperatingSystem.IsLinux(),
                    "Linux, for bash and /dev/full",
                    Shell(
                        "a named pipe's source is known too",
                        "eckhoff <(cat in.csv) --values in.csv",
                        "would overwrite"
                    ),
                    Shell(
                        "a write past the limit on size is reported",
                        "ulimit -f 8; eckhoff in.csv --values old.csv",
                        "limit on the size"
                    ),
                    Shell("a full standard error", "eckhoff in.csv --json 2>/dev/full", "")
                ),
            ]
        );

    private static Test[] OnUnix() =>
        [
            Case("the input is refused under any name", Aliases),
            Case("a link stays a link, and the mode stays", KeepsLinkAndMode),
            Case("a pipe is written to", WritesToPipe),
            Case("a signal leaves no draft", Terminated),
        ];

    /// <summary>The command exits with 2 and leaves every file as it was. A limit on size would stop the runtime's own mapping of code.</summary>
    private static Test Shell(string name, string command, string message) => Case(name, () =>
        {
            using var scratch = new Scratch();
            string text = File.ReadAllText(ThreeJumps);
            string[] files = [scratch.Write("in.csv", text), scratch.Write("old.csv", text)];
            string script =
                $"cd \"$1\"; eckhoff() {{ DOTNET_EnableWriteXorExecute=0 dotnet \"$0\" reconstruct \"$@\" {Quick}; }}; {command}";
            var exit = Tool.Start("bash", ["-c", script, Tool.Assembly, scratch.Folder]);
            Assert.Equal((2, 2), (exit.Code, Directory.GetFiles(scratch.Folder).Length));
            Assert.Contains(message, exit.Error);
            Assert.True(files.All(file => File.ReadAllText(file) == text));
        });

    private static void FailsWhileWriting()
    {
        using var scratch = new Scratch();
        foreach (string earlier in new[] { "earlier", "" })
        {
            string path = scratch.Write("f.csv", earlier);
            var failure = Assert.Throws<IOException>(() => AtomicFile.Write(path, writer =>
                {
                    writer.Write(new string('x', 1 << 18));
                    throw new IOException("full");
                }));
            Assert.Equal($"'{path}' cannot be written: full", failure.Message);
            Assert.Equal((earlier, 1), (File.ReadAllText(path), Directory.GetFiles(scratch.Folder).Length));
        }
    }

    private static void PipedInput()
    {
        using var scratch = new Scratch();
        string text = File.ReadAllText(ThreeJumps);
        var exit = Tool.Start(
            "dotnet",
            [Tool.Assembly, "reconstruct", "-", "--values", scratch.Write("in.csv", text)],
            text
        );
        Assert.Equal((2, text), (exit.Code, File.ReadAllText(scratch["in.csv"])));
    }

    private static void Aliases()
    {
        using var scratch = new Scratch();
        string input = scratch.Write("in.csv", File.ReadAllText(ThreeJumps));
        File.CreateSymbolicLink(scratch["link.csv"], "in.csv");
        Directory.CreateDirectory(scratch["a/b"]);
        Directory.CreateSymbolicLink(scratch["deep"], "a/b");
        Directory.CreateSymbolicLink(scratch["a/b/top"], "../..");
        Tool.Start("ln", [input, scratch["hard.csv"]]);
        void Refused(string file, params string[] flags) =>
            Assert.Contains("would overwrite", Assert.Throws<UsageException>(() => Run(file, Quick, flags)).Message);

        Refused(scratch["link.csv"], "--values", input);
        Refused(input, "--plot", scratch["link.csv"]);
        Refused(input, "--values", scratch["deep/top/in.csv"]);
        Refused(input, "--values", scratch["hard.csv"]);
        Refused(input, "--values", scratch["deep/../../in.csv"]);
        Refused(scratch["deep/../../in.csv"], "--values", input);
        Refused(input, "--values", scratch["a/b/new"], "--plot", scratch["deep/new"]);

        // Whether IN.csv is the input depends on the file system.
        if (File.Exists(scratch["IN.csv"]))
        {
            Refused(input, "--values", scratch["IN.csv"]);
        }
        else
        {
            Run(input, Quick, "--values", scratch.Write("IN.csv", File.ReadAllText(input)));
        }

        Assert.Equal(File.ReadAllText(ThreeJumps), File.ReadAllText(input));
    }

    private static void KeepsLinkAndMode()
    {
        if (OperatingSystem.IsWindows())
        {
            throw new PlatformNotSupportedException();
        }

        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        using var scratch = new Scratch();
        File.SetUnixFileMode(scratch.Write("f.csv", "earlier"), Mode);
        File.CreateSymbolicLink(scratch["link"], "f.csv");
        Run(ThreeJumps, Quick, "--values", scratch["link"]);
        Assert.Equal(
            ("f.csv", Mode, 1025),
            (
                new FileInfo(scratch["link"]).LinkTarget,
                File.GetUnixFileMode(scratch["f.csv"]),
                File.ReadAllLines(scratch["f.csv"]).Length
            )
        );
    }

    private static void WritesToPipe()
    {
        using var scratch = new Scratch();
        Tool.Start("mkfifo", [scratch["pipe"]]);
        var reader = Task.Factory.StartNew(
            () => Tool.Start("cat", [scratch["pipe"]]),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        Run(ThreeJumps, Quick, "--values", scratch["pipe"]);
        Assert.Equal(0, Tool.Start("test", ["-p", scratch["pipe"]]).Code);
        Assert.Equal(1025, reader.Result.Output.Count(c => c == '\n'));
    }

    /// <summary>A shell's background job ignores SIGINT, so SIGTERM stands in for it.</summary>
    private static void Terminated()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("f.csv", "earlier");
        string[] arguments =
        [
            Tool.Assembly,
            "reconstruct",
            ThreeJumps,
            .. Quick.Split(' '),
            "--grid",
            "10000000",
            "--values",
            path,
        ];
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        while (
            !process.HasExited
            && !new DirectoryInfo(scratch.Folder).GetFiles("*.tmp").Any(draft => draft.Exists && draft.Length > 0)
        )
        {
            Thread.Sleep(20);
        }

        Tool.Start("sh", ["-c", $"kill {process.Id}"]);
        process.WaitForExit();
        Assert.Equal(
            (true, "earlier", 1),
            (process.ExitCode > 128, File.ReadAllText(path), Directory.GetFiles(scratch.Folder).Length)
        );
    }

    private static void Blocks()
    {
        const int N = 40_001;
        foreach (int first in new[] { 0, -30 })
        {
            (long K, Complex<Real64> Value)[] terms =
            [
                .. Enumerable.Range(first, 61).Select(k => ((long)k, Complex<Real64>.Cis(k * k))),
            ];
            Complex<Real64>[] sums = [.. GridSums.Of(terms, N)];
            Complex<Real64> Direct(int j) =>
                terms.Aggregate(default(Complex<Real64>), (sum, term) =>
                    sum + term.Value * Complex<Real64>.Cis(term.K * Math.PI * (2.0 * j / N - 1))
                );
            Assert.Equal(N, sums.Length);
            Assert.AtMost(
                1e-11,
                Enumerable
                    .Range(0, N)
                    .Where(j => j % 241 == 0 || j == N - 1)
                    .Select(j => (sums[j] - Direct(j)).Abs.Value)
            );
        }
    }

    private static void Passes()
    {
        var power = new double[1 << 21];
        var x = new Complex<Real64>[200_001];
        (x[3], x[^1]) = (Complex<Real64>.One, new(0, 1));
        GridPower.AddTo(power, x);
        Assert.AtMost(
            1e-8,
            Enumerable
                .Range(0, 999)
                .Select(i => i * 2099)
                .Select(j =>
                    Math.Abs(power[j] - 2 + 2 * Math.Sin(Math.Tau * (199_997L * j % power.Length) / power.Length))
                )
        );
    }

    /// <summary>100 000 values of 616 digits take 55 MB a copy, and the runtime is allowed 128.</summary>
    private static void TooLarge()
    {
        using var scratch = new Scratch();
        string input = scratch.Write("in.csv", string.Concat(Enumerable.Repeat("0.5\n", 100_000)));
        var start = new ProcessStartInfo("dotnet", [Tool.Assembly, "reconstruct", input, "--digits", "616"])
        {
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x8000000" },
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        Assert.Contains("at 616 digits needs about", process.StandardError.ReadToEnd());
        process.WaitForExit();
        Assert.Equal(2, process.ExitCode);
    }

    private static void Doubles()
    {
        int Digits(string flags) =>
            Run(Repository.Data("files/numpy.npz"), $"--method full --jumps 2 --order 1 --json {flags}")
                .Json()
                .Items("jumps")[0]
                .GetProperty("location")
                .GetRawText()
                .Count(char.IsDigit);
        Assert.AtMost(17, Digits(""));
        Assert.True(Digits("--digits 30") > 30);
    }

    private static void Reports()
    {
        using var text = new StringWriter();
        var shared = TextWriter.Synchronized(text);
        using (var progress = new Cli.Progress(shared, TimeSpan.Zero, TimeSpan.FromMilliseconds(10)))
        {
            foreach (int _ in progress.Counted<int>("counting", () => [1, 2], 2))
            {
                SpinWait.SpinUntil(() => text.GetStringBuilder().Length > 0, TimeSpan.FromMinutes(1));
            }
        }

        Assert.Contains("eckhoff: counting, ", text.ToString());
    }
}
