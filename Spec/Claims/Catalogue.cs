namespace EckhoffSpec.Spec.Claims;

/// <summary>The one list of claims, in the order of the paper.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Claim> All { get; } = [];
}
