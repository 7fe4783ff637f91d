using Eckhoff.Auto;
using Eckhoff.Numbers;
using EckhoffSpec.Spec.Auto;
using static Eckhoff.Reconstruct;
using static EckhoffSpec.Tests.Implementation.Answers;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Values on a grid: their ends, their kinks and their scale.</summary>
internal static class GridTests
{
    [Tests]
    public static Test All =>
        Group(
            "auto/grids",
            Case("a plain sum of an even number of samples passes through them", Interpolates),
            Case("a repeated end is found at any scale, beside a jump, and in an even function", RepeatedEnd),
            Case("samples of |sin x| have two kinks, wherever the grid lies", RectifiedSine),
            Case("values near the largest double give the same jumps", HugeValues)
        );

    private static void Interpolates()
    {
        double[] values = [.. Enumerable.Range(0, 34).Select(i => 20 + Math.Sin(i * i))];
        var result = FromSamples(values, jumps: 0);
        Assert.AtMost(1e-12, result.ValuesOnGrid(34).Zip(values, (found, given) => Math.Abs(found.Re.Value - given)));
    }

    private static void RepeatedEnd()
    {
        static bool Repeats(int cells, Func<double, double> f) =>
            Samples.RepeatsFirst<Real64>([
                .. Enumerable
                    .Range(0, cells + 1)
                    .Select(i => new Complex<Real64>(f(Math.Tau * (i % cells) / cells), 0)),
            ]);
        Assert.True(Repeats(100, x => 1e6 * Math.Sin(x + 1)));
        Assert.True(Repeats(100, x => 1e-9 * ((x + 2) % Math.Tau)));
        Assert.True(Repeats(17, Math.Cos));
    }

    private static void RectifiedSine()
    {
        foreach (
            var (count, shift) in from n in (int[])[64, 100, 127, 256, 1000]
            from s in (double[])[0, 0.3]
            select (n, s)
        )
        {
            var result = FromSamples(Answer.Grid(count).Select(x => Math.Abs(Math.Sin(x - shift))));
            AreAt(result.Jumps.Select(jump => jump.Location.Value), Math.Tau / count, shift, shift - Math.PI);
            Assert.AtMost(2 * Math.Tau / count, result.Jumps.Select(jump => jump.Magnitudes[0].Abs.Value));
        }
    }

    private static void HugeValues()
    {
        var result = FromSamples(Answer.Grid(256).Select(x => x is > -1 and < 2 ? 1e306 : -1e306));
        AreAt(result.Jumps.Select(jump => jump.Location.Value), Math.Tau / 256, -1, 2);
        Assert.AtMost(
            1e-9,
            [Math.Abs(result.ValueAt(0).Re.Value / 1e306 - 1), result.ValueUncertainty!.Value.Value / 1e306]
        );
    }
}
