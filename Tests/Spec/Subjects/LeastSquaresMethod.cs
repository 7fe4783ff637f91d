using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>A right method that is not the paper's: Gauss-Newton on 40 coefficients, for one jump.</summary>
internal static class LeastSquaresMethod
{
    /// <summary>A shift ε multiplies the model by 1 − ikε, so ε·a_0 is one more unknown.</summary>
    /// <param name="lowest">The lowest index that it reads, as a share of M.</param>
    public static IReadOnlyList<Jump<T>> Solve<T>(Request<T> request, double lowest)
        where T : struct, IReal<T>
    {
        var (c, d) = (request.Spectrum, request.Order);
        long[] indices = [.. 0.Through(39).Select(j => c.Bandwidth - (long)(j * (1 - lowest) * c.Bandwidth / 39))];

        // In units of x = k/M, with the weight x^(d+2).
        Complex<T> Term(long k, int l) =>
            Enumerable.Range(0, d + 1 - l).Aggregate(Complex<T>.One, (z, _) => z * ((T)k / c.Bandwidth)).TimesI(-l - 1);
        var system = new LeastSquares<T>((-1).Through(d).Select(l => Split(indices.Select(k => Term(k, l)))));
        var jump = new OneJump<T>().Solve(request)[0];
        for (int step = 0; step < 3; step++)
        {
            var target = indices.Select(k =>
                c[k] * Complex<T>.Cis(jump.Location * k) * Term(k, -1) * (2 * T.Pi * c.Bandwidth)
            );
            T[] x = [.. system.Solve(Split(target)).Solution.Select(unknown => unknown.Re)];
            var magnitudes = x.Skip(1)
                .Select((a, l) => (Complex<T>)Enumerable.Range(0, l).Aggregate(a, (b, _) => b * c.Bandwidth));
            jump = new(jump.Location - x[0] / x[1] / c.Bandwidth, [.. magnitudes]);
        }

        return [jump];
    }

    /// <summary>Real parts, and then imaginary ones, so that the unknowns are real.</summary>
    private static Complex<T>[] Split<T>(IEnumerable<Complex<T>> values)
        where T : struct, IReal<T>
    {
        Complex<T>[] z = [.. values];
        return [.. z.Select(x => (Complex<T>)x.Re), .. z.Select(x => (Complex<T>)x.Im)];
    }
}
