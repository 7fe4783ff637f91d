using System.Reflection;
using Expecto;
using Microsoft.FSharp.Control;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;

namespace EckhoffSpec.Tests.Support;

/// <summary>The Expecto tests of this assembly, by name.</summary>
internal static class ExpectoTests
{
    private static readonly Dictionary<string, FlatTest> Tests = typeof(ExpectoTests)
        .Assembly.GetTypes()
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
        .Where(property => property.IsDefined(typeof(TestsAttribute)))
        .SelectMany(property => TestModule.toTestCodeList((Test)property.GetValue(null)!))
        .ToDictionary(test => string.Join('/', test.name));

    public static IEnumerable<string> Names => Tests.Keys;

    public static (TestOutcome Outcome, string? Message) Run(string name)
    {
        var run = Impl.execTestAsync(default, Impl.ExpectoConfig.defaultConfig, Tests[name]);
        return FSharpAsync.RunSynchronously(run, null, null).result switch
        {
            Impl.TestResult.Failed failed => (TestOutcome.Failed, failed.Item),
            Impl.TestResult.Error error => (TestOutcome.Failed, error.Item.ToString()),
            Impl.TestResult.Ignored ignored => (TestOutcome.Skipped, ignored.Item),
            _ => (TestOutcome.Passed, null),
        };
    }
}
