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
            diagnosis.LostDigits,
            () => LowOrder.Examine(failing),
            () => NarrowBand.Examine(failing, quantity),
            () => WrongBranch.Examine(failing),
            diagnosis.Leak,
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
            .Select(n => (F with { Jumps = [.. jumps] }).Moved(n * Aside).Jumps)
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
    /// Without a tail, rounding or a stopping rule leaves about the same small error at any M, which no fault of order
    /// does. A solver that starts at the answer shows nothing, so the derivatives jump by sizes of many decades.
    /// </summary>
    private string? LostDigits()
    {
        Probe Sample(long bandwidth, int n) =>
            failing.Lone(
                [1, .. 1.Through(F.Order).Select(l => Math.Cos(n * l) * Math.Pow(2, 2 - n))],
                bandwidth - 7 * n,
                Aside * (n + 1) % 0.5
            );
        double Error(long bandwidth) => 0.Through(Places - 1).Max(n => Sample(bandwidth, n).Error(Quantity.Location));
        var (coarse, fine) = (Error(Outsider.Bandwidth / 4), Error(Outsider.Bandwidth));
        return Explains(coarse) && coarse < 1e-5 && coarse < 8 * fine
            ? Invariant($"lost digits: without a tail the location is off by up to {coarse:0e0} at any M, though ")
                + $"{failing.Subject.Abilities.Digits} digits are stated. "
                + "Look for a solver's tolerance, or for a constant, a step or an output in lower precision."
            : null;
    }

    /// <summary>A lone step is exact at every order and for every root, and the leak of a window falls faster than a power.</summary>
    private string? Leak()
    {
        double Error(long bandwidth) =>
            0
                .Through(2)
                .Max(n => failing.Lone([1, .. new double[F.Order]], bandwidth - 7 * n).Error(Quantity.Location));
        var (coarse, fine) = (Error(Outsider.Bandwidth / 8), Error(Outsider.Bandwidth));
        return Explains(coarse) && coarse > 1e4 * fine
            ? Invariant($"a window around a single jump: a lone step is off by {coarse:0e0} at small M, and the ")
                + "error falls steeply, as a leak does. One jump needs no window."
            : null;
    }

    /// <summary>An error in an experiment is the cause only if it is above rounding, and the failing one is not far worse.</summary>
    private bool Explains(double error) =>
        error > failing.Lone(F.Jumps[0].Magnitudes, Outsider.Bandwidth / 8).Rounding(Quantity.Location)
        && failing.Error(Quantity.Location) < 1000 * error;

    /// <summary>A shift ε of the location moves a_ℓ by about M^(ℓ+1)·ε, so the two excesses are then alike.</summary>
    private string? WrongLocation() =>
        quantity != Quantity.Location
        && failing.Excess(Quantity.Location) is var excess and > 10
        && excess > failing.Excess(quantity) / 100
            ? "the location, which is wrong too. An error in it spoils every magnitude."
            : null;
}
