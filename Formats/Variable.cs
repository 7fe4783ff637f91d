namespace EckhoffSpec.Formats;

/// <summary>
/// A named part of a file: an array, a sheet, or a property of JSON. It is read only if it is chosen.
/// </summary>
/// <param name="Name">A slash parts the names of nested groups. Empty if this is the whole of a plain file.</param>
/// <param name="Count">How many numbers it holds, at least roughly.</param>
internal sealed record Variable(string Name, long Count, Func<Table> Open)
{
    public string ShortName => Name[(Name.LastIndexOf('/') + 1)..];

    public Role Role => ColumnNames.RoleOf(ShortName);

    /// <summary>The whole of a file that has no parts.</summary>
    public static Variable Whole(Func<Table> open) => new("", int.MaxValue, open);

    /// <summary>Text, or anything else that is not an array of numbers.</summary>
    public static Variable Other(string name) =>
        new(name, 0, () => throw new UsageException($"{Excerpt.Of(name)} is not a plain array of numbers."));

    public override string ToString() =>
        Excerpt.Of(Name) + (Count is > 1 and < int.MaxValue ? $" ({Count} numbers)" : "");
}
