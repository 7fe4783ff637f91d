namespace EckhoffSpec.Formats;

/// <summary>Chooses among a file's variables, and accounts for those that it leaves out.</summary>
internal sealed class Variables(IReadOnlyList<Variable> all, InputRequest request, Account account)
{
    /// <summary>Beside a longer array, one with fewer numbers than this is a parameter.</summary>
    private const int Substantial = 8;

    /// <summary>The arrays that are more than parameters, and more than another's coordinates.</summary>
    public Variable[] Candidates()
    {
        long least = Math.Clamp(all.Select(variable => variable.Count).DefaultIfEmpty().Max(), 1, Substantial);
        var axes = all.SelectMany(variable =>
                variable.Axes.Concat(Auxiliary(variable).Select(other => other.Name)).Append(variable["bounds"]?.Text)
            )
            .ToHashSet();
        return [.. all.Where(variable => variable.Count >= least && !axes.Contains(variable.Name))];
    }

    /// <summary>The variables that hold the values: those that the user names, or else the evident ones.</summary>
    /// <param name="isAside">Whether a variable is of no use without being named.</param>
    public Variable[] Values(Func<Variable, bool> isAside) =>
        (all, request.Variable) switch
        {
            ([{ Name: "" }], null) => [.. all],
            ([{ Name: "" }], _) => throw new UsageException(
                "the file holds one table and no variables. Leave --variable out."
            ),
            (_, null) => Evident([.. Candidates().Where(variable => !isAside(variable))]),
            (_, var given) => [.. (Matches(given) is [] ? given.Split(',') : [given]).Select(Find)],
        };

    /// <summary>One table of the values and their k or x.</summary>
    public Table Columns()
    {
        var values = Values(_ => false);
        var main = values.MaxBy(variable => variable.Count)!;
        bool hasAxis = values.Any(variable => variable.Role.IsAxis() && (values.Length > 1 || main.Axes is []));
        Role[] roles = request.AreSamples ? [Role.Position] : [Role.Index, Role.Frequency];
        if (
            hasAxis
            || request is { Columns.Count: > 0, Variable: not null }
            || AxisOf(main, roles) is not { } axis
            || values.Contains(axis)
        )
        {
            return Join(values);
        }

        if (
            Auxiliary(main).Where(other => other.Count == axis.Count).ToArray() is [_, _, ..] rivals
            && rivals.Contains(axis)
        )
        {
            account.Guess(
                $"Of the coordinates {Listed(rivals)}, {Excerpt.Of(axis.Name)} is used.",
                "Name another with --variable and --columns."
            );
        }

        // A coordinate is the axis, and what it belongs to is the value, whatever their names: T(y) too.
        return request.Columns.Count > 0
            ? Join([.. all.Intersect([axis, .. values])])
            : Join(
                [axis, .. values],
                axis.Role.IsAxis() ? null : roles[0].Word(),
                main.Role.IsAxis() ? Role.Value.Word() : null
            );
    }

    /// <summary>For each axis that the file names, the variable that holds its coordinates, if one does.</summary>
    public List<Variable?> Coordinates(Variable variable) =>
        [
            .. variable.Axes.Select(axis =>
                all.FirstOrDefault(other => other.Name == axis && other.Count > 0)
                ?? Auxiliary(variable).FirstOrDefault(other => other.Axes.SequenceEqual([axis]))
            ),
        ];

    public IEnumerable<Variable> Beside(Variable variable) =>
        all.Where(other => other.Group == variable.Group && other != variable);

    /// <summary>Enters which variables are used, and opens them.</summary>
    public Table[] Take(Variable[] chosen)
    {
        if (chosen is not [{ Name: "" }])
        {
            account.Note($"from {Excerpt.List(chosen.Select(variable => Excerpt.Of(variable.Name)), chosen.Length)}");
        }

        foreach (var other in all.Except(chosen))
        {
            account.LeaveOut(other.ToString, other.ShortName);
        }

        return [.. chosen.Select(variable => Packing.Undo(variable, account))];
    }

    /// <summary>The variables side by side, as columns with their names.</summary>
    /// <param name="renamed">Stand in for the names of the first few.</param>
    public Table Join(Variable[] chosen, params string?[] renamed)
    {
        var opened = Take(chosen);
        Table[] tables = [.. opened.Select(table => table.Upright())];

        // A vector called b_n holds sine coefficients, as a column of that name would.
        if (
            chosen is [var only]
            && !(
                only is { Role: Role.Cosine or Role.Sine, ShortName.Length: > 1 }
                && tables[0] is { Width: 1, Names: [] }
            )
        )
        {
            return opened[0];
        }

        if (tables.Any(table => table.Rows != tables[0].Rows))
        {
            throw new UsageException(
                $"{Listed(chosen)} differ in length. {(request.Variable is null ? "Name the one to read with --variable" : "Name only those of one length")}."
            );
        }

        IEnumerable<string> Names(Variable variable, Table table) =>
            table.Width == 1 ? [renamed.ElementAtOrDefault(Array.IndexOf(chosen, variable)) ?? variable.Heading]
            : table.Names.Count > 0 ? table.Names
            : Enumerable.Range(0, table.Width).Select(i => $"{variable.ShortName}[{i}]");
        return TableView.SideBySide(tables, [.. chosen.Zip(tables, Names).SelectMany(names => names)]);
    }

    private static string Listed(IReadOnlyList<Variable> variables) =>
        Excerpt.List(variables.Select(variable => variable.ToString()), variables.Count);

    /// <summary>The variables that netCDF's attribute "coordinates" lists.</summary>
    private IEnumerable<Variable> Auxiliary(Variable variable) =>
        variable["coordinates"]?.Text?.Split(' ') is { } names
            ? Beside(variable).Where(other => names.Contains(other.ShortName))
            : [];

    /// <summary>A vector along the same axes that is named for one of the roles, or else the file's own coordinate.</summary>
    private Variable? AxisOf(Variable main, Role[] roles) =>
        Beside(main)
            .FirstOrDefault(other =>
                roles.Contains(other.Role)
                && other.Count == main.Count
                && main.Count > 1
                && (main.Axes is [] || other.Axes.SequenceEqual(main.Axes))
            )
        ?? Coordinates(main).Find(axis => axis?.Count == main.Shape.Max());

    /// <summary>One array, or two that are named as the parts of one, with whatever is named as their k or x.</summary>
    private Variable[] Evident(Variable[] candidates)
    {
        Role[] parts = [.. candidates.Select(c => c.Role).Where(role => !role.IsAxis() && role != Role.Error).Order()];
        foreach (var lost in all.Where(variable => variable.IsUnreadable))
        {
            // Opening it gives the cause.
            _ = parts is [] || lost.Role is not (Role.Unknown or Role.Error) ? lost.Open() : null;
            account.Guess($"The file also holds {lost}, which cannot be read.", "Name what to read with --variable.");
        }

        if (candidates is [])
        {
            throw new UsageException(
                $"it holds no {(request.IsMatrix ? "matrix" : "array")} of numbers{(all.Count > 0 ? $", only {Listed(all)}" : "")}."
            );
        }

        bool isOneTable = candidates.DistinctBy(variable => variable.Role).Count() == candidates.Length;
        return
            candidates is [_]
            || (isOneTable && (parts is [_] or [Role.Value or Role.Cosine, Role.Phase] || Roles.IsPair(parts)))
            ? candidates
            : throw new UsageException(
                $"it holds several arrays: {Listed(candidates)}. Name one with --variable, or its parts as in --variable re,im."
            );
    }

    private Variable Find(string name) =>
        Matches(name) switch
        {
            [var only] => only,
            [] => throw new UsageException($"it holds no {Excerpt.Of(name)}. Give --variable one of {Listed(all)}."),
            var many => throw new UsageException($"{Excerpt.Of(name)} may be {Listed(many)}. Give --variable in full."),
        };

    /// <summary>The closest matches. MATLAB writes s.c for the field that HDF5 calls /s/c.</summary>
    private Variable[] Matches(string name)
    {
        string path = name.Trim().TrimStart('/').Replace('.', '/');
        Func<Variable, bool>[] tests =
        [
            variable => variable.Name == name,
            variable => variable.Name.Replace('.', '/') == path,
            variable =>
                $"/{variable.Name.Trim().Replace('.', '/')}".EndsWith($"/{path}", StringComparison.OrdinalIgnoreCase),
        ];
        return tests.Select(test => all.Where(test).ToArray()).FirstOrDefault(found => found.Length > 0, []);
    }
}
