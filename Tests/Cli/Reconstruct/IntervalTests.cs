using System.Numerics;
using static System.FormattableString;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>
/// Functions on an interval, whose ends are no jumps: half-range series, and values at Chebyshev points.
/// </summary>
internal static class IntervalTests
{
    private const int M = 160;
    private const int Grid = 50;

    private static readonly string[] Series = ["cosine", "sine"];
    private static readonly string[] Hints = ["", "--jumps 2"];
    private static readonly string[] Points = ["extrema-down", "extrema-up", "roots-down", "roots-up"];
    private static readonly bool[] Either = [true, false];

    [Tests]
    public static Test All =>
        Group(
            "reconstruct intervals",
            Group(
                "half range",
                from basis in Series
                from factor in new Complex[] { 1, new(0.6, -1.1) }
                from hint in Hints
                select Case($"{basis} {(factor == 1 ? "real" : "complex")} {hint}".Trim(), () =>
                    HalfRange(new(3.5, 0.75, factor), basis, hint)
                )
            ),
            Group(
                "Chebyshev points",
                from points in Points
                from hasPositions in Either
                select Case($"{points} {(hasPositions ? "from x" : "by flag")}", () => AtPoints(points, hasPositions))
            ),
            Case("a sharp function at Chebyshev points has its jumps to a cell", Sharp)
        );

    /// <summary>The ramp stands on 1, so that the odd extension jumps at both ends.</summary>
    private static void HalfRange(Ramp f, string basis, string hint)
    {
        Complex Integral(int n)
        {
            var s = new Complex(0, Math.PI * n / f.Length);
            Complex Primitive(double x) => Complex.Exp(s * (x - f.Start)) * (f.Line(x) / s - f.Slope / (s * s));
            return n == 0 ? f.Integral(0) + f.Length : Primitive(f.V) - Primitive(f.U) + (Math.Pow(-1, n) - 1) / s;
        }

        var series =
            basis == "sine"
                ? Enumerable.Range(1, M).Select(n => (Integral(n) - Integral(-n)) / Complex.ImaginaryOne / f.Length)
                : Enumerable.Range(0, M).Select(n => (Integral(n) + Integral(-n)) / f.Length);
        Check(
            f,
            series.Select(c => f.Factor == 1 ? Invariant($"{c.Real}") : Invariant($"({c.Real},{c.Imaginary})")),
            $"--basis {basis} --domain 3.5,4.25 {hint}",
            pedestal: 1
        );
    }

    private static void AtPoints(string points, bool hasPositions)
    {
        var f = new Ramp(3.5, 0.75, 1);
        double[] a = [.. Enumerable.Range(0, M).Select(n => f.Chebyshev(n).Real / (n == 0 ? 2 : 1))];
        var angles = Enumerable
            .Range(0, M)
            .Select(j => points.StartsWith('r') ? Math.PI * (j + 0.5) / M : Math.PI * j / (M - 1));
        var lines =
            from angle in points.EndsWith('p') ? angles.Reverse() : angles
            let value = a.Select((term, n) => term * Math.Cos(n * angle)).Sum()
            select hasPositions
                ? Invariant($"{f.Start + f.Length * (1 + Math.Cos(angle)) / 2},{value}")
                : Invariant($"{value}");
        Check(
            f,
            lines,
            "--basis chebyshev --samples" + (hasPositions ? "" : $" --points {points} --domain 3.5,4.25"),
            pedestal: 0
        );
    }

    private static void Sharp()
    {
        var f = new Ramp(-1, 2, 1);
        var lines = Enumerable
            .Range(0, M)
            .Select(j => Math.Cos(Math.PI * (j + 0.5) / M))
            .Select(x => Invariant($"{x},{f.At(x).Real}"));
        var jumps = Reconstructing.RunOn(lines, "--basis chebyshev --samples --json").Json().Items("jumps");
        Assert.Equal(2, jumps.Length);
        foreach (var (jump, location) in jumps.Zip([f.U, f.V]))
        {
            Assert.AtMost(jump.Number("uncertainty"), Math.Abs(jump.Number("location") - location));
            Assert.AtMost(2 * Math.PI / M, jump.Number("uncertainty"));
        }
    }

    private static void Check(Ramp f, IEnumerable<string> lines, string flags, double pedestal)
    {
        var result = Reconstructing.RunOn(lines, $"{flags} --json --grid {Grid}").Json();
        Assert.Equal(2, result.Items("jumps").Length);
        foreach (var (jump, location, sign) in result.Items("jumps").Zip([f.U, f.V], [1, -1]))
        {
            Assert.AtMost(1e-8, Math.Abs(jump.Number("location") - location));
            Assert.AtMost(jump.Number("uncertainty"), Math.Abs(jump.Number("location") - location));
            Assert.AtMost(1e-6, (jump.Items("magnitudes")[0].Complex() - sign * f.Line(location)).Magnitude);
            Assert.AtMost(1e-3, (jump.Items("magnitudes")[1].Complex() - sign * f.Slope).Magnitude);
        }

        Assert.AtMost(
            1e-6,
            result
                .Items("values")
                .Select((value, i) => (value.Complex() - pedestal - f.At(f.Start + i * f.Length / Grid)).Magnitude)
        );
    }
}
