namespace EckhoffSpec.Tests.Support;

/// <summary>Paths in the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Data(string name) => Path.Combine(Root, "Tests", "Data", name);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "EckhoffSpec.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("EckhoffSpec.sln is not above the tests.");
        }

        return folder.FullName;
    }
}
