using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Generators.Measured;

/// <summary>Gaussian terms of the size Level·k^(−Colour) in each part of each coefficient. Colour 0 is white.</summary>
internal sealed record RandomSeries(double Level, double Colour)
{
    public override string ToString() => Invariant($"{Level}·k^-{Colour}");
}

/// <summary>How a function became data. The steps apply in the order of the properties, and each may be absent.</summary>
/// <param name="Bandwidth">M, the highest k that is measured.</param>
/// <param name="Seed">Of the texture and the noise.</param>
internal sealed record Measurement(int Bandwidth, int Seed)
{
    /// <summary>Detail up to k = 4M that is part of the function, and outside the class.</summary>
    public RandomSeries? Texture { get; init; }

    /// <summary>The texture lies in a patch about this point, as in a photograph.</summary>
    public double? Patch { get; init; }

    /// <summary>The coefficients come from an FFT of so many point samples, 2M + 1 or more.</summary>
    public int? Samples { get; init; }

    public Taper? Taper { get; init; }

    public LowPass? LowPass { get; init; }

    /// <summary>Every c_k with k > 0 is turned by this angle, as by a receiver whose phase is off.</summary>
    public double? PhaseError { get; init; }

    public RandomSeries? Noise { get; init; }

    /// <summary>The function is given a complex phase, and its coefficients below −Gap·M are zeros.</summary>
    public double? Gap { get; init; }

    /// <summary>So many zeros follow the coefficients.</summary>
    public int Padding { get; init; }

    /// <summary>The data are the values of the sum on a grid, and not its coefficients.</summary>
    public bool IsOnGrid { get; init; }

    /// <summary>They are the moduli of those values.</summary>
    public bool IsModulus { get; init; }

    /// <summary>The significant digits that the data are rounded to.</summary>
    public int? Digits { get; init; }

    /// <summary>The decimal places that they are rounded to, as in a printed table.</summary>
    public int? Decimals { get; init; }

    /// <summary>π over the highest k that is measured on both sides.</summary>
    public double Cell => Math.PI / (int)(Bandwidth * (Gap ?? 1));

    /// <summary>H(k), the product of the taper, the filter and the phase error.</summary>
    public Complex Response(int k) =>
        (Taper?.At((double)Math.Abs(k) / Bandwidth) ?? 1)
        * (LowPass?.At((double)k / Bandwidth) ?? 1)
        * Complex.FromPolarCoordinates(1, Math.Sign(k) * (PhaseError ?? 0));

    /// <summary>Each step that is present: its name, its setting, and the measurement without it.</summary>
    public IEnumerable<(string Name, object? Setting, Measurement Without)> Steps =>
        new (string Name, object? Setting, Measurement Without)[]
        {
            ("texture", Texture, this with { Texture = null, Patch = null }),
            ("point samples", Samples, this with { Samples = null }),
            ("taper", Taper, this with { Taper = null }),
            ("low-pass filter", LowPass, this with { LowPass = null }),
            ("phase error", PhaseError, this with { PhaseError = null }),
            (Noise?.Colour > 0 ? "coloured noise" : "white noise", Noise, this with { Noise = null }),
            ("one-sided gap", Gap, this with { Gap = null }),
            ("padding", Padding, this with { Padding = 0 }),
            ("on a grid", null, this with { IsOnGrid = false, IsModulus = false }),
            ("modulus", null, this with { IsModulus = false }),
            ("rounding", Digits, this with { Digits = null }),
            ("decimal places", Decimals, this with { Decimals = null }),
        }.Where(step => step.Without != this);

    public override string ToString() =>
        string.Join(
            ", ",
            [
                $"M = {Bandwidth}",
                .. Steps.Select(step => Invariant($"{step.Name} {step.Setting}").Trim()),
                $"seed {Seed}",
            ]
        );
}
