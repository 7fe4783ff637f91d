using EckhoffSpec.Generators.Analytic;
using FsCheck;
using FsCheck.Fluent;
using static EckhoffSpec.Generators.Analytic.AnalyticFamily;

namespace EckhoffSpec.Generators.Measured;

/// <summary>Adds one step, with random settings, to a measurement.</summary>
internal delegate Gen<Measurement> Step(Measurement measurement);

/// <summary>Functions with measurements of them. A case shrinks to fewer steps, and then to a plainer function.</summary>
/// <param name="Steps">What every measurement has, or null for one to three steps at random.</param>
internal sealed record MeasuredFamily(params Step[]? Steps)
{
    public static MeasuredFamily Any { get; } = new(Steps: null);

    public AnalyticFamily Functions { get; init; } = Ordinary with { MaxBreaks = 4 };

    public Gen<int> Bandwidths { get; init; } = Gen.Choose(48, 128);

    public Arbitrary<MeasuredFunction> Arbitrary => Arb.From(Cases, Shrink);

    private static Step[] AllSteps =>
        [
            Textured,
            Sampled,
            Aliased,
            Tapered,
            Tapered,
            Noisy,
            Coloured,
            OneSided,
            Padded,
            OnGrid,
            Modulus,
            Rounded,
            Patchy,
            Dephased,
            Tabulated,
        ];

    private Gen<MeasuredFunction> Cases =>
        from bandwidth in Bandwidths
        from seed in Gen.Choose(0, (1 << 24) - 1)
        from steps in Steps is null
            ? Gen.Choose(1, 3).SelectMany(count => Gen.Elements(AllSteps).ArrayOf(count))
            : Gen.Constant(Steps)
        from measurement in steps.Aggregate(Gen.Constant(new Measurement(bandwidth, seed)), (so, step) =>
            so.SelectMany(m => step(m))
        )
        from function in FunctionsFor(measurement)
        select new MeasuredFunction(function, measurement);

    /// <summary>The first piece is zero and the others are positive, as in a magnitude image.</summary>
    private Gen<AnalyticFunction> OnZeroBackground =>
        (Functions with { MinBreaks = 2 })
            .Arbitrary.Generator.Select(f => new AnalyticFunction(
                f.Pieces.Select(
                    (piece, j) =>
                        piece with
                        {
                            Shape =
                                j == 0
                                    ? new(Form.Constant, 0, 0, 0, 0)
                                    : piece.Shape with
                                    {
                                        Level = 2 + piece.Shape.Level,
                                        Height = piece.Shape.Height / 4,
                                    },
                        }
                )
            ))
            .Where(f =>
                Functions.Contains(f) && MeasuredFunction.Grid(256).All(x => f.ValueAt<Eckhoff.Numbers.Real64>(x) >= 0)
            );

    /// <summary>From a thousandth to a third of the coefficients of a unit jump, and falling as fast or faster.</summary>
    public static Gen<Measurement> Textured(Measurement m) =>
        from level in Logarithmic(1e-4, 4e-2)
        from colour in Uniform(1, 1.5)
        select m with
        {
            Texture = new(level, colour),
        };

    /// <summary>Texture in one part of the period only. Its spectrum may be as level as that of noise.</summary>
    public static Gen<Measurement> Patchy(Measurement m) =>
        from level in Logarithmic(1e-5, 2e-3)
        from colour in Uniform(0, 0.5)
        from centre in Uniform(-Math.PI, Math.PI)
        select m with
        {
            Texture = new(level, colour),
            Patch = centre,
        };

    /// <summary>All of the FFT of point samples.</summary>
    public static Gen<Measurement> Sampled(Measurement m) =>
        from extra in Gen.Choose(1, 2)
        from isOnGrid in Gen.Elements(true, true, false)
        select m with
        {
            Samples = 2 * m.Bandwidth + extra,
            IsOnGrid = m.IsOnGrid || isOnGrid,
        };

    /// <summary>The first part of a longer FFT.</summary>
    public static Gen<Measurement> Aliased(Measurement m) =>
        Logarithmic(2.5, 64).Select(factor => m with { Samples = (int)(factor * m.Bandwidth) });

    public static Gen<Measurement> Tapered(Measurement m) =>
        from window in Gen.OneOf(
            Gen.Elements(Window.Exponential, Window.Tukey, Window.Fermi),
            Gen.Elements(Taper.Listed)
        )
        from strength in Uniform(0, 1)
        select m with
        {
            Taper = new(window, strength),
        };

    /// <summary>A window for which the auto method has no family.</summary>
    public static Gen<Measurement> Unlisted(Measurement m) =>
        Gen.Elements(Enum.GetValues<Window>().Except(Taper.Listed)).SelectMany(window => Under(window)(m));

    /// <summary>The exponential filter of a spectral solver.</summary>
    public static Gen<Measurement> Filtered(Measurement m) => Under(Window.Exponential)(m);

    public static Step Under(Window window) =>
        m => Uniform(0, 1).Select(strength => m with { Taper = new(window, strength) });

    public static Gen<Measurement> Causal(Measurement m) =>
        from poles in Gen.Choose(1, 4)
        from corner in Logarithmic(0.3, 3)
        select m with
        {
            LowPass = new(poles, corner),
        };

    /// <summary>From a tenth of a degree to ten degrees, either way.</summary>
    public static Gen<Measurement> Dephased(Measurement m) =>
        from degrees in Logarithmic(0.1, 10)
        from sign in Gen.Elements(-1, 1)
        select m with
        {
            PhaseError = sign * double.DegreesToRadians(degrees),
        };

    /// <summary>Up to 0.1 in each value of the sum.</summary>
    public static Gen<Measurement> Noisy(Measurement m) =>
        Logarithmic(1e-5, 0.1).Select(size => m with { Noise = new(size / Math.Sqrt(4 * m.Bandwidth), 0) });

    public static Gen<Measurement> Coloured(Measurement m) =>
        from level in Logarithmic(1e-6, 1e-2)
        from colour in Uniform(0.25, 1)
        select m with
        {
            Noise = new(level, colour),
        };

    public static Gen<Measurement> OneSided(Measurement m) => Uniform(0.4, 0.8).Select(gap => m with { Gap = gap });

    public static Gen<Measurement> Padded(Measurement m) =>
        Gen.Choose(m.Bandwidth / 4, 3 * m.Bandwidth).Select(padding => m with { Padding = padding });

    public static Gen<Measurement> OnGrid(Measurement m) => Gen.Constant(m with { IsOnGrid = true });

    public static Gen<Measurement> Modulus(Measurement m) => Gen.Constant(m with { IsOnGrid = true, IsModulus = true });

    public static Gen<Measurement> Rounded(Measurement m) =>
        Gen.Choose(4, 9).Select(digits => m with { Digits = digits });

    public static Gen<Measurement> Tabulated(Measurement m) =>
        Gen.Choose(4, 7).Select(places => m with { Decimals = places });

    /// <summary>
    /// A case with one thing drawn again: a step, the seed or the function. It keeps to the family's steps, and to four.
    /// </summary>
    public MeasuredFunction Near(MeasuredFunction data, Random random)
    {
        var (m, steps) = (data.Measurement, data.Measurement.Steps.ToArray());
        var fewer = steps.Length > 3 ? steps[random.Next(steps.Length)].Without : m;
        var stepped = Gen.Elements(Steps ?? AllSteps).SelectMany(step => step(fewer));
        var measurement = m is { Noise: null, Texture: null }
            ? stepped
            : Gen.OneOf(stepped, Gen.Constant(m with { Seed = random.Next(1 << 24) }));
        var near =
            from next in measurement
            from function in (next.IsModulus && !m.IsModulus) || random.Next(4) == 0
                ? FunctionsFor(next)
                : Gen.Constant(data.Function)
            select new MeasuredFunction(function, next);
        return near.Sample(1, new Rnd((ulong)random.NextInt64()), 10).Single();
    }

    private Gen<AnalyticFunction> FunctionsFor(Measurement m) =>
        m.IsModulus ? OnZeroBackground : Functions.Arbitrary.Generator;

    private static Gen<double> Logarithmic(double low, double high) =>
        Uniform(Math.Log(low), Math.Log(high)).Select(Math.Exp);

    /// <summary>A plainer function may be negative, and its modulus would have other jumps.</summary>
    private IEnumerable<MeasuredFunction> Shrink(MeasuredFunction c) =>
        c
            .Measurement.Steps.Select(step => new MeasuredFunction(c.Function, step.Without))
            .Concat(
                c.Measurement.IsModulus
                    ? []
                    : Functions.Shrink(c.Function).Select(f => new MeasuredFunction(f, c.Measurement))
            );
}
