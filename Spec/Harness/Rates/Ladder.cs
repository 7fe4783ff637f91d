using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>
/// The bandwidths of a convergence study: rungs evenly spaced in log M, with a few samples just below each. An O(·)
/// bounds the largest error, and a single one can be small by luck.
/// </summary>
/// <param name="Bottom">log2 of the lowest rung.</param>
/// <param name="Top">log2 of the highest.</param>
/// <param name="Digits">The precision of the measurements.</param>
internal sealed record Ladder(double Bottom, double Top, int Rungs, int Samples, int Digits)
{
    /// <summary>A ladder with the digits to show errors down to M^steepest, and twelve more.</summary>
    public static Ladder Of(double bottom, double top, int rungs, int samples, double steepest) =>
        new(bottom, top, rungs, samples, (int)(-steepest * top * Math.Log10(2)) + 12);

    /// <summary>
    /// The ladder for Theorems 12 and 13 on our methods. One jump costs the same at any M. Several need a window, which
    /// is far cheaper in double-double; above d = 3 that has too few digits for a ladder long enough to decide.
    /// </summary>
    public static Ladder For(int order, int jumps, Profile profile) =>
        jumps == 1 ? Of(10, 40, profile.Choose(13, 13, 21), 2, -(order + 3))
        : profile == Profile.Full ? Of(order < 6 ? 12 : 15, order < 6 ? 30 : 36, 10, 1, -(order + 2))
        : order > 3 ? Of(11, 23, 8, 1, -(order + 2))
        : new(9.5, Math.Min(24, Ceiling(order, Real.Digits<DoubleDouble>(), 1000)), 12, 1, Real.Digits<DoubleDouble>());

    public string Range => FormattableString.Invariant($"M = 2^{Bottom:0.#}..2^{Top:0.#}");

    /// <summary>The tail is (R/B)·k^(−d−1) of the jump's share of c_k, so a heavier one reaches its rate that much later.</summary>
    public Ladder RaisedFor(Bounds bounds, int order) =>
        Math.Log2(Math.Max(1, bounds.R / bounds.B)) / (order + 1) is var octaves && octaves > 0
            ? this with
            {
                Bottom = Bottom + octaves,
                Top = Top + octaves,
            }
            : this;

    /// <summary>Multiples of the golden ratio spread evenly over [0, 1), and share no period with a tail or a stride.</summary>
    public static double Spread(int n) => n * 0.6180339887498949 % 1;

    /// <summary>The samples of a rung. The salt gives each function bandwidths of its own.</summary>
    public IEnumerable<long> Bandwidths(int rung, int salt)
    {
        double spacing = (Top - Bottom) / (Rungs - 1);
        for (int sample = 0; sample < Samples; sample++)
        {
            double offset = Spread(salt + rung * Samples + sample);
            yield return (long)Math.Pow(2, Bottom + rung * spacing - offset * Math.Min(spacing, 1) / 2);
        }
    }

    /// <summary>log2 of the M at which the worst error of Algorithm 2 is so many times the rounding floor.</summary>
    public static double Ceiling(int order, int digits, double margin) =>
        Math.Log2(order + 2) + Math.Log2(SharpConstant.Of(order) / (margin * Floor.Location(digits))) / (order + 2);
}
