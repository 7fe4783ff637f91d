using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Looks for the tail that moves one quantity of the subject's answer most, at one M after another.</summary>
/// <remarks>
/// A small tail moves an answer linearly. So two aimed tails in quadrature give the largest effect over all phases, and
/// only θ is left to search: a shorter stride, or a narrower band, is hurt most by a larger θ. The first M scans it from
/// the paper's π/N up. Each later M starts from the last result, or from π/N if that is harder, and raises θ by factors
/// of √2 while the effect grows.
/// </remarks>
internal sealed class TailSearch(Interview interview, Quantity quantity)
{
    /// <summary>The tail is lifted until its effect is so many times the rounding that the subject shows without it.</summary>
    public const double Clearance = 30;

    /// <summary>A step in θ must gain this much. Less would be rounding.</summary>
    private const double Gain = 1 + 1 / Clearance;

    /// <summary>θ = √2^step·π/N.</summary>
    private int step;
    private double noise;
    private double need;
    private Rung? below;

    /// <summary>No tail within the linear range stands clear of the subject's rounding any more.</summary>
    private bool isOutOfDigits;

    /// <summary>The two requests in quadrature for θ = √2^step·π/N, or for π if that is less.</summary>
    public static Probe[] Pair(Probe plain, int step, double lift)
    {
        double turn = Math.Min(0.5, Math.Pow(2, step / 2.0) / (2 * Stride(plain)));
        Probe Aimed(bool isQuadrature) => plain with { Aimed = new(turn, isQuadrature, lift) };
        return [Aimed(false), Aimed(true)];
    }

    /// <summary>One step in each octave of θ, from π/N to π.</summary>
    public static IEnumerable<int> Octaves(Probe plain) =>
        0.Through((int)Math.Ceiling(Math.Log2(Stride(plain)))).Select(octave => 2 * octave);

    /// <summary>Reads the rounding from two answers without a tail, and predicts the lift that will clear it.</summary>
    public double Prepare(Probe plain, Probe moved)
    {
        // One rounding error can be small by luck, and true rounding falls no faster than 1/M.
        noise = Math.Max(Math.Max(Noise(plain), Noise(moved)), noise / 2);
        double expected = below is null
            ? plain.Bound(quantity) / plain.Function.Jumps.Count
            : Math.Max(below.Response * Math.Pow(2, quantity.Slope(plain.Function.Order)), Least(plain));
        need = Math.Max(1, Clearance * noise / expected);
        isOutOfDigits |= need > Ceiling(plain);
        return isOutOfDigits ? 1 : need;
    }

    /// <param name="lift">The one to try first.</param>
    /// <returns>Null if the subject gave no answer.</returns>
    public Rung? Run(Probe plain, double lift)
    {
        double bias = interview.IsBiased(plain, quantity) ? plain.Error(quantity) : 0;
        while (!isOutOfDigits && double.IsFinite(bias))
        {
            lift = Math.Min(Math.Max(lift, need), Ceiling(plain));
            if (Aim(plain, lift) is not { } hardest)
            {
                return isOutOfDigits ? new(plain, bias, null, 0) : null;
            }

            // The subject may do far better than was expected. An effect that rounding has swallowed counts as that rounding.
            double effect = Effect(plain, hardest);
            if (bias > 0 || 2 * effect >= Clearance * noise)
            {
                return below = new(
                    plain,
                    bias,
                    hardest.MaxBy(probe => probe.Error(quantity)),
                    effect > 0 ? effect / lift : Least(plain)
                );
            }

            need = lift * Clearance * noise / Math.Max(effect, noise);
            isOutOfDigits = need > Ceiling(plain);
        }

        return new(plain, bias, null, 0);
    }

    private static long Stride(Probe plain) => plain.Bandwidth / (plain.Function.Order + 2);

    /// <summary>A bias hides the rounding beneath it, which is then taken to be the usual one without its margin.</summary>
    private double Noise(Probe plain) =>
        interview.IsBiased(plain, quantity)
            ? Math.Min(RoundingModel.Usual(plain, quantity), plain.Error(quantity)) / 100
            : plain.Error(quantity);

    /// <summary>By docs/limit.md, no method beats Algorithm 2 by as much as 10·3^d. One that ignores the tail has a bias.</summary>
    private double Least(Probe plain) => plain.Bound(quantity) / (10 * Math.Pow(3, plain.Function.Order));

    /// <summary>The largest lift that leaves the tail uncapped at the subject's own stride, π/θ. A cap there would flatter it.</summary>
    private double Ceiling(Probe plain) =>
        Math.Max(1, AimedTail.LargestLift(plain.Function, (long)(Stride(plain) / Math.Pow(2, step / 2.0))));

    /// <returns>The hardest pair of requests, or null if one got no usable answer.</returns>
    private Probe[]? Aim(Probe plain, double lift)
    {
        bool isLost = false;
        double At(int candidate)
        {
            var pair = Pair(plain, candidate, lift);
            isOutOfDigits |= !isLost && lift > 1 && !pair.All(probe => Bears(plain, probe));
            isLost = isLost || isOutOfDigits || !pair.All(interview.IsAnswered);
            return isLost ? 0 : Effect(plain, pair);
        }

        if (below is null)
        {
            // The effect has a peak at every odd multiple of the best θ. The first is the one that moves least with M.
            double[] effects = [.. Octaves(plain).Select(At)];
            step = Math.Max(0, 2 * Array.FindIndex(effects, effect => effect >= effects.Max() / 4) - 1);
        }

        step = At(step) > Gain * At(0) ? step : 0;
        while (At(step + 1) > Gain * At(step))
        {
            step++;
        }

        return isLost ? null : Pair(plain, step, lift);
    }

    /// <summary>
    /// A lifted tail is promised its rate only from a later M, and may throw a sound first guess onto another branch.
    /// That ends the ladder, and refutes nothing.
    /// </summary>
    private bool Bears(Probe plain, Probe lifted)
    {
        interview.Context.Advance();
        try
        {
            return lifted.Deviation.From(plain.Deviation, Quantity.Location).Max() < 1.0 / lifted.Bandwidth;
        }
        catch (SubjectException declined) when (!declined.IsFatal)
        {
            return false;
        }
    }

    private double Effect(Probe plain, Probe[] pair) =>
        pair[0]
            .Deviation.From(plain.Deviation, quantity)
            .Zip(pair[1].Deviation.From(plain.Deviation, quantity), double.Hypot)
            .Max();
}
