using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The claims ID.printed and ID.corrected.</summary>
/// <param name="Corrected">Null if the run left it out.</param>
internal sealed record Erratum(ClaimResult Printed, ClaimResult? Corrected)
{
    public string Name => NameOf(Printed.Claim);

    public static string NameOf(Claim claim) => claim.Id.Split('.')[0];

    public static string CorrectionOf(Claim printed) => $"{NameOf(printed)}.corrected";
}
