namespace Eckhoff.Auto;

/// <summary>
/// The windows of no family: H = 1 + u·Σ θ_p T_p(2u − 1), with u = η² or u = η. Their length climbs like the order of a
/// jump. Only H(0) = 1 tells their level from the sizes of the jumps, and the even one holds it better.
/// </summary>
internal static class FreeGain
{
    private static readonly Setting Term = new(-8, 8, 0);

    /// <summary>
    /// The interpolants of another window: a short one for noisy data, and a long one for a strong filter. From η = 1/10
    /// to 0 an error grows by 1.2 with each term in η² and by 1.9 with each in η, which limits their lengths.
    /// </summary>
    public static IEnumerable<Hypothesis> Freed(this Hypothesis held) =>
        [held.Interpolant(2, 2, 28), held.Interpolant(2, 12, 28), held.Interpolant(1, 2, 12)];

    /// <summary>A free gain with more terms, which start at zero.</summary>
    public static Hypothesis Lengthened(this Hypothesis held, int terms) =>
        held with
        {
            Window = held.Window with { Settings = [.. Enumerable.Repeat(Term, held.Settings.Length + terms)] },
            Settings = [.. held.Settings, .. new double[terms]],
        };

    private static Hypothesis Interpolant(this Hypothesis held, int power, int terms, int longest)
    {
        double Sum(double u) => (held.Window.Gain(Math.Pow(u, 1.0 / power), held.Settings) - 1) / u;
        double Coefficient(int p) =>
            Enumerable
                .Range(0, terms)
                .Select(i => (i + 0.5) / terms)
                .Average(t => Sum((1 + double.CosPi(t)) / 2) * double.CosPi(p * t)) * (p == 0 ? 1 : 2);
        return held with
        {
            Window = new(
                "",
                Effect.Free,
                (η, θ) => Gain(power == 2 ? η * η : η, θ),
                [.. Enumerable.Repeat(Term, terms)]
            )
            {
                Longest = longest,
            },
            Settings = [.. Enumerable.Range(0, terms).Select(Coefficient)],
        };
    }

    private static double Gain(double u, double[] θ)
    {
        double x = 2 * u - 1;
        var (sum, previous, current) = (0.0, x, 1.0);
        foreach (double term in θ)
        {
            (sum, previous, current) = (sum + term * current, current, 2 * x * current - previous);
        }

        return 1 + u * sum;
    }
}
