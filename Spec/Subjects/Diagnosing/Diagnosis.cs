using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// Looks for the cause of a failure by experiment: it changes one thing in the request, and asks again. A cause is
/// named only if an experiment shows it, and if it can explain the quantity that failed. Slopes name nothing, since
/// many methods share each.
/// </summary>
internal sealed class Diagnosis(Probe failing, Quantity quantity, Func<Probe, Outcome> judge)
{
    /// <summary>A turn that no stride or power of two divides evenly.</summary>
    public const double Aside = 251.0 / 1024 + 1.0 / (1 << 30);

    private const int Places = 16;

    private PiecewiseFunction F => failing.Function;

    /// <summary>The likely cause, or null if no experiment shows one.</summary>
    public static string? Of(Probe failing, Quantity quantity, Func<Probe, Outcome> judge)
    {
        var diagnosis = new Diagnosis(failing, quantity, judge);
        Func<string?>[] ofMagnitudes = [() => KnownAnswer.Magnitudes(failing, quantity)];
        Func<string?>[] experiments =
        [
            () => KnownAnswer.SignOfLocation(failing),
            .. quantity == Quantity.Location ? [] : ofMagnitudes,
            diagnosis.NearTheEnds,
            diagnosis.NegativeJump,
            () => WrongRoot.Examine(failing),
            () => LowOrder.Examine(failing),
            () => NarrowBand.Examine(failing, quantity),
            () => WrongBranch.Examine(failing),
            diagnosis.InexactStep,
            diagnosis.WrongLocation,
        ];
        return experiments.Select(Attempt).FirstOrDefault(cause => cause is not null);
    }

    private static string? Attempt(Func<string?> experiment)
    {
        try
        {
            return experiment();
        }
        catch (SubjectException)
        {
            return null;
        }
    }

    private static TrueJump Moved(TrueJump jump, double by) =>
        jump with
        {
            Turn = jump.Turn + by - Math.Floor(jump.Turn + by + 0.5),
        };

    private static bool IsNearAnEnd(IEnumerable<TrueJump> jumps) => jumps.Any(jump => Math.Abs(jump.Turn) > 0.45);

    /// <summary>By a wide margin, since a method that is wrong everywhere still has lucky cases.</summary>
    private bool Passes(IEnumerable<TrueJump> jumps)
    {
        double before = Math.Max(judge(failing).Ratio, 1);
        var probe = failing with { Function = F with { Jumps = [.. jumps.OrderBy(jump => jump.Turn)] } };
        return judge(probe) is { Passed: true } after && after.Ratio <= before / 30;
    }

    /// <summary>At many places, because moving a jump against its tail cures by luck a fault that comes and goes.</summary>
    private bool PassesAwayFromTheEnds(IEnumerable<TrueJump> jumps) =>
        1
            .Through(100)
            .Select(n => jumps.Select(jump => Moved(jump, n * Aside)))
            .Where(moved => !IsNearAnEnd(moved))
            .Take(Places)
            .Select(Passes)
            .DefaultIfEmpty(false)
            .All(passes => passes);

    private string? NearTheEnds() =>
        IsNearAnEnd(F.Jumps) && PassesAwayFromTheEnds(F.Jumps)
            ? "a jump near ±π: the same function passes when it is moved away. Compare angles modulo 2π."
            : null;

    private string? NegativeJump()
    {
        var rising = F.Jumps.Select(jump =>
            jump with
            {
                Magnitudes = [.. jump.Magnitudes.Select(a => a * Math.Sign(jump.Magnitudes[0]))],
            }
        );
        return F.Jumps.Any(jump => jump.Magnitudes[0] < 0) && Passes(rising) && PassesAwayFromTheEnds(rising)
            ? "a negative a_0: the same function passes with the sign turned. "
                + "A phase or a modulus may stand for a signed number."
            : null;
    }

    /// <summary>
    /// A lone step is exact at every order and for every root. Rounding moves it by about as much at any M, and the leak
    /// of a window falls faster than a power. Either is the cause only if the failing location is not far worse.
    /// </summary>
    private string? InexactStep()
    {
        Probe Step(long bandwidth) => failing.Lone([1, .. new double[F.Order]], bandwidth);
        double Error(long bandwidth) => 0.Through(2).Max(n => Step(bandwidth - 7 * n).Error(Quantity.Location));
        var (coarse, fine) = (Error(Outsider.Bandwidth / 8), Error(Outsider.Bandwidth));
        double floor = Step(1).Rounding(Quantity.Location);
        return coarse <= floor || !(failing.Error(Quantity.Location) < 1000 * coarse) ? null
            : coarse < 20 * fine && coarse < 1e-6
                ? Invariant(
                    $"lost digits: a lone step is off by {coarse:0e0}, though {failing.Subject.Abilities.Digits} digits are stated. "
                ) + "Look for a constant, a step, a stopping rule or an output in lower precision."
            : coarse > 1e4 * fine
                ? Invariant($"a window around a single jump: a lone step is off by {coarse:0e0} at small M, and the ")
                    + "error falls steeply, as a leak does. One jump needs no window."
            : null;
    }

    /// <summary>A shift ε of the location moves a_ℓ by about M^(ℓ+1)·ε, so the two excesses are then alike.</summary>
    private string? WrongLocation() =>
        quantity != Quantity.Location
        && failing.Excess(Quantity.Location) is var excess and > 10
        && excess > failing.Excess(quantity) / 100
            ? "the location, which is wrong too. An error in it spoils every magnitude."
            : null;
}
