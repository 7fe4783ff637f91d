using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace EckhoffSpec.Reports;

/// <summary>Axes that hold every point with a margin. A logarithmic one may span a hundred decades, or one.</summary>
internal static class ChartAxis
{
    public static Axis Horizontal(string title, bool logarithmic, double[] values) =>
        Make(AxisPosition.Bottom, title, logarithmic, values);

    public static Axis Vertical(string title, bool logarithmic, double[] values) =>
        Make(AxisPosition.Left, title, logarithmic, values);

    private static Axis Make(AxisPosition position, string title, bool logarithmic, double[] values)
    {
        double[] scaled = values.Length == 0 ? [0, 1] : [.. values.Select(v => logarithmic ? Math.Log10(v) : v)];
        double low = scaled.Min();
        double high = scaled.Max();
        double size = logarithmic ? 1 : Math.Max(Math.Abs(low), Math.Abs(high));

        // A range that is lost in the rounding of its ends would leave no room for ticks.
        double margin =
            high - low > 1e-9 * size ? 0.04 * (high - low)
            : size > 0 ? 0.5 * size
            : 1;
        Axis axis = logarithmic
            ? new Decades { Minimum = PowerOfTen(low - margin), Maximum = PowerOfTen(high + margin) }
            : new LinearAxis { Minimum = low - margin, Maximum = high + margin };
        axis.Position = position;
        axis.Title = PlainText.Line(title);
        axis.LabelFormatter = logarithmic ? Power : Plain;
        axis.IntervalLength = position == AxisPosition.Left ? 40 : 60;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.Parse("#e6e9ee");
        axis.TickStyle = TickStyle.None;
        axis.AxisTickToLabelDistance = 6;
        axis.AxisTitleDistance = 10;
        return axis;
    }

    private static double PowerOfTen(double exponent) => Math.Pow(10, Math.Clamp(exponent, -320, 308));

    private static string Plain(double value) => value.ToString("G6", CultureInfo.InvariantCulture).Replace('-', '−');

    private static string Power(double value) =>
        value is > 0.009 and < 9000 ? Plain(value) : NumberText.Scientific(value, 1);

    /// <summary>Ticks at whole decades, evenly thinned; over a short range, at as many digits as have room.</summary>
    private sealed class Decades : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            double span = Math.Log10(Maximum) - Math.Log10(Minimum);
            int[] strides = [1, 2, 3, 5, 10, 20, 50, 100];
            int stride = strides.First(candidate => span / candidate <= 7);
            int[] digits =
                span > 2.5 ? [1]
                : span > 0.8 ? [1, 2, 5]
                : span > 0.4 ? [1, 2, 3, 5, 7]
                : [1, 2, 3, 4, 5, 6, 7, 8, 9];
            majorLabelValues = majorTickValues = [
                .. Enumerable
                    .Range((int)Math.Floor(Math.Log10(Minimum)), (int)span + 2)
                    .Where(exponent => exponent % stride == 0)
                    .SelectMany(exponent => digits.Select(digit => digit * Math.Pow(10, exponent)))
                    .Where(tick => tick >= Minimum && tick <= Maximum),
            ];
            minorTickValues = [];
        }
    }
}
