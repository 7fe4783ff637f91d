using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace EckhoffSpec.Reports;

/// <summary>Makes OxyPlot's SVG scale with its box, share a page with others, and weigh a third as much.</summary>
internal static partial class SvgTidy
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly string[] Inherited = ["style", "fill", "font-family", "font-size", "font-weight"];

    public static XElement Apply(string exported, string id, string title, int width, int height)
    {
        var svg = XElement.Parse(exported);
        svg.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("role", "img");

        // The axes hold every point, so nothing needs clipping; and the ids of clip paths would clash in a page.
        svg.Descendants(Svg + "defs").Remove();
        XElement[] shapes = [.. svg.Descendants().Where(element => element.Name != Svg + "g")];
        foreach (var attribute in shapes.Attributes().Where(attribute => attribute.Name != "font-family"))
        {
            attribute.Value = Decimals().Replace(attribute.Value, Rounded);
        }

        svg.SetAttributeValue("data-chart", PlainText.Line(id));
        svg.ReplaceNodes(new XElement(Svg + "title", PlainText.Line(title)), Grouped(shapes));
        return svg;
    }

    public static XElement WithScripts(XElement svg)
    {
        foreach (var text in svg.Descendants(Svg + "text").ToArray())
        {
            text.ReplaceNodes([
                .. ScriptedText
                    .Runs(text.Value)
                    .Select(run => run.Level == 0 ? (object)run.Text : Shifted(run.Text, run.Level)),
            ]);
        }

        return svg;
    }

    private static XElement Shifted(string script, int level) =>
        new(
            Svg + "tspan",
            new XAttribute("baseline-shift", $"{(level > 0 ? 40 : -22)}%"),
            new XAttribute("font-size", "75%"),
            script
        );

    /// <summary>Moves the style that a run of shapes shares to a group around them.</summary>
    private static List<XElement> Grouped(XElement[] shapes)
    {
        List<XElement> groups = [];
        foreach (var shape in shapes)
        {
            XAttribute[] style = [.. Inherited.Select(name => shape.Attribute(name)).OfType<XAttribute>()];
            style.Remove();
            if (groups.Count == 0 || string.Concat(groups[^1].Attributes()) != string.Concat(style.AsEnumerable()))
            {
                groups.Add(new(Svg + "g", style));
            }

            groups[^1].Add(shape);
        }

        return groups;
    }

    private static string Rounded(Match number) =>
        double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("0.#", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\d+\.\d{2,}")]
    private static partial Regex Decimals();
}
