using System.Numerics;

namespace EckhoffSpec.Generators.Measured;

/// <summary>The filters of spectral solvers, the windows of scanners and spectrometers, and the kernels of resampling.</summary>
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
    Fejer,
    Decay,
    Blackman,
    Parzen,
    Butterworth,
    HalfCosine,
    Bohman,
    Welch,
    Connes,
    Vandeven,
    SharpenedCosine,
    Nuttall,
    Planck,
    Cauchy,
    HannPoisson,
}

/// <summary>A factor σ(k/M) on the coefficients.</summary>
/// <param name="Strength">From 0 to 1, for the windows that have a parameter.</param>
internal sealed record Taper(Window Window, double Strength)
{
    /// <summary>The windows for which the auto method has a family.</summary>
    public static Window[] Listed { get; } = [.. Enum.GetValues<Window>().Where(window => window < Window.Bohman)];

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
            Window.Fejer => 1 - eta * (1 - Strength / 50),
            Window.Decay => Math.Exp(-(0.2 + 4 * Strength) * eta),
            Window.Blackman => 0.42 + 0.5 * double.CosPi(eta) + 0.08 * double.CosPi(2 * eta),
            Window.Parzen => eta < 0.5 ? 1 - 6 * eta * eta * (1 - eta) : 2 * Math.Pow(1 - eta, 3),
            Window.Butterworth => 1 / (1 + Math.Pow(eta / (0.9 - 0.4 * Strength), 8)),
            Window.HalfCosine => double.CosPi(eta / 2),
            Window.Bohman => (1 - eta) * double.CosPi(eta) + double.SinPi(eta) / Math.PI,
            Window.Welch => 1 - eta * eta,
            Window.Connes => Math.Pow(1 - eta * eta, 2),
            Window.Vandeven => Sharpened(1 - eta),
            Window.SharpenedCosine => Sharpened(Cosine(eta)),
            Window.Nuttall => 0.355768
                + 0.487396 * double.CosPi(eta)
                + 0.144232 * double.CosPi(2 * eta)
                + 0.012604 * double.CosPi(3 * eta),
            Window.Planck => Math.Min(1, (1 - eta) / (0.2 + 0.6 * Strength)) is var t
                ? 1 / (1 + Math.Exp(1 / t - 1 / (1 - t)))
                : 0,
            Window.Cauchy => 1 / (1 + Math.Pow((1 + 3 * Strength) * eta, 2)),
            Window.HannPoisson => Cosine(eta) * Math.Exp(-(0.5 + 1.5 * Strength) * eta),
            _ => Math.Exp(-(0.2 + 4 * Strength) * eta * eta),
        };

    public override string ToString() => FormattableString.Invariant($"{Window} window of strength {Strength}");

    private double Fermi(double eta) => 1 / (1 + Math.Exp((eta - 0.95 + 0.2 * Strength) / (0.02 + 0.03 * Strength)));

    private static double Cosine(double t) => (1 + double.CosPi(t)) / 2;

    /// <summary>It rises from 0 to 1, with three derivatives that vanish at each end.</summary>
    private static double Sharpened(double s) => Math.Pow(s, 4) * (35 - s * (84 - s * (70 - 20 * s)));

    /// <summary>I_0, by its power series.</summary>
    private static double Bessel(double x) =>
        Enumerable.Range(1, 30).Reverse().Aggregate(1.0, (sum, m) => 1 + sum * x * x / (4 * m * m));
}

/// <summary>A causal Butterworth low-pass filter, which delays and rings.</summary>
/// <param name="Corner">The k/M at which half of the power is lost.</param>
internal sealed record LowPass(int Poles, double Corner)
{
    public Complex At(double eta) =>
        Enumerable
            .Range(0, Poles)
            .Select(p => Complex.FromPolarCoordinates(1, Math.PI * (2 * p + Poles + 1) / (2 * Poles)))
            .Aggregate(Complex.One, (gain, pole) => gain * pole / (pole - new Complex(0, eta / Corner)));

    public override string ToString() => FormattableString.Invariant($"of {Poles} poles at {Corner}·M");
}
