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

    public static string Render(Chart chart) => Render(chart, 720, 440);

    public static string Render(Chart chart, int width, int height)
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
            Padding = new(4, 6, 14, 4),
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
                LegendMargin = 2,
                LegendPadding = 2,
                LegendLineSpacing = 3,
            }
        );
        foreach (var (style, namesakes) in chart.Series.GroupBy(series => series.Name).Index())
        {
            foreach (var (place, series) in namesakes.Index())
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
            new(0.56 * fontSize * (text?.Length ?? 0), 1.15 * fontSize);
    }
}
