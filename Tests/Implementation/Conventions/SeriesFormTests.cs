using Eckhoff.Conventions;
using Eckhoff.Numbers;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>Sums on long grids, and other forms of a series, against their definitions.</summary>
internal static class SeriesFormTests
{
    [Tests]
    public static Test All =>
        Group(
            "conventions/forms",
            Case("a grid that is summed in blocks has the direct sums, to its last point", Blocks),
            Case("the workspace of a long grid does not grow with it, and covers that of a whole one", () =>
            {
                Assert.Equal(
                    (6 * 1024L, 6 * 4096L),
                    (GridSums.Workspace(9, 1 << 24), GridSums.Workspace(1500, 1 << 24))
                );
                Assert.Equal(
                    (3 * 32768L, 3 * (1000L + 2048)),
                    (GridSums.Workspace(9, 32768), GridSums.Workspace(9, 1000))
                );
                Assert.Equal(3 * 131072L, GridSums.Workspace(40_000, 131072));
            }),
            Case("the power on a grid that takes several passes is the direct one", Passes),
            Case("a half-range series is the Fourier series of its extension", HalfRanges),
            Case("amplitude and phase give the wave that they stand for", Phases),
            Case("a jump at the very end of an interval stays inside it, with the rounding as its uncertainty", () =>
            {
                Interval<Real64> far = new(1e6, 1e6 + 1);
                var moved = far.Receive(
                    new(Math.PI - 1e-15, [Complex<Real64>.One]) { Uncertainty = 0 },
                    Interval<Real64>.Fourier
                );
                Assert.True(moved.Location < far.End && moved.Uncertainty is { Value: > 1e-10 and < 1e-9 });
            })
        );

    private static Complex Term(long k) => new(Math.Cos(k + 1), Math.Sin(2 * k + 1));

    private static Complex Wave(IEnumerable<int> indices, Func<int, Complex> coefficient, double x) =>
        indices.Select(k => coefficient(k) * Complex.FromPolarCoordinates(1, k * x)).Aggregate(Complex.Add);

    private static void Blocks()
    {
        const int count = 33_001;
        var indices = Enumerable.Range(-3, 9);
        Complex<Real64>[] sums =
        [
            .. GridSums.Of<Real64>([.. indices.Select(k => ((long)k, Complex<Real64>.From(Term(k))))], count),
        ];
        Assert.Equal(count, sums.Length);
        Assert.AtMost(
            1e-12,
            sums.Select(
                (sum, j) => Complex.Abs(sum.ToComplex() - Wave(indices, k => Term(k), Math.PI * (2.0 * j / count - 1)))
            )
        );
    }

    private static void Passes()
    {
        var (power, indices) = (new double[1 << 21], Enumerable.Range(0, 5));
        GridPower.AddTo(power, [.. indices.Select(k => Complex<Real64>.From(Term(k)))]);
        Assert.AtMost(
            1e-12,
            Enumerable
                .Range(0, 200)
                .Select(i => i * 10_007)
                .Select(j =>
                    Math.Abs(Math.Sqrt(power[j]) - Wave(indices, k => Term(k), Math.Tau * j / power.Length).Magnitude)
                )
        );
    }

    private static void HalfRanges()
    {
        const double t = 0.7;
        Complex[] series = [2, new(0.5, -1), 3, new(-1, 0.25)];
        foreach (var (isSine, halves) in new[] { (false, true), (false, false), (true, true) })
        {
            var spectrum = HalfRange.Extension<Real64>([.. series.Select(Complex<Real64>.From)], isSine, halves);
            var direct = series
                .Select((a, n) => a * (isSine ? Math.Sin(n * t) : Math.Cos(n * t)) / (n == 0 && halves ? 2 : 1))
                .Aggregate(Complex.Add);
            Assert.AtMost(
                1e-14,
                Complex.Abs(Wave(Enumerable.Range(-3, 7), k => spectrum[k].ToComplex(), t - Math.PI) - direct)
            );
        }

        Assert.True(HalfRange.Extension<Real64>([new(1, 0), new(2, 0)], isSine: false, halvesConstant: true).IsReal);
    }

    private static void Phases()
    {
        const double x = 0.4;
        foreach (var form in new PhaseForm[] { new(false, false), new(false, true), new(true, false), new(true, true) })
        {
            double At(int k, double phase) =>
                form.ToPair(Complex<Real64>.Cis(phase), k).ToComplex() is var pair
                    ? pair.Real * Math.Cos(k * x) + pair.Imaginary * Math.Sin(k * x)
                    : 0;
            double angle = 3 * x + (form.IsLag ? -0.3 : 0.3);
            Assert.AtMost(1e-15, Math.Abs(At(3, 0.3) - (form.IsSine ? Math.Sin(angle) : Math.Cos(angle))));
            Assert.AtMost(1e-15, Math.Abs(At(0, Math.PI) + 1));
        }

        Assert.AtMost(
            1e-15,
            Math.Abs(new PhaseForm(true, false).ToPair(Complex<Real64>.Cis(Math.PI / 2), 0).Re.Value - 1)
        );
    }
}
