using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <param name="Error">A bound on the relative error that the rounding of the frequencies gives the length.</param>
internal sealed record Period<T>(T Length, double Error)
    where T : struct, IReal<T>;

/// <summary>A column of frequencies k/L, or 2πk/L, which gives both the harmonics k and the period L.</summary>
internal static class Frequencies
{
    /// <summary>How far, in harmonics, rounding may have moved a frequency.</summary>
    private const double Slack = 0.1;

    /// <summary>The multiple that each frequency is of the fundamental.</summary>
    public static double[] Harmonics(Table table, int column, double[] frequencies)
    {
        // The fundamental is refined on the way up, since the first frequency is too rounded to place the last.
        int[] rising = [.. Enumerable.Range(0, frequencies.Length).OrderBy(row => Math.Abs(frequencies[row]))];
        double negligible = 1e-12 * Math.Abs(frequencies[rising[^1]]);
        double fundamental = rising.Select(row => Math.Abs(frequencies[row])).FirstOrDefault(f => f > negligible, 1);
        var k = new double[frequencies.Length];
        foreach (int row in rising)
        {
            k[row] = Math.Round(frequencies[row] / fundamental);
            if (Math.Abs(frequencies[row] / fundamental - k[row]) > Slack)
            {
                throw table.Fault(
                    row,
                    column,
                    $"the frequency {frequencies[row]} is no multiple of the lowest, {fundamental:G6}. "
                        + "Give the harmonics of one period, with enough digits."
                );
            }

            fundamental = k[row] == 0 ? fundamental : frequencies[row] / k[row];
        }

        return k;
    }

    /// <summary>The period, from the highest harmonic. It is in seconds if the unit is one of time.</summary>
    public static Period<T> Period<T>(Table table, int column, double[] k, Unit unit)
        where T : struct, IReal<T>
    {
        int row = k.Index().MaxBy(harmonic => Math.Abs(harmonic.Item)).Index;
        T highest = table.ReadReal<T>(row, column);
        T period = k[row] / unit.ToCycles(highest) * (unit.Turn<T>() ?? 1);

        // The frequencies stray from the exact multiples by about as much as they were rounded.
        double stray = k.Index()
            .Max(at => Real.Abs(table.ReadReal<T>(at.Index, column) / highest - (T)at.Item / k[row]).ToDouble());
        return period.IsFinite && period >= 1e-100 && period <= 1e100
            ? new(period, 2 * stray)
            : throw table.Fault(row, column, "the frequency gives no period from 1e-100 to 1e100. Check --columns.");
    }
}
