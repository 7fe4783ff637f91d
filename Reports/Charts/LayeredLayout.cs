namespace EckhoffSpec.Reports;

/// <summary>
/// Places an acyclic graph in layers, so that every edge runs downwards (Sugiyama's method). An edge that skips a
/// layer gets a waypoint there, which keeps it clear of the nodes.
/// </summary>
internal sealed class LayeredLayout
{
    private const int Sweeps = 24;

    private readonly List<Slot> slots = [];

    /// <param name="edges">At least one.</param>
    public LayeredLayout(IReadOnlyList<(string From, string To)> edges)
    {
        var nodes = Layers(edges).ToDictionary(node => node.Key, node => Add(node.Key, node.Value));
        Dictionary<(string, int), Slot> waypoints = [];
        foreach (var (from, to) in edges)
        {
            var last = nodes[from];
            for (int layer = last.Layer + 1; layer <= nodes[to].Layer; layer++)
            {
                // Edges from one node share their waypoints, and so run as one line until they part.
                var next = layer == nodes[to].Layer ? nodes[to] : waypoints.GetValueOrDefault((from, layer));
                next ??= waypoints[(from, layer)] = Add(null, layer);
                last.Next.Add(next);
                last = next;
            }
        }

        Arrange();
    }

    public IReadOnlyList<Slot> Slots => slots;

    /// <summary>Each node as high as its premises allow; one that has none stands just above its first use.</summary>
    private static Dictionary<string, int> Layers(IReadOnlyList<(string From, string To)> edges)
    {
        var layers = edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().ToDictionary(id => id, _ => 0);
        foreach (var (from, to) in Enumerable.Repeat(edges, layers.Count).SelectMany(pass => pass))
        {
            layers[to] = Math.Max(layers[to], layers[from] + 1);
        }

        foreach (var source in edges.GroupBy(edge => edge.From).Where(node => layers[node.Key] == 0).ToArray())
        {
            layers[source.Key] = source.Min(edge => layers[edge.To]) - 1;
        }

        return layers;
    }

    private Slot Add(string? id, int layer)
    {
        slots.Add(new(id, layer) { Position = slots.Count(slot => slot.Layer == layer) });
        return slots[^1];
    }

    /// <summary>Moves each slot towards the mean position of its neighbours, layer by layer, there and back.</summary>
    private void Arrange()
    {
        var neighbours = slots
            .SelectMany(slot => slot.Next.SelectMany(next => new[] { (slot, next), (next, slot) }))
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        var layers = slots.GroupBy(slot => slot.Layer).OrderBy(layer => layer.Key).ToList();
        for (int sweep = 0; sweep < Sweeps; sweep++, layers.Reverse())
        {
            foreach (var layer in layers)
            {
                Stack([
                    .. layer
                        .Select(slot => (Slot: slot, Wish: neighbours[slot].Average(other => other.Position)))
                        .OrderBy(x => x.Wish),
                ]);
            }
        }

        double left = slots.Min(slot => slot.Position);
        slots.ForEach(slot => slot.Position -= left);
    }

    /// <summary>The positions nearest to the wishes at which no slots overlap: isotonic regression, by its minimax formula.</summary>
    private static void Stack((Slot Slot, double Wish)[] layer)
    {
        double[] offsets = new double[layer.Length];
        for (int i = 1; i < layer.Length; i++)
        {
            offsets[i] = offsets[i - 1] + (layer[i - 1].Slot.Width + layer[i].Slot.Width) / 2;
        }

        double[] wishes = [.. layer.Select((entry, i) => entry.Wish - offsets[i])];
        for (int i = 0; i < layer.Length; i++)
        {
            var ends = Enumerable.Range(i + 1, layer.Length - i);
            layer[i].Slot.Position =
                offsets[i] + Enumerable.Range(0, i + 1).Max(a => ends.Min(b => wishes[a..b].Average()));
        }
    }

    /// <param name="id">Null for a waypoint.</param>
    internal sealed class Slot(string? id, int layer)
    {
        public string? Id => id;

        public int Layer => layer;

        /// <summary>The centre, in node widths from the left.</summary>
        public double Position { get; set; }

        public double Width => id is null ? 0.1 : 1;

        public HashSet<Slot> Next { get; } = [];
    }
}
