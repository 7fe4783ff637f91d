using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.AddedMethods.Answers;

namespace EckhoffSpec.Tests.AddedMethods;

/// <summary>Point samples of a sharp function.</summary>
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
            Case("a sample on a jump may hold the mean of its sides", MeanOfTheSides),
            Case("complex samples keep both parts", BothParts),
            Case("hints keep the strongest jump and the lowest orders", Hints),
            Case("a smooth function has no jump", Smooth),
            Case("too few samples, and NaN, are refused", Refusals)
        );

    private static void Parabola(int cell)
    {
        double start = (cell + 0.5) * Cell - Math.PI;
        double F(double x) => x < start ? 0 : 2 + 0.3 * (x - start) - 0.2 * (x - start) * (x - start);
        var result = FromSamples(Answer.Grid(Points).Select(F));

        AreAt(result.Jumps.Select(jump => jump.Location.Value), 1e-14, -Math.PI, start);
        double[] expected = [-F(Math.PI), 0.4 * (Math.PI - start) - 0.3, 0.4, 2, 0.3, -0.4];
        double[] found = [.. result.Jumps.SelectMany(jump => jump.Magnitudes).Select(a => a.Re.Value)];
        Assert.AtMost(1e-11, expected.Select((a, i) => Math.Abs(found[i] - a)).Max());
        Assert.AtMost(1e-10, Answer.Grid(7).Max(x => Math.Abs(result.ValueAt(x).Re.Value - F(x))));
        Assert.Equal(Cell, result.Jumps[1].Uncertainty!.Value.Value);
    }

    private static void MeanOfTheSides()
    {
        var result = FromSamples(Answer.Grid(Points).Select(x => (double)Math.Sign(x)));
        Assert.Equal(2, result.Jumps.Count);
        Assert.Equal(-Math.PI, result.Jumps[0].Location.Value);
        Assert.AtMost(Cell, Math.Abs(result.Jumps[1].Location.Value));
        Assert.AtMost(1e-12, Math.Abs(result.ValueAt(0.33).Re.Value - 1));
        Says(result.Warnings.Single(), "point samples", "within a cell");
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
        Says(result.Warnings[^1], "show 3 jump(s)");
    }

    private static void Smooth() => Finds(FromSamples(Answer.Grid(64).Select(x => Math.Exp(Math.Sin(x)))), 0);

    private static void Refusals()
    {
        Fails(Failure.TooFewCoefficients, () => FromSamples([]));
        Fails(Failure.NotFinite, () => FromSamples([double.NaN, .. new double[40]]));
    }
}
