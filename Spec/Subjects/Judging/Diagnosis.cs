using EckhoffSpec.Generators;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// Looks for the cause of a failure by experiment: it changes one thing in the request, and asks again.
/// </summary>
internal sealed class Diagnosis(Probe failing, Quantity quantity, Func<Probe, Outcome> judge)
{
    /// <summary>A turn that no stride or power of two divides evenly.</summary>
    private const double Aside = 251.0 / 1024 + 1.0 / (1 << 30);

    private const int Places = 16;

    private PiecewiseFunction F => failing.Function;

    /// <summary>The likely cause, or null if no known one fits.</summary>
    public static string? Of(Probe failing, Quantity quantity, Func<Probe, Outcome> judge)
    {
        var diagnosis = new Diagnosis(failing, quantity, judge);
        Func<string?>[] experiments =
        [
            diagnosis.NearTheEnds,
            diagnosis.NegativeJump,
            diagnosis.LostDigits,
            () => KnownAnswer.Examine(failing),
            diagnosis.WrongBranch,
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
            .All(Passes);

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

    /// <summary>A lone step is exact at every order and for every root, so only rounding can move it.</summary>
    private string? LostDigits()
    {
        var step = F with
        {
            Jumps = [new(Aside, [1, .. new double[F.Order]])],
            Tail = F.Tail with { Family = TailFamily.None },
        };
        var probe = failing with { Function = step };
        int stated = failing.Subject.Abilities.Digits;
        double error = probe.Error(Quantity.Location);
        return error > probe.Rounding(Quantity.Location) && error < 1e-6
            ? Invariant($"lost digits: a lone step is off by {error:0e0}, though {stated} digits are stated. ")
                + "Look for a constant, a step or an output in lower precision, or a window around a single jump."
            : null;
    }

    private string? WrongBranch()
    {
        double branches = failing.Error(Quantity.Location) * (failing.Bandwidth / (F.Order + 2)) / Math.Tau;
        return branches > 0.5 && Math.Abs(branches - Math.Round(branches)) < 0.03
                ? "the wrong N-th root: the error is a multiple of 2π/N. "
                    + "The first guess must be within π/N, so raise the stride in steps."
            : quantity != Quantity.Location && failing.Excess(Quantity.Location) > 10
                ? "the location, which is wrong too. An error in it spoils every magnitude."
            : null;
    }
}
