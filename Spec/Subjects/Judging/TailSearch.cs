using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// Takes one function up a ladder of octaves, and looks at each M for the tail that is hardest for the subject at hand.
/// </summary>
/// <remarks>
/// A small tail moves an answer linearly. So two aimed tails in quadrature give the largest effect over all phases, and
/// only θ is left to search: a shorter stride, or a narrower band, is hurt most by a larger θ. The first M scans it from
/// the paper's π/N up. Each later M starts from the last result, or from π/N if that is harder, and raises θ by factors
/// of √2 while the effect grows. Each quantity has its own θ.
/// </remarks>
/// <param name="f">It has no tail.</param>
/// <param name="bottom">log2 of the first M.</param>
internal sealed class TailSearch(Context context, PiecewiseFunction f, double bottom, Func<Probe, bool> isAnswered)
{
    /// <summary>The tail is lifted until its effect is so many times the rounding that the subject shows without it.</summary>
    public const double Clearance = 30;

    /// <summary>A step in θ must gain this much. Less would be rounding.</summary>
    private const double Gain = 1 + 1 / Clearance;

    private readonly Dictionary<Quantity, Track> tracks = Quantity.Of(f.Order).ToDictionary(q => q, _ => new Track());

    private int height;

    /// <summary>No tail within the linear range stands clear of the subject's rounding any more.</summary>
    public bool IsOutOfDigits { get; private set; }

    /// <summary>The M of the next rung.</summary>
    public long Next => (long)Math.Pow(2, bottom + height);

    /// <summary>Lowest M first.</summary>
    public IReadOnlyList<Rung> this[Quantity quantity] => tracks[quantity].Rungs;

    /// <summary>Measures the next rung.</summary>
    /// <returns>False if the subject gave no answer there.</returns>
    public bool Climb()
    {
        // A measurement forgives a missing answer, and then a neighbouring M serves as well.
        int digits = context.Settings.Subject!.Abilities.TrustedDigits();
        bool isMeasured = 0.Through(2).Any(less => Measure(new(context.Settings, f, Next - less, digits)));
        height++;
        return isMeasured;
    }

    private bool Measure(Probe plain)
    {
        if (!isAnswered(plain))
        {
            return false;
        }

        Quantity[] given = [.. tracks.Keys.Where(q => double.IsFinite(plain.Error(q)))];
        double lift = given.Select(q => LiftFor(plain, q)).Append(1).Max();
        IsOutOfDigits |= lift > Math.Max(1, AimedTail.LargestLift(f, plain.Bandwidth / (f.Order + 2)));
        Dictionary<int, Probe[]> tried = [];
        foreach (var quantity in given.TakeWhile(_ => !IsOutOfDigits))
        {
            if (!Aim(plain, quantity, lift, tried))
            {
                return false;
            }
        }

        foreach (var (quantity, track) in tracks)
        {
            var worst = IsOutOfDigits ? null : tried.Values.MaxBy(pair => Effect(plain, pair, quantity));
            track.Rungs.Add(
                new(
                    plain,
                    RoundingModel.IsBiased(plain, quantity) ? plain.Error(quantity) : 0,
                    worst?.MaxBy(probe => probe.Error(quantity)),
                    worst is null ? 0 : Math.Max(Effect(plain, worst, quantity) / lift, double.Epsilon)
                )
            );
        }

        return true;
    }

    /// <summary>The effect of a tail is predicted from the rung below, and at first from the bound for Algorithm 2.</summary>
    private double LiftFor(Probe plain, Quantity quantity)
    {
        var track = tracks[quantity];

        // A bias hides the rounding beneath it, which is then taken to be the usual one without its margin.
        double seen = RoundingModel.IsBiased(plain, quantity)
            ? Math.Min(RoundingModel.Usual(plain, quantity), plain.Error(quantity)) / 100
            : plain.Error(quantity);

        // One rounding error can be small by luck, and true rounding falls no faster than 1/M.
        track.Noise = Math.Max(seen, track.Noise / 2);

        // By docs/limit.md, no method beats Algorithm 2 by as much as 10·3^d.
        double least = plain.Bound(quantity) / (10 * Math.Pow(3, f.Order));
        double expected = track.Rungs is [.., var below]
            ? Math.Max(below.Response * Math.Pow(2, quantity.Slope(f.Order)), least)
            : plain.Bound(quantity) / f.Jumps.Count;
        return Clearance * track.Noise / expected;
    }

    /// <param name="tried">The pair of requests for each step of θ, which all quantities share.</param>
    /// <returns>False if the subject gave no answer.</returns>
    private bool Aim(Probe plain, Quantity quantity, double lift, Dictionary<int, Probe[]> tried)
    {
        bool isMissing = false;
        double At(int step)
        {
            double turn = Math.Min(0.5, Math.Pow(2, step / 2.0) / (2 * (plain.Bandwidth / (f.Order + 2))));
            Probe[] pair =
            [
                plain with
                {
                    Aimed = new(turn, IsQuadrature: false, lift),
                },
                plain with
                {
                    Aimed = new(turn, IsQuadrature: true, lift),
                },
            ];
            IsOutOfDigits |= lift > 1 && !isMissing && !IsOutOfDigits && !pair.All(probe => Bears(plain, probe));
            isMissing |= !IsOutOfDigits && !isMissing && !pair.All(isAnswered);
            return IsOutOfDigits || isMissing ? 0 : Effect(plain, tried[step] = pair, quantity);
        }

        var track = tracks[quantity];
        if (track.Rungs.Count == 0)
        {
            // The effect has a peak at every odd multiple of the best θ. The first is the one that moves least with M.
            double[] effects =
            [
                .. 0.Through((int)Math.Log2(plain.Bandwidth / (f.Order + 2))).Select(octave => At(2 * octave)),
            ];
            track.Step = Math.Max(0, 2 * Array.FindIndex(effects, effect => effect >= effects.Max() / 4) - 1);
        }

        track.Step = At(track.Step) > Gain * At(0) ? track.Step : 0;
        while (At(track.Step + 1) > Gain * At(track.Step))
        {
            track.Step++;
        }

        return !isMissing;
    }

    /// <summary>
    /// A lifted tail is promised its rate only from a later M, and may throw a sound first guess onto another branch.
    /// That ends the ladder, and refutes nothing.
    /// </summary>
    private bool Bears(Probe plain, Probe lifted)
    {
        context.Advance();
        try
        {
            return lifted.Deviation.From(plain.Deviation, Quantity.Location).Max() < 1.0 / lifted.Bandwidth;
        }
        catch (SubjectException declined) when (!declined.IsFatal)
        {
            return false;
        }
    }

    private static double Effect(Probe plain, Probe[] pair, Quantity quantity) =>
        pair[0]
            .Deviation.From(plain.Deviation, quantity)
            .Zip(pair[1].Deviation.From(plain.Deviation, quantity), double.Hypot)
            .Max();

    /// <summary>What is known of one quantity.</summary>
    private sealed class Track
    {
        public List<Rung> Rungs { get; } = [];

        /// <summary>θ = √2^Step·π/N.</summary>
        public int Step { get; set; }

        public double Noise { get; set; }
    }
}
