using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The claims ID.printed and ID.corrected.</summary>
/// <param name="Corrected">Null if the run left it out.</param>
internal sealed record Erratum(ClaimResult Printed, ClaimResult? Corrected)
{
    public string Name => NameOf(Printed.Claim);

    /// <summary>To introduce <see cref="Causes.All"/>.</summary>
    public static string CausesLead =>
        $"The {Grades.Tally(Causes.All.SelectMany(cause => cause.Errata))} have {PlainText.Count(Causes.All.Count, "cause")}:";

    public static string NameOf(Claim claim) => claim.Id.Split('.')[0];

    public static string CorrectionOf(Claim printed) => $"{NameOf(printed)}.corrected";
}
