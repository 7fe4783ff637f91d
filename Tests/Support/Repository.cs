namespace EckhoffSpec.Tests.Support;

/// <summary>Paths in the checkout that the tests were built from.</summary>
internal static class Repository
{
    /// <summary>Mutation testing runs a copy of the tests, from the root of the checkout.</summary>
    public static string Root { get; } = Around(AppContext.BaseDirectory) ?? Environment.CurrentDirectory;

    public static string Data(string name) => Path.Combine(Root, "Tests", "Data", name);

    private static string? Around(string? folder) =>
        folder is null || File.Exists(Path.Combine(folder, "EckhoffSpec.sln"))
            ? folder
            : Around(Path.GetDirectoryName(folder));
}
