using EckhoffSpec.Spec;

namespace EckhoffSpec.Reports;

/// <summary>The shell and the parts that every report shares: one file, with no script and nothing to fetch.</summary>
internal static class Page
{
    /// <summary>The colour of a badge or a banner.</summary>
    public enum Tone
    {
        Good,
        Caution,
        Bad,
        Neutral,
    }

    /// <summary>A part of a page, with an entry in its menu. One with an empty body is left out.</summary>
    public sealed record Section(string Id, string Title, Html Body);

    public static string Render(string title, Html header, params IEnumerable<Section> sections)
    {
        Section[] shown = [.. sections.Where(section => section.Body.ToString() != "")];
        var links = shown.Select(section => Html.Of($"""<a href="#{section.Id}">{section.Title}</a>"""));
        var bodies = shown.Select(section =>
            Html.Of($"""<section id="{section.Id}"><h2>{section.Title}</h2>{section.Body}</section>""")
        );
        return Html.Of(
                $"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{title}</title>
                <style>{StyleSheet()}</style>
                </head>
                <body>
                <nav><b>EckhoffSpec</b>{links}</nav>
                <main>
                <header>{header}</header>
                {Html.Join("\n", bodies)}
                </main>
                </body>
                </html>

                """
            )
            .ToString();
    }

    public static string Class(this Tone tone) => tone.ToString().ToLowerInvariant();

    public static Html Badge(Tone tone, string text) =>
        Html.Of($"""<span class="badge {tone.Class()}">{text}</span>""");

    public static Html Banner(Tone tone, Html body) => Html.Of($"""<div class="banner {tone.Class()}">{body}</div>""");

    /// <summary>A row of large numbers, each with what it counts.</summary>
    public static Html Tiles(params IEnumerable<(Tone Tone, string Number, string Meaning)> tiles) =>
        Html.Of(
            $"""<ul class="tiles">{tiles.Select(tile => Html.Of($"""<li class="{tile.Tone.Class()}"><b>{tile.Number}</b> {tile.Meaning}</li>"""))}</ul>"""
        );

    /// <summary>Names with their values. A pair with an empty value is left out.</summary>
    public static Html Facts(params IEnumerable<(string Name, Html Value)> facts)
    {
        var rows = facts
            .Where(fact => fact.Value.ToString() != "")
            .Select(fact => Html.Of($"<dt>{fact.Name}</dt><dd>{fact.Value}</dd>"));
        return Html.Of($"<dl>{rows}</dl>");
    }

    public static Html List(IEnumerable<Html> items) =>
        items.Select(item => Html.Of($"<li>{item}</li>")).ToArray() is { Length: > 0 } rows
            ? Html.Of($"<ul>{rows}</ul>")
            : Html.Empty;

    public static Html Folded(string summary, Html body) =>
        Html.Of($"<details><summary>{summary}</summary>{body}</details>");

    /// <summary>Charts side by side, or one under another on a phone. A caption that all share is given once.</summary>
    public static Html Charts(params IReadOnlyList<Chart> charts)
    {
        if (charts.Count == 0)
        {
            return Html.Empty;
        }

        bool shared = charts.Count > 1 && charts.All(chart => chart.Caption == charts[0].Caption);
        var figures = charts.Select(chart =>
            Html.Of($"<figure>{SvgChart.Inline(chart)}{(shared ? Html.Empty : Caption(chart))}</figure>")
        );
        return Html.Of($"""<div class="charts">{figures}</div>{(shared ? Caption(charts[0]) : Html.Empty)}""");
    }

    private static Html Caption(Chart chart) =>
        chart.Caption == "" ? Html.Empty : Html.Of($"""<p class="note">{Prose.ToHtml(chart.Caption)}</p>""");

    private static Html StyleSheet()
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return Html.Trusted(reader.ReadToEnd());
    }
}
