using System.Text.RegularExpressions;
using PureHDF;

namespace EckhoffSpec.Formats;

/// <summary>A frame or a series as to_hdf saves it: the index, and the columns in blocks of one type each.</summary>
internal static partial class PandasStore
{
    public static Variable Read(IH5Group group, string path) =>
        Variable.Whole(() =>
            Container.Read(Hdf5File.Kind, () => group.LinkExists("table") ? Records(group) : Blocks(group))
        ) with
        {
            Name = path,
        };

    /// <summary>format='table': a field for each block, with the names of its columns pickled in an attribute.</summary>
    private static TableView Records(IH5Group group)
    {
        var dataset = group.Dataset("table");
        var table = Hdf5File.Table(dataset);
        string Name(string field) =>
            field.Split('[', ']') switch
            {
                ["index"] => IndexName().Match(Hdf5File.Text(group, "info") ?? "").Groups[1].Value,
                [var block, var i, ""] => Pickled()
                    .Matches(Hdf5File.Text(dataset, $"{block}_kind")!)[int.Parse(i, null)]
                    .Groups[1]
                    .Value,
                _ => field,
            };
        return TableView.SideBySide([table], [.. table.Names.Select(Name)]);
    }

    /// <summary>format='fixed': a dataset for each block, and another for the names of its columns.</summary>
    private static TableView Blocks(IH5Group group)
    {
        static string Name(IH5Object item) => Hdf5File.Text(item, "name") is { } name and not "N." ? name : "";
        bool isSeries = group.LinkExists("values");
        string labels = isSeries ? "index" : "axis1";
        var index = group.LinkExists(labels)
            ? group.Dataset(labels)
            : throw new UsageException("the frame has an index of several levels. Save it after reset_index().");
        List<(Table Table, IEnumerable<string> Names)> blocks = isSeries
            ? [(Hdf5File.Table(group.Dataset("values")), [Name(group) is [_, ..] name ? name : "value"])]
            : [];
        for (int i = 0; group.LinkExists($"block{i}_items"); i++)
        {
            var (items, values) = (group.Dataset($"block{i}_items"), group.Dataset($"block{i}_values"));
            if (
                values.Type.Class
                is H5DataTypeClass.FloatingPoint
                    or H5DataTypeClass.FixedPoint
                    or H5DataTypeClass.Compound
            )
            {
                var names =
                    items.Type.Class == H5DataTypeClass.String ? items.Read<string[]>()
                    : Hdf5File.Table(items) is var numbers
                        ? Enumerable
                            .Range(0, numbers.Rows)
                            .Select(j => FormattableString.Invariant($"{numbers.Real(j, 0)}"))
                    : [];
                blocks.Add((Hdf5File.Table(values), names));
            }
        }

        blocks.InsertRange(
            0,
            index.Type.Class == H5DataTypeClass.String ? [] : [(Hdf5File.Table(index), [Name(index)])]
        );
        return blocks.TrueForAll(block =>
            block.Table.Rows == blocks[0].Table.Rows && block.Table.Width == block.Names.Count()
        )
            ? TableView.SideBySide(
                [.. blocks.Select(block => block.Table)],
                [.. blocks.SelectMany(block => block.Names)]
            )
            : throw Container.Damaged(Hdf5File.Kind);
    }

    /// <summary>A text, an integer or a float in a pickled list.</summary>
    [GeneratedRegex(@"\na?[VIF](.*)")]
    private static partial Regex Pickled();

    [GeneratedRegex(@"Vindex_name\np[0-9]+\nV(.*)")]
    private static partial Regex IndexName();
}
