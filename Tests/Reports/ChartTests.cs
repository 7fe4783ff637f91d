using System.Xml.Linq;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Reports;

internal static class ChartTests
{
    [Tests]
    public static Test All =>
        Group(
            "reports/charts",
            Case("names stay text, and a control character that XML forbids is replaced in them", () =>
            {
                string[] texts = Texts(Of([(1, 1), (2, 3)], "<b>&\u001b</b>"));
                Assert.True(texts.Contains("<b>&\uFFFD</b>"), string.Join('|', texts));
            }),
            Case("a logarithmic axis of ninety decades has a few round labels", () =>
            {
                string[] labels = Texts(Of([(1, 1e-5), (2, 1e-95)]) with { LogY = true });
                Assert.Equal("10⁻⁸⁰ 10⁻⁶⁰ 10⁻⁴⁰ 10⁻²⁰", string.Join(' ', labels.Where(label => label.Contains('⁻'))));
            }),
            Case("a point that cannot be drawn breaks the line", () =>
            {
                var chart = Of([(1, 1), (2, 2), (3, 0), (4, 1), (5, 2), (6, double.NaN), (7, 1), (8, 2)], "");
                var curves = Draw(chart with { LogY = true })
                    .Elements()
                    .Where(group => $"{group.Attribute("style")}".Contains("rgb(0,114,178)"));
                Assert.Equal(3, curves.Elements().Count());
            }),
            Case("empty, constant, tiny and huge data are drawn with finite coordinates", () =>
            {
                (double, double)[][] cases =
                [
                    [],
                    [(1, 0)],
                    [(1, 1), (2, 1 + 1e-15)],
                    [(1, 1e-100), (2, 3e-100)],
                    [(1, 1e100), (2, double.PositiveInfinity), (3, 1e-200)],
                ];
                foreach (var chart in cases.SelectMany(points => new[] { Of(points), Of(points) with { LogY = true } }))
                {
                    string svg = Draw(chart).ToString();
                    Assert.True(!svg.Contains("NaN") && !svg.Contains("Infinity") && !svg.Contains("xception"), svg);
                }
            })
        );

    private static Chart Of((double, double)[] points, string name = "curve") =>
        new("chart", "Title", "x", "y", [new(name, Stroke.Line, points)]);

    private static XElement Draw(Chart chart) => XElement.Parse(SvgChart.Render(chart));

    private static string[] Texts(Chart chart) =>
        [.. Draw(chart).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];
}
