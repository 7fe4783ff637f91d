namespace EckhoffSpec.Tests.Support;

/// <summary>
/// The number types build π and their tables once in a process, so mutation testing has to know which tests concern
/// them. Such a test is put in one of these groups.
/// </summary>
internal static class TableTests
{
    /// <summary>Quick tests that together make a number type build all its tables.</summary>
    public const string Building = "builds the tables";

    /// <summary>Tests that fail on a wrong entry.</summary>
    public const string Reading = "reads the tables";

    /// <exception cref="InvalidOperationException">The group is empty.</exception>
    public static string[] In(string group) =>
        ExpectoTests.Names.Where(name => name.Split('/').Contains(group)).ToArray() is { Length: > 0 } names
            ? names
            : throw new InvalidOperationException($"No test is in the group '{group}'.");
}
