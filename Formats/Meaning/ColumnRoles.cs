namespace EckhoffSpec.Formats;

/// <summary>Gives each column of a table its role: by name where the names are known, and else by content.</summary>
internal sealed class ColumnRoles
{
    private const string Remedy = "Name the columns with --columns, as in k,re,im or k,a,b or x,value; _ skips one.";

    /// <summary>Of so many columns without a role, every two are tried as a pair.</summary>
    private const int MostPaired = 16;

    private readonly Table table;
    private readonly IReadOnlyList<string> names;
    private readonly bool areSamples;
    private readonly Account account;
    private readonly Role[] roles;

    private ColumnRoles(Table table, IReadOnlyList<string> names, bool areSamples, Account account)
    {
        (this.table, this.names, this.areSamples, this.account) = (table, names, areSamples, account);
        roles =
        [
            .. Enumerable.Range(0, table.Width).Select(i => i < names.Count ? ColumnNames.RoleOf(names[i]) : default),
        ];
    }

    /// <summary>The roles that give the value: one for the whole of it, or one for each of two parts.</summary>
    private Role[] Parts =>
        Roles.Pairs.FirstOrDefault(pair => pair.All(Has) && !(pair[1] == Role.Phase && HasComplexValue))
        ?? [.. roles.Where(role => role is Role.Value or Role.Re or Role.Im or Role.Cosine or Role.Sine)];

    private bool HasComplexValue => Where(Role.Value).Any(column => ColumnContent.IsComplex(table, column));

    /// <summary>The role of each column, Unknown for one that is not used; and the roles that give the value.</summary>
    /// <param name="names">The user's if isGiven, and otherwise the header's.</param>
    public static (Role[] Roles, Role[] Parts) Of(
        Table table,
        IReadOnlyList<string> names,
        bool isGiven,
        bool areSamples,
        Account account
    )
    {
        var found = new ColumnRoles(table, names, areSamples, account);
        found.ReadPairedNames();
        found.KeepClearestIndex();
        if (areSamples)
        {
            found.ReadNamesOfSamples();
        }
        else
        {
            found.ReadNamesOfCoefficients();
        }

        if (!isGiven)
        {
            found.Complete();
        }

        var parts = found.Validated(isGiven ? "Change --columns, as to k,re,im or k,a,b or x,value." : Remedy);
        return ([.. found.roles.Select(role => role.IsAxis() || parts.Contains(role) ? role : Role.Unknown)], parts);
    }

    private bool Has(Role role) => roles.Contains(role);

    private IEnumerable<int> Where(Role role) => Enumerable.Range(0, roles.Length).Where(i => roles[i] == role);

    private void Assign(IEnumerable<int> columns, params Role[] assigned)
    {
        foreach (var (column, role) in columns.ToArray().Zip(assigned))
        {
            roles[column] = role;
        }
    }

    /// <summary>Beside r or Q, a column i is a part of the value, unless it counts.</summary>
    private void ReadPairedNames()
    {
        int[] open = [.. Where(Role.Unknown).Concat(Where(Role.Index)).Where(i => i < names.Count).Take(MostPaired)];
        var pairs =
            from re in open
            from im in open
            where ColumnNames.AreParts(names[re], names[im])
            select new[] { re, im };
        if (Parts is [] && pairs.ToArray() is [var pair] && !pair.Any(i => ColumnContent.IsCounter(table, i)))
        {
            Assign(pair, Role.Re, Role.Im);
        }
    }

    /// <summary>Beside a column k, one called index or i numbers the rows, or else holds something unknown.</summary>
    private void KeepClearestIndex()
    {
        var byClarity = Where(Role.Index)
            .OrderBy(i =>
                names[i].Trim().ToLowerInvariant() switch
                {
                    "k" => 0,
                    "n" => 1,
                    var other => ColumnNames.IsRowNumber(other) ? 3 : 2,
                }
            );
        foreach (int i in byClarity.Skip(1).ToArray())
        {
            roles[i] = ColumnContent.IsCounter(table, i) || Parts is not [] ? Role.Error : Role.Unknown;
        }
    }

    /// <summary>A function that is sampled may be called anything: sigma, frequency, phase or sin(x).</summary>
    private void ReadNamesOfSamples()
    {
        // The phase of a cycle, as a light curve has it, or an index in other steps than 1.
        var positions = Where(Role.Phase).Concat(Where(Role.Index).Where(i => !ColumnContent.IsCounter(table, i)));
        Assign(positions.Where(i => !Has(Role.Position) && ColumnContent.IsGrid(table, i)), Role.Position);
        int[] others =
        [
            .. Enumerable
                .Range(0, names.Count)
                .Where(i => roles[i] is not (Role.Index or Role.Position) && names[i] is not ("" or "_")),
        ];
        if (others is [var only] && roles[only] is not (Role.Unknown or Role.Re or Role.Im) && Has(Role.Position))
        {
            roles[only] = Role.Value;
        }
        else if (Parts is not [])
        {
            Assign(Where(Role.Frequency), Role.Error);
        }
    }

    /// <summary>Names whose meaning depends on the other columns: f, theta, and A_n or c beside a phase.</summary>
    private void ReadNamesOfCoefficients()
    {
        bool hasSize = Has(Role.Amplitude) || Has(Role.Modulus);
        if (
            !Has(Role.Index)
            && !Has(Role.Frequency)
            && (hasSize || roles.Count(role => role is >= Role.Value and <= Role.Sine) > 1)
        )
        {
            Assign(Where(Role.Value).Where(i => names[i].Trim() == "f"), Role.Frequency);
        }

        if (!Has(Role.Phase) && (hasSize || Parts is [Role.Cosine]))
        {
            Assign(
                Where(Role.Position).Where(i => names[i].Contains("theta", StringComparison.OrdinalIgnoreCase)),
                Role.Phase
            );
        }

        if (Has(Role.Phase) && !hasSize && !HasComplexValue && Parts is [Role.Cosine or Role.Value] lone)
        {
            Assign(Where(lone[0]), lone is [Role.Cosine] ? Role.Amplitude : Role.Modulus);
        }
    }

    /// <summary>Gives roles to the columns that the header leaves open.</summary>
    private void Complete()
    {
        if (!areSamples && Has(Role.Index) && Has(Role.Position) && Parts is [Role.Value] && roles.Length == 3)
        {
            // k,x,y: the parts of a complex number, or samples after all.
            throw new UsageException(
                $"the column x suggests samples. If they are, pass --samples. Otherwise: {Remedy}"
            );
        }

        List<int> open = [.. Where(Role.Unknown)];
        bool hasValue = Parts.Length > 0;
        if (!Has(Role.Index) && !Has(Role.Frequency) && roles.Length > 1)
        {
            var counters = open.Take(4).Where(i => (!hasValue || i == 0) && ColumnContent.IsCounter(table, i)).ToList();
            Assign(counters.TakeLast(1), Role.Index);
            open.RemoveAll(counters.Contains);
        }

        // Labels of rows may be the positions, but give way to a column that says where a value belongs.
        bool isLabel = table.HasRowLabels && open is [0, ..];
        if (
            !Has(Role.Position)
            && !Has(Role.Frequency)
            && !(isLabel && Has(Role.Index))
            && (hasValue ? open is [0, ..] : open.Count > 1)
            && (ColumnContent.IsGrid(table, open[0]) || (areSamples && ChebyshevPoints.AreIn(table, open[0])))
        )
        {
            Assign(open.Take(1), Role.Position);
            open.RemoveAt(0);
        }
        else if (isLabel)
        {
            open.Remove(0);
        }

        AssignValues(open);
    }

    private void AssignValues(List<int> open)
    {
        int[] sizes = [.. Where(Role.Amplitude), .. Where(Role.Modulus)];
        switch (Parts, open.Count)
        {
            case ([], 1) when Has(Role.Phase) && !areSamples:
                Assign(open, Role.Amplitude);
                break;
            case ([], _) when sizes is [_] && (areSamples || Has(Role.Position)):
                Assign(sizes, Role.Value);
                break;
            case ([], 1) when sizes is []:
                Assign(open, Role.Value);
                break;
            case ([], 2) when sizes is [] && !Has(Role.Phase):
                Assign(open, Role.Re, Role.Im);
                DoubtParts(open[0], open[1]);
                break;
            case ([], 0)
                when sizes is [] && Where(Role.Position).ToArray() is [var x] && !ColumnContent.IsGrid(table, x):
                // R calls any vector x.
                Assign([x], Role.Value);
                break;
            case ([Role.Value], > 0)
                when !areSamples
                    && !HasComplexValue
                    && open.Where(i => ColumnContent.HasNumbers(table, i)).ToArray() is [var other, ..]:
                account.Guess($"Column {other + 1} is left out, and may be the imaginary or the sine part.", Remedy);
                break;
            case ([not Role.Value], > 0) when open.Exists(i => ColumnContent.HasNumbers(table, i)):
                throw new UsageException($"only one part of the values has a known name. {Remedy}");
        }
    }

    /// <summary>Two columns without names are re and im by custom, unless something speaks against it.</summary>
    private void DoubtParts(int re, int im)
    {
        bool isNamed = im < names.Count && names[im].Any(char.IsLetter);
        if (isNamed || areSamples || ColumnContent.IsFlat(table, im))
        {
            account.Guess(
                $"Columns {re + 1} and {im + 1} are read as real and imaginary parts, which the file does not say.",
                "If one is an error, a phase or another function, name the columns with --columns; _ skips one."
            );
        }
    }

    private Role[] Validated(string remedy)
    {
        var parts = Parts;
        bool isPolar = Has(Role.Amplitude) || Has(Role.Modulus) || Has(Role.Phase);
        if ((parts is [] && isPolar) || (parts is [_] && Has(Role.Phase) && !areSamples && !HasComplexValue))
        {
            throw new UsageException(
                $"an amplitude or a modulus needs a phase beside it, and a phase needs one of them. {remedy}"
            );
        }

        if (parts is [] && roles.All(role => role != Role.Unknown))
        {
            throw new UsageException($"the column of values is missing. Add it. {remedy}");
        }

        return (parts is [_] || Roles.IsPair(parts)) && parts.All(role => Where(role).Count() == 1)
            ? parts
            : throw new UsageException(
                $"it is not clear which of the {roles.Length} columns hold the values. {remedy}"
            );
    }
}
