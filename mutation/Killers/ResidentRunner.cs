using System.Runtime.CompilerServices;
using Microsoft.Testing.Platform.Builder;
using Microsoft.Testing.Platform.Capabilities.TestFramework;
using Microsoft.Testing.Platform.Extensions.Messages;
using Microsoft.Testing.Platform.Extensions.TestFramework;
using Microsoft.Testing.Platform.Requests;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;

namespace EckhoffSpec.Mutation.Killers;

/// <summary>
/// Runs the tests under Microsoft.Testing.Platform, whose process Stryker.NET keeps from one mutant to the next. A new
/// process spends most of its time compiling the algorithms for each number type.
/// </summary>
internal sealed class ResidentRunner : ITestFramework, IDataProducer
{
    public string Uid => nameof(ResidentRunner);

    public string Version => "1.0.0";

    public string DisplayName => Uid;

    public string Description => "Runs Expecto tests.";

    public Type[] DataTypesProduced => [typeof(TestNodeUpdateMessage)];

    public static async Task<int> Main(string[] args)
    {
        NumberTables.BuildUnmutated();
        var builder = await TestApplication.CreateBuilderAsync(args);
        builder.RegisterTestFramework(_ => new TestFrameworkCapabilities(), (_, _) => new ResidentRunner());
        using var application = await builder.BuildAsync();
        return await application.RunAsync();
    }

    public Task<bool> IsEnabledAsync() => Task.FromResult(true);

    public Task<CreateTestSessionResult> CreateTestSessionAsync(CreateTestSessionContext context) =>
        Task.FromResult(new CreateTestSessionResult { IsSuccess = true });

    public Task<CloseTestSessionResult> CloseTestSessionAsync(CloseTestSessionContext context) =>
        Task.FromResult(new CloseTestSessionResult { IsSuccess = true });

    public async Task ExecuteRequestAsync(ExecuteRequestContext context)
    {
        ActiveMutant.Pin();
        var request = (TestExecutionRequest)context.Request;
        var names = request.Filter is TestNodeUidListFilter chosen
            ? ExpectoTests.Names.Intersect(chosen.TestNodeUids.Select(uid => uid.Value))
            : ExpectoTests.Names;

        // Stryker's own "bail" does not stop a run under this platform.
        bool bails = Environment.GetEnvironmentVariable("ECKHOFF_BAIL") == bool.TrueString;
        bool stopped = false;
        foreach (string name in names.OrderBy(IsSlow))
        {
            IProperty[] state =
                request is not RunTestExecutionRequest ? [DiscoveredTestNodeStateProperty.CachedInstance]
                : stopped ? [SkippedTestNodeStateProperty.CachedInstance]
                : Run(name);
            stopped |= bails && state[0] is FailedTestNodeStateProperty;
            await context.MessageBus.PublishAsync(
                this,
                new TestNodeUpdateMessage(request.Session.SessionUid, Node(name, state))
            );
        }

        context.Complete();
    }

    /// <summary>These come last, since a run ends at its first failure.</summary>
    private static bool IsSlow(string name) => name.Split('/')[0] is "claims" or "tables";

    private static IProperty[] Run(string name)
    {
        var start = DateTimeOffset.UtcNow;
        var (outcome, message) = ExpectoTests.Run(name);
        var end = DateTimeOffset.UtcNow;
        return
        [
            outcome == TestOutcome.Failed
                ? new FailedTestNodeStateProperty(message!)
                : PassedTestNodeStateProperty.CachedInstance,
            new TimingProperty(new(start, end, end - start)),
        ];
    }

    /// <summary>Stryker.NET reports the name of a test only if it has a position inside a method of this project.</summary>
    private static TestNode Node(
        string name,
        IProperty[] properties,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0
    ) =>
        new()
        {
            Uid = name,
            DisplayName = name,
            Properties = new([.. properties, new TestFileLocationProperty(file, new(new(line, 0), new(line, 0)))]),
        };
}
