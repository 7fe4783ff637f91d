namespace EckhoffSpec.Formats;

/// <summary>Makes one table of a file's variables, and accounts for those that it leaves out.</summary>
internal static class Variables
{
    /// <summary>Beside a longer array, one with fewer numbers than this is a parameter.</summary>
    private const int Substantial = 8;

    public static Table Choose(IReadOnlyList<Variable> all, InputRequest request, Account account)
    {
        if (all is [{ Name: "" } whole])
        {
            return request.Variable is null
                ? whole.Open()
                : throw new UsageException(
                    "the file holds one table and no variables. Leave --variable out; --columns picks its columns."
                );
        }

        return Take(request.Variable is null ? Evident(all) : Named(all, request), all, account);
    }

    /// <summary>The arrays that are more than parameters.</summary>
    public static Variable[] Candidates(IReadOnlyList<Variable> all)
    {
        long least = Math.Clamp(all.Select(variable => variable.Count).DefaultIfEmpty().Max(), 1, Substantial);
        return [.. all.Where(variable => variable.Count >= least)];
    }

    /// <summary>The chosen variables side by side, as columns with their names.</summary>
    public static Table Take(Variable[] chosen, IReadOnlyList<Variable> all, Account account)
    {
        account.Note($"from {Excerpt.List(chosen.Select(variable => Excerpt.Of(variable.Name)), chosen.Length)}");
        foreach (var other in all.Except(chosen))
        {
            account.LeaveOut(other.ToString, other.ShortName);
        }

        return chosen is [var only] ? Headed(only) : Joined(chosen);
    }

    /// <summary>A vector called b_n holds sine coefficients, as a column of that name would.</summary>
    private static Table Headed(Variable variable)
    {
        var table = variable.Open();
        bool isTelling = variable.Role is Role.Cosine or Role.Sine && variable.ShortName.Length > 1;
        return isTelling && table.Names.Count == 0 && table.Upright() is { Width: 1 } vector
            ? TableView.SideBySide([vector], [variable.ShortName])
            : table;
    }

    private static TableView Joined(Variable[] chosen)
    {
        Table[] tables = [.. chosen.Select(variable => variable.Open().Upright())];
        if (tables.Any(table => table.Rows != tables[0].Rows))
        {
            throw new UsageException($"{Listed(chosen)} differ in length. Name the one to read with --variable.");
        }

        IEnumerable<string> Names(Variable variable, Table table) =>
            table.Width == 1 ? [variable.ShortName]
            : table.Names.Count > 0 ? table.Names
            : Enumerable.Range(0, table.Width).Select(i => $"{variable.ShortName}[{i}]");
        return TableView.SideBySide(tables, [.. chosen.Zip(tables, Names).SelectMany(names => names)]);
    }

    /// <summary>One array, or two that are named as the parts of one, with whatever is named as their k or x.</summary>
    private static Variable[] Evident(IReadOnlyList<Variable> all)
    {
        var candidates = Candidates(all);
        if (candidates is [])
        {
            throw new UsageException($"it holds no array of numbers{(all.Count > 0 ? $", only {Listed(all)}" : "")}.");
        }

        Role[] parts = [.. candidates.Select(c => c.Role).Where(role => !role.IsAxis() && role != Role.Error).Order()];
        bool isOneTable = candidates.DistinctBy(variable => variable.Role).Count() == candidates.Length;
        return
            candidates is [_]
            || (isOneTable && (parts is [_] or [Role.Value or Role.Cosine, Role.Phase] || Roles.IsPair(parts)))
            ? candidates
            : throw new UsageException(
                $"it holds several arrays: {Listed(candidates)}. Name one with --variable, or its columns as in "
                    + "--variable k,re,im."
            );
    }

    private static Variable[] Named(IReadOnlyList<Variable> all, InputRequest request)
    {
        string given = request.Variable!;
        Variable[] chosen =
        [
            .. (Matches(all, given) is [] ? given.Split(',') : [given]).Select(name => Find(all, name)),
        ];
        if (chosen is not [{ Count: > 1 } only] || only.Role.IsAxis())
        {
            return chosen;
        }

        string group = only.Name[..^only.ShortName.Length];
        var axes = all.Where(other =>
            request.Axes.Contains(other.Role) && other.Count == only.Count && other.Name == group + other.ShortName
        );
        return [.. axes.Take(1), only];
    }

    private static Variable Find(IReadOnlyList<Variable> all, string name) =>
        Matches(all, name) switch
        {
            [var only] => only,
            [] => throw new UsageException($"it holds no {Excerpt.Of(name)}. Give --variable one of {Listed(all)}."),
            var many => throw new UsageException($"{Excerpt.Of(name)} may be {Listed(many)}. Give --variable in full."),
        };

    /// <summary>The closest matches. MATLAB writes s.c for the field that HDF5 calls /s/c.</summary>
    private static Variable[] Matches(IReadOnlyList<Variable> all, string name)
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

    private static string Listed(IReadOnlyList<Variable> variables) =>
        Excerpt.List(variables.Select(variable => variable.ToString()), variables.Count);
}
