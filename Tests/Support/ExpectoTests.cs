using System.Reflection;
using Expecto;
using Microsoft.FSharp.Control;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;

namespace EckhoffSpec.Tests.Support;

/// <summary>The Expecto tests of this assembly, by name.</summary>
internal static class ExpectoTests
{
    private static readonly Lazy<Dictionary<string, FlatTest>> Tests = new(() => Classes.SelectMany(In).ToDictionary());

    public static IEnumerable<string> Names => Tests.Value.Keys;

    public static IEnumerable<Type> Classes => typeof(ExpectoTests).Assembly.GetTypes();

    public static Dictionary<string, FlatTest> In(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Where(property => property.IsDefined(typeof(TestsAttribute)))
            .SelectMany(property => TestModule.toTestCodeList((Test)property.GetValue(null)!))
            .ToDictionary(test => string.Join('/', test.name));

    public static (TestOutcome Outcome, string? Message) Run(string name) => Run(Tests.Value[name]);

    public static (TestOutcome Outcome, string? Message) Run(FlatTest test)
    {
        var run = Impl.execTestAsync(default, Impl.ExpectoConfig.defaultConfig, test);
        return FSharpAsync.RunSynchronously(run, null, null).result switch
        {
            Impl.TestResult.Failed failed => (TestOutcome.Failed, failed.Item),
            Impl.TestResult.Error error => (TestOutcome.Failed, error.Item.ToString()),
            Impl.TestResult.Ignored ignored => (TestOutcome.Skipped, ignored.Item),
            _ => (TestOutcome.Passed, null),
        };
    }
}
