using System.Reflection;
using Expecto;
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

    public static (TestOutcome Outcome, string? Message, string? Trace) Run(string name) => Run(Tests.Value[name]);

    /// <summary>Expecto's own runner folds the trace of a failed assertion into its message, so the body is called here.</summary>
    public static (TestOutcome Outcome, string? Message, string? Trace) Run(FlatTest test)
    {
        try
        {
            ((TestCode.Sync)test.test).stest.Invoke(null!);
            return (TestOutcome.Passed, null, null);
        }
        catch (IgnoreException skip)
        {
            return (TestOutcome.Skipped, skip.Message, null);
        }
        catch (Exception failure)
        {
            string cause = failure.InnerException is { } inner ? $"\nCaused by {inner}" : "";
            string kind = failure is AssertException ? "" : $"{failure.GetType()}: ";
            return (TestOutcome.Failed, kind + failure.Message + cause, failure.StackTrace);
        }
    }
}
