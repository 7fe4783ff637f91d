using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Generators.Plane;

/// <summary>The windows that are drawn. The first three are applied along each axis, and the others as functions of |k|.</summary>
internal enum Taper
{
    None,
    Tukey,
    Hamming,
    Hann,
    Fermi,
    Gaussian,
}

/// <summary>A picture, and how it became data: noise is added, a window is applied, and then lines are left out.</summary>
internal sealed record MeasuredPicture(Picture Picture, int Bandwidth)
{
    /// <summary>In each part of each coefficient.</summary>
    public double Noise { get; init; }

    public int Seed { get; init; }

    public Taper Taper { get; init; }

    /// <summary>A number in [0, 1) that chooses among the windows of the kind.</summary>
    public double Form { get; init; }

    /// <summary>So many lines are zero: of the lowest k_y, or if it is negative of the highest k_x.</summary>
    public int Missing { get; init; }

    /// <summary>Each line is exp(−Decay·k_y) times its true value, as under T2 decay.</summary>
    public double Decay { get; init; }

    /// <summary>Whether the window damps the lowest coefficients too.</summary>
    public bool IsBlurred => Taper is Taper.Hamming or Taper.Hann or Taper.Gaussian;

    public Complex[][] Coefficients()
    {
        var (m, c) = (Bandwidth, Picture.Coefficients(Bandwidth, Noise, Seed));

        // The noise of a complex picture has an imaginary part too.
        var more = new Picture([]).Coefficients(m, Picture.Phase is null ? 0 : Noise, Seed + 1);
        Complex Entry(int i, int j) =>
            i < Missing || 2 * m - j < -Missing
                ? 0
                : (c[i][j] + Complex.ImaginaryOne * more[i][j])
                    * Gain(1.0 * (j - m) / m, 1.0 * (i - m) / m)
                    * Math.Exp(Decay * (m - i));
        return [.. c.Select((row, i) => row.Select((_, j) => Entry(i, j)).ToArray())];
    }

    public override string ToString() =>
        Invariant(
            $"{Picture}\nM = {Bandwidth}, noise {Noise:R} of seed {Seed}, window {Taper} of form {Form:R}, decay {Decay:R}, {Missing} lines missing"
        );

    private double Gain(double x, double y)
    {
        double flat = 0.4 + 0.4 * Form;
        double Tukey(double η) => Math.Pow(double.CosPi(Math.Max(Math.Abs(η) - flat, 0) / (1.03 - flat) / 2), 2);
        return Taper switch
        {
            Taper.Tukey => Tukey(x) * Tukey(y),
            Taper.Hamming => (0.54 + 0.46 * double.CosPi(x)) * (0.54 + 0.46 * double.CosPi(y)),
            Taper.Hann => Math.Pow(double.CosPi(x / 2) * double.CosPi(y / 2), 2),
            Taper.Fermi => 1 / (1 + Math.Exp((double.Hypot(x, y) - 0.8 - 0.2 * Form) / 0.04)),
            Taper.Gaussian => Math.Exp(-(0.5 + 2 * Form) * (x * x + y * y)),
            _ => 1,
        };
    }
}
