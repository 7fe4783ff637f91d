using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// A claim of your own that ranges over a class of functions and over M, and has yet to say what is true there.
/// </summary>
/// <remarks>
/// Each delegate gets a function and M, and is called from several threads. A worst-case tail comes aimed at the stride
/// M/(d+2). A <see cref="Eckhoff.ReconstructionException"/> refutes the claim, and any other exception makes it an error.
/// </remarks>
public sealed class Conjecture
{
    private const int Cases = 100;

    private readonly Claim claim;
    private readonly FunctionClass functions;
    private readonly (string, double From, double To) octaves;

    internal Conjecture(Claim claim, FunctionClass functions, long from, long to)
    {
        ArgumentNullException.ThrowIfNull(functions);
        ArgumentOutOfRangeException.ThrowIfLessThan(from, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(to, 1L << 48);

        // An empty class throws now, and not in the middle of a run.
        _ = functions.Arbitrary;

        // Sizes are rounded down, and the half keeps the ends where they were asked for.
        (this.claim, this.functions, octaves) = (
            claim.BeyondPaper(),
            functions,
            ("M", Math.Log2(from + 0.5), Math.Log2(to + 0.5))
        );
    }

    private Domain<Sized> Domain => Sized.Over(functions, octaves, profile => profile.Cases(Cases));

    /// <summary>The property is true in every case. One that fails is shrunk.</summary>
    public Claim Holds(Func<PiecewiseFunction, long, bool> property) =>
        claim.ForAll(Domain).Holds(input => Outcome.That(On(input, property), $"The property is false."));

    /// <summary>The value is at most the bound. A targeted search looks for the case that comes closest.</summary>
    /// <param name="what">Names the value, at the start of a sentence.</param>
    /// <remarks>Both are sizes. If either is negative, the verdict is an error.</remarks>
    public Claim HasBound(
        string what,
        Func<PiecewiseFunction, long, double> value,
        Func<PiecewiseFunction, long, double> bound
    ) => claim.ForAll(Domain).HasBounds(input => [AtMost(what, On(input, value), On(input, bound))]);

    /// <summary>The error is O(M^slope): for each d and K, the slope of its envelope is at most that, to within 0.3.</summary>
    /// <param name="what">Names the error.</param>
    /// <param name="slope">Of the order d.</param>
    /// <param name="attainedOn">On this family of tails the error falls no faster, either.</param>
    /// <param name="floor">Errors up to this are rounding, and are not fitted.</param>
    /// <exception cref="ArgumentException">M spans less than three octaves, or the class lacks that family.</exception>
    public Claim HasRate(
        string what,
        Func<PiecewiseFunction, long, double> error,
        Func<int, double> slope,
        TailFamily? attainedOn = null,
        double floor = 0
    )
    {
        // Without a tail there is usually no error, and so no slope.
        TailFamily[] tails =
        [
            .. functions.Tails.Where(tail => tail != TailFamily.None || tail == attainedOn).DefaultIfEmpty(),
        ];
        Population.Require(octaves.To - octaves.From > 2.9, $"A rate needs a range of M of three octaves or more.");
        Population.Require(
            attainedOn is not { } family || tails.Contains(family),
            $"The class has no tails of the family {attainedOn}."
        );

        // The samples of a rung lie up to half an octave below it.
        var ladder = new Ladder(octaves.From + 0.5, octaves.To, Rungs: 12, Samples: 2, Digits: 0);
        var survey = new Survey(
            profile =>
                from d in functions.Orders.Min.Through(functions.Orders.Max)
                from k in functions.Jumps.Min.Through(functions.Jumps.Max)
                select new StudyPlan(d, k, ladder, profile.Cases(2), tails)
                {
                    Qualifier = $", K = {k}",
                    Stream = $"({d}, {k})",
                },
            _ => Sized.Range(functions, octaves)
        )
        {
            Bounds = functions.Bounds,
            Spread = null,
        };
        var measured = new Error(_ => [what], at => [new(Math.Abs(error(at.Function.AimedAt(at.M), at.M)), floor)]);
        return claim
            .ForAll(attainedOn is null ? survey : survey.TailByTail)
            .HasRate(measured.InUnitsOf(Units.One), slope, attainedOn);
    }

    /// <summary>A signed error would pass whenever it is negative. The ratio to a bound of 0 says nothing.</summary>
    private static Outcome AtMost(string what, double value, double bound) =>
        value < 0 || bound < 0
            ? throw new InvalidDataException(
                FormattableString.Invariant(
                    $"{what} is {value:G6}, and the bound {bound:G6}. Neither may be negative: is Math.Abs missing?"
                )
            )
        : bound > 0 ? Outcome.AtMost(what, value, bound)
        : Outcome.That(value <= bound, $"{what} is {value:G6}, and the bound {bound:G6}.").Judging(what, value);

    private static T On<T>(Sized input, Func<PiecewiseFunction, long, T> measure) =>
        measure(input.Function.AimedAt(input.Size), input.Size);
}
