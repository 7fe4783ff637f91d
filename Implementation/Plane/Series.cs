using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Numbers;

namespace Eckhoff.Plane;

/// <summary>A real function Re Σ a_n e^(int) of a curve's parameter t.</summary>
/// <param name="Terms">a_0, which is real, up to a_H.</param>
/// <param name="Slack">For each n, the variance that the next fit allows a_n beyond its present size.</param>
internal sealed record Series(Complex[] Terms, double[] Slack)
{
    public int Degree => Terms.Length - 1;

    /// <summary>The real unknowns: a_0, and then the real and the imaginary part of each further term.</summary>
    public int Unknowns => 2 * Degree + 1;

    /// <summary>The highest harmonic that the last fit told from zero, or −1.</summary>
    public int Seen { get; init; } = -1;

    public Series Derivative => this with { Terms = [.. Terms.Select((a, n) => a * new Complex(0, n))] };

    /// <summary>The first harmonics of values at t = 2πj/n.</summary>
    public static Series Through(IEnumerable<double> values, int degree, double slack)
    {
        var sums = Synthesise([.. values.Select(value => (Complex)value)]);
        Complex Term(int n) =>
            n == 0 ? sums[0].Real / sums.Length
            : 2 * n < sums.Length ? 2 * Complex.Conjugate(sums[n]) / sums.Length
            : 0;
        return new([.. Enumerable.Range(0, degree + 1).Select(Term)], [.. Enumerable.Repeat(slack, degree + 1)]);
    }

    /// <summary>y_j = Σ_k x_k e^(2πi·jk/n).</summary>
    public static Complex[] Synthesise(Complex[] x) =>
        Array.ConvertAll(Fft.Synthesise(Array.ConvertAll(x, Complex<Real64>.From)), z => z.ToComplex());

    public double Unknown(int i) => i > 0 && i % 2 == 0 ? Terms[i / 2].Imaginary : Terms[(i + 1) / 2].Real;

    public double At(double t) => At(Torus.Cis(t));

    /// <summary>The value where e^(it) is the given turn.</summary>
    public double At(Complex turn)
    {
        Complex sum = 0;
        for (int n = Degree; n >= 0; n--)
        {
            sum = sum * turn + Terms[n];
        }

        return sum.Real;
    }

    /// <summary>The values at t = 2πj/count.</summary>
    public double[] Sample(int count)
    {
        var folded = new Complex[count];
        for (int n = 0; n <= Degree; n++)
        {
            folded[n % count] += Terms[n];
        }

        return Array.ConvertAll(Synthesise(folded), value => value.Real);
    }

    /// <summary>The series with a step added to its unknowns, which start at the given place in it.</summary>
    public Series Moved(double[] step, int first) =>
        this with
        {
            Terms =
            [
                .. Terms.Select(
                    (a, n) => a + (n == 0 ? step[first] : new Complex(step[first + 2 * n - 1], step[first + 2 * n]))
                ),
            ],
        };

    /// <summary>The series cut, or continued by zeros with the slack of its last terms.</summary>
    public Series Resized(int degree) =>
        this with
        {
            Terms = [.. Terms.Concat(Enumerable.Repeat(Complex.Zero, degree)).Take(degree + 1)],
            Slack = [.. Slack.Concat(Enumerable.Repeat(Slack.TakeLast(3).Max(), degree)).Take(degree + 1)],
        };
}
