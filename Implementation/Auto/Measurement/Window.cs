namespace Eckhoff.Auto;

/// <summary>What a window does to a jump, which decides whether it is undone and what is said of it.</summary>
internal enum Effect
{
    None,

    /// <summary>It leaves the low coefficients alone, as no function's own shape would.</summary>
    Filter,

    /// <summary>It damps every coefficient, as a steep front would too.</summary>
    Blur,

    /// <summary>Either of those, as its unknowns turn out.</summary>
    Free,

    Aliasing,

    /// <summary>It is no measurement: the function has a peak or a cusp, and no jump.</summary>
    Singularity,
}

/// <summary>An unknown of a window: its range, and the values to start from, of which the first is the mildest.</summary>
/// <remarks>The fit stalls at the end of a range, so the usual values lie inside it.</remarks>
internal sealed record Setting(double Least, double Most, params double[] Starts);

/// <summary>A family of factors H(η; θ) on the coefficients, for η = k/M, with a few unknowns θ.</summary>
/// <param name="Name">As it follows "as by".</param>
/// <param name="Effect">What it does to a jump.</param>
/// <param name="Gain">The real factor.</param>
/// <param name="Settings">The unknowns.</param>
internal sealed record Window(
    string Name,
    Effect Effect,
    Func<double, double[], double> Gain,
    params Setting[] Settings
)
{
    /// <summary>The most unknowns that a search gives it, if it can take more.</summary>
    public int Longest { get; init; }

    public static Window None { get; } = new("", Effect.None, (_, _) => 1);

    /// <summary>The aliasing of a step, for a series that has no exact form of it.</summary>
    public static Window Aliasing { get; } =
        new("", Effect.Aliasing, (η, θ) => 1 / Sinc(η * Math.Sqrt(θ[0])), SampledBasis.Rise);

    /// <summary>With a phase, it turns a jump into a power θ_0 of the distance, rounded off over θ_1/π cells.</summary>
    public static Window Singularity { get; } =
        new(
            "",
            Effect.Singularity,
            (η, θ) => Math.Pow(η, -θ[0]) * Math.Exp(-θ[1] * η),
            new(-4, 4, 0.5, 1.5, -1, -2),
            new(-1, 60, 0, 5)
        );

    /// <summary>The windows that are tried. Others are met by the nearest, a narrower band or a <see cref="FreeGain"/>.</summary>
    public static IReadOnlyList<Window> All { get; } =
    [
        None,
        new("an exponential window", Effect.Blur, (η, θ) => Math.Exp(-θ[0] * η), new Setting(0, 60, 0, 1, 3, 9)),
        new("a Gaussian window", Effect.Blur, (η, θ) => Math.Exp(-θ[0] * η * η), new Setting(0, 900, 0, 1, 3, 9, 36)),
        new(
            "a tanh profile",
            Effect.Blur,
            (η, θ) => η == 0 ? 1 : θ[0] * η / Math.Sinh(θ[0] * η),
            new Setting(0.1, 60, 1, 4, 16)
        ),
        new("Fejér's factors", Effect.Blur, (η, θ) => 1 - θ[0] * η, new Setting(0.9, 1.1, 1)),
        new("a sinc window", Effect.Blur, (η, θ) => Sinc(Math.PI * θ[0] * η), new Setting(0.2, 1.1, 0.5, 1)),
        new("a Kaiser window", Effect.Blur, Kaiser, new Setting(0.5, 12, 2, 5)),
        new("a cosine window", Effect.Blur, Cosine, new(0.5, 1.1, 0.96), new(-0.1, 0.3, 0.01, 0.16), new(0.9, 1.1, 1)),
        new("a half-cosine window", Effect.Blur, (η, θ) => double.CosPi(θ[0] * η / 2), new Setting(0.9, 1.1, 1)),
        new("a Parzen window", Effect.Blur, Parzen, new Setting(0.9, 1.1, 1)),
        new(
            "an exponential filter",
            Effect.Filter,
            (η, θ) => Math.Exp(-Math.Pow(θ[0] * η, θ[1])),
            new(0.3, 8, 0.7, 1.1, 1.3, 1.6, 2.4),
            new(2.5, 64, 8, 4, 20)
        ),
        new(
            "a Butterworth filter",
            Effect.Filter,
            (η, θ) => 1 / (1 + Math.Pow(θ[0] * η, θ[1])),
            new(0.5, 8, 1.2, 2),
            new(3.5, 40, 8)
        ),
        new("a Tukey window", Effect.Filter, Tukey, new(0.1, 0.97, 0.9, 0.7, 0.45), new(0.98, 1.1, 1)),
        new("a Fermi filter", Effect.Filter, Fermi, new(0.3, 1.2, 0.95, 0.8, 0.6), new(0.003, 0.1, 0.04)),
    ];

    /// <summary>Every combination of the starting values, the mildest first.</summary>
    public IEnumerable<double[]> Starts =>
        Settings.Aggregate<Setting, IEnumerable<double[]>>(
            [
                [],
            ],
            (starts, setting) => starts.SelectMany(_ => setting.Starts, (start, value) => (double[])[.. start, value])
        );

    /// <summary>The response that the caller has stated, at k = 0..M.</summary>
    public static Window Stated(double[] gains) =>
        new("", Effect.None, (η, _) => gains[(int)Math.Round(η * (gains.Length - 1))]);

    private static double Sinc(double x) => x == 0 ? 1 : Math.Sin(x) / x;

    /// <summary>The windows of Hann, Hamming and Blackman.</summary>
    private static double Cosine(double η, double[] θ) =>
        1 - θ[0] * Math.Pow(double.SinPi(θ[2] * η / 2), 2) - θ[1] * Math.Pow(double.SinPi(θ[2] * η), 2);

    /// <summary>The cubic B-spline.</summary>
    private static double Parzen(double η, double[] θ) =>
        2 * Math.Pow(Math.Max(0, 1 - θ[0] * η), 3) - Math.Pow(Math.Max(0, 1 - 2 * θ[0] * η), 3);

    private static double Tukey(double η, double[] θ) =>
        (1 + double.CosPi(Math.Clamp((η - θ[0]) / (θ[1] - θ[0]), 0, 1))) / 2;

    private static double Fermi(double η, double[] θ) =>
        (1 + Math.Exp(-θ[0] / θ[1])) / (1 + Math.Exp((η - θ[0]) / θ[1]));

    /// <summary>I_0(β√(1 − η²))/I_0(β), by the power series.</summary>
    private static double Kaiser(double η, double[] θ)
    {
        var (sum, whole, term, power) = (1.0, 1.0, 1.0, 1.0);
        for (int m = 1; term > 1e-17; m++)
        {
            (term, power) = (term * θ[0] * θ[0] / (4 * m * m), power * (1 - η * η));
            (sum, whole) = (sum + term * power, whole + term);
        }

        return sum / whole;
    }
}
