using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// Restores the signs of the modulus of a partial sum. Where the function is zero the sum rings about zero, and the
/// modulus folds the troughs upwards. The jumps say where the troughs are, and the unfolded values give better jumps.
/// </summary>
internal static class Modulus
{
    private const int MaxRounds = 8;

    /// <summary>The signs are kept if they gain this much evidence.</summary>
    private const double Decisive = 20;

    /// <summary>A partial sum first crosses the lower level 0.61 cells from a jump.</summary>
    private const double FirstCrossing = 0.55;

    /// <summary>
    /// At a distance d, a jump rings by up to |a_0|/(2πM·sin(d/2)). Values within this factor of that are on zero.
    /// </summary>
    private const double OnZero = 1.5;

    /// <summary>A sum overshoots by less than this share of a jump, so one that rings about zero has values below it.</summary>
    private const double Ringing = 0.1;

    /// <summary>The signed values, or null if they do not look folded.</summary>
    public static Complex<T>[]? Unfolded<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        if (!MayBeFolded(values))
        {
            return null;
        }

        int exponent = FitData.ExponentOf(Samples.Transform(values));
        double[] sizes = [.. values.Select(value => T.ScaleB(value.Re, -exponent).ToDouble())];
        bool[] troughs = new bool[sizes.Length];
        var folded = Fitted(sizes, troughs, null);
        var (model, best) = (folded, (folded.Evidence, Troughs: troughs));
        for (
            int round = 0;
            round < MaxRounds && Troughs(sizes, model.Fit) is var next && !next.SequenceEqual(troughs);
            round++
        )
        {
            troughs = next;
            model = Fitted(sizes, troughs, model.Fit);
            best = model.Evidence > best.Evidence ? (model.Evidence, troughs) : best;
        }

        // Point samples do not ring at all, and some signs would bring them nearer to a sum that does.
        var band = Band(sizes, new bool[sizes.Length]);
        var sampled = Carried(folded.Fit, band, new SampledBasis(false, sizes.Length, 0));
        return best.Evidence > Math.Max(folded.Evidence, sampled.Evidence) + Decisive
            ? [.. values.Select((value, i) => best.Troughs[i] ? -value : value)]
            : null;
    }

    /// <summary>Whether the values are real, never negative, and somewhere near zero without being zero.</summary>
    public static bool MayBeFolded<T>(Complex<T>[] values)
        where T : struct, IReal<T>
    {
        T low = values.Select(value => value.Re).Aggregate(Real.Max) * Ringing;
        return values.All(value => value.Im == 0 && value.Re >= 0)
            && values.Any(value => value.Re > 0 && value.Re < low);
    }

    /// <summary>
    /// Where a sum only crosses zero, its modulus is exactly a function with kinks, and those are all that a fit of the
    /// high coefficients finds. The jumps of the sum are then left behind, in coefficients that fall no faster than 1/k.
    /// </summary>
    public static bool LeavesRinging<T>(Solution<T> solution)
        where T : struct, IReal<T> =>
        solution.Jumps.Any(jump => jump.Magnitudes[0] == default)
        && Enumerable
            .Range(0, (int)solution.Remainder.Bandwidth)
            .Skip(2 * AutoMethod.LeastBandwidth)
            .Any(k => solution.Remainder[k].MaxAbs * k > Ringing);

    private static FitData<Real64> Band(double[] sizes, bool[] troughs) =>
        FitData.Of<Real64, Real64>(
            Samples.Transform<Real64>([
                .. sizes.Select((size, i) => new Complex<Real64>(troughs[i] ? -size : size, 0)),
            ]),
            FourierBasis.Exponentials
        );

    private static (Fit<Real64> Fit, double Evidence) Fitted(double[] sizes, bool[] troughs, Fit<Real64>? last)
    {
        var band = Band(sizes, troughs);
        var seed = last ?? new Search(On(band)).Sketch();
        return Carried(seed, band.UpTo(Degree(band, seed, last is not null)), band.Basis);
    }

    private static Contest On(FitData<Real64> band) => new(band, new(null, null, 0), new(band.Top));

    private static (Fit<Real64> Fit, double Evidence) Carried(Fit<Real64> seed, FitData<Real64> band, IBasis basis)
    {
        var contest = On(band);
        var fit = new Search(contest).Carried(seed, basis);
        return (fit, contest.Evidence(fit));
    }

    /// <summary>
    /// The degree of the sum, which the folds smear: the k up to which the data are nearer the jumps than zero.
    /// </summary>
    private static int Degree(FitData<Real64> band, Fit<Real64> fit, bool isUnfolded)
    {
        var model = band.Basis.Coefficients([.. fit.Breakpoints.Select((_, j) => fit.JumpAt(j))], band.Top);
        var (degree, lead) = (AutoMethod.LeastBandwidth, 0.0);
        for (int k = degree + 1; k <= band.Top; k++)
        {
            lead += (band.Channels[0][k].SquaredAbs - (band.Channels[0][k] - model[k]).SquaredAbs).Value * k * k;
            (degree, lead) = lead >= 0 ? (k, 0) : (degree, lead);
        }

        // Near the end of the band the folds are aliased too, and the estimate falls short.
        return degree > 0.85 * band.Top && !isUnfolded ? band.Top : degree;
    }

    private static bool[] Troughs(double[] sizes, Fit<Real64> fit)
    {
        // The values of Φ less its own partial sum are minus the ringing.
        Jump<Real64>[] jumps = [.. fit.Breakpoints.Select((_, j) => fit.JumpAt(j))];
        var tail = new Reconstruction<Real64>(Spectrum.OfReal<Real64>(fit.Band.Top, _ => default), jumps, 0);
        bool IsOnZero(double size, double x) =>
            jumps.All(jump => fit.Band.Distance(jump.Location.Value, x) > FirstCrossing * fit.Band.Cell)
            && size * 2 * Math.PI * fit.Band.Top
                < OnZero
                    * jumps.Sum(jump =>
                        Math.Abs(jump.Magnitudes[0].Re.Value / Math.Sin((x - jump.Location.Value) / 2))
                    );
        return
        [
            .. tail.ValuesOnGrid(sizes.Length)
                .Select((depth, i) => depth.Re > 0 && IsOnZero(sizes[i], Math.PI * (2.0 * i / sizes.Length - 1))),
        ];
    }
}
