using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace Eckhoff.Certificates;

/// <summary>An arc, and the range of a_0 for a jump on it.</summary>
internal readonly record struct Site(Enclosure<Big> Arc, Enclosure<Big> Size);

/// <summary>Invariant: each jump of each admissible function, taken in [−π, π], lies in one of the sites.</summary>
internal sealed class Sites(Premises premises)
{
    public Premises Premises => premises;

    /// <summary>From left to right.</summary>
    public IReadOnlyList<Site> All { get; private set; } =
    [
        new(
            Ball<Big>.Within(Ball<Big>.Pi.MaxAbs).Ends,
            new(-premises.Assumed.MaxMagnitude(0), premises.Assumed.MaxMagnitude(0))
        ),
    ];

    /// <summary>Narrows each site by the test, and drops those that it empties. The caller says which to halve and test again.</summary>
    public void Refine(WindowTest test, Func<Enclosure<Big>, bool> halves)
    {
        IEnumerable<Site> Refined(Enclosure<Big> arc, Enclosure<Big> before)
        {
            var size = test.Narrow(arc, before);
            return size.IsEmpty ? []
                : halves(arc) ? [.. Refined(arc.AtMost(arc.Middle), size), .. Refined(arc.AtLeast(arc.Middle), size)]
                : [new(arc, size)];
        }

        All = [.. All.SelectMany(site => Refined(site.Arc, site.Size))];
    }
}
