using Microsoft.Extensions.Logging;
using Stryker.Utilities.Logging;

namespace EckhoffSpec.Mutation;

/// <summary>Stryker.NET tells only its log when it drops all the mutants of a method, which it calls safe mode.</summary>
internal sealed class StrykerLog : ILoggerFactory, ILogger
{
    private static readonly StrykerLog Instance = new();
    private static readonly ThreadLocal<List<string>> Warnings = new(() => []);

    public static void Install() => ApplicationLogging.LoggerFactory = Instance;

    /// <summary>The warnings on this thread since the last call.</summary>
    public static string[] TakeSafeMode()
    {
        string[] warnings = [.. Warnings.Value!.Distinct()];
        Warnings.Value!.Clear();
        return warnings;
    }

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (
            IsEnabled(logLevel)
            && formatter(state, exception) is var line
            && line.StartsWith("Safe Mode", StringComparison.Ordinal)
        )
        {
            Warnings.Value!.Add(line);
        }
    }

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void AddProvider(ILoggerProvider provider) { }

    public void Dispose() { }
}
