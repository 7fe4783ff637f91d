using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using static System.FormattableString;

namespace EckhoffSpec.Reports;

/// <summary>Draws functions on one periodic rectangle side by side, in one scale of colours.</summary>
internal sealed class SvgPictures((double From, double To) x, (double From, double To) y)
{
    private const int Side = 400;
    private const int Margin = 56;
    private const int Top = 34;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly IList<OxyColor> Palette = OxyPalettes.Viridis(256).Colors;

    /// <summary>The height of a picture, in proportion to its width as far as that stays legible.</summary>
    private readonly int height = (int)(Side * Math.Clamp((y.To - y.From) / (x.To - x.From), 0.4, 1.5));

    public string Render(string title, params Panel[] panels)
    {
        var values = panels.SelectMany(panel => panel.Values).SelectMany(row => row);
        var (low, high) = (values.Min(), values.Max());
        int bar = panels.Length * (Side + Margin) + 20;
        byte Shade(double value) =>
            (byte)(high > low ? Math.Round(255 * (value / 2 - low / 2) / (high / 2 - low / 2)) : 128);
        return Element(
                "svg",
                ("viewBox", $"0 0 {bar + 90} {Top + height + 30}"),
                ("width", bar + 90),
                ("height", Top + height + 30),
                ("role", "img"),
                ("font-family", "Helvetica, Arial, sans-serif"),
                ("font-size", 12),
                ("fill", "#1c2430"),
                Element("title", title),
                Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")),
                panels.Select((panel, i) => Draw(panel, Margin + i * (Side + Margin), Shade)),
                Image([.. Enumerable.Range(0, 256).Select(i => new[] { (byte)(255 - i) })], bar, Top, 16, height),
                Text(Number(high), bar + 22, Top + 9, "start"),
                Text(Number(low), bar + 22, Top + height, "start")
            )
            .ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>A pair among the content is an attribute.</summary>
    private static XElement Element(string name, params object[] content) =>
        new(
            Svg + name,
            content.Select(item =>
                item is System.Runtime.CompilerServices.ITuple pair ? new XAttribute((string)pair[0]!, pair[1]!) : item
            )
        );

    private static XElement Text(string text, double left, double top, string anchor) =>
        Element("text", ("x", left), ("y", top), ("text-anchor", anchor), text);

    private static XElement Image(byte[][] rows, double left, double top, double width, double height) =>
        Element(
            "image",
            ("x", left),
            ("y", top),
            ("width", width),
            ("height", height),
            ("preserveAspectRatio", "none"),
            ("href", $"data:image/png;base64,{Convert.ToBase64String(Png.Encode(rows, Palette))}")
        );

    private static string Number(double value) => value.ToString("g3", CultureInfo.InvariantCulture).Replace('-', '−');

    private XElement[] Draw(Panel panel, int left, Func<double, byte> shade)
    {
        // A value stands in the middle of its pixel, and the far ends repeat the near ones.
        byte[][] rows =
        [
            .. panel.Values.Append(panel.Values[0]).Reverse().Select(row => row.Append(row[0]).Select(shade).ToArray()),
        ];
        var (across, down) = ((double)Side / panel.Values[0].Length, (double)height / panel.Values.Length);
        return
        [
            Text(panel.Title, left + Side / 2, Top - 12, "middle"),
            Element(
                "svg",
                ("x", left),
                ("y", Top),
                ("width", Side),
                ("height", height),
                Image(rows, -across / 2, -down / 2, Side + across, height + down),
                panel.Curves.SelectMany(Copies)
            ),
            Text(Number(x.From), left, Top + height + 16, "start"),
            Text("x", left + Side / 2, Top + height + 16, "middle"),
            Text(Number(x.To), left + Side, Top + height + 16, "end"),
            Text(Number(y.To), left - 5, Top + 9, "end"),
            Text("y", left - 5, Top + height / 2, "end"),
            Text(Number(y.From), left - 5, Top + height, "end"),
        ];
    }

    /// <summary>A curve that leaves by one side comes in by the other.</summary>
    private IEnumerable<XElement> Copies((double X, double Y)[] curve)
    {
        (double X, double Y)[] shares =
        [
            .. curve.Select(p => ((p.X - x.From) / (x.To - x.From), (y.To - p.Y) / (y.To - y.From))),
        ];
        IEnumerable<double> Periods(Func<(double X, double Y), double> part) =>
            shares.Select(p => Math.Floor(part(p))).Distinct();
        return from i in Periods(p => p.X)
            from j in Periods(p => p.Y)
            let points = string.Join(
                ' ',
                shares.Select(p => Invariant($"{Side * (p.X - i):0.#},{height * (p.Y - j):0.#}"))
            )
            select Element(
                "polyline",
                ("points", points),
                ("fill", "none"),
                ("stroke", "#ff5a36"),
                ("stroke-width", 1.3)
            );
    }

    /// <param name="Values">A row for each y, from the lowest up, without the far ends.</param>
    /// <param name="Curves">Curves to draw over them. A closed one ends with its first point.</param>
    internal sealed record Panel(string Title, double[][] Values, (double X, double Y)[][] Curves);
}
