using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>A size r and a phase φ as the number r·e^(iφ), whatever their units.</summary>
internal static class PolarColumns
{
    /// <summary>2π, with room for rounding.</summary>
    private const double LargestInRadians = 6.3;

    private const double LargestInDegrees = 360;

    /// <summary>Gives the number in a row.</summary>
    public static Func<int, Complex<T>> Reader<T>(Columns columns)
        where T : struct, IReal<T>
    {
        var (table, size, phase) = (columns.Table, columns[columns.Parts[0]], columns[Role.Phase]);
        bool isDecibels = ColumnNames.UnitOf(columns.Name(columns.Parts[0])) == Unit.Decibels;
        T Size(int row) =>
            !isDecibels ? table.ReadReal<T>(row, size)
            : table.IsMinusInfinity(row, size) ? 0
            : T.Exp(table.ReadReal<T>(row, size) / 20 * T.Log(10));

        // A term that vanishes has no phase.
        T Phase(int row) =>
            table.IsEmpty(row, phase) && (row == 0 || Size(row) == 0) ? 0 : table.ReadReal<T>(row, phase);
        var rows = Enumerable.Range(0, table.Rows);
        var stated = ColumnNames.UnitOf(columns.Name(Role.Phase));
        var unit = stated.Turn<T>() is null
            ? Likeliest(rows.Max(row => Math.Abs(Phase(row).ToDouble())), columns.Account)
            : stated;
        T rightAngle = unit.Turn<T>()!.Value / 4;
        columns.Account.Note(
            $"phases in {(unit == Unit.HalfTurns ? "multiples of pi" : unit.ToString().ToLowerInvariant())}"
                + $"{(isDecibels ? ", sizes in dB: 20 log10" : "")} (see --columns)"
        );
        if (!isDecibels && rows.Count(row => Size(row) < 0) > 0.75 * table.Rows)
        {
            columns.Account.Guess(
                "Most amplitudes are negative, and are read as they stand.",
                "If they are in dB, call the column amplitude-db in --columns."
            );
        }

        return row =>
            Turn(Phase(row) / rightAngle) * Size(row) is { IsFinite: true } value
                ? value
                : throw table.Fault(row, size, "the value is too large. Scale the data down.");
    }

    /// <summary>How far errors in the two cells, each in its own unit, can move a number of this modulus.</summary>
    public static double Error(Columns columns, double modulus, double inSize, double inPhase)
    {
        bool isDecibels = ColumnNames.UnitOf(columns.Name(columns.Parts[0])) == Unit.Decibels;
        double radial = isDecibels ? modulus * Math.Log(10) / 20 * inSize * Math.Pow(10, inSize / 20) : inSize;

        // A phase without a unit is in radians or in degrees, and an error in radians is the larger.
        double turn = ColumnNames.UnitOf(columns.Name(Role.Phase)).Turn<Real64>()?.Value ?? Math.Tau;
        return radial + modulus * inPhase * Math.Tau / turn;
    }

    /// <summary>Right angles are exact, so that a phase of 180° gives a real number.</summary>
    private static Complex<T> Turn<T>(T quarters)
        where T : struct, IReal<T>
    {
        T whole = Real.Round(quarters);
        return Complex<T>.Cis((quarters - whole) * T.Pi / 2).TimesI((int)(whole.ToDouble() % 4));
    }

    private static Unit Likeliest(double largest, Account account)
    {
        bool isDegrees = largest is > LargestInRadians and <= LargestInDegrees;
        if (largest > LargestInRadians)
        {
            account.Guess(
                $"The phases reach {largest:G4}, and are read as {(isDegrees ? "degrees" : "unwrapped radians")}.",
                "To say which, call the column phase-deg or phase-rad in --columns."
            );
        }

        return isDegrees ? Unit.Degrees : Unit.Radians;
    }
}
