using System.Numerics;
using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;
using static System.FormattableString;

namespace EckhoffSpec.Cli.Imaging;

/// <summary>A curve in the user's own variables, as points that go once along it, with the jump at each.</summary>
/// <param name="End">Where the curve arrives after the last point: at the first, or a period from it.</param>
internal sealed record CurvePoints(
    (double X, double Y)[] Points,
    (double X, double Y) End,
    Complex[] Jumps,
    double Uncertainty
)
{
    public static CurvePoints Of(JumpCurve curve, JumpCurve? imaginary, Rectangle domain)
    {
        double[] times = curve.Times();
        return new(
            [.. times.Select(curve.PointAt).Select(domain.Receive)],
            domain.Receive(curve.PointAt(Math.Tau)),
            [.. times.Select(t => new Complex(curve.JumpAt(t), imaginary?.JumpAt(t) ?? 0))],
            curve.Uncertainty * domain.Stretch + domain.Rounding
        );
    }
}

/// <summary>What `image` found, and the forms in which it is written.</summary>
internal sealed record ImageResult(
    Rectangle Domain,
    bool IsReal,
    CurvePoints[] Curves,
    Complex[][]? Values,
    string[] Findings,
    string[] Warnings
)
{
    /// <summary>As docs/schemas/image.schema.json defines it, with a line for each curve and each row.</summary>
    public void WriteJson(TextWriter writer)
    {
        void WriteList(string name, IEnumerable<string> items, string after)
        {
            writer.Write($"  \"{name}\": [");
            int count = 0;
            foreach (string item in items)
            {
                writer.Write($"{(count++ == 0 ? "" : ",")}\n    {item}");
            }

            writer.Write($"{(count == 0 ? "" : "\n  ")}]{after}\n");
        }

        string Curve(CurvePoints curve) =>
            $$"""{ "points": [{{string.Join(", ", curve.Points.Select(p => List(p.X, p.Y)))}}], "jumps": {{Entries(curve.Jumps)}}, "uncertainty": {{Number(curve.Uncertainty)}} }""";
        var (x, y) = (Domain.X, Domain.Y);
        writer.Write(
            $"{{\n  \"schema\": 1,\n  \"domain\": [{List(x.Start.Value, x.End.Value)}, {List(y.Start.Value, y.End.Value)}],\n"
        );
        WriteList("curves", Curves.Select(Curve), ",");
        if (Values is not null)
        {
            WriteList("values", Values.Select(Entries), ",");
        }

        WriteList("findings", Findings.Select(Quoted), ",");
        WriteList("warnings", Warnings.Select(Quoted), "");
        writer.Write("}\n");
    }

    public void WriteText(TextWriter writer)
    {
        static string Span(IEnumerable<double> values) => Invariant($"{values.Min(), 9:g5} to {values.Max(), -9:g5}");
        writer.Write($"\n{(Curves.Length == 0 ? "No" : Curves.Length)} curve{(Curves.Length == 1 ? "" : "s")}\n");
        if (Curves.Length > 0)
        {
            writer.Write(
                $"{"x", 12}{"y", 24}{(IsReal ? "inside - outside" : "|inside - outside|"), 32}{"uncertainty", 16}\n"
            );
            foreach (var (points, _, jumps, uncertainty) in Curves)
            {
                writer.Write(
                    Invariant(
                        $"{Span(points.Select(p => p.X))}  {Span(points.Select(p => p.Y))}  {Span(jumps.Select(z => IsReal ? z.Real : z.Magnitude))}   {uncertainty:0.0e0}\n"
                    )
                );
            }

            writer.Write("\n--json gives the points of each curve, and the jump at each.\n");
        }

        Array.ForEach(Findings, finding => writer.Write($"\nFound: {finding}\n"));
        Array.ForEach(Warnings, warning => writer.Write($"\nWarning: {warning}\n"));
        if (Values is not null)
        {
            writer.Write("\n");
            WriteValues(writer);
        }
    }

    /// <summary>A row for each y, from the lowest up, and no header.</summary>
    public void WriteValues(TextWriter writer) =>
        Array.ForEach(Values!, row => writer.Write($"{string.Join(',', row.Select(Cell))}\n"));

    /// <summary>A complex number is written as NumPy reads it.</summary>
    private string Cell(Complex z) =>
        IsReal
            ? $"{(Real64)z.Real}"
            : $"{(Real64)z.Real}{(z.Imaginary < 0 ? '-' : '+')}{(Real64)Math.Abs(z.Imaginary)}j";

    private string Entries(Complex[] values) =>
        $"[{string.Join(", ", values.Select(z => IsReal ? Number(z.Real) : List(z.Real, z.Imaginary)))}]";

    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text)}\"";

    private static string List(params double[] numbers) => $"[{string.Join(", ", numbers.Select(Number))}]";

    private static string Number(double x) => double.IsFinite(x) ? $"{(Real64)x}" : "null";
}
