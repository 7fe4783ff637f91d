using System.Collections.Concurrent;
using System.Diagnostics;
using System.Xml.Linq;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;
using Microsoft.VisualStudio.TestPlatform.ObjectModel.Adapter;
using Microsoft.VisualStudio.TestPlatform.ObjectModel.Logging;

namespace EckhoffSpec.Tests.Support;

/// <summary>Presents the Expecto tests of this assembly to `dotnet test`, and runs one on each core.</summary>
[FileExtension(".dll")]
[DefaultExecutorUri(Address)]
[ExtensionUri(Address)]
public sealed class ExpectoAdapter : ITestDiscoverer, ITestExecutor
{
    private const string Address = "executor://eckhoffspec/expecto";

    private volatile bool cancelled;

    public void DiscoverTests(
        IEnumerable<string> sources,
        IDiscoveryContext discoveryContext,
        IMessageLogger logger,
        ITestCaseDiscoverySink discoverySink
    )
    {
        foreach (var test in Discover(sources))
        {
            discoverySink.SendTestCase(test);
        }
    }

    public void RunTests(IEnumerable<string>? sources, IRunContext? runContext, IFrameworkHandle? frameworkHandle) =>
        RunTests(Discover(sources ?? []), runContext, frameworkHandle);

    public void RunTests(IEnumerable<TestCase>? tests, IRunContext? runContext, IFrameworkHandle? frameworkHandle)
    {
        ArgumentNullException.ThrowIfNull(frameworkHandle);
        var filter = runContext?.GetTestCaseFilter(["FullyQualifiedName", "Name"], _ => null);
        var waiting = new ConcurrentQueue<TestCase>(
            (tests ?? []).Where(test => filter?.MatchTestCase(test, _ => test.DisplayName) ?? true)
        );
        void Work()
        {
            while (!cancelled && waiting.TryDequeue(out var test))
            {
                frameworkHandle.RecordStart(test);
                var result = Run(test);
                frameworkHandle.RecordResult(result);
                frameworkHandle.RecordEnd(test, result.Outcome);
            }
        }

        // Threads of their own: a test that waits for a process must not starve the pool that reads its output.
        var workers = Enumerable
            .Range(0, Threads(runContext?.RunSettings?.SettingsXml))
            .Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning));
        Task.WaitAll([.. workers]);
    }

    public void Cancel() => cancelled = true;

    /// <summary>One for each core, unless the run settings disable parallelisation.</summary>
    internal static int Threads(string? settings) =>
        !string.IsNullOrWhiteSpace(settings)
        && bool.TryParse(
            XElement.Parse(settings).Element("RunConfiguration")?.Element("DisableParallelization")?.Value,
            out bool isDisabled
        )
        && isDisabled
            ? 1
            : Environment.ProcessorCount;

    /// <summary>TRX takes what stands before the last dot for the class, so a name keeps its dots only for display.</summary>
    internal static TestCase CaseOf(string name, string source) =>
        new($"{name.Split('/')[0].Replace('.', '_')}.{name.Replace('.', '_')}", new Uri(Address), source)
        {
            DisplayName = name,
        };

    private static TestResult Run(TestCase test)
    {
        var clock = Stopwatch.StartNew();
        var (outcome, message, trace) = ExpectoTests.Run(test.DisplayName);
        return new TestResult(test)
        {
            Outcome = outcome,
            ErrorMessage = message,
            ErrorStackTrace = trace,
            Duration = clock.Elapsed,
        };
    }

    private static IEnumerable<TestCase> Discover(IEnumerable<string> sources) =>
        from source in sources
        where Path.GetFileNameWithoutExtension(source) == typeof(ExpectoAdapter).Assembly.GetName().Name
        from name in ExpectoTests.Names
        select CaseOf(name, source);
}
