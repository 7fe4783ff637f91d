namespace EckhoffSpec.Reports;

/// <summary>
/// Places an acyclic graph in columns, so that every edge runs to the right (Sugiyama's method). An edge that skips a
/// column gets a waypoint there, which keeps it clear of the nodes.
/// </summary>
internal sealed class LayeredLayout
{
    private const int Sweeps = 24;

    private readonly List<Slot> slots = [];

    /// <param name="edges">At least one.</param>
    public LayeredLayout(IReadOnlyList<(string From, string To)> edges)
    {
        var nodes = Columns(edges).ToDictionary(node => node.Key, node => Add(node.Key, node.Value));
        Dictionary<(string, int), Slot> waypoints = [];
        foreach (var (from, to) in edges)
        {
            var last = nodes[from];
            for (int column = last.Column + 1; column <= nodes[to].Column; column++)
            {
                // Edges from one node share their waypoints, and so run as one line until they part.
                var next = column == nodes[to].Column ? nodes[to] : waypoints.GetValueOrDefault((from, column));
                next ??= waypoints[(from, column)] = Add(null, column);
                last.Next.Add(next);
                last = next;
            }
        }

        Arrange();
    }

    public IReadOnlyList<Slot> Slots => slots;

    /// <summary>Each node as far left as its premises allow; one that has none stands just before its first use.</summary>
    private static Dictionary<string, int> Columns(IReadOnlyList<(string From, string To)> edges)
    {
        var columns = edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().ToDictionary(id => id, _ => 0);
        foreach (var (from, to) in Enumerable.Repeat(edges, columns.Count).SelectMany(pass => pass))
        {
            columns[to] = Math.Max(columns[to], columns[from] + 1);
        }

        foreach (var source in edges.GroupBy(edge => edge.From).Where(node => columns[node.Key] == 0).ToArray())
        {
            columns[source.Key] = source.Min(edge => columns[edge.To]) - 1;
        }

        return columns;
    }

    private Slot Add(string? id, int column)
    {
        slots.Add(new(id, column) { Y = slots.Count(slot => slot.Column == column) });
        return slots[^1];
    }

    /// <summary>Moves each slot towards the mean height of its neighbours, column by column, there and back.</summary>
    private void Arrange()
    {
        var neighbours = slots
            .SelectMany(slot => slot.Next.SelectMany(next => new[] { (slot, next), (next, slot) }))
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        var columns = slots.GroupBy(slot => slot.Column).OrderBy(column => column.Key).ToList();
        for (int sweep = 0; sweep < Sweeps; sweep++, columns.Reverse())
        {
            foreach (var column in columns)
            {
                Stack([
                    .. column
                        .Select(slot => (Slot: slot, Wish: neighbours[slot].Average(other => other.Y)))
                        .OrderBy(x => x.Wish),
                ]);
            }
        }

        double top = slots.Min(slot => slot.Y);
        slots.ForEach(slot => slot.Y -= top);
    }

    /// <summary>The heights nearest to the wishes at which no slots overlap: isotonic regression, by its minimax formula.</summary>
    private static void Stack((Slot Slot, double Wish)[] column)
    {
        double[] offsets = new double[column.Length];
        for (int i = 1; i < column.Length; i++)
        {
            offsets[i] = offsets[i - 1] + (column[i - 1].Slot.Height + column[i].Slot.Height) / 2;
        }

        double[] wishes = [.. column.Select((entry, i) => entry.Wish - offsets[i])];
        for (int i = 0; i < column.Length; i++)
        {
            var ends = Enumerable.Range(i + 1, column.Length - i);
            column[i].Slot.Y = offsets[i] + Enumerable.Range(0, i + 1).Max(a => ends.Min(b => wishes[a..b].Average()));
        }
    }

    /// <param name="id">Null for a waypoint.</param>
    internal sealed class Slot(string? id, int column)
    {
        public string? Id => id;

        public int Column => column;

        /// <summary>The centre, in rows from the top.</summary>
        public double Y { get; set; }

        public double Height => id is null ? 0.35 : 1;

        public HashSet<Slot> Next { get; } = [];
    }
}
