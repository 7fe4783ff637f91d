using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Takes one function up a ladder of octaves, with a search for the hardest tail of each quantity.</summary>
/// <param name="f">It has no tail.</param>
/// <param name="bottom">log2 of the first M.</param>
internal sealed class Ascent(Interview interview, PiecewiseFunction f, double bottom)
{
    private readonly TailSearch[] searches =
    [
        .. Quantity.Of(f.Order).Select(quantity => new TailSearch(interview, quantity)),
    ];
    private readonly List<Rung>[] ladders = [.. Quantity.Of(f.Order).Select(_ => new List<Rung>())];

    /// <summary>The M of the next rung.</summary>
    public long Next => (long)Math.Pow(2, bottom + Height);

    private int Height => ladders[0].Count;

    /// <summary>Lowest M first.</summary>
    public IReadOnlyList<Rung> this[Quantity quantity] => ladders[quantity.Derivative + 1 ?? 0];

    public static IEnumerable<Rung> RungsOf(IEnumerable<Ascent> ascents, Quantity quantity) =>
        ascents.SelectMany(ascent => ascent[quantity]);

    /// <summary>Measures the next rung. A measurement forgives a missing answer, and then a neighbouring M serves as well.</summary>
    /// <returns>False if the subject gave no answer there.</returns>
    public bool Climb() => 0.Through(2).Any(less => Measure(interview.Probe(f, Next - less)));

    private bool Measure(Probe plain)
    {
        // A location that the subject's numbers happen to hold exactly shows no rounding, so a second one is tried.
        var moved = plain with { Function = f.Moved(Diagnosis.Aside * (Height + 1)) };
        if (!interview.IsAnswered(plain) || !interview.IsAnswered(moved))
        {
            return false;
        }

        // With one lift for all, the searches ask much the same, and share the answers.
        double lift = searches.Select(search => search.Prepare(plain, moved)).ToArray().Max();
        Rung[] found =
        [
            .. searches.Select(search => search.Run(plain, lift)).TakeWhile(rung => rung is not null).OfType<Rung>(),
        ];
        if (found.Length < searches.Length)
        {
            return false;
        }

        foreach (var (ladder, rung) in ladders.Zip(found))
        {
            ladder.Add(rung);
        }

        return true;
    }
}
