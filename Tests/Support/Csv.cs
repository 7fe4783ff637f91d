using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace EckhoffSpec.Tests.Support;

/// <summary>Reads the CSV of a report as a stranger would, with none of the code that wrote it.</summary>
internal static class Csv
{
    public static Dictionary<string, string>[] Rows(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","] };
        string[] names = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(names.Zip(cells).ToDictionary());
        }

        return [.. rows];
    }

    /// <summary>An empty cell is NaN.</summary>
    public static double Number(this Dictionary<string, string> row, string column) =>
        row[column] == "" ? double.NaN : double.Parse(row[column], CultureInfo.InvariantCulture);

    /// <summary>The least-squares line through the logarithms, with the standard error of its slope.</summary>
    public static (double Slope, double Intercept, double Error) LogLine(IEnumerable<(double X, double Y)> points)
    {
        (double X, double Y)[] logs = [.. points.Select(point => (Math.Log(point.X), Math.Log(point.Y)))];
        var (x, y) = (logs.Average(point => point.X), logs.Average(point => point.Y));
        double spread = logs.Sum(point => (point.X - x) * (point.X - x));
        double slope = logs.Sum(point => (point.X - x) * (point.Y - y)) / spread;
        double residual = logs.Sum(point => Math.Pow(point.Y - y - slope * (point.X - x), 2));
        return (slope, y - slope * x, Math.Sqrt(residual / (logs.Length - 2) / spread));
    }
}
