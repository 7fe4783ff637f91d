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
        Variable[] parts =
        [
            .. file.Values(v => (v.Shape is not [] && v.Shape.Count(n => n > 1) < 2) || IsAxis(v, file))
                .OrderBy(v => v.Role),
        ];
        if (
            parts
            is not ([_] or [{ Role: Role.Re }, { Role: Role.Im }] or [{ Role: Role.Unknown }, { Role: Role.Unknown }])
        )
        {
            throw new UsageException(
                "an image is one matrix, or two for its real and imaginary parts. Name only these in --variable."
            );
        }

        var named = file.Coordinates(parts[0]).Where((_, i) => parts[0].Shape[i] > 1).ToArray();
        Variable[] coordinates =
        [
            .. named.Any(axis => axis is not null)
                ? named.OfType<Variable>()
                : file.Beside(parts[0]).Where(v => v.Count > 1 && IsAxis(v, file) && !parts.Contains(v)),
        ];
        var tables = file.Take([.. parts, .. coordinates]);
        var values = Cells(tables[..parts.Length], account);
        int[] sides = [values.Length, values[0].Length];

        // Each stored axis, the rows' first, may have a name and a column of coordinates.
        string[] axes = [.. parts[0].Axes.Where((_, i) => parts[0].Shape[i] > 1)];
        int?[] directions = axes is [var a, var b] ? [Direction(a), Direction(b)] : [null, null];
        Table?[] lines = [tables[0].HasRowLabels ? tables[0] : null, null];
        lines = lines[0] is not null && Labels(tables[0]) is { } labels ? [lines[0], labels] : [null, null];
        foreach (var (variable, table) in coordinates.Zip(tables[parts.Length..]))
        {
            int usual = Direction(variable.Name) == 1 != request.IsTransposed ? 0 : 1;
            var (axis, line) =
                named.Contains(variable) ? (Array.IndexOf(named, variable), table)
                // meshgrid repeats a coordinate along the other axis.
                : table is { Rows: > 1, Width: > 1 }
                    ? (table.Real(0, 0) == table.Real(0, 1) ? (0, table) : (1, table.Transposed()))
                : (table.Upright().Rows == sides[usual] ? usual : 1 - usual, table.Upright());
            lines[axis] =
                line.Rows == sides[axis]
                    ? line
                    : throw new UsageException(
                        $"{variable} fits no side of the matrix of {sides[0]} x {sides[1]}. Save the matrix without it."
                    );
            directions[axis] ??= Direction(variable.Name);
        }

        // One vector beside a square matrix serves both its axes.
        lines =
            axes is [] && coordinates is [_] && sides[0] == sides[1]
                ? [lines[0] ?? lines[1], lines[1] ?? lines[0]]
                : lines;
        if (request.IsTransposed || directions[0] == 0 || directions[1] == 1)
        {
            account.Note("the file has a row for each x, and is transposed");
            (values, lines) = (Transposed(values), [lines[1], lines[0]]);
        }

        var y = Along(ref values, lines[0], "y", domain?[1], request, account);
        values = Transposed(values);
        var x = Along(ref values, lines[1], "x", domain?[0], request, account);
        return new(tables[0].Format, Transposed(values), [x.Period, y.Period], double.Hypot(x.Error, y.Error));
    }

    /// <summary>0 for a name of x, and 1 for one of y.</summary>
    private static int? Direction(string name) =>
        name[(name.LastIndexOf('/') + 1)..].ToLowerInvariant() switch
        {
            "x" or "xs" or "xx" or "kx" or "nx" or "lon" or "longitude" => 0,
            "y" or "ys" or "yy" or "ky" or "ny" or "lat" or "latitude" => 1,
            _ => null,
        };

    /// <summary>A matrix called x or y is the image itself, unless there is another.</summary>
    private static bool IsAxis(Variable variable, Variables file) =>
        Direction(variable.Name) is not null
        && file.Beside(variable).Any(other => other.Count >= variable.Count && Direction(other.Name) is null);

    /// <summary>pandas heads the columns with their coordinates. Null if these are words.</summary>
    private static TextTable? Labels(Table table)
    {
        var labels = TextTable.Of(
            table.Names.Skip(1),
            1,
            (row, _) => $"the name of column {row + 2}",
            table.Format,
            []
        );
        return Enumerable.Range(0, labels.Rows).All(row => labels.IsNumber(row, 0)) && table.IsNumber(0, 0)
            ? labels
            : null;
    }

    private static Complex<Real64>[][] Cells(Table[] parts, Account account)
    {
        int skipped = parts[0].HasRowLabels ? 1 : 0;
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

    /// <summary>Puts the rows in the order of their coordinates, without the far end.</summary>
    private static (Interval<Real64>? Period, double Error) Along(
        ref Complex<Real64>[][] rows,
        Table? line,
        string name,
        Interval<Real64>? given,
        InputRequest request,
        Account account
    )
    {
        double[] at = line is null ? [] : [.. Enumerable.Range(0, line.Rows).Select(row => line.Real(row, 0))];
        if (at is not [] && at.Zip(at[1..]).All(pair => pair.Second < pair.First))
        {
            account.Note($"{name} falls, and is read from its other end");
            Array.Reverse(rows);
        }

        // Coordinates 0, 1, 2, … or 1, 2, 3, … only count.
        if (
            !request.AreSamples
            || at is []
            || (at.Min() is 0 or 1 && at.Order().Index().All(p => p.Item == at.Min() + p.Index))
        )
        {
            return (null, 0);
        }

        var grid = new UniformGrid(line!, 0, name, () => "Give every point in order, with enough digits.");
        var (first, last) = (rows[0], rows[^1]);
        double Apart(Complex<Real64>[] row) => row.Zip(first, (p, q) => (p - q).MaxAbs.Value).Max();
        var (period, error) = given is { } interval
            ? (interval, 0)
            : grid.Period<Real64>(Apart(last) < 1e-4 * Apart(rows[1]));
        if (grid.Reaches(period))
        {
            account.Note($"the last {name} is the far end, and is left out");
            rows = rows[..^1];
        }

        return (period, error * period.Length.Value);
    }

    private static Complex<Real64>[][] Transposed(Complex<Real64>[][] rows) =>
        [.. rows[0].Select((_, j) => Array.ConvertAll(rows, row => row[j]))];
}
