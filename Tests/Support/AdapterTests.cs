using System.Runtime.CompilerServices;
using Expecto;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;

namespace EckhoffSpec.Tests.Support;

/// <summary>What `dotnet test` is told about a test.</summary>
internal static class AdapterTests
{
    [Tests]
    public static Test All =>
        Group("adapter", Case("a failed assertion and an exception both have the stack trace of their place", () =>
            {
                foreach (var body in (Action[])[Asserts, Throws])
                {
                    var (outcome, message, trace) = Run(Case("x", body));
                    Assert.Equal(TestOutcome.Failed, outcome);
                    Assert.Contains("the reason", message!);
                    Assert.Contains(body.Method.Name, trace!);
                }
            }), Case("a test that cannot run here is skipped, with the reason", () =>
            {
                Assert.Equal(
                    (TestOutcome.Skipped, "It needs a shell.", null),
                    Run(OnlyIf(false, "a shell", Case("x", Throws)).Single())
                );
                Assert.Equal(TestOutcome.Failed, Run(OnlyIf(true, "a shell", Case("x", Throws)).Single()).Outcome);
            }), Case("the run settings can disable parallelisation", () =>
            {
                static int Threads(string value) =>
                    ExpectoAdapter.Threads(
                        $"<RunSettings><RunConfiguration><DisableParallelization>{value}</DisableParallelization></RunConfiguration></RunSettings>"
                    );
                Assert.Equal((1, Environment.ProcessorCount), (Threads("True"), Threads("false")));
            }), Case("every test has a name of its own, with one dot", () =>
            {
                string[] names =
                [
                    .. ExpectoTests.Names.Select(name => ExpectoAdapter.CaseOf(name, "x.dll").FullyQualifiedName),
                ];
                Assert.Equal(names.Length, names.Distinct().Count(name => name.Count('.') == 1));
            }));

    private static (TestOutcome Outcome, string? Message, string? Trace) Run(Test test) =>
        ExpectoTests.Run(TestModule.toTestCodeList(test).Single());

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    private static void Asserts() => Assert.True(false, "the reason");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Throws() => throw new InvalidOperationException("the reason");
}
