using EckhoffSpec.Reports;

namespace EckhoffSpec.Tests.Reports;

internal static class PageTests
{
    [Tests]
    public static Test All =>
        Group("reports/page", Case("a failed run is laid out soundly, and its text stays text", () =>
            {
                var audit = Samples.Audit([.. Samples.Catalogue, Samples.Noisy]);
                var (text, pictures) = Browser.Inspect(ReportPage.Render(audit));
                Assert.Contains("1 claim of 5 had an unexpected verdict.", text);
                Assert.Contains("\"<script>x</script>\" &", text);
                Assert.Contains("eckhoff verify --claim rate --profile quick --seed 1", text);
                Assert.Equal(4, pictures);
            }));
}
