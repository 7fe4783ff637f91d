using Eckhoff;
using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Values on a grid.</summary>
internal static class SampleTests
{
    private const int Points = 48;
    private const double Cell = 2 * Math.PI / Points;

    [Tests]
    public static Test All =>
        Group(
            "auto/samples",
            Property(
                "a parabola that starts in the middle of a cell is found exactly",
                Gen.Choose(8, Points - 12).ToArbitrary(),
                Parabola,
                cases: 4
            ),
            Case("a sample on a jump may hold anything between its sides, at any scale", BetweenTheSides),
            Case("complex samples keep both parts", BothParts),
            Case("hints keep the strongest jump and the lowest orders", Hints),
            Case("a smooth function has no jump", Smooth),
            Case("too few samples, and NaN, are refused", Refusals),
            Case("jumps six cells apart are found, and a burst of noise is none", CloseAndNoisy),
            Case("point samples of a kink get a warning", Kink),
            Case("the transform of a trigonometric polynomial is its coefficients", Transform),
            Case("noise does not make point samples pass for a partial sum", NoisyPoints),
            Case("nor a partial sum for point samples, on a tight grid or a fine one", NoisyRinging)
        );

    private static void Parabola(int cell)
    {
        double start = (cell + 0.5) * Cell - Math.PI;
        double F(double x) => x < start ? 0 : 2 + 0.3 * (x - start) - 0.2 * (x - start) * (x - start);
        var result = FromSamples(Answer.Grid(Points).Select(F));

        AreAt(result.Jumps.Select(jump => jump.Location.Value), 1e-14, -Math.PI, start);
        double[] expected = [-F(Math.PI), 0.4 * (Math.PI - start) - 0.3, 0.4, 2, 0.3, -0.4];
        double[] found = [.. result.Jumps.SelectMany(jump => jump.Magnitudes).Select(a => a.Re.Value)];
        Assert.AtMost(1e-11, expected.Select((a, i) => Math.Abs(found[i] - a)));
        Assert.AtMost(1e-10, Answer.Grid(7).Select(x => Math.Abs(result.ValueAt(x).Re.Value - F(x))));
        Assert.True(result.Jumps[1].Uncertainty!.Value.Value / Cell is >= 1 and < 1.01);
    }

    private static void BetweenTheSides()
    {
        foreach (var (between, scale) in new[] { (0, 1), (-0.6, 1e-30), (0.6, 1e30) })
        {
            var result = FromSamples(Answer.Grid(Points).Select(x => scale * (x == 0 ? between : Math.Sign(x))));
            Assert.Equal((2, -Math.PI), (result.Jumps.Count, result.Jumps[0].Location.Value));
            Assert.AtMost(Cell, Math.Abs(result.Jumps[1].Location.Value));
            Assert.AtMost(1e-12, Math.Abs(result.ValueAt(0.33).Re.Value / scale - 1));
            Assert.Equal(new Diagnostic(Cause.Aliased, Points), result.Diagnostics.Single());
        }
    }

    private static void BothParts()
    {
        Complex<Real64> step = new(1, -2);
        var result = FromSamples(Answer.Grid(Points).Select(x => x > 1 ? step : default));
        Assert.AtMost(1e-12, (result.Jumps[1].Magnitudes[0] - step).Abs.Value);
    }

    private static void Hints()
    {
        var stairs = Answer
            .Grid(Points)
            .Select(x =>
                x < -1 ? 0.0
                : x < 1 ? 3
                : 1
            );
        var result = FromSamples(stairs, jumps: 1, order: 1);
        Assert.AtMost(Cell, Math.Abs(result.Jumps.Single().Location.Value + 1));
        Assert.Equal((1, 2), (result.Order, result.Jumps[0].Magnitudes.Count));
        Assert.Equal(3, Names(result.Diagnostics, Cause.Surplus).Value);
    }

    private static void Smooth() => Finds(FromSamples(Answer.Grid(64).Select(x => Math.Exp(Math.Sin(x)))), 0);

    private static void Refusals()
    {
        Fails(Failure.TooFewCoefficients, () => FromSamples([]));
        Fails(Failure.NotFinite, () => FromSamples([double.NaN, .. new double[40]]));
    }

    private static void CloseAndNoisy()
    {
        var random = new Random(1);
        double Sample(int i) => (i is >= 10 and < 16 ? 1 : 0) + (i is >= 30 and < 40 ? 0.01 * random.NextDouble() : 0);
        var result = FromSamples(Enumerable.Range(0, Points).Select(Sample));
        AreAt(
            result.Jumps.Select(jump => jump.Location.Value),
            Cell / 100,
            9.5 * Cell - Math.PI,
            15.5 * Cell - Math.PI
        );
    }

    private static void Kink()
    {
        var result = FromSamples(Answer.Grid(Points).Select(x => Math.Abs(Math.Sin((x - 1) / 2)) + Math.Cos(3 * x)));
        Assert.Equal(Points, Names(result.Diagnostics, Cause.Aliased).Value);
    }

    private static void Transform()
    {
        foreach (int count in (int[])[7, 8])
        {
            var spectrum = Samples.Transform<Real64>([
                .. Answer
                    .Grid(count)
                    .Select(x => new Complex<Real64>(Math.Cos(3 * x), x == -Math.PI ? 0 : Math.Sin(x))),
            ]);
            Assert.Equal((3, false), (spectrum.Bandwidth, spectrum.IsReal));
            double[] expected = [0.5, 0, -0.5, 0, 0.5, 0, 0.5];
            Assert.AtMost(1e-15, expected.Select((c, i) => (spectrum[i - 3] - (Real64)c).Abs.Value));
        }
    }

    private static void NoisyPoints()
    {
        foreach (double sigma in (double[])[0.03, 0.06, 0.1])
        {
            var noise = new System.Numerics.Complex[Points + 1].Noisy(_ => sigma)[1..];
            var result = FromSamples(
                Answer.Grid(Points).Zip(noise, (x, z) => (x < 1 ? x : x - Math.Tau) / Math.PI + z.Real)
            );
            Assert.True(result.Diagnostics.Any(said => said.Cause is Cause.Aliased or Cause.MaybeAliased));
            Assert.True(result.Jumps.Single().Uncertainty >= Cell);
        }
    }

    private static void NoisyRinging()
    {
        var spectrum = Spectrum.OfReal(Steps.Coefficients(24, (1, 2, 0)).Noisy(_ => 1e-3));
        foreach (int count in (int[])[49, 256])
        {
            var result = FromSamples(new Reconstruction<Real64>(spectrum, [], 0).ValuesOnGrid(count));
            Assert.True(result.Jumps.Single().Uncertainty < 0.01);
        }
    }
}
