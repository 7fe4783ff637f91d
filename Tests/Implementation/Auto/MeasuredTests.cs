using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Generators.Analytic;
using EckhoffSpec.Generators.Measured;
using EckhoffSpec.Spec.Auto;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;
using Complex = System.Numerics.Complex;
using Window = EckhoffSpec.Generators.Measured.Window;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Each kind of measurement is recognised, and undone as far as it can be.</summary>
internal static class MeasuredTests
{
    private static readonly AnalyticFunction Pulse = new([
        new(-2.13, new(Form.Cosine, 1.2, 0.2, 0.1, 0.3)),
        new(0.37, new(Form.Constant, 0, 0, 0, 0)),
    ]);

    private static readonly Measurement Plain = new(Bandwidth: 64, Seed: 1);

    /// <summary>The bound on the values is a share of the error of the plain sum.</summary>
    private static readonly (Measurement Measurement, Cause[] Causes, double Location, double Values)[] Kinds =
    [
        (Plain, [], 1e-12, 1e-9),
        (Plain with { Taper = new(Window.Exponential, 0.37) }, [Cause.Damped], 1e-10, 1e-7),
        (Plain with { Bandwidth = 128, Taper = new(Window.Exponential, 0) }, [Cause.Damped], 1e-10, 1e-6),
        (Plain with { Bandwidth = 32, Taper = new(Window.Exponential, 1) }, [Cause.Damped], 1e-5, 1e-3),
        (Plain with { Taper = new(Window.Tukey, 0.5), IsOnGrid = true }, [Cause.Damped], 1e-9, 1e-6),
        (Plain with { Taper = new(Window.Fermi, 0.5) }, [Cause.Damped], 1e-6, 1e-3),
        (Plain with { Taper = new(Window.Lanczos, 0) }, [Cause.Damped, Cause.Blurred], 1e-9, 1e-3),
        (Plain with { Taper = new(Window.Lanczos, 0), Noise = new(3e-6, 0) }, [Cause.Damped, Cause.Blurred], 1e-3, 0.3),
        (Plain with { Gap = 0.5 }, [Cause.OneSided], 1e-8, 1e-5),
        (Plain with { Padding = 100, IsOnGrid = true }, [Cause.Padded], 1e-12, 1e-9),
        (Plain with { IsOnGrid = true, IsModulus = true }, [Cause.Modulus], 1e-10, 1e-7),
        (Plain with { Samples = 130, IsOnGrid = true }, [Cause.Aliased], Math.PI / 130, 1e-8),
        (Plain with { Samples = 129 }, [Cause.Aliased], Math.PI / 129, 1e-8),
        (Plain with { Samples = 1000 }, [Cause.Aliased], Math.PI / 1000, 1e-8),
        (
            Plain with
            {
                Samples = 129,
                Taper = new(Window.Tukey, 0.3),
            },
            [Cause.Damped, Cause.Aliased],
            Math.PI / 129,
            0.2
        ),
        (
            new(200, Seed: 1)
            {
                Samples = 401,
                Noise = new(3e-3, 0),
                IsOnGrid = true,
            },
            [Cause.MaybeAliased],
            0.016,
            0.3
        ),
        (Plain with { Bandwidth = 128, Noise = new(2e-4, 0) }, [], 2e-3, 0.3),
    ];

    [Tests]
    public static Test All =>
        Group(
            "auto/measured",
            Group("kinds", Kinds.Select(kind => Case($"{kind.Measurement}", () => IsUndone(kind)))),
            Case("texture that drowns the jumps leaves the plain sum, and is not dropped as noise", Texture),
            Case("thin lines with no jump beside them are not dropped as noise", ThinLines),
            Case("a doubtful fit of a narrow band does not replace the rest", DoubtfulBand),
            Case("the value uncertainty allows for rounded digits that pass for white noise", RoundedDigits),
            Case("jumps that noise leaves vague are not blamed on close pairs", VagueInNoise),
            Case("a gain does not trade its level for the sizes of the jumps", Level),
            Case("upper coefficients that are halved do not halve the jumps", Halved),
            Case("a front that the sum resolves stays smooth, unless jumps are asked for", SmoothFront),
            Case("point masses are named, alone or beside jumps", PointMasses),
            Case("a spectrum may lack its right side too", RightSide),
            Case("a tone above the noise is kept", ToneInNoise),
            Case("the coefficients of a Chebyshev interpolant give the jump to within a cell", Interpolant),
            Case("the sampled basis is the transform of the samples", SampledCoefficients),
            Case("a last value that repeats the first is told from one that is equal to it", RepeatedEnd)
        );

    private static void IsUndone((Measurement Measurement, Cause[] Causes, double Location, double Values) kind)
    {
        var (m, answer) = (kind.Measurement, new MeasuredAnswer(new(Pulse, kind.Measurement)));
        var said = answer.Result.Diagnostics;
        Assert.Equal(
            string.Join(' ', kind.Causes),
            string.Join(
                ' ',
                said.Select(one => one.Cause)
                    .Where(cause => m.Noise is null || cause is not (Cause.WhiteNoise or Cause.Hidden or Cause.Vague))
            )
        );
        Assert.True(m.Noise is null || m.Taper is not null || said.Any(one => one.Cause == Cause.WhiteNoise));
        foreach (var one in said)
        {
            double? truth = one.Cause switch
            {
                Cause.Aliased or Cause.MaybeAliased when m.Taper is null => m.Samples,
                Cause.Padded => m.Bandwidth,
                Cause.OneSided => -m.Gap * m.Bandwidth,
                _ => null,
            };
            Assert.Equal(truth ?? one.Value, one.Value);
        }

        AreAt(answer.Result.Jumps.Select(jump => jump.Location.Value), kind.Location, -2.13, 0.37);
        Assert.AtMost(kind.Values, answer.HarmRatio);
        Assert.AtMost(1, Math.Max(answer.Jumps.Error, answer.ValueRatio));
    }

    private static void Texture()
    {
        var answer = new MeasuredAnswer(new(Pulse, Plain with { Texture = new(0.15, 1) }));
        Assert.AtMost(1e-12, Math.Abs(answer.HarmRatio - 1));
        Assert.True(answer.Jumps.HasDoubts);
    }

    private static void ThinLines()
    {
        var random = new Random(1);
        double[] places = [.. Enumerable.Range(0, 30).Select(_ => 2 * Math.PI * random.NextDouble())];
        Complex Lines(int k) => places.Select(x => Complex.FromPolarCoordinates(0.01, -k * x)).Aggregate(Complex.Add);
        Complex[] row = [10, 0.5, .. Enumerable.Range(2, 63).Select(Lines)];
        double plain = 2 * row.Sum(c => c.Real) - 10;
        Assert.AtMost(1e-12, Math.Abs(Auto(row).ValueAt(0).Re.Value - plain));
    }

    private static void DoubtfulBand()
    {
        AnalyticFunction bump = new([
            new(-Math.PI, new(Form.Constant, 0, 0, 0, 0)),
            new(-1.5666, new(Form.Gaussian, 1.5222, 0.4573, 0.7959, 0.9467)),
        ]);
        var measurement = Plain with
        {
            Bandwidth = 115,
            Taper = new(Window.Exponential, 0.81),
            Padding = 87,
            IsOnGrid = true,
            IsModulus = true,
        };
        Assert.AtMost(1.05, new MeasuredAnswer(new(bump, measurement)).HarmRatio);
    }

    private static void RoundedDigits() =>
        Assert.AtMost(
            1,
            from bandwidth in (int[])[64, 96, 128]
            from digits in (int[])[4, 5, 6, 8]
            select new MeasuredAnswer(new(Pulse, Plain with { Bandwidth = bandwidth, Digits = digits })).ValueRatio
        );

    private static void VagueInNoise()
    {
        var result = MeasuredAnswer.Run(new(Pulse, Plain with { Bandwidth = 256, Noise = new(6e-3, 0) }));
        Names(result.Diagnostics, Cause.Vague);
        Assert.True(result.Diagnostics.All(said => said.Cause != Cause.Crowded));
    }

    /// <summary>The smooth part rules the coefficients below the window, so they cannot pin a gain of high degree.</summary>
    private static void Level()
    {
        AnalyticFunction wavy = new([
            new(-0.409, new(Form.ExpSine, 0.9, -1.126, 0.936, 0.691)),
            new(2.459, new(Form.Constant, 0.957, 0, 0, 0)),
        ]);
        var answer = new MeasuredAnswer(new(wavy, Plain with { Bandwidth = 53, Taper = new(Window.Tukey, 0.514) }));
        Assert.AtMost(0.5, answer.HarmRatio);
    }

    private static void Halved()
    {
        var result = Auto(Pulse.Coefficients(256).Select((c, k) => k > 64 ? c / 2 : c));
        Assert.AtMost(1e-8, Math.Abs(result.Jumps[0].Magnitudes[0].Re.Value - Pulse.Magnitude(0, 0)));
        Assert.AtMost(64, result.Diagnostics.Single(said => said.Cause == Cause.Damped).Value);
    }

    private static void SmoothFront()
    {
        double[] values = [.. Answer.Grid(256).Select(x => Math.Tanh(Math.Sin(x) / 0.1))];
        var result = FromSamples(values);
        Assert.Equal(0, result.Jumps.Count);
        Assert.AtMost(1e-6, Math.Abs(result.ValueAt(0.05).Re.Value - Math.Tanh(Math.Sin(0.05) / 0.1)));
        AreAt(FromSamples(values, jumps: 2).Jumps.Select(jump => jump.Location.Value), 1e-6, 0, Math.PI);
    }

    private static void PointMasses()
    {
        Complex[] mass = [.. Enumerable.Range(0, 65).Select(k => Complex.FromPolarCoordinates(0.02, -k))];
        Fails(Failure.ModelMismatch, () => Auto(mass), "do not decay", "point masses");
        Names(Auto(Pulse.Coefficients(64).Zip(mass, Complex.Add)).Diagnostics, Cause.NoDecay);
    }

    private static void RightSide()
    {
        var c = Pulse.Coefficients(64);
        var cut = Enumerable
            .Range(-64, 129)
            .Select(k => k > 32 ? 0 : Complex.ImaginaryOne * (k < 0 ? Complex.Conjugate(c[-k]) : c[k]));
        Assert.Equal(new Diagnostic(Cause.OneSided, 32), Auto(Spectrum.OfComplex(cut)).Diagnostics.Single());
    }

    private static void ToneInNoise()
    {
        var result = Auto(Pulse.Coefficients(128).Noisy(_ => 1e-5).Select((c, k) => k == 90 ? c + 1e-3 : c));
        Names(result.Diagnostics, Cause.WhiteNoise);
        Assert.AtMost(5e-4, Math.Abs(result.ValueAt(2 * Math.PI / 3).Re.Value - 2e-3));
    }

    private static void Interpolant()
    {
        const int degree = 40;
        static double F(double x) => Math.Exp(x) + (x > 0.23 ? 1 : 0);
        static double Half(int i) => i % degree == 0 ? 0.5 : 1;
        var nodes = Enumerable.Range(0, degree + 1);
        var result = FromChebyshev(
            nodes.Select(n =>
                2
                * Half(n)
                / degree
                * nodes.Sum(j => Half(j) * F(double.CosPi((double)j / degree)) * double.CosPi((double)n * j / degree))
            )
        );
        Assert.AtMost(result.Jumps.Single().Uncertainty!.Value.Value, Math.Abs(result.Jumps[0].Location.Value - 0.23));
        Assert.AtMost(1e-9, Math.Abs(result.ValueAt(0.6).Re.Value - F(0.6)));
        Assert.Equal(new Diagnostic(Cause.Aliased, 2 * degree), result.Diagnostics.Single());
    }

    /// <summary>In the middle of a cell no sample is blended.</summary>
    private static void SampledCoefficients()
    {
        const int count = 21;
        Jump<Real64> jump = new(2 * Math.PI * 6.5 / count - Math.PI, [new(1, 0), new(-2, 0), new(0.5, 0), new(3, 0)]);
        var expected = Samples.Transform<Real64>([
            .. Answer.Grid(count).Select(x => new SingularPart<Real64>([jump]).ValueAt(x)),
        ]);
        foreach (double? offset in (double?[])[0, null])
        {
            var found = new SampledBasis(IsReal: false, count, offset).Coefficients([jump], count / 2);
            Assert.AtMost(1e-13, found.Select((c, k) => (c - expected[k]).Abs.Value));
        }
    }

    private static void RepeatedEnd()
    {
        static bool Repeats(Func<int, double> value) =>
            Samples.RepeatsFirst<Real64>([.. Enumerable.Range(0, 101).Select(i => new Complex<Real64>(value(i), 0))]);
        Assert.True(Repeats(i => Math.Sin(Math.Tau * i / 100 + 1)));
        Assert.True(Repeats(i => Math.Cos(Math.Tau * i / 100)));
        Assert.True(!Repeats(i => Math.Cos(Math.Tau * (i + 0.5) / 101)));
        Assert.True(!Repeats(i => Math.Sin(Math.Tau * i / 101 + 1)));
        Assert.True(!Repeats(i => i is > 20 and < 50 ? 1 : 0));
    }
}
