using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>A table whose columns have their roles, and the account of how it is being read.</summary>
internal sealed class Columns
{
    private static readonly string[] Spice =
    [
        "Harmonic",
        "Frequency",
        "Magnitude",
        "Phase",
        "Norm. Mag",
        "Norm. Phase",
    ];

    private readonly IReadOnlyList<string> names;
    private readonly Role[] roles;

    /// <param name="given">The user's names, in place of the header's; or none.</param>
    /// <param name="areSamples">The rows are values of a function, and not coefficients.</param>
    public Columns(Table table, IReadOnlyList<string> given, bool areSamples, Account account)
    {
        if (given.Count > 0 && given.Count != table.Width)
        {
            throw new UsageException(
                $"--columns has {given.Count} names for {table.Width} columns. Give one for each, with _ to skip it."
            );
        }

        // SPICE's .four lists the terms A sin(2πft + φ) in hertz and degrees.
        IsSpice = given.Count == 0 && !areSamples && table.Names.SequenceEqual(Spice, StringComparer.OrdinalIgnoreCase);
        given = IsSpice ? ["k", "hz", "amplitude", "phase-deg", "_", "_"] : given;
        (Table, Account, names) = (table, account, given.Count > 0 ? given : table.Names);
        (roles, var parts) = ColumnRoles.Of(table, names, given.Count > 0, areSamples, account);
        Parts = parts;
        Digits = parts
            .Select(role => this[role])
            .Max(i => Enumerable.Range(0, table.Rows).Max(row => table.Digits(row, i)));
        foreach (int i in Enumerable.Range(0, table.Width).Where(i => roles[i] == Role.Unknown))
        {
            string name = table.Names.ElementAtOrDefault(i) ?? "";
            account.LeaveOut(() => $"column {(name == "" ? i + 1 : Excerpt.Of(name))}", given.Count > 0 ? "" : name);
        }

        if (given.Count == 0 && parts.Select(Name).FirstOrDefault(ColumnNames.HasFactor) is { } scaled)
        {
            account.Guess(
                $"The name {Excerpt.Of(scaled)} holds a factor, which is not applied.",
                "Scale the values yourself."
            );
        }
        else if (
            given.Count == 0
            && !areSamples
            && parts.Select(Name).FirstOrDefault(ColumnNames.IsDerived) is { } derived
        )
        {
            account.Guess(
                $"The name {Excerpt.Of(derived)} speaks of a sign, a scale or a power, which is not undone.",
                "Convert the values yourself, or name the columns with --columns if they are right as they stand."
            );
        }

        if (!IsPolar && parts.Select(Name).DistinctBy(ColumnNames.UnitText).ToArray() is [var one, var other])
        {
            account.Guess(
                $"{Excerpt.Of(one)} and {Excerpt.Of(other)} differ in their units, and are read as they stand.",
                "Convert them to one unit."
            );
        }

        if (table.Break is { } place && !roles.Any(Roles.IsAxis))
        {
            account.Guess(
                $"The values after the gap before {place} are read as following those before it.",
                "If a value is missing there, or another series begins, mend the file."
            );
        }
    }

    public Table Table { get; }

    public bool IsSpice { get; }

    public Account Account { get; }

    /// <summary>The roles that give the value: one for the whole of it, or one for each of two parts.</summary>
    public IReadOnlyList<Role> Parts { get; }

    /// <summary>The most significant digits that any value is written with.</summary>
    public int Digits { get; }

    public bool IsTrigonometric => Parts[0] is Role.Cosine or Role.Sine;

    public bool IsPolar => Parts[^1] == Role.Phase;

    /// <summary>The constant term has no sine and no phase, and its cell is often left empty.</summary>
    public bool LacksFirstPart => Parts[^1] is Role.Sine or Role.Phase && Table.IsEmpty(0, this[Parts[^1]]);

    public int this[Role role] => Array.IndexOf(roles, role);

    public bool Has(Role role) => roles.Contains(role);

    /// <summary>The name of the column in this role, with its unit if a row gives that; or nothing.</summary>
    public string Name(Role role) =>
        names.ElementAtOrDefault(this[role])
        + (
            role >= Role.Frequency
            && Table.Units.ElementAtOrDefault(this[role])?.Trim(" -—=:()[]".ToCharArray()) is [_, ..] unit
                ? $" ({unit})"
                : ""
        );

    /// <summary>The value in each row. A cosine and a sine coefficient come as the pair (a, b).</summary>
    public Complex<T>[] Values<T>()
        where T : struct, IReal<T>
    {
        var (first, last) = (this[Parts[0]], this[Parts[^1]]);

        T Second(int row) => row == 0 && LacksFirstPart ? 0 : Table.ReadReal<T>(row, last);
        var value = Parts switch
        {
            [_, Role.Phase] => PolarColumns.Reader<T>(this),
            [_, _] => row => new(Table.ReadReal<T>(row, first), Second(row)),
            [Role.Im or Role.Sine] => row => new(0, Second(row)),
            [Role.Cosine] => row => Table.ReadReal<T>(row, first),
            _ => row => Table.Read<T>(row, first),
        };
        return [.. Enumerable.Range(0, Table.Rows).Select(value)];
    }

    public double[] Reals(Role role)
    {
        int column = this[role];
        return [.. Enumerable.Range(0, Table.Rows).Select(row => Table.Real(row, column))];
    }

    /// <summary>The columns as --columns would name them.</summary>
    public override string ToString() =>
        string.Join(',', roles.Select(role => role == Role.Unknown ? "_" : role.Word()));
}
