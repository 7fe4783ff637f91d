using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>The values of a function of two variables, or its coefficients, with a row for each y from the lowest up.</summary>
/// <param name="Periods">In x and in y, where coordinates give them.</param>
/// <param name="Error">How far the rounding of the coordinates may move a point.</param>
internal sealed record Matrix(string Format, Complex<Real64>[][] Values, Interval<Real64>?[] Periods, double Error)
{
    /// <summary>A larger one would fill the memory.</summary>
    public const int MostSide = 4096;

    /// <param name="domain">The user's period in x and in y, or none.</param>
    public static Matrix Read(Variables file, InputRequest request, Interval<Real64>[]? domain, Account account)
    {
        var parts = Parts(file);
        var named = file.Coordinates(parts[0]).Where((_, i) => parts[0].Shape[i] > 1).ToArray();
        Variable[] coordinates =
        [
            .. named.Any(axis => axis is not null)
                ? named.OfType<Variable>()
                : file.Beside(parts[0])
                    .Except(parts)
                    .Where(v =>
                        v.Count > 1
                        && IsAxis(v, file)
                        && request.AreSamples != v.ShortName.StartsWith("k", StringComparison.OrdinalIgnoreCase)
                    ),
        ];
        var tables = file.Take([.. parts, .. coordinates]);
        var values = Cells(tables[..parts.Length], account);

        // The axes as they are stored, that of the rows first.
        int[] sides = [values.Length, values[0].Length];
        var axes = Axes(parts[0], tables[0], request, account);
        int known = Array.FindIndex(axes, axis => axis.Direction is not null);
        char? down =
            known < 0 ? (request.IsTransposed ? 'x' : 'y')
            : (axes[known].Direction == 'x') == (known == 0) ? 'x'
            : 'y';
        if (
            known < 0
            && !request.IsTransposed
            && sides[0] == sides[1]
            && tables[parts.Length..].Any(table => table.Upright().Width == 1)
        )
        {
            account.Guess(
                "The matrix is square, so its coordinates do not tell its axes apart. It is read with a row for each y.",
                "Pass --transpose if it has one for each x."
            );
        }

        foreach (var (variable, table) in coordinates.Zip(tables[parts.Length..]))
        {
            char? direction = MatrixAxis.DirectionOf(variable.Name);
            var (i, line) = named.Contains(variable)
                ? (Array.IndexOf(named, variable), table)
                : Place(table, sides, usual: direction == down ? 0 : 1);
            if (i > 1 || line.Rows != sides[i])
            {
                account.Guess(
                    $"{variable} fits no side of the matrix, and is not used.",
                    "Give the rectangle as --domain."
                );
                continue;
            }

            axes[i] = new(direction ?? axes[i].Direction, line);
        }

        if (named is [] && coordinates is [_] && sides[0] == sides[1])
        {
            // One vector beside a square matrix serves both its axes.
            axes = [.. axes.Select(axis => axis with { Line = axes[0].Line ?? axes[1].Line })];
        }

        if (request.IsTransposed || axes[0].Direction == 'x' || axes[1].Direction == 'y')
        {
            account.Note("the file has a row for each x, and is transposed");
            (values, axes) = (Transposed(values), [axes[1], axes[0]]);
        }

        var y = axes[0].Arrange(ref values, "y", domain?[1], request.AreSamples, account);
        values = Transposed(values);
        var x = axes[1].Arrange(ref values, "x", domain?[0], request.AreSamples, account);
        return new(tables[0].Format, Transposed(values), [x.Period, y.Period], double.Hypot(x.Error, y.Error));
    }

    /// <summary>What the matrix itself says of its axes, that of the rows first.</summary>
    private static MatrixAxis[] Axes(Variable matrix, Table table, InputRequest request, Account account)
    {
        if (Labels(table) is { } labels)
        {
            char? direction = MatrixAxis.DirectionOf(table.Names[0]);
            if (direction is null && !table.HasRowLabels && request.HasHeader is null)
            {
                account.Guess(
                    $"The row and the column that begin with {Excerpt.Of(table.Names[0])} are read as x and y.",
                    "Pass --header yes if they are, or --transpose too if they are y and x."
                );
            }

            return [new(direction, table), new(null, labels)];
        }

        char? Direction(string?[] names, int i) => MatrixAxis.DirectionOf(names.ElementAtOrDefault(i) ?? "");
        return Enumerable.Range(0, matrix.Shape.Length).Where(i => matrix.Shape[i] > 1).ToArray() is [_, _] stored
            ? [.. stored.Select(i => new MatrixAxis(Direction(matrix.Axes, i) ?? Direction(matrix.Labels, i)))]
            : [new(), new()];
    }

    /// <summary>One matrix, or the real and then the imaginary part.</summary>
    private static Variable[] Parts(Variables file)
    {
        bool IsAside(Variable v) => (v.Shape is not [] && v.Shape.Count(n => n > 1) < 2) || IsAxis(v, file);
        Variable[] parts = [.. file.Values(IsAside).OrderBy(v => v.Role)];
        return parts.Select(v => v.Role).ToArray() is [_] or [Role.Re, Role.Im] or [Role.Unknown, Role.Unknown]
            ? parts
            : throw new UsageException(
                "an image is one matrix, or two for its real and imaginary parts. Name only these in --variable."
            );
    }

    /// <summary>The axis along which a meshgrid changes, or whose length a vector has; and the coordinates along it.</summary>
    private static (int Axis, Table Line) Place(Table table, int[] sides, int usual) =>
        table is not { Rows: > 1, Width: > 1 }
            ? (table.Upright().Rows == sides[usual] ? usual : 1 - usual, table.Upright())
        : table.Real(0, 0) == table.Real(0, 1) ? (0, table)
        : (1, table.Transposed());

    /// <summary>A matrix called x or y is the image itself, unless there is another.</summary>
    private static bool IsAxis(Variable variable, Variables file) =>
        MatrixAxis.DirectionOf(variable.Name) is not null
        && file.Beside(variable)
            .Any(other => other.Count >= variable.Count && MatrixAxis.DirectionOf(other.Name) is null);

    /// <summary>pandas heads the columns with their coordinates. Null if there are none.</summary>
    private static TextTable? Labels(Table table)
    {
        var labels = TextTable.Of(
            table.Names.Skip(1),
            1,
            (row, _) => $"the name of column {row + 2}",
            table.Format,
            []
        );
        return
            (table.HasRowLabels || table.Names is [[var letter, ..], _, ..] && char.IsLetter(letter))
            && Enumerable.Range(0, labels.Rows).All(row => labels.IsNumber(row, 0))
            && table.IsNumber(0, 0)
            ? labels
            : null;
    }

    private static Complex<Real64>[][] Cells(Table[] parts, Account account)
    {
        int skipped = parts[0].HasRowLabels || Labels(parts[0]) is not null ? 1 : 0;
        var (rows, width) = (parts[0].Rows, parts[0].Width - skipped);
        string? fault =
            Math.Min(rows, width) <= 3 ? "this is no matrix. For a function of one variable, use 'eckhoff reconstruct'."
            : Math.Max(rows, width) > MostSide
                ? $"a side of {Math.Max(rows, width)} is above the limit of {MostSide}. Give fewer values."
            : (parts[^1].Rows, parts[^1].Width) != (rows, width + skipped)
                ? "the real and the imaginary part differ in size."
            : null;
        if (skipped > 0 && Labels(parts[0]) is null)
        {
            account.LeaveOut(() => "the labels of the rows", "");
        }

        Complex<Real64> At(int row, int column) =>
            parts is [var re, var im]
                ? new(re.Real(row, column), im.Real(row, column))
                : parts[0].Read<Real64>(row, column);
        return fault is null
            ?
            [
                .. Enumerable
                    .Range(0, rows)
                    .Select(row => Enumerable.Range(skipped, width).Select(column => At(row, column)).ToArray()),
            ]
            : throw new UsageException(fault);
    }

    private static Complex<Real64>[][] Transposed(Complex<Real64>[][] rows) =>
        [.. rows[0].Select((_, j) => Array.ConvertAll(rows, row => row[j]))];
}
