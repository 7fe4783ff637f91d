using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The values on the grid, with all the working digits: x,value or x,re,im.</summary>
internal static class ValuesCsv
{
    public const int DefaultGrid = 1024;

    public static void Write<T>(TextWriter writer, Result<T> result, IReadOnlyList<Complex<T>> values)
        where T : struct, IReal<T>
    {
        writer.Write(result.IsReal ? "x,value\n" : "x,re,im\n");
        foreach (var (i, value) in values.Index())
        {
            string imaginary = result.IsReal ? "" : $",{Real.Format(value.Im)}";
            writer.Write(
                $"{Real.Format(result.Domain.GridPoint(i, values.Count))},{Real.Format(value.Re)}{imaginary}\n"
            );
        }
    }
}
