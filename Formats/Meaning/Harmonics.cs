using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>The values of a table in the order of its column of indices or frequencies, if it has one.</summary>
/// <param name="First">
/// What that column gives for the first value. Null if there is none, or it only labels the rows.
/// </param>
/// <param name="IsStated">The column is known to hold the harmonics, and does not just count the rows.</param>
internal sealed record Harmonics<T>(Complex<T>[] Values, long? First, bool IsStated)
    where T : struct, IReal<T>
{
    /// <summary>The period, if frequencies give it.</summary>
    public Period<T>? Period { get; private init; }

    /// <summary>
    /// The first index is certain, whatever the series: there are frequencies, gaps or negative indices.
    /// </summary>
    public bool IsCertain { get; private init; }

    /// <summary>The row of the table that holds the first value.</summary>
    public int FirstRow { get; private init; }

    public static Harmonics<T> Of(Columns columns)
    {
        var table = columns.Table;
        if (!columns.Has(Role.Index) && !columns.Has(Role.Frequency))
        {
            return new(Unindexed(columns), null, false);
        }

        var axis =
            columns.Has(Role.Index)
            && !(columns.Has(Role.Frequency) && ColumnNames.IsRowNumber(columns.Name(Role.Index)))
                ? Role.Index
                : Role.Frequency;
        string name = columns.Name(axis);
        bool isNamed = ColumnNames.RoleOf(name) == Role.Index;
        double[] k = columns.Reals(axis);

        // In spectral codes k is often the wavenumber 2πn/L.
        bool isWavenumber = isNamed && k.Count(IndexColumn.IsInteger) < 0.75 * k.Length;
        bool isFrequency = axis == Role.Frequency || isWavenumber;
        k = isFrequency ? Frequencies.Harmonics(table, columns[axis], k) : k;
        var period = isWavenumber || columns.Has(Role.Frequency) ? FindPeriod(columns, k, isWavenumber) : null;

        var index = new IndexColumn(k, table, columns[axis], mayHaveGaps: true);
        AccountForGaps(index, columns.Account);
        bool isCertain = period is not null || index.Cycle is not null || index.First < 0;
        bool isLabel = table.HasRowLabels && columns[axis] == 0 && !isNamed && !isCertain && index.First <= 1;
        return new(index.Sort(columns.Values<T>()), isLabel ? null : index.First, isCertain || isNamed)
        {
            Period = period,
            IsCertain = isCertain,
            FirstRow = index.FirstRow,
        };
    }

    private static Complex<T>[] Unindexed(Columns columns)
    {
        if (columns.Has(Role.Position))
        {
            throw new UsageException(
                "one column holds positions x, not indices k. Pass --samples if the file holds values of a function, "
                    + "or name the columns, as in --columns frequency,re,im."
            );
        }

        var values = columns.Values<T>();
        return values.Length > 3 && values.Index().All(value => value.Item - values[0] == (T)value.Index)
            ? throw new UsageException("the only column counts the rows, and the coefficients are missing. Add them.")
            : values;
    }

    private static Period<T> FindPeriod(Columns columns, double[] k, bool isWavenumber)
    {
        var role = isWavenumber ? Role.Index : Role.Frequency;
        var unit = isWavenumber ? Unit.Radians : ColumnNames.UnitOf(columns.Name(role));
        if (isWavenumber || unit == Unit.None)
        {
            columns.Account.Guess(
                $"The column {Excerpt.Of(columns.Name(role))} is read as frequencies in "
                    + $"{(isWavenumber ? "radians" : "cycles")} per unit of x.",
                "To say which, call it hz or omega in --columns."
            );
        }

        var period = Frequencies.Period<T>(columns.Table, columns[role], k, unit);
        columns.Account.Note(
            $"the frequencies give a period of {Real.Format(period.Length, 10)}{(unit.IsOfTime() ? " s" : "")}"
        );
        return period;
    }

    private static void AccountForGaps(IndexColumn index, Account account)
    {
        if (index.IsOddOnly)
        {
            account.Note("only odd harmonics are listed, and the even ones are 0");
        }
        else if (index.Cycle > 1)
        {
            account.Guess(
                $"Harmonics are absent in a pattern that repeats every {index.Cycle}, and are taken as 0.",
                "If they do not vanish, give them too."
            );
        }

        if (index.First < 0 && !index.HasZero)
        {
            account.Guess("There is no row for k = 0, so the mean is taken as 0.", "Add it if it is not.");
        }
    }
}
