using System.Xml.Linq;
using EckhoffSpec.Spec;
using OxyPlot;
using OxyPlot.Legends;
using OxyPlot.Series;
using Series = EckhoffSpec.Spec.Series;

namespace EckhoffSpec.Reports;

/// <summary>
/// Draws a chart as one svg element, fit for a file or a page. Series of one name share a colour and a legend entry.
/// </summary>
internal static class SvgChart
{
    private const double FontSize = 12;

    /// <summary>After Okabe and Ito, and Tol: neighbours stay apart for colour-blind readers.</summary>
    private static readonly OxyColor[] Palette =
    [
        .. "#0072B2 #D55E00 #009E73 #882255 #E69F00 #332288 #56B4E9 #777777 #CC79A7 #999933 #000000"
            .Split(' ')
            .Select(OxyColor.Parse),
    ];

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Diamond,
        MarkerType.Triangle,
    ];

    /// <summary>For a file. Titles and names may be a user's, and are shown as they are.</summary>
    public static string Render(Chart chart) => Draw(chart, 720, 440).ToString(SaveOptions.DisableFormatting);

    /// <summary>For a page, where it must stay legible on a phone. Labels such as a_0 get real scripts.</summary>
    public static Html Inline(Chart chart) =>
        Html.Trusted(SvgTidy.WithScripts(Draw(chart, 460, 360)).ToString(SaveOptions.DisableFormatting));

    private static XElement Draw(Chart chart, int width, int height)
    {
        var exporter = new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new TextMeasurer(),
        };
        return SvgTidy.Apply(exporter.ExportToString(Model(chart)), chart.Id, chart.Title, width, height);
    }

    private static PlotModel Model(Chart chart)
    {
        var model = new PlotModel
        {
            Title = PlainText.Line(chart.Title),
            TitleFontSize = FontSize + 1,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = FontSize,
            Background = OxyColors.White,
            TextColor = OxyColor.Parse("#1c2430"),
            PlotAreaBorderColor = OxyColor.Parse("#98a1ad"),
            Padding = new(4, 8, 14, 6),
        };
        var points = chart.Series.SelectMany(series => series.Points).Where(point => Shows(chart, point)).ToArray();
        model.Axes.Add(ChartAxis.Horizontal(chart.XLabel, chart.LogX, [.. points.Select(point => point.X)]));
        model.Axes.Add(ChartAxis.Vertical(chart.YLabel, chart.LogY, [.. points.Select(point => point.Y)]));
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = FontSize - 1,
                LegendItemSpacing = 10,
                LegendMargin = 5,
                LegendPadding = 2,
                LegendLineSpacing = 6,
            }
        );
        foreach (var (style, namesakes) in chart.Series.GroupBy(series => series.Name).Index())
        {
            foreach (var (place, series) in namesakes.Where(series => series.Points.Count > 0).Index())
            {
                model.Series.Add(Curve(chart, series, style, inLegend: place == 0 && series.Name != ""));
            }
        }

        return model;
    }

    private static LineSeries Curve(Chart chart, Series series, int style, bool inLegend)
    {
        var colour = Palette[style % Palette.Length];
        var curve = new LineSeries
        {
            Title = inLegend ? PlainText.Line(series.Name) : null,
            Color = colour,
            StrokeThickness = series.Stroke == Stroke.Dashed ? 1 : 1.4,
            LineStyle = series.Stroke switch
            {
                Stroke.Points => LineStyle.None,
                Stroke.Dashed => LineStyle.Dash,
                _ => LineStyle.Solid,
            },
            MarkerType = series.Stroke is Stroke.Points or Stroke.LineAndPoints
                ? Markers[style % Markers.Length]
                : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = 2.6,
            MinimumSegmentLength = 0.5,
        };
        curve.Points.AddRange(
            series.Points.Select(point => Shows(chart, point) ? new(point.X, point.Y) : DataPoint.Undefined)
        );
        return curve;
    }

    private static bool Shows(Chart chart, (double X, double Y) point) =>
        double.IsFinite(point.X)
        && double.IsFinite(point.Y)
        && (point.X > 0 || !chart.LogX)
        && (point.Y > 0 || !chart.LogY);

    /// <summary>OxyPlot's own measurer knows only Latin-1, and is too tight for most fonts.</summary>
    private sealed class TextMeasurer : PdfRenderContext, IRenderContext
    {
        public TextMeasurer()
            : base(1, 1, OxyColors.White) { }

        OxySize IRenderContext.MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
            new(0.56 * fontSize * (text?.Length ?? 0), 0.9 * fontSize);
    }
}
