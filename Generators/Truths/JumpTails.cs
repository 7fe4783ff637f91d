using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>Tails made of jumps in derivatives above d. Jumps b_n give |c_k| ≤ (Σ|b_n|/2π)·k^(−d−2).</summary>
internal static class JumpTails
{
    public static JumpSum<T> AtTheJumps<T>(PiecewiseFunction f)
        where T : struct, IReal<T> =>
        new(
            f.Order + 1,
            f.Jumps.Select(
                (jump, j) =>
                    new Break<T>(
                        jump.Turn,
                        [Share<T>(f, 2 * j, 2 * f.Jumps.Count), Share<T>(f, 2 * j + 1, 2 * f.Jumps.Count)]
                    )
            )
        );

    public static JumpSum<T> AtOtherPoints<T>(PiecewiseFunction f)
        where T : struct, IReal<T>
    {
        double[] turns = OtherTurns(f);
        return new(f.Order + 1, turns.Select((turn, n) => new Break<T>(turn, [Share<T>(f, n, turns.Length)])));
    }

    public static double[] OtherTurns(PiecewiseFunction f)
    {
        // Between J/8 and J/4 from a jump: inside any window that isolates it.
        var near = f.Jumps.Select((jump, j) => jump.Turn + f.Tail.DrawSizeable(-2 - j) * f.Bounds.J / (8 * Math.PI));
        return [.. near.Append(f.Tail.Draw(-1)).Select(turn => Math.ScaleB(Math.Round(Math.ScaleB(turn, 50)), -50))];
    }

    /// <summary>λ of the exponential that an analytic tail has at a jump.</summary>
    public static double Rate(PiecewiseFunction f, int jump) => 2 * f.Tail.DrawSizeable(-1 - jump);

    /// <summary>The index-th of count jumps, which together stay within the tail's bound.</summary>
    public static T Share<T>(PiecewiseFunction f, int index, int count)
        where T : struct, IReal<T> => 2 * T.Pi * f.TailSize * f.Tail.DrawSizeable(index) / count;
}
