using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec.Bench;

/// <summary>A method's largest error on the tails that were tried, over the limit. It is infinite if it declined.</summary>
internal sealed record Distance(string Method, double Multiple);

/// <summary>The limit at one order, in units of (2πR/|a_0|)·M^(−d−2), and how far each method is from it.</summary>
/// <param name="LeastSquares">The worst case of weighted least squares on all k, in the same units, by its formula.</param>
internal sealed record LimitRow(
    int Order,
    int Jumps,
    int Bandwidth,
    double Constant,
    double Asymptote,
    double LeastSquares,
    IReadOnlyList<Distance> Distances
);

/// <summary>Holds our methods against the limit, on functions with R = 1 and every a_ℓ = 1.</summary>
internal static class LimitStudy
{
    public const double Separation = 1.5;

    public static LimitRow OneJump(int order, int bandwidth, CancellationToken cancellation)
    {
        var f = Function(order, jumps: 1);
        var adversary = new Adversary<Wide<Bits256>>(f, bandwidth) { Cancellation = cancellation };
        Method[] methods = [Method.Optimal, Method.Full, Method.Half, Method.Consecutive, Method.Prony];
        return Row(f, bandwidth, methods.Select(method => Against(adversary, method, f)));
    }

    /// <summary>The first of several jumps, against the same limit. A window makes the method read many more indices.</summary>
    public static LimitRow SeveralJumps(int order, int jumps, int bandwidth, CancellationToken cancellation)
    {
        var f = Function(order, jumps);
        var adversary = new Adversary<DoubleDouble>(f, bandwidth) { Cancellation = cancellation };
        return Row(f, bandwidth, [Against(adversary, Method.Optimal, f)]);
    }

    /// <summary>
    /// The auto method, told K and d. It chooses its weights from the data, and so has no gradient. It meets tails whose
    /// phase turns by a few half turns over the band, among which is the worst for Algorithm 2.
    /// </summary>
    public static LimitRow Auto(int order, int bandwidth, CancellationToken cancellation)
    {
        var f = Function(order, jumps: 1);
        var adversary = new Adversary<DoubleDouble>(f, bandwidth) { Cancellation = cancellation };
        var tails = 0.Through(order + 4).Select(adversary.Turning).Append(adversary.Alternating);
        double Largest() =>
            tails.Max(tail => adversary.Multiple(spectrum => Reconstruct.Auto(spectrum, 1, order), tail));
        return Row(f, bandwidth, [Measured(Contender.Auto.Name, Largest)]);
    }

    public static PiecewiseFunction Function(int order, int jumps) =>
        new(
            new(Separation, A: 1, B: 1, R: 1),
            [
                .. Enumerable
                    .Range(0, jumps)
                    .Select(j => new TrueJump(-0.4 + 0.24 * j, [.. Enumerable.Repeat(1.0, order + 1)])),
            ],
            new(TailFamily.None, Level: 1, Seed: 0, Stride: 1),
            Mean: 0
        );

    public static LimitRow Row(PiecewiseFunction f, int bandwidth, IEnumerable<Distance> distances) =>
        new(
            f.Order,
            f.Jumps.Count,
            bandwidth,
            Minimax.Of(f.Order, bandwidth).Constant,
            Minimax.Asymptote(f.Order),
            Minimax.OfLeastSquares(f.Order, bandwidth),
            [.. distances]
        );

    /// <summary>On the tail that is worst for the method to first order, and on the one that attains the limit.</summary>
    private static Distance Against<T>(Adversary<T> adversary, Method method, PiecewiseFunction f)
        where T : struct, IReal<T>
    {
        Reconstruction<T> Solve(Spectrum<T> spectrum) => method.Run(f.Request(spectrum));
        return Measured(method.Name, () =>
            Math.Max(
                adversary.Multiple(Solve, adversary.WorstFor(Solve)),
                adversary.Multiple(Solve, adversary.Alternating)
            )
        );
    }

    public static Distance Measured(string method, Func<double> multiple)
    {
        try
        {
            return new(method, multiple());
        }
        catch (ReconstructionException)
        {
            return new(method, double.PositiveInfinity);
        }
    }
}
