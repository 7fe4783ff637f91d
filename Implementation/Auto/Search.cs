using Eckhoff.Numbers;
using Fit = Eckhoff.Auto.Fit<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Auto;

/// <summary>
/// Finds the breakpoints and their orders in one band: it makes the change to the model that lowers the cost most, until
/// none does. Orders rise one at a time, since a breakpoint of high order can stand in for a neighbour not yet found.
/// </summary>
/// <param name="band">The data.</param>
/// <param name="separation">The least distance between two breakpoints.</param>
/// <param name="gain">The gain to start from, or null if the model is to have none.</param>
internal sealed class Search(FitData<Real64> band, double separation, Gain? gain = null)
{
    /// <summary>A model explains the data well if it could not hide a jump of this size.</summary>
    public const double Slight = 1e-4;

    private const int MaxRounds = 100;

    /// <summary>A search starts from one on this many times fewer coefficients, if that leaves so many.</summary>
    private const int Shortening = 16;
    private const int ShortEnough = 1024;

    /// <summary>For so many rounds in a row the model may be overfitted, on its way to a true one.</summary>
    private const int Patience = 6;

    private readonly Fit empty = new Fit(band, [], NoiseProfile.Flat).Settled();

    /// <summary>The model with no jump.</summary>
    public Model Nothing() => Outcome([empty]);

    /// <summary>The best model, searched for from nothing.</summary>
    public Model Run()
    {
        // Adding one breakpoint at a time fails where they are so crowded that none stands out alone.
        List<Fit> path = Shortened() is { } lower ? [empty, empty.With(lower.Run().Fit.Breakpoints)] : [empty];
        Descend(path);
        if (Scan.LeastVisible(path[^1]) > Slight && Best(path[^1], Moves.AlgebraicStarts(empty)) is { } restart)
        {
            path.Add(restart);
            Descend(path);
        }

        return Outcome(path);
    }

    /// <summary>
    /// The jumps that stand out, at low order and well apart. Such a model has no way to fit what the measurement has
    /// done to them, so it is about right whatever that was.
    /// </summary>
    public Model Sketch() =>
        Shortened() is { } lower ? Outcome([empty, empty.With(lower.Sketch().Fit.Breakpoints)]) : Sketch(empty);

    /// <summary>The same, from a fit that has some of them.</summary>
    public Model Sketch(Fit fit)
    {
        for (
            int round = 0;
            round < MaxRounds
                && Moves.DistantJumps(fit) is var more
                && more.Beats(fit)
                && more.IsResolved()
                && more.IsApart(separation);
            round++
        )
        {
            fit = more;
        }

        return Outcome([empty, fit.Trimmed()]);
    }

    /// <summary>
    /// The likeliest sketch of the band and its lower parts, unless one is half as well supported and twice as close.
    /// </summary>
    public static Model BestSketch(FitData<Real64> band, double separation)
    {
        Model[] sketches =
        [
            .. from step in Enumerable.Range(0, 8)
            let top = (int)(band.Top * Math.Pow(0.7, step))
            where step == 0 || top >= 2 * Detection.LeastBandwidth
            select new Search(band.UpTo(top), separation).Sketch(),
        ];
        var likeliest = sketches.MaxBy(model => model.Evidence)!;
        return sketches.FirstOrDefault(model =>
            model.Evidence > likeliest.Evidence / 2 && model.Digits > 2 * likeliest.Digits
        ) ?? likeliest;
    }

    /// <summary>The same search with all the low coefficients, or null if it has them.</summary>
    public Search? Widened() => band.Indices[0] > 2 ? new(band.Widened(), separation, gain) : null;

    /// <summary>
    /// The search from which to start, or null if the band is short. Each round scans all coefficients, so most rounds are
    /// better spent on a small part of them.
    /// </summary>
    public Search? Shortened() =>
        band.Top > Shortening * ShortEnough ? new(band.UpTo(band.Top / Shortening), separation) : null;

    /// <summary>
    /// The strong breakpoints of another model, fitted to these with the orders that they bear. It is no search.
    /// </summary>
    public Model Carry(Fit other)
    {
        var lowest = other
            .Breakpoints.Where((_, j) => !other.IsFaint(j))
            .Select(point => point with { Highest = Math.Min(point.Highest, point.Lowest + 1) });
        var fit = empty.With(lowest, gain);
        for (var better = Richer(fit); better.Beats(fit) && !better.IsOverfitted(); better = Richer(fit))
        {
            fit = better;
        }

        return Outcome([empty, fit.Trimmed()]);
    }

    /// <summary>The best model, searched for from one of this band.</summary>
    public Model From(Model start)
    {
        List<Fit> path = [empty, start.Fit];
        Descend(path);
        return Outcome(path);
    }

    /// <summary>The model without the faint breakpoints that make up for what its gain lacks.</summary>
    public Model WithoutFaint(Model model) =>
        Outcome([
            empty,
            model.Fit.With(
                model.Fit.Breakpoints.Where(
                    (_, j) => !model.Fit.IsFaint(j) || model.Fit.Gap(j) > Crowding.Halo * band.Cell
                )
            ),
        ]);

    /// <summary>Up to the given number, breakpoints are admitted on less evidence.</summary>
    public Model Completed(Model model, int least) =>
        model.Fit.Breakpoints.Length < least
        && Cheapest(model.Fit, Moves.NewBreakpoints(model.Fit, Moves.Peaks(model.Fit))) is { } more
        && more.Cost < model.Fit.Cost + Fit.BreakpointCharge
            ? Completed(new(this, more, model.IsBest, model.Evidence), least)
            : model;

    /// <summary>
    /// If the last model is overfitted, as at a cusp, the answer is the last one whose breakpoints were resolved.
    /// </summary>
    private Model Outcome(List<Fit> path)
    {
        var fit = path[^1].IsOverfitted() ? path.Last(Crowding.IsResolved).WithoutSatellites() : path[^1];
        return new Model(this, fit, fit == path[^1], empty.Cost - fit.Cost);
    }

    private Fit Richer(Fit fit) => Cheapest(fit, [fit.Raised(2), .. Gains(fit, 2)]) ?? fit;

    private Fit[] Gains(Fit fit, params int[] terms) => gain is not null ? [.. terms.Select(fit.Regained)] : [];

    private void Descend(List<Fit> path)
    {
        while (
            path.Count < MaxRounds
            && !path.TakeLast(Patience).All(Crowding.IsOverfitted)
            && Step(path[^1]) is { } better
        )
        {
            path.Add(better);
        }
    }

    /// <summary>The costly changes are tried only when the cheap ones fail.</summary>
    private Fit? Step(Fit fit)
    {
        var peaks = Moves.Peaks(fit);
        var all = Enumerable.Range(0, fit.Breakpoints.Length);
        return Best(
            fit,
            [
                fit.Raised(1),
                .. Gains(fit, 2),
                .. Moves.Additions(fit, peaks),
                .. all.SelectMany(j => Moves.Alternatives(fit, j)),
                .. Moves.Removals(fit),
            ]
        )
            ?? Best(
                fit,
                [
                    fit.Raised(2),
                    .. Gains(fit, -1, 1, 4),
                    .. Moves.NewBreakpoints(fit, peaks),
                    .. all.SelectMany(j => Moves.Escapes(fit, j)),
                ]
            );
    }

    private Fit? Best(Fit fit, IEnumerable<Fit> candidates) =>
        Cheapest(fit, candidates)?.Trimmed() is { } best && best.Beats(fit) ? best : null;

    private Fit? Cheapest(Fit fit, IEnumerable<Fit> candidates) =>
        candidates
            .Where(other => other != fit && other.IsApart(separation) && other.KeepsLevel(fit))
            .MinBy(other => other.Cost);
}
