namespace Eckhoff.Auto;

/// <summary>
/// The window of no family: H = 1 + u·Σ θ_p T_p(2u − 1), with u = η². It is even and smooth, and may vanish at the end
/// of the band. Only H(0) = 1 tells its level from the sizes of the jumps.
/// </summary>
internal static class SmoothGain
{
    /// <summary>The share by which two lengths may differ in the sizes of the jumps.</summary>
    public const double Agreement = 0.03;

    /// <summary>The sizes converge slowly with the length, and are taken to be off by so many times their last change.</summary>
    public const double Tail = 4;

    /// <summary>The numbers of terms that are tried. A sharpened raised cosine does best with 20.</summary>
    public static IReadOnlyList<int> Lengths { get; } = [12, 16, 20, 24];

    public static bool IsSmoothed(this Hypothesis hypothesis) => hypothesis.Settings.Length >= Lengths[0];

    /// <summary>The hypothesis with its window replaced by the interpolant at so many Chebyshev points.</summary>
    public static Hypothesis Smoothed(this Hypothesis hypothesis, int terms)
    {
        double Loss(double η) => 1 - hypothesis.Window.Gain(η, hypothesis.Settings);
        double Term(int p) =>
            Enumerable
                .Range(0, terms)
                .Select(i => (i + 0.5) / terms)
                .Average(t => -Loss(double.CosPi(t / 2)) / Math.Pow(double.CosPi(t / 2), 2) * double.CosPi(p * t))
            * (p == 0 ? 1 : 2);

        return hypothesis with
        {
            Window = new("", Effect.Filter, Gain, [.. Enumerable.Repeat(new Setting(-8, 8), terms)]),
            Settings = [.. Enumerable.Range(0, terms).Select(Term)],
        };
    }

    /// <summary>A blur's loss grows like η² at most, so at η = 1/8 it has a 64th of its last value, or more.</summary>
    public static Hypothesis Classified(this Hypothesis smooth) =>
        Math.Abs(1 - Gain(1.0 / 8, smooth.Settings)) < (1 - Gain(1, smooth.Settings)) / 100
            ? smooth
            : smooth with
            {
                Window = smooth.Window with { Effect = Effect.Blur },
            };

    private static double Gain(double η, double[] θ)
    {
        double x = 2 * η * η - 1;
        var (sum, previous, current) = (0.0, x, 1.0);
        foreach (double term in θ)
        {
            (sum, previous, current) = (sum + term * current, current, 2 * x * current - previous);
        }

        return 1 + η * η * sum;
    }
}
