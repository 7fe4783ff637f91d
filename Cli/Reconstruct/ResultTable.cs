using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The jumps for a person to read. No line is ever wrapped, so that a number can be copied whole.</summary>
internal static class ResultTable
{
    private const int MagnitudeDigits = 7;
    private const int UsualOrders = 3;

    public static void Write<T>(TextWriter writer, Method method, Result<T> result)
        where T : struct, IReal<T>
    {
        string count = result.Jumps.Count switch
        {
            0 => "No jumps",
            1 => "1 jump",
            var many => $"{many} jumps",
        };
        writer.Write($"\n{count} (method {method.Word()}, order {result.Order})\n");
        if (result.Jumps.Count > 0)
        {
            WriteAligned(writer, [.. Columns(result)]);
        }

        if (result.ValueUncertainty is { } bound)
        {
            writer.Write($"\nValues are within {Real.Format(bound, 2)}, a cell or more from every jump.\n");
        }

        if (result.Findings.Count > 0)
        {
            writer.Write($"\nFound in the data: {string.Join("; ", result.Findings)}.\n");
        }

        if (result.Jumps.Any(jump => jump.Magnitudes.Count > Orders(result)))
        {
            writer.Write("\n--json gives the higher derivatives, and every digit.\n");
        }

        foreach (string warning in result.Warnings)
        {
            writer.Write($"\nWarning: {warning}\n");
        }
    }

    private static IEnumerable<string[]> Columns<T>(Result<T> result)
        where T : struct, IReal<T>
    {
        var jumps = result.Jumps;
        yield return ["location", .. jumps.Select(jump => Location(jump, result.Digits ?? Real.Digits<T>() + 1))];
        if (jumps.Any(jump => jump.Uncertainty is not null))
        {
            yield return ["uncertainty", .. jumps.Select(jump => $"{jump.Uncertainty?.ToDouble():0.0e0}")];
        }

        foreach (int l in Enumerable.Range(0, Math.Min(Orders(result), jumps.Max(jump => jump.Magnitudes.Count))))
        {
            yield return
            [
                l == 0 ? "jump in f" : $"in f{new string('\'', l)}",
                .. jumps.Select(jump => l < jump.Magnitudes.Count ? Magnitude(jump.Magnitudes[l], result.IsReal) : ""),
            ];
        }
    }

    /// <summary>Enough columns to show the first derivative that jumps at every kink.</summary>
    private static int Orders<T>(Result<T> result)
        where T : struct, IReal<T> =>
        result.Jumps.Select(jump => jump.Magnitudes.TakeWhile(a => a == default).Count() + 1).Append(UsualOrders).Max();

    /// <summary>As far as the second digit of the uncertainty.</summary>
    private static string Location<T>(Jump<T> jump, int most)
        where T : struct, IReal<T>
    {
        if (jump.Uncertainty is not { IsFinite: true } uncertainty || uncertainty <= 0 || jump.Location == 0)
        {
            return Real.Format(jump.Location, most);
        }

        double known = (jump.Location.Exponent - uncertainty.Exponent) * Math.Log10(2);
        return Real.Format(jump.Location, Math.Clamp((int)known + 2, 2, most));
    }

    private static string Magnitude<T>(Complex<T> a, bool isReal)
        where T : struct, IReal<T> =>
        Real.Format(a.Re, MagnitudeDigits)
        + (isReal ? "" : $"{(a.Im < 0 ? "" : "+")}{Real.Format(a.Im, MagnitudeDigits)}i");

    private static void WriteAligned(TextWriter writer, string[][] columns)
    {
        // A space stands in for the plus sign, so that the first digits line up.
        string[][] signed =
        [
            .. columns.Select(column => column.Select(cell => cell.StartsWith('-') ? cell : $" {cell}").ToArray()),
        ];
        int[] widths = [.. signed.Select(column => column.Max(cell => cell.Length))];
        for (int row = 0; row < signed[0].Length; row++)
        {
            writer.Write(
                $" {string.Join("  ", signed.Select((column, i) => column[row].PadRight(widths[i]))).TrimEnd()}\n"
            );
        }
    }
}
