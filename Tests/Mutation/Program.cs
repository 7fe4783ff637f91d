using System.Collections.Concurrent;
using EckhoffSpec.Mutation;
using Expecto;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;

namespace EckhoffSpec.Tests.Mutation;

/// <summary>The tests as a worker of the mutation run.</summary>
internal sealed class Program : IUnitTests
{
    private readonly ConcurrentDictionary<string, Dictionary<string, FlatTest>> tests = [];

    public IEnumerable<(string Class, string Name)> All() =>
        ExpectoTests.Classes.SelectMany(type => ExpectoTests.In(type).Keys, (type, name) => (type.FullName!, name));

    public string? Failure(string className, string name) =>
        ExpectoTests.Run(tests.GetOrAdd(className, type => ExpectoTests.In(Type.GetType(type)!))[name])
            is (TestOutcome.Failed, var message, _)
            ? message
            : null;

    private static void Main(string[] args) => WorkerLoop.Serve(new Program(), args);
}
