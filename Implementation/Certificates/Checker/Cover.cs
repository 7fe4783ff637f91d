using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace Eckhoff.Certificates;

/// <summary>
/// Invariant: every admissible function lies in one of the boxes, when its jumps are taken in order round the circle
/// from the origin. Each public method keeps this whatever its arguments, so a search that calls them needs no trust.
/// They act on the current box, which is the last of those still open.
/// </summary>
internal sealed class Cover
{
    private readonly Premises premises;
    private readonly Site[] sites;
    private readonly Stack<Enclosure<Big>[]> open = [];
    private readonly List<Enclosure<Big>[]> closed = [];

    /// <summary>One box, on the circle cut open at any origin in [−π, π]. A jump near the cut would end in two boxes.</summary>
    public Cover(Sites found, double origin)
    {
        ArgumentOutOfRangeException.ThrowIfEqual(Math.Abs(origin) <= Math.PI, false);
        premises = found.Premises;
        sites = [.. found.All, .. found.All.Select(site => site with { Arc = site.Arc.Plus(Premises.Turn) })];
        var magnitudes = Enumerable.Range(0, premises.Assumed.Order + 1).Select(premises.Assumed.MaxMagnitude);
        Enclosure<Big>[] jump =
        [
            new(origin, (Premises.Turn + origin).Ends.Upper),
            .. magnitudes.Select(bound => new Enclosure<Big>(-bound, bound)),
        ];
        Open([.. Enumerable.Repeat(jump, premises.Assumed.Jumps).SelectMany(unknowns => unknowns)]);
    }

    public int OpenCount => open.Count;

    public IReadOnlyList<Enclosure<Big>> Current => open.Peek();

    /// <summary>Keeps the current box as it is.</summary>
    public void Close() => closed.Add(open.Pop());

    public void Split(int unknown, Big at)
    {
        var box = open.Pop();
        Open([.. box.Select((x, i) => i == unknown ? x.AtLeast(at) : x)]);
        Open([.. box.Select((x, i) => i == unknown ? x.AtMost(at) : x)]);
    }

    /// <param name="propose">Untrusted.</param>
    public void Contract(Func<Linearisation, IEnumerable<Combination>> propose)
    {
        var before = open.Pop();
        Enclosure<Big>[] box = [.. before];
        var linearisation = new Linearisation(premises, before);
        foreach (var combination in propose(linearisation))
        {
            box[combination.Unknown] = box[combination.Unknown].Meet(linearisation.Bound(combination));
        }

        Open(box);
    }

    /// <summary>The boxes, open and closed. Two whose locations all meet are replaced by their hull.</summary>
    public List<Enclosure<Big>[]> Boxes()
    {
        bool Touch(Enclosure<Big>[] a, Enclosure<Big>[] b) => Locations().All(i => !a[i].Meet(b[i]).IsEmpty);

        List<Enclosure<Big>[]> apart = [];
        foreach (var given in closed.Concat(open))
        {
            var box = given;
            for (int i = apart.FindIndex(b => Touch(box, b)); i >= 0; i = apart.FindIndex(b => Touch(box, b)))
            {
                box = [.. box.Zip(apart[i], (x, y) => x.Hull(y))];
                apart.RemoveAt(i);
            }

            apart.Add(box);
        }

        return apart;
    }

    /// <summary>The positions of ξ_1..ξ_K among the unknowns. Each is followed by its a_0.</summary>
    public IEnumerable<int> Locations() =>
        Enumerable.Range(0, premises.Assumed.Jumps).Select(j => j * premises.PerJump);

    /// <summary>Narrows a box by the separation and the sites, and keeps it unless that leaves it empty.</summary>
    private void Open(Enclosure<Big>[] box)
    {
        // A bound passes from each jump to the next, so go round the circle both ways.
        foreach (int i in Locations().Concat(Locations().Reverse()))
        {
            int next = (i + premises.PerJump) % box.Length;
            var gap = premises.Assumed.Separation - (next == 0 ? Premises.Turn : 0.0);
            box[next] = box[next].AtLeast((box[i].Lower + gap).Ends.Lower);
            box[i] = box[i].AtMost((box[next].Upper - gap).Ends.Upper);
        }

        foreach (int i in Locations())
        {
            Site[] parts =
            [
                .. from site in sites
                let part = new Site(box[i].Meet(site.Arc), box[i + 1].Meet(site.Size).Beyond(premises.Assumed.MinJump))
                where !part.Arc.IsEmpty && !part.Size.IsEmpty
                select part,
            ];
            if (parts.Length == 0)
            {
                return;
            }

            (box[i], box[i + 1]) = parts.Aggregate((a, b) => new(a.Arc.Hull(b.Arc), a.Size.Hull(b.Size)));
        }

        if (!box.Any(x => x.IsEmpty))
        {
            open.Push(box);
        }
    }
}
