namespace EckhoffSpec.Generators.Measured;

/// <summary>The filters of spectral solvers, the windows of MRI scanners, and the kernels of resampling.</summary>
internal enum Window
{
    Exponential,
    Tukey,
    Fermi,
    Kaiser,
    Hann,
    Hamming,
    Lanczos,
    Gaussian,
}

/// <summary>A factor σ(k/M) on the coefficients.</summary>
/// <param name="Strength">From 0 to 1, for the windows that have a parameter.</param>
internal sealed record Taper(Window Window, double Strength)
{
    public double At(double eta) =>
        Window switch
        {
            Window.Exponential => Math.Exp(-36 * Math.Pow(eta, 2 * Math.Round(Math.Pow(9, 1 - Strength) * 2))),
            Window.Tukey => Cosine(Math.Max(0, 1 - (1 - eta) / (0.1 + 0.6 * Strength))),
            Window.Fermi => Fermi(eta) / Fermi(0),
            Window.Kaiser => Bessel((2 + 4 * Strength) * Math.Sqrt(1 - eta * eta)) / Bessel(2 + 4 * Strength),
            Window.Hann => Cosine(eta),
            Window.Hamming => 0.08 + 0.92 * Cosine(eta),
            Window.Lanczos => eta == 0 ? 1 : double.SinPi(eta) / (Math.PI * eta),
            _ => Math.Exp(-(0.2 + 4 * Strength) * eta * eta),
        };

    public override string ToString() => FormattableString.Invariant($"{Window} window of strength {Strength}");

    private double Fermi(double eta) => 1 / (1 + Math.Exp((eta - 0.95 + 0.2 * Strength) / (0.02 + 0.03 * Strength)));

    private static double Cosine(double t) => (1 + double.CosPi(t)) / 2;

    /// <summary>I_0, by its power series.</summary>
    private static double Bessel(double x) =>
        Enumerable.Range(1, 30).Reverse().Aggregate(1.0, (sum, m) => 1 + sum * x * x / (4 * m * m));
}
