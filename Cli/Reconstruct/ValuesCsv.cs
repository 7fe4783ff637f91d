using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The values on the grid, with all the working digits: x,value or x,re,im.</summary>
internal static class ValuesCsv
{
    public const int DefaultGrid = 1024;

    public static void Write<T>(TextWriter writer, Result<T> result, IEnumerable<Complex<T>> values, int count)
        where T : struct, IReal<T>
    {
        writer.Write(result.IsReal ? "x,value\n" : "x,re,im\n");
        foreach (var (i, value) in values.Index())
        {
            string imaginary = result.IsReal ? "" : $",{result.Format(value.Im)}";
            writer.Write($"{result.Format(result.Domain.GridPoint(i, count))},{result.Format(value.Re)}{imaginary}\n");
        }
    }
}
