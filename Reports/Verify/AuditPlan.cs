using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>
/// One run from claims to report: check, compare with the baseline, write the files. `verify` and
/// <see cref="Specification"/> both go through it.
/// </summary>
/// <param name="Catalogue">All the claims that there are.</param>
/// <param name="Baseline">Null for no gate.</param>
/// <param name="Folder">Null for no files.</param>
internal sealed record AuditPlan(
    IReadOnlyList<Claim> Catalogue,
    Selection Selection,
    Baseline? Baseline,
    string? Folder
)
{
    /// <summary>The claims to check. By default they are those of the selection.</summary>
    public IReadOnlyList<Claim> Claims { get; init; } = [.. Catalogue.Where(Selection.Includes)];

    public Audit Run(Settings settings, Action<ClaimResult>? onResult = null, CancellationToken cancellation = default)
    {
        var run = Verification.Run(Claims, settings, onResult, cancellation);
        var gate = Baseline is null ? null : Gate.Compare(Baseline, run, Selection);
        var audit = new Audit(run, Catalogue.Count, gate) { Selection = Selection };
        if (Folder is not null)
        {
            ReportFolder.Replace(Folder, VerifyReport.Render(audit), cancellation);
            VerifyReport.RemoveStaleRequests(Folder, audit, Catalogue);
        }

        return audit;
    }
}
