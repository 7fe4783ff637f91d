using Eckhoff.Algebra;
using Eckhoff.Numbers;
using Breakpoint = Eckhoff.Auto.Breakpoint<Eckhoff.Numbers.Real64>;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>The changes to a model that the search tries, each fitted. One that has no room gives the old fit.</summary>
internal static class Moves
{
    /// <summary>Breakpoints within so many cells can stand in for each other.</summary>
    private const double Neighbourhood = 4;

    /// <summary>The highest derivative in which a kink is looked for.</summary>
    private const int MaxLowest = 4;

    /// <summary>The most jumps of an algebraic start, and the most coefficients that it reads.</summary>
    private const int MaxNodes = 8;
    private const int MaxSamples = 96;

    /// <summary>A lower peak is noise.</summary>
    private const double LeastScore = 3;

    /// <summary>The rounding errors of kξ repeat with k, and look like jumps of up to this size.</summary>
    private const double LeastMagnitude = 1e-11;

    /// <summary>A peak below this share of the largest jump may be a side lobe of its misfit.</summary>
    private const double Distinct = 0.03;

    /// <summary>
    /// None if the residual falls faster than any breakpoint's coefficients: then it belongs to the smooth part.
    /// </summary>
    public static Peak[] Peaks(Fit fit) =>
        fit.Noise.Decay > MaxLowest + 3
            ? []
            :
            [
                .. Scan.Peaks(fit)
                    .Where(peak => peak.Score > LeastScore && peak.Magnitude > LeastMagnitude && !IsMisfit(fit, peak)),
            ];

    /// <summary>Prony's nodes of k·c_k, for each number of jumps. Batenkov, Algorithm 1, step 1.</summary>
    public static IEnumerable<Fit> AlgebraicStarts(Fit empty)
    {
        var band = empty.Band;
        var indices = Enumerable.Range(0, band.Top + 1).Skip(band.Top / 4).TakeLast(MaxSamples);
        Complex<Real64>[] samples = [.. indices.Select(k => band.Channels[0][k] * (Real64)k)];
        return Enumerable
            .Range(1, Math.Min(MaxNodes, samples.Length / 2))
            .Select(count => MatrixPencil.Polynomial(samples, count))
            .Where(polynomial => polynomial.All(coefficient => coefficient.IsFinite))
            .Select(polynomial => PolynomialRoots.All(polynomial).Where(node => !band.Basis.IsReal || node.Im > 0))
            .Select(nodes => empty.With(nodes.Select(node => new Breakpoint(-node.Arg, 0, 0))).Climbed());
    }

    /// <summary>The highest peak as a jump; and all peaks that are clear of the breakpoints, at once.</summary>
    public static IEnumerable<Fit> Additions(Fit fit, Peak[] peaks)
    {
        Peak[] clear =
        [
            .. peaks.Where(peak => Crowding.Gap(fit.Breakpoints, peak.Location) > Neighbourhood * fit.Band.Cell),
        ];
        Peak[][] choices =
        [
            [.. peaks.Take(1)],
            clear,
        ];
        return choices
            .Where(choice => choice.Length > 0)
            .DistinctBy(choice => (choice[0], choice.Length))
            .Select(choice => Add(fit, choice, 0));
    }

    /// <summary>All the peaks that are clear of the breakpoints and of higher peaks, as jumps with a kink.</summary>
    public static Fit DistantJumps(Fit fit)
    {
        double clearance = Neighbourhood * fit.Band.Cell;
        double faint =
            Distinct
            * fit.Breakpoints.Select((_, j) => 2 * Math.PI * fit.Band.Top * fit.Size(j, 0)).DefaultIfEmpty().Max();
        List<Breakpoint> points = [.. fit.Breakpoints];
        foreach (
            var peak in Scan.Peaks(fit, clearance).Where(peak => peak.Score > LeastScore && peak.Magnitude > faint)
        )
        {
            if (Crowding.Gap(points, peak.Location) > clearance)
            {
                points.Add(new(peak.Location, 0, 1));
            }
        }

        return points.Count > fit.Breakpoints.Length ? fit.With(points) : fit;
    }

    /// <summary>Each of the two highest peaks, as a jump and as each kind of kink.</summary>
    public static IEnumerable<Fit> NewBreakpoints(Fit fit, Peak[] peaks) =>
        peaks.Take(2).SelectMany(peak => Enumerable.Range(0, MaxLowest + 1).Select(lowest => Add(fit, [peak], lowest)));

    /// <summary>The model without a breakpoint that a neighbour could stand in for.</summary>
    public static IEnumerable<Fit> Removals(Fit fit) =>
        Enumerable
            .Range(0, fit.Breakpoints.Length)
            .Where(j => fit.Gap(j) < Neighbourhood * fit.Band.Cell)
            .Select(j => Replace(fit, j));

    /// <summary>Other models of breakpoint j, which no small step would reach.</summary>
    public static IEnumerable<Fit> Alternatives(Fit fit, int j)
    {
        var point = fit.Breakpoints[j];
        int leading = Enumerable.Range(0, MaxLowest + 1).MaxBy(order => fit.Size(j, order) * Math.Pow(3, order));
        if (leading > point.Lowest)
        {
            // A small jump on a kink is nearly the kink where its two sides meet, or the opposite jump beyond that.
            var offset = -(fit.Amplitude(j, leading - 1) / fit.Amplitude(j, leading)).Re / fit.Band.Top;
            yield return Replace(fit, j, point.Moved(offset) with { Lowest = leading });
            yield return Replace(fit, j, point.Moved(2 * offset));
        }

        if (fit.Diverges(j))
        {
            // It may have settled half a wave of the top coefficients away, with the opposite sign.
            yield return Replace(fit, j, new Breakpoint(point.Location + fit.Band.Cell, 0, 1)).Climbed();
            yield return Replace(fit, j, new Breakpoint(point.Location - fit.Band.Cell, 0, 1)).Climbed();
        }

        if (fit.Band.Basis is SampledBasis grid && fit.LocationDeviation(j) > grid.Spacing / 20)
        {
            // A step sees only the sample nearest to it, so one noisy sample can hold it in the wrong cell.
            foreach (int cells in (int[])[-1, 1])
            {
                yield return Replace(fit, j, point.Moved(cells * grid.Spacing));
            }
        }

        if (point.Lowest > 0)
        {
            var jump = point with { Lowest = point.Lowest - 1 };
            yield return Replace(fit, j, jump.Moved(fit.Band.Cell / 16));
            yield return Replace(fit, j, jump.Moved(-fit.Band.Cell / 16));
        }
    }

    /// <summary>
    /// The ways out of a local minimum at a suspect breakpoint: split it, drop it, or drop its neighbours. Each is a loss
    /// until the orders have adapted to it.
    /// </summary>
    public static IEnumerable<Fit> Escapes(Fit fit, int j)
    {
        var (fresh, cell) = (new Breakpoint(fit.Breakpoints[j].Location, 0, 0), fit.Band.Cell);
        if (fit.Diverges(j))
        {
            yield return Replace(fit, j, fresh.Moved(cell / 4), fresh.Moved(-cell / 4)).Climbed();
        }

        if (fit.Diverges(j) || fit.IsFaint(j))
        {
            yield return Replace(fit, j).Climbed();
        }

        if (fit.Gap(j) < cell)
        {
            yield return fit.With(
                    fit.Breakpoints.Where((other, i) => i == j || Crowding.Gap([other], fresh.Location) > cell)
                )
                .Climbed();
        }
    }

    /// <summary>What a model of the measurement gets wrong shows as faint peaks around each jump.</summary>
    private static bool IsMisfit(Fit fit, Peak peak) =>
        fit.Gain.Degree > 0
        && peak.Magnitude < Crowding.Faint * 2 * Math.PI * fit.Band.Top * fit.Strength(fit.Strongest)
        && Crowding.Gap(fit.Breakpoints, peak.Location) < Crowding.Halo * fit.Band.Cell;

    private static Fit Replace(Fit fit, int j, params Breakpoint[] breakpoints) =>
        fit.With([.. fit.Breakpoints[..j], .. breakpoints, .. fit.Breakpoints[(j + 1)..]]);

    private static Fit Add(Fit fit, IEnumerable<Peak> peaks, int lowest) =>
        fit.With([.. fit.Breakpoints, .. peaks.Select(peak => new Breakpoint(peak.Location, lowest, lowest))]);
}
