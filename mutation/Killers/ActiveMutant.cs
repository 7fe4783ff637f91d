using System.Reflection;

namespace EckhoffSpec.Mutation.Killers;

/// <summary>
/// In a resident process, Stryker.NET 5.1 reads the active mutant from a mapped file at every mutated expression. That
/// makes the claims several times slower, and survivors then pass for time-outs. The mutant changes only between
/// requests, so this reads the file once for each, and tells Stryker's injected class to look no further.
/// </summary>
internal static class ActiveMutant
{
    private const int None = -1;

    /// <summary>Null if the library is not instrumented.</summary>
    private static Type? Control =>
        typeof(Eckhoff.Spectrum).Assembly.GetTypes().FirstOrDefault(type => type.Name == "MutantControl");

    /// <summary>Activates the mutant that Stryker asks for.</summary>
    public static void Pin()
    {
        if (Environment.GetEnvironmentVariable("STRYKER_MUTANT_FILE") is { } path && File.Exists(path))
        {
            using var reader = new BinaryReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            Activate(reader.ReadInt32());
        }
    }

    public static void Suspend() => Activate(None);

    private static void Activate(int mutant)
    {
        if (Control is { } control)
        {
            Set(control, "ActiveMutant", mutant);
            Set(control, "_cachedMutantFilePath", "");
            Set(control, "_mutantFilePathCached", true);
        }
    }

    private static void Set(Type control, string name, object value) =>
        (
            control.GetField(name, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            ?? throw new InvalidOperationException($"This version of Stryker.NET has no MutantControl.{name}.")
        ).SetValue(null, value);
}
