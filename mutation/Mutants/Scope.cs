using EckhoffSpec.Spec;

namespace EckhoffSpec.Mutation;

/// <summary>Tests run in this order, so that one pass gives a score for each tier with those before it.</summary>
internal enum Tier
{
    /// <summary>A claim that the paper makes.</summary>
    PaperClaim,
    Claim,
    UnitTest,
}

/// <summary>One score of a scope.</summary>
/// <param name="Key">Its member in score.json.</param>
/// <param name="Folder">That of its report in Stryker's format.</param>
/// <param name="Last">The last tier whose kills count.</param>
internal sealed record View(string Key, string Folder, Tier Last);

/// <summary>A part of the library, with the tests that are to kill its mutants. Every source file is in one scope.</summary>
/// <param name="Name">As --scope spells it.</param>
/// <param name="Threshold">The least score that passes, in percent.</param>
/// <param name="Views">The first is the headline: it is held to the threshold, and has its survivors listed.</param>
internal sealed record Scope(
    string Name,
    string Title,
    double Threshold,
    IEnumerable<Claim> Claims,
    params View[] Views
)
{
    public static Scope Paper { get; } =
        new(
            "paper",
            "The paper's algorithms",
            95,
            Catalogue.OfThePaper,
            new("claimsOnly", "paper", Tier.Claim),
            new("paperClaimsOnly", "paper-own", Tier.PaperClaim),
            new("withUnitTests", "unit", Tier.UnitTest)
        );

    public static Scope Added { get; } =
        new(
            "added",
            "The added methods",
            80,
            Catalogue.OfAddedMethods.Where(claim => !IsOnImages(claim) && !IsOnCertify(claim)),
            new("addedByClaims", "added-claims", Tier.Claim),
            new("addedMethods", "added", Tier.UnitTest)
        );

    public static Scope Plane { get; } =
        new(
            "plane",
            "Images",
            80,
            Catalogue.OfAddedMethods.Where(IsOnImages),
            new("planeByClaims", "plane-claims", Tier.Claim),
            new("plane", "plane", Tier.UnitTest)
        );

    public static Scope Certify { get; } =
        new(
            "certify",
            "The checker of certify",
            80,
            Catalogue.OfAddedMethods.Where(IsOnCertify),
            new("certifyByClaims", "certify-claims", Tier.Claim),
            new("certify", "certify", Tier.UnitTest)
        );

    public static Scope Numbers { get; } =
        new("numbers", "The number types", 90, [], new View("numberTypes", "numbers", Tier.UnitTest));

    public static Scope Kernels { get; } =
        new("kernels", "The vector kernels", 90, [], new View("vectorKernels", "kernels", Tier.UnitTest));

    public static IReadOnlyList<Scope> All { get; } = [Paper, Added, Plane, Certify, Numbers, Kernels];

    public static Scope Of(string file) =>
        file.Split('/') switch
        {
            // The paper's algorithms do not call these two.
            [_, "Algebra", "Esprit.cs" or "Regression.cs"] => Added,
            [_, "Model" or "Algebra" or "Methods", ..] => Paper,
            [_, "Numbers", ..] => Numbers,
            [_, "Kernels", ..] => Kernels,
            [_, "Plane", ..] => Plane,
            [_, "Certificates", "Checker", ..] => Certify,
            _ => Added,
        };

    /// <summary>
    /// The scope whose tests are put to the mutants of a file. The search of `certify` counts among the added methods, but
    /// shares its tests with the checker.
    /// </summary>
    public static Scope Testing(string file) => file.Split('/')[1] == "Certificates" ? Certify : Of(file);

    /// <summary>
    /// The scope of the tests in a file, whose folder mirrors the library's. Those in a folder named Slow take too long to
    /// run for each mutant.
    /// </summary>
    public static Scope? OfTests(string file) =>
        file.Split('/') is ["Tests", "Implementation", _, ..] parts && !parts.Contains("Slow")
            ? Testing(file["Tests/".Length..])
            : null;

    private static bool IsOnImages(Claim claim) => claim.Place == ImageClaims.Place;

    private static bool IsOnCertify(Claim claim) => claim.Id.StartsWith("certify-", StringComparison.Ordinal);
}
