using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>One score of a scope.</summary>
/// <param name="Key">Its member in score.json.</param>
/// <param name="ClaimsOnly">The unit tests do not count.</param>
internal sealed record View(string Key, string Title, bool ClaimsOnly = false);

/// <summary>A part of the library, with the tests that are to kill its mutants. Every source file is in one scope.</summary>
/// <param name="Name">As --scope spells it.</param>
/// <param name="Threshold">The least score that passes, in percent.</param>
/// <param name="Views">The first is held to the threshold, and has its survivors listed.</param>
internal sealed record Scope(string Name, double Threshold, Func<IEnumerable<Claim>> Claims, params View[] Views)
{
    public static Scope Paper { get; } =
        new(
            "paper",
            90,
            () => Catalogue.OfThePaper,
            new("claimsOnly", "The paper's algorithms, by the claims alone", ClaimsOnly: true),
            new("withUnitTests", "The paper's algorithms, with the unit tests")
        );

    public static Scope Numbers { get; } =
        new("numbers", 90, () => [], new View("numberTypes", "The number types, by their properties"));

    public static Scope Kernels { get; } =
        new("kernels", 90, () => [], new View("vectorKernels", "The vector kernels, by their properties"));

    public static Scope Added { get; } =
        new(
            "added",
            85,
            () => Catalogue.OfAddedMethods.Where(claim => claim.Place != ImageClaims.Place),
            new("addedMethods", "The added methods, by their claims and properties"),
            new("addedByClaims", "The added methods, by the claims alone", ClaimsOnly: true)
        );

    public static Scope Plane { get; } =
        new(
            "plane",
            85,
            () => Catalogue.OfAddedMethods.Where(claim => claim.Place == ImageClaims.Place),
            new("plane", "Images, by their claims and properties"),
            new("planeByClaims", "Images, by the claims alone", ClaimsOnly: true)
        );

    public static IReadOnlyList<Scope> All { get; } = [Paper, Numbers, Kernels, Added, Plane];

    public static Scope Of(string file) =>
        file.Split('/')[1] switch
        {
            "Model" or "Algebra" or "Methods" => Paper,
            "Numbers" => Numbers,
            "Kernels" => Kernels,
            "Plane" => Plane,
            _ => Added,
        };

    /// <summary>
    /// The scope of the tests in a file, whose folder mirrors the library's. Those in a folder named Slow take too long to
    /// run for each mutant.
    /// </summary>
    public static Scope? TestedBy(string file) =>
        file.Split('/') is ["Tests", "Implementation", _, ..] parts && !parts.Contains("Slow")
            ? Of(file["Tests/".Length..])
            : null;
}
