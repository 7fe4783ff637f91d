using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Input;

/// <summary>Which column of a table holds what: by name where the names are known, and else by content.</summary>
internal sealed class Columns
{
    private const string Remedy = "Name the columns with --columns, as in k,re,im or k,a,b or x,value; _ skips one.";

    private readonly Role[] roles;

    /// <param name="names">Given by the user in place of the header, or empty.</param>
    /// <param name="hasPositions">The rows are samples, so a column may hold their positions.</param>
    public Columns(Table table, IReadOnlyList<string> names, bool hasPositions)
    {
        if (names.Count > 0 && names.Count != table.Width)
        {
            throw new UsageException($"--columns has {names.Count} names for {table.Width} columns. {Remedy}");
        }

        Table = table;
        roles = new Role[table.Width];
        foreach (var (i, name) in (names.Count > 0 ? names : table.Names).Index())
        {
            roles[i] = ColumnNames.RoleOf(name);
        }

        IsIndexNamed = Has(Role.Index);
        KeepClearestIndex(names.Count > 0 ? names : table.Names);
        if (names.Count == 0)
        {
            Complete(hasPositions);
        }

        Validate();
    }

    public Table Table { get; }

    /// <summary>An index without a name may be no more than a row number.</summary>
    public bool IsIndexNamed { get; }

    /// <summary>The roles that give the value: one for the whole of it, or one for each of two parts.</summary>
    private Role[] Parts =>
        Has(Role.Re) && Has(Role.Im) ? [Role.Re, Role.Im]
        : Has(Role.Cosine) && Has(Role.Sine) ? [Role.Cosine, Role.Sine]
        : [.. roles.Where(role => role is Role.Value or Role.Re or Role.Im or Role.Cosine or Role.Sine)];

    public bool IsTrigonometric => Parts[0] is Role.Cosine or Role.Sine;

    public int this[Role role] => Array.IndexOf(roles, role);

    public bool Has(Role role) => roles.Contains(role);

    /// <summary>The most significant digits that any value is written with.</summary>
    public int Digits() =>
        Parts
            .Select(role => this[role])
            .Max(column => Enumerable.Range(0, Table.Rows).Max(row => Table.Digits(row, column)));

    /// <summary>The value in each row. A cosine and a sine coefficient come as the pair (a, b).</summary>
    public Complex<T>[] Values<T>()
        where T : struct, IReal<T>
    {
        int[] columns = [.. Parts.Select(role => this[role])];
        bool isSecondPart = Parts[0] is Role.Im or Role.Sine;
        bool isTrigonometric = IsTrigonometric;
        var values = new Complex<T>[Table.Rows];
        for (int row = 0; row < values.Length; row++)
        {
            // There is no b_0, and its cell is often left empty.
            T Second() =>
                row == 0 && isTrigonometric && Table.IsEmpty(0, columns[^1]) ? 0 : Table.ReadReal<T>(row, columns[^1]);
            values[row] =
                isSecondPart ? new(0, Second())
                : columns.Length == 2 ? new(Table.ReadReal<T>(row, columns[0]), Second())
                : isTrigonometric ? Table.ReadReal<T>(row, columns[0])
                : Table.Read<T>(row, columns[0]);
        }

        return values;
    }

    public double[] Reals(Role role) =>
        [.. Enumerable.Range(0, Table.Rows).Select(row => Table.ReadReal<Real64>(row, this[role]).Value)];

    /// <summary>The columns as --columns would name them.</summary>
    public override string ToString() =>
        string.Join(
            ',',
            roles.Select(role =>
                role switch
                {
                    Role.Index => "k",
                    Role.Position => "x",
                    _ when !Parts.Contains(role) => "_",
                    Role.Cosine => "a",
                    Role.Sine => "b",
                    _ => role.ToString().ToLowerInvariant(),
                }
            )
        );

    /// <summary>Beside a column k, one called index or i numbers the rows.</summary>
    private void KeepClearestIndex(IReadOnlyList<string> names)
    {
        int[] indices =
        [
            .. Where(Role.Index)
                .OrderBy(i =>
                    names[i].Trim().ToLowerInvariant() switch
                    {
                        "k" => 0,
                        "n" => 1,
                        _ => 2,
                    }
                ),
        ];
        foreach (int i in indices.Skip(1))
        {
            roles[i] = Role.Unknown;
        }
    }

    private IEnumerable<int> Where(Role role) => Enumerable.Range(0, roles.Length).Where(i => roles[i] == role);

    /// <summary>Gives roles to the columns that the header leaves open.</summary>
    private void Complete(bool hasPositions)
    {
        if (!hasPositions && Has(Role.Index) && Has(Role.Position) && Parts is [Role.Value] && roles.Length == 3)
        {
            // k,x,y: the parts of a complex number, or samples after all.
            throw new UsageException(
                $"the column x suggests samples. If they are, pass --samples. Otherwise: {Remedy}"
            );
        }

        List<int> open = [.. Where(Role.Unknown)];
        bool hasValue = Parts.Length > 0;
        if (!Has(Role.Index) && roles.Length > 1)
        {
            var counters = open.Take(4).Where(i => (!hasValue || i == 0) && ColumnContent.IsCounter(Table, i)).ToList();
            Assign(counters.TakeLast(1), Role.Index);
            open.RemoveAll(counters.Contains);
        }
        else if (Table.Names is ["" or "Unnamed: 0", ..])
        {
            open.Remove(0);
        }

        if (
            !Has(Role.Position)
            && (hasValue ? open is [0, ..] : open.Count > 1)
            && ColumnContent.IsGrid(Table, open[0])
        )
        {
            Assign(open.Take(1), Role.Position);
            open.RemoveAt(0);
        }

        AssignValues(open);
    }

    private void AssignValues(List<int> open)
    {
        switch (Parts, open.Count)
        {
            case ([], 1) when !Has(Role.Polar):
                Assign(open, Role.Value);
                break;
            case ([], 2) when !Has(Role.Polar):
                Assign(open, Role.Re, Role.Im);
                break;
            case ([], 0) when Where(Role.Polar).Count() == 1 && Has(Role.Position):
                Assign([this[Role.Polar]], Role.Value);
                break;
            case ([not Role.Value], > 0):
                throw new UsageException($"only one part of the values has a known name. {Remedy}");
        }
    }

    private void Assign(IEnumerable<int> columns, params Role[] assigned)
    {
        foreach (var (column, role) in columns.Zip(assigned))
        {
            roles[column] = role;
        }
    }

    private void Validate()
    {
        if (Parts.Length == 0 && Has(Role.Polar))
        {
            throw new UsageException(
                "the columns hold a modulus or a phase. Save the real and imaginary parts instead."
            );
        }

        bool isPair = Parts is [Role.Re, Role.Im] or [Role.Cosine, Role.Sine];
        if ((Parts.Length != 1 && !isPair) || Parts.Any(role => Where(role).Count() > 1))
        {
            throw new UsageException($"it is not clear which of the {roles.Length} columns hold the values. {Remedy}");
        }
    }
}
