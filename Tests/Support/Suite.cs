using FsCheck;
using FsCheck.Fluent;
using Runner = Expecto.CSharp.Runner;

namespace EckhoffSpec.Tests.Support;

/// <summary>Builds Expecto tests. A static property marked [Tests] is found by the adapter.</summary>
internal static class Suite
{
    private const ulong Seed = 1;

    public static Test Group(string name, params IEnumerable<Test> tests) => Runner.TestList(name, tests);

    public static Test Case(string name, Action body) => Runner.TestCase(name, body);

    /// <summary>The tests, or else a skipped one in the place of each.</summary>
    public static IEnumerable<Test> OnlyIf(bool isPossible, string need, params IEnumerable<Test> tests) =>
        isPossible
            ? tests
            : tests
                .SelectMany(test => Expecto.TestModule.toTestCodeList(test))
                .Select(test =>
                    Case(string.Join('/', test.name), () => throw new Expecto.IgnoreException($"It needs {need}."))
                );

    /// <summary>A seeded FsCheck property. The body fails by throwing.</summary>
    public static Test Property<T>(string name, Arbitrary<T> inputs, Action<T> body, int cases = 100) =>
        Case(name, () =>
            Prop.ForAll(inputs, body)
                .Check(Config.QuickThrowOnFailure.WithMaxTest(cases).WithQuietOnSuccess(true).WithReplay(Seed, 1))
        );
}
