using System.Runtime.InteropServices;

namespace EckhoffSpec.Formats;

/// <summary>
/// What every kind of file yields: a named array, sheet or property, with its axes and attributes. It is read only if
/// it is chosen.
/// </summary>
/// <param name="Name">A slash parts the names of nested groups. Empty if this is the whole of a plain file.</param>
/// <param name="Count">How many numbers it holds, at least roughly.</param>
internal sealed record Variable(string Name, long Count, Func<Table> Open)
{
    /// <summary>Empty where only opening it would tell.</summary>
    public long[] Shape { get; init; } = [];

    /// <summary>The name of each axis, where the file gives them. A variable of that name holds its coordinates.</summary>
    public string[] Axes { get; init; } = [];

    /// <summary>HDF5's label for each axis, which names no variable.</summary>
    public string?[] Labels { get; init; } = [];

    public IReadOnlyList<Annotation> Attributes { get; init; } = [];

    /// <summary>It may hold numbers, but they cannot be read. Opening it says why.</summary>
    public bool IsUnreadable { get; init; }

    public string ShortName => Name[(Name.LastIndexOf('/') + 1)..];

    public string Group => Name[..^ShortName.Length];

    public Role Role => ColumnNames.RoleOf(ShortName);

    /// <summary>Its name as a column, with the unit that an attribute gives.</summary>
    public string Heading =>
        Role >= Role.Frequency && this["units"]?.Text is { } unit && ColumnNames.RoleOf($"{ShortName} {unit}") == Role
            ? $"{ShortName} ({unit})"
            : ShortName;

    public Annotation? this[string name] => Attributes.FirstOrDefault(attribute => attribute.Name == name);

    /// <summary>The whole of a file that has no parts.</summary>
    public static Variable Whole(Func<Table> open) => new("", int.MaxValue, open);

    public static Variable Array(string name, long[] shape, Func<Table> open) =>
        new(name, (long)Math.Min(ArrayTable.Count(shape), int.MaxValue - 1), open) { Shape = shape };

    /// <summary>Text, or anything else that is not an array of numbers.</summary>
    public static Variable Other(string name, string why = "is not a plain array of numbers.") =>
        new(name, 0, () => throw new UsageException($"{Excerpt.Of(name)} {why}"));

    /// <summary>Octave keeps first:step:last as these three numbers.</summary>
    public static Variable Range(string name, Table ends)
    {
        double At(int column) => column < ends.Width ? ends.Real(0, column) : 0;
        var (first, step) = (At(0), At(2));
        double count = Math.Floor((At(1) - first) / step * (1 + 1e-14)) + 1;
        return count is >= 1 and <= Limits.Values ? Array(name, [(long)count], () =>
            {
                double[] values = [.. Enumerable.Range(0, (int)count).Select(i => first + i * step)];
                byte[] bytes = MemoryMarshal.AsBytes(values.AsSpan()).ToArray();
                return ArrayTable.Of("Octave range", [values.Length], false, new(bytes, new('f', 8)));
            }) : Other(name);
    }

    public override string ToString() =>
        Excerpt.Of(Name) + (Count is > 1 and < int.MaxValue ? $" ({Count} numbers)" : "");
}

/// <summary>An attribute of a variable: some numbers, or a text.</summary>
internal sealed record Annotation(string Name, double[] Numbers, string? Text = null);
