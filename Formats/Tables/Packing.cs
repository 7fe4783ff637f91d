using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>
/// The CF conventions of netCDF: the value is stored × scale_factor + add_offset, unless what is stored marks it as
/// missing.
/// </summary>
internal sealed class Packing(Table stored, Variable variable) : TableView((row, column) => (stored, row, column))
{
    private static readonly string[] Applied =
    [
        "scale_factor",
        "add_offset",
        "_FillValue",
        "missing_value",
        "valid_range",
        "valid_min",
        "valid_max",
    ];

    private readonly double scale = Numbers(variable, "scale_factor").FirstOrDefault(1);
    private readonly double offset = Numbers(variable, "add_offset").FirstOrDefault();
    private readonly double[] marks = Numbers(variable, "_FillValue", "missing_value");
    private readonly double least = Numbers(variable, "valid_range", "valid_min").FirstOrDefault(double.MinValue);
    private readonly double most = Numbers(variable, "valid_range", "valid_max").LastOrDefault(double.MaxValue);

    protected override double Scale => scale;

    /// <summary>Opens a variable, and applies its attributes or accounts for them.</summary>
    public static Table Undo(Variable variable, Account account)
    {
        var table = variable.Open();
        foreach (
            var other in variable.Attributes.Where(a =>
                a.Numbers is [] ? a.Name is "scale_factor" or "add_offset" : !Applied.Contains(a.Name)
            )
        )
        {
            account.LeaveOut(() => Excerpt.Of($"{variable.Name}@{other.Name}"), other.Name);
        }

        if (Numbers(variable, Applied) is [])
        {
            return table;
        }

        var packing = new Packing(table, variable)
        {
            Format = table.Format,
            Rows = table.Rows,
            Width = table.Width,
            Names = table.Names,
        };
        if ((packing.scale, packing.offset) != (1, 0))
        {
            account.Note(
                $"{Excerpt.Of(variable.Name)} is unpacked: times {packing.scale:G6}, plus {packing.offset:G6}"
            );
        }

        return packing;
    }

    public override Complex<T> Read<T>(int row, int column) =>
        IsEmpty(row, column)
            ? throw Fault(
                row,
                column,
                $"a value of {Excerpt.Of(variable.Name)} is missing: it is NaN, the fill value, or outside the valid range. Give every value."
            )
            : Finite(stored.Read<T>(row, column) * (T)scale + (Complex<T>)(T)offset, row, column);

    public override bool IsEmpty(int row, int column) =>
        stored.IsNumber(row, column)
            ? stored.Read<Real64>(row, column).Re.Value is var x && (marks.Contains(x) || x < least || x > most)
            : stored.IsEmpty(row, column);

    private static double[] Numbers(Variable variable, params string[] names) =>
        [.. names.SelectMany(name => variable[name]?.Numbers ?? [])];
}
