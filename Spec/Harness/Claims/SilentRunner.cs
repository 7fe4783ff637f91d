using FsCheck;
using Microsoft.FSharp.Core;
using Arguments = Microsoft.FSharp.Collections.FSharpList<object>;

namespace EckhoffSpec.Spec;

/// <summary>Keeps FsCheck off the console. A <see cref="Tally{T}"/> sees every case, and reports instead.</summary>
internal sealed class SilentRunner : IRunner
{
    public void OnStartFixture(Type fixture) { }

    public void OnArguments(int test, Arguments arguments, FSharpFunc<int, FSharpFunc<Arguments, string>> format) { }

    public void OnShrink(Arguments arguments, FSharpFunc<Arguments, string> format) { }

    public void OnFinished(string name, TestResult result) { }
}
