using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The files that `eckhoff verify` writes. Every run writes all of them, with its saved cases and any failed requests.</summary>
internal static class VerifyReport
{
    public const string PageName = "report.html";

    private static readonly (string Name, Func<Audit, string> Render)[] Files =
    [
        (PageName, ReportPage.Render),
        ("report.json", ReportJson.Render),
        ("junit.xml", JUnitReport.Render),
        ("summary.md", SummaryReport.Render),
        ("data/claims.csv", DataFiles.Claims),
        ("data/cases.csv", DataFiles.Cases),
        ("data/slopes.csv", DataFiles.Slopes),
        ("data/errors.csv", DataFiles.Errors),
        ("data/figures.csv", DataFiles.Figures),
        ("data/charts.csv", DataFiles.Charts),
    ];

    public static IEnumerable<string> Names => Files.Select(file => file.Name);

    public static (string Name, string Text)[] Render(Audit audit) =>
        [
            .. Files.Select(file => (file.Name, file.Render(audit))),
            .. audit.Claims.SelectMany(result => result.Requests),
            .. Cases(audit).Select(file => (file.Name, file.Text())),
        ];

    /// <summary>A request or a case that an earlier run saved would seem to belong to this report.</summary>
    public static void RemoveStaleRequests(string folder, Audit audit, IEnumerable<Claim> catalogue)
    {
        var stale = catalogue
            .SelectMany(claim => ClaimResult.RequestFilesOf(claim).Concat(CaseFile.NamesOf(claim)))
            .Except(Cases(audit).Select(file => file.Name))
            .Except(audit.Claims.SelectMany(result => result.Requests, (_, request) => request.Name));

        // A case that the user keeps here must outlive the fault that it shows.
        var kept = audit.Run.Settings.Kept.Cases.Select(file => Path.GetFullPath(file.Path));
        foreach (
            string path in stale
                .Select(name => Path.GetFullPath(Path.Combine(folder, name)))
                .Except(kept)
                .Where(File.Exists)
        )
        {
            File.Delete(path);
        }
    }

    private static IEnumerable<CaseFile> Cases(Audit audit) =>
        audit.Claims.SelectMany(result => CaseFile.Of(result, audit.Run.Settings));
}
