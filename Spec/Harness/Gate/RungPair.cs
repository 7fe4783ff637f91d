using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace EckhoffSpec.Spec;

/// <summary>
/// A subject's worst errors in a baseline and in a run. They come rung by rung, for the same few functions at the same M.
/// </summary>
/// <remarks>
/// A loss may begin and end at any M, so every stretch of rungs is judged. What luck explains is measured on the
/// baseline alone: then no loss can hide behind its own unevenness, and a larger one never passes where a smaller fails.
/// </remarks>
/// <param name="SameFunctions">The two runs have the same seed.</param>
internal sealed record RungPair(Gauge Before, Gauge Now, bool SameFunctions)
{
    private const int Functions = Asymptote.LeastCurves;

    /// <summary>Standard errors. A run judges a thousand stretches, and the scatter is itself estimated.</summary>
    private const double Luck = 6;

    /// <summary>The run ends at a smaller M than the baseline.</summary>
    public bool IsShorter => Now.Values.Count + Functions <= Before.Values.Count;

    public string? Worsening()
    {
        double[][] rungs = [.. Before.Values.Zip(Now.Values, (was, now) => Math.Log(now / was)).Chunk(Functions)];

        // On other functions a window leaks differently, which shows on the lower rungs.
        var stretches =
            from first in (SameFunctions ? 0 : rungs.Length / 2).Through(rungs.Length - 1)
            from last in first.Through(rungs.Length - 1)
            let logs = rungs[first..(last + 1)]
                .SelectMany(rung => rung)
                .Where(double.IsFinite)
                .Order()
                .SkipLast(1)
                .ToArray()
            where logs.Length > 0
            let luck = Luck * double.Hypot(Scatter / Math.Sqrt(logs.Length), SameFunctions ? 0 : Spread)
            where logs.Average() - luck > Math.Log(Allowance.WorstError)
            orderby logs.Sum() descending
            select Invariant(
                $"{Now.Name}: {Math.Exp(logs.Average()):G3} times the baseline's, over {last - first + 1} octave(s); "
            ) + Invariant($"it may grow {Allowance.WorstError} times.");
        return stretches.FirstOrDefault();
    }

    /// <summary>
    /// The steps from one rung to the next, which are zero for a repeatable method at its rate. Each function may have one
    /// large step, where a poor start ends.
    /// </summary>
    private double Scatter =>
        Before
            .Values.Zip(Before.Values.Skip(Functions), (below, above) => Math.Abs(Math.Log(above / below)))
            .Where(double.IsFinite)
            .Order()
            .SkipLast(Functions)
            .DefaultIfEmpty()
            .RootMeanSquare();

    /// <summary>The standard error that comes from drawing other functions.</summary>
    private double Spread =>
        (Before.Values.Chunk(Functions).LastOrDefault(rung => rung.Count(double.IsFinite) == Functions) ?? [1, 1])
            .Select(value => Math.Log(value))
            .StandardDeviation() / Math.Sqrt(Functions);
}
