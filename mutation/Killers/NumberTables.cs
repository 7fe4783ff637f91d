using System.Runtime.Loader;

namespace EckhoffSpec.Mutation.Killers;

/// <summary>
/// The number types build π and their tables once in a process. Built under one mutant, they would kill all that
/// follow; built under none, they hide the mutants of the code that builds them. So the process keeps sound tables, and
/// a last test loads the library again, to build them under the mutant.
/// </summary>
internal static class NumberTables
{
    [Tests]
    public static Test All => Group("tables", AreMutated ? [Case("built under the mutant", InNewContext)] : []);

    private static bool AreMutated => Environment.GetEnvironmentVariable("ECKHOFF_KILLERS") == "number-properties";

    public static void BuildUnmutated()
    {
        if (AreMutated)
        {
            ActiveMutant.Suspend();
            Assert.Equal(null, FirstFailure(TableTests.Building));
        }
    }

    /// <summary>Called on the copy of this class in the new context.</summary>
    public static string? UnderTheMutant()
    {
        ActiveMutant.Pin();
        return FirstFailure(TableTests.Building, TableTests.Reading);
    }

    private static void InNewContext()
    {
        var context = new AssemblyLoadContext(nameof(NumberTables));
        context.LoadFromAssemblyPath(typeof(Eckhoff.Spectrum).Assembly.Location);
        var copy = context
            .LoadFromAssemblyPath(typeof(NumberTables).Assembly.Location)
            .GetType(typeof(NumberTables).FullName!)!;
        Assert.Equal(null, copy.GetMethod(nameof(UnderTheMutant))!.Invoke(null, null));
    }

    private static string? FirstFailure(params string[] groups) =>
        groups
            .SelectMany(TableTests.In)
            .Select(name => ExpectoTests.Run(name).Message)
            .FirstOrDefault(message => message is not null);
}
