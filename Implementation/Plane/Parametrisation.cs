using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Plane;

/// <summary>
/// Slides the parameter along a curve until its series is short. An ellipse has one harmonic in the right parameter and
/// dozens in arc length, and the data fix only a limited number of them.
/// </summary>
/// <remarks>
/// It lowers Σ_n log(the largest harmonic from n on, or the curve's deviation), by reweighted Gauss-Newton steps for
/// the change t → t + τ(t). The shape stays the same.
/// </remarks>
internal static class Parametrisation
{
    private const int MaxSteps = 12;
    private const int MaxDegree = 32;

    /// <summary>A step must shorten the series by this much, in the sum of logarithms.</summary>
    private const double Worthwhile = 0.5;

    public static Edge Shortened(Edge edge)
    {
        int count = 2 * edge.Detail;
        var times = Enumerable.Range(0, count).Select(j => Math.Tau * j / count).ToArray();
        var (slide, harmonics) = (
            new Series([0], [0]).Resized(Math.Min(edge.X.Degree, MaxDegree)),
            Harmonics(edge.Points(count))
        );
        var (dx, dy) = (edge.X.Derivative, edge.Y.Derivative);
        double[] Slid(Series by) => [.. by.Sample(count).Zip(times, (tau, t) => t + tau)];
        double Cost(Complex[] z) => Envelope(z, edge).Sum(Math.Log);
        int steps = 0;
        for (bool moved = true; moved && steps < MaxSteps; steps += moved ? 1 : 0)
        {
            var tangent = Harmonics([.. Slid(slide).Select(t => new Complex(dx.At(t), dy.At(t)))]);
            var step = Step(harmonics, tangent, Envelope(harmonics, edge), slide.Degree);
            moved = false;
            for (double length = 1; length > 0.1 && !moved; length /= 2)
            {
                var next = slide.Moved([.. step.Select(x => length * x)], 0);
                var trial = Harmonics([.. Slid(next).Select(edge.At)]);
                if (next.Derivative.Sample(count).Min() > -0.7 && Cost(trial) < Cost(harmonics) - Worthwhile)
                {
                    (slide, harmonics, moved) = (next, trial, true);
                }
            }
        }

        // A density of odd order is per unit of the parameter.
        var (at, rate) = (Slid(slide), slide.Derivative.Sample(count));
        Series Carried(Series series, int i) =>
            series with
            {
                Terms = Series
                    .Through(
                        at.Select((t, j) => series.At(t) * (i > 2 && i % 2 == 1 ? 1 + rate[j] : 1)),
                        series.Degree,
                        0
                    )
                    .Terms,
            };
        return steps == 0 ? edge : edge.With([.. edge.All.Select(Carried)]);
    }

    /// <summary>z_n of z = Σ z_n e^(int), at index n modulo the count.</summary>
    private static Complex[] Harmonics(Complex[] values) =>
        [.. Series.Synthesise([.. values.Select(Complex.Conjugate)]).Select(z => Complex.Conjugate(z) / values.Length)];

    private static double[] Envelope(Complex[] z, Edge edge)
    {
        var envelope = new double[edge.X.Degree + MaxDegree];
        double largest = edge.Deviation;
        for (int n = envelope.Length - 1; n > 0; n--)
        {
            envelope[n] = largest = Math.Max(largest, double.Hypot(z[n].Magnitude, z[^n].Magnitude));
        }

        envelope[0] = 1;
        return envelope;
    }

    /// <summary>The unknowns of the τ for which z + τz′ is least, relative to the envelope.</summary>
    private static double[] Step(Complex[] z, Complex[] tangent, double[] envelope, int degree)
    {
        int[] rows = [.. Enumerable.Range(1, envelope.Length - 1).SelectMany(n => new[] { n, -n })];
        Real64[] Column(Func<int, Complex> entry)
        {
            var column = new Real64[2 * rows.Length];
            for (int i = 0; i < rows.Length; i++)
            {
                var value = entry(rows[i]) / envelope[Math.Abs(rows[i])];
                (column[2 * i], column[2 * i + 1]) = (value.Real, value.Imaginary);
            }

            return column;
        }

        Complex Tangent(int n) => tangent[n & (tangent.Length - 1)];
        var system = new Regression<Real64>([
            .. Enumerable
                .Range(1, degree)
                .SelectMany(j =>
                    new[]
                    {
                        Column(n => (Tangent(n - j) + Tangent(n + j)) / 2),
                        Column(n => (Tangent(n - j) - Tangent(n + j)) * new Complex(0, 0.5)),
                    }
                ),
        ]);
        return
        [
            0,
            .. system.Solve(system.Project(Column(n => -z[n & (z.Length - 1)]), 2 * degree)).Select(x => x.Value),
        ];
    }
}
