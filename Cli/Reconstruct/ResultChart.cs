using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The picture of --plot: the partial sum beside the reconstruction, with the jumps marked.</summary>
internal static class ResultChart
{
    /// <summary>About three to a pixel.</summary>
    public const int Points = 2048;

    public static Chart Of<T>(Result<T> result)
        where T : struct, IReal<T>
    {
        double[] jumps = [.. result.Jumps.Select(jump => jump.Location.ToDouble())];
        Series[] curves =
        [
            .. Parts(result.GivenName, [.. result.Given(Points)], result),
            .. Parts("reconstruction", [.. result.Values(Points)], result)
                .Select(curve => curve with { Points = [.. BrokenAt(jumps, curve.Points)] }),
        ];
        double[] heights =
        [
            .. curves.SelectMany(curve => curve.Points).Select(point => point.Y).Where(double.IsFinite),
        ];
        var (low, high) = (heights.DefaultIfEmpty().Min(), heights.DefaultIfEmpty().Max());
        var marks = jumps.Select(jump => new Series("jumps", Stroke.Dashed, [(jump, low), (jump, high)]));
        return new(
            "reconstruction",
            $"The {result.GivenName} and the reconstruction",
            "x",
            "f(x)",
            [.. curves, .. marks]
        );
    }

    private static Series[] Parts<T>(string name, IReadOnlyList<Complex<T>> values, Result<T> result)
        where T : struct, IReal<T>
    {
        double X(int i) => result.Domain.GridPoint(i, values.Count).ToDouble();
        Series Curve(string label, Func<Complex<T>, T> part) =>
            new(label, Stroke.Line, [.. values.Select((value, i) => (X(i), part(value).ToDouble()))]);

        return result.IsReal
            ? [Curve(name, value => value.Re)]
            : [Curve($"{name}, real part", value => value.Re), Curve($"{name}, imaginary part", value => value.Im)];
    }

    private static IEnumerable<(double X, double Y)> BrokenAt(
        double[] jumps,
        IReadOnlyList<(double X, double Y)> points
    )
    {
        // A point within rounding of a jump may hold the value of either side, so it goes with the gap.
        double reach = (points[1].X - points[0].X) * 0.75;
        return points.Select(point =>
            jumps.Any(jump => Math.Abs(jump - point.X) < reach) ? (point.X, double.NaN) : point
        );
    }
}
